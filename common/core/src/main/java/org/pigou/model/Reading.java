package org.pigou.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Output} with the function that reads its value from a model's own object, so that name, unit and value are
 * declared in one place. A list of readings makes a {@link Table} or a summary.
 *
 * @param <T> the object read, such as one period of a solution
 */
public final class Reading<T> {
    public static final String RESIDUAL = "optimalityResidual";

    private interface ColumnWriter<T> {
        void add(Table table, Output output, List<T> items);
    }

    private final Output output;
    private final Function<T, @Nullable Object> value;
    private final ColumnWriter<T> column;

    private Reading(Output output, Function<T, @Nullable Object> value, ColumnWriter<T> column) {
        this.output = output;
        this.value = value;
        this.column = column;
    }

    public static <T> Reading<T> number(String name, String unit, String meaning, ToDoubleFunction<T> value) {
        return number(new Output(name, unit, meaning), value);
    }

    public static <T> Reading<T> number(Output output, ToDoubleFunction<T> value) {
        return new Reading<>(
                output, value::applyAsDouble, (table, named, items) -> table.add(named, numbers(items, value)));
    }

    /** The residual of the optimality conditions, which every optimising model reports under the same name. */
    public static <T> Reading<T> residual(ToDoubleFunction<T> value) {
        return number(RESIDUAL, "", "The largest relative error in the conditions for an optimum", value);
    }

    /** A number that may not exist. The function returns NaN for that, and the result holds null. */
    public static <T> Reading<T> numberIfAny(String name, String unit, String meaning, ToDoubleFunction<T> value) {
        return new Reading<>(
                new Output(name, unit, meaning),
                item -> Table.orNull(value.applyAsDouble(item)),
                (table, output, items) -> table.addWithGaps(output, numbers(items, value)));
    }

    /** An integer. */
    public static <T> Reading<T> whole(Output output, ToIntFunction<T> value) {
        return new Reading<>(output, value::applyAsInt, (table, named, items) -> {
            int[] numbers = new int[items.size()];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = value.applyAsInt(items.get(i));
            }
            table.add(named, numbers);
        });
    }

    /** An integer that may not exist, in which case the result holds null. */
    public static <T> Reading<T> wholeIfAny(Output output, Function<T, OptionalInt> value) {
        Function<T, @Nullable Object> boxed =
                item -> value.apply(item).stream().boxed().findFirst().orElse(null);
        return new Reading<>(
                output,
                boxed,
                (table, named, items) ->
                        table.add(named, items.stream().map(boxed).toArray(Integer[]::new)));
    }

    /** A boolean. */
    public static <T> Reading<T> truth(String name, String meaning, Predicate<T> value) {
        return new Reading<>(new Output(name, "", meaning), value::test, (table, output, items) -> {
            boolean[] flags = new boolean[items.size()];
            IntStream.range(0, flags.length).forEach(i -> flags[i] = value.test(items.get(i)));
            table.add(output, flags);
        });
    }

    public static <T> Reading<T> text(String name, String meaning, Function<T, @Nullable String> value) {
        return new Reading<>(new Output(name, "", meaning), value::apply, (table, output, items) -> {
            @Nullable String[] texts = new String[items.size()];
            for (int i = 0; i < texts.length; i++) {
                texts[i] = value.apply(items.get(i));
            }
            table.add(output, texts);
        });
    }

    public static List<Output> outputs(List<? extends Reading<?>> readings) {
        return readings.stream().<Output>map(Reading::output).toList();
    }

    public static <T> List<Reading<T>> join(List<Reading<T>> first, List<Reading<T>> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    public Output output() {
        return output;
    }

    /** The same reading under another name or unit. */
    public Reading<T> as(Output other) {
        return new Reading<>(other, value, column);
    }

    @Nullable
    Object of(T subject) {
        return value.apply(subject);
    }

    /** Adds a column with a row for each item. */
    public void addTo(Table table, List<T> items) {
        column.add(table, output, items);
    }

    private static <T> double[] numbers(List<T> items, ToDoubleFunction<T> value) {
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = value.applyAsDouble(items.get(i));
        }
        return numbers;
    }
}
