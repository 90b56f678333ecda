package org.pigou.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** An output together with the way to read it off a model's own object, so that its name, unit and value stand in one place. */
public final class Reading<T> {
    private final Output output;
    private final Class<?> type;
    private final Function<T, Object> value;

    private Reading(Output output, Class<?> type, Function<T, Object> value) {
        this.output = output;
        this.type = type;
        this.value = value;
    }

    public static <T> Reading<T> number(String name, String unit, String meaning, ToDoubleFunction<T> value) {
        return new Reading<>(new Output(name, unit, meaning), double.class, value::applyAsDouble);
    }

    public static <T> Reading<T> whole(Output output, java.util.function.ToIntFunction<T> value) {
        return new Reading<>(output, int.class, value::applyAsInt);
    }

    public static <T> Reading<T> truth(String name, String meaning, Predicate<T> value) {
        return new Reading<>(new Output(name, "", meaning), boolean.class, value::test);
    }

    public static <T> Reading<T> text(String name, String meaning, Function<T, String> value) {
        return new Reading<>(new Output(name, "", meaning), String.class, value::apply);
    }

    public static List<Output> outputs(List<? extends Reading<?>> readings) {
        return readings.stream().<Output>map(Reading::output).toList();
    }

    public Output output() {
        return output;
    }

    /** The same reading under another name or unit. */
    public Reading<T> as(Output other) {
        return new Reading<>(other, type, value);
    }

    Object of(T subject) {
        return value.apply(subject);
    }

    /** Adds a column with a row for each item. */
    public void addTo(Table table, List<T> items) {
        if (type == double.class) {
            table.add(
                    output,
                    items.stream().mapToDouble(item -> (Double) of(item)).toArray());
        } else if (type == int.class) {
            table.add(
                    output, items.stream().mapToInt(item -> (Integer) of(item)).toArray());
        } else if (type == String.class) {
            table.add(output, items.stream().map(item -> (String) of(item)).toArray(String[]::new));
        } else {
            boolean[] truths = new boolean[items.size()];
            IntStream.range(0, truths.length).forEach(i -> truths[i] = (Boolean) of(items.get(i)));
            table.add(output, truths);
        }
    }
}
