package org.pigou.econometrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.DerivedDataset;
import org.pigou.dataset.Inputs;
import org.pigou.econometrics.regression.Regression;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

/** Columns for a test, and the way to run a model on them. */
public final class Data {
    private final Map<String, Object> columns = new LinkedHashMap<>();
    private final Set<String> dates = new HashSet<>();
    private final int rows;

    public Data(int rows) {
        this.rows = rows;
    }

    public static Data csv(String text) {
        List<String[]> lines = text.lines().map(line -> line.split(",", -1)).toList();
        Data data = new Data(lines.size() - 1);
        for (int c = 0; c < lines.get(0).length; c++) {
            int column = c;
            List<String> cells =
                    lines.stream().skip(1).map(line -> line[column]).toList();
            if (cells.stream().allMatch(cell -> cell.matches("(-?[\\d.]+)?"))) {
                data.with(lines.get(0)[c], i -> cells.get(i).isEmpty() ? Double.NaN : Double.parseDouble(cells.get(i)));
            } else {
                data.withText(lines.get(0)[c], i -> cells.get(i).isEmpty() ? null : cells.get(i));
            }
        }
        return data;
    }

    public static Data of(DerivedDataset dataset) {
        Data data = new Data(dataset.chunks().stream().mapToInt(Dataset::rows).sum());
        for (Column column : dataset.chunks().get(0).columns()) {
            data.columns.put(
                    column.name(),
                    column.type() == Column.Type.NUMBER
                            ? dataset.chunks().stream()
                                    .flatMapToDouble(chunk -> Arrays.stream(chunk.numbers(column.name())))
                                    .toArray()
                            : dataset.chunks().stream()
                                    .flatMap(chunk -> Arrays.stream(chunk.texts(column.name())))
                                    .toArray(String[]::new));
        }
        return data;
    }

    public Data with(String name, IntToDoubleFunction cell) {
        columns.put(name, IntStream.range(0, rows).mapToDouble(cell).toArray());
        return this;
    }

    public Data withText(String name, IntFunction<String> cell) {
        columns.put(name, IntStream.range(0, rows).mapToObj(cell).toArray(String[]::new));
        return this;
    }

    public Data withDates(String name, IntFunction<String> cell) {
        dates.add(name);
        return withText(name, cell);
    }

    public Data shuffled(Random random) {
        List<Integer> order = IntStream.range(0, rows).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, random);
        Data data = new Data(rows);
        data.dates.addAll(dates);
        columns.forEach((name, cells) -> {
            if (cells instanceof double[] numbers) {
                data.with(name, i -> numbers[order.get(i)]);
            } else {
                data.withText(name, i -> ((String[]) cells)[order.get(i)]);
            }
        });
        return data;
    }

    public double[] get(String name) {
        return (double[]) columns.get(name);
    }

    /** Runs a model on these data. The settings alternate between a parameter's name and its value. */
    public <P extends Record> Result run(Model<P> model, Object... settings) {
        Map<String, Object> values = new HashMap<>(Map.of("dataset", "data"));
        for (int i = 0; i < settings.length; i += 2) {
            values.put((String) settings[i], settings[i + 1]);
        }
        return model.run(model.resolve(values, Inputs.of(Map.of("data", dataset()))), Monitor.NONE);
    }

    public Result regress(String formula, Object... settings) {
        return run(
                new Regression(),
                Stream.concat(Stream.of("formula", formula), Arrays.stream(settings))
                        .toArray());
    }

    public static String[] terms(Result result) {
        return (String[]) result.table("coefficients").columns().get("term");
    }

    public static double[] estimates(Result result) {
        return result.table("coefficients").numbers("estimate");
    }

    public static double[] errors(Result result) {
        return result.table("coefficients").numbers("standardError");
    }

    public static void assertNear(double[] actual, double[] expected, double relative) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i]).as("value %d", i).isCloseTo(expected[i], within(relative * Math.abs(expected[i])));
        }
    }

    public Dataset dataset() {
        Dataset untyped = Dataset.of(columns);
        return new Dataset() {
            @Override
            public int rows() {
                return rows;
            }

            @Override
            public List<Column> columns() {
                return untyped.columns().stream()
                        .map(column ->
                                dates.contains(column.name()) ? new Column(column.name(), Column.Type.DATE) : column)
                        .toList();
            }

            @Override
            public double[] numbers(String name) {
                return untyped.numbers(name);
            }

            @Override
            public String[] texts(String name) {
                return untyped.texts(name);
            }
        };
    }
}
