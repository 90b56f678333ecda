package org.pigou.batch;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pigou.draw.Variation;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.parameter.Grid;

/**
 * A parameter sweep: a run for every combination of the given values. The last parameter changes fastest.
 *
 * @param axes the values of each parameter in {@code names}
 */
record Sweep(List<String> names, List<List<?>> axes, int points) implements Design {
    private static final Output POINTS = new Output("points", "", "Combinations run");
    private static final Output FAILED = new Output("failedPoints", "", "Those for which the model gave no result");

    static Sweep of(BatchRequest request) {
        List<List<?>> axes = request.settings().values().stream()
                .<List<?>>map(
                        axis -> axis instanceof Map<?, ?> range ? Grid.of(range).values() : (List<?>) axis)
                .toList();
        return new Sweep(
                List.copyOf(request.settings().keySet()),
                axes,
                axes.stream().mapToInt(List::size).reduce(1, Math::multiplyExact));
    }

    @Override
    public List<?> at(int point, Variation<?> variation) {
        Object[] values = new Object[axes.size()];
        for (int a = values.length - 1, rest = point;
                a >= 0;
                rest /= axes.get(a--).size()) {
            values[a] = axes.get(a).get(rest % axes.get(a).size());
        }
        return List.of(values);
    }

    @Override
    public Optional<List<?>> centre(Variation<?> variation) {
        return Optional.empty();
    }

    @Override
    public String pointNoun() {
        return "point";
    }

    @Override
    public void report(ShardResults results, Variation<?> variation, Result.Builder result, Monitor monitor) {
        List<List<?>> inputs = IntStream.range(0, points)
                .<List<?>>mapToObj(point -> at(point, variation))
                .toList();
        Table table = new Table(points);
        for (int a = 0; a < axes.size(); a++) {
            int axis = a;
            Output output = new Output(names.get(a), variation.unit(a), "");
            if (axes.get(a).stream().allMatch(Number.class::isInstance)) {
                table.add(
                        output,
                        inputs.stream()
                                .mapToDouble(values -> ((Number) values.get(axis)).doubleValue())
                                .toArray());
            } else if (axes.get(a).stream().allMatch(Boolean.class::isInstance)) {
                table.add(
                        output,
                        inputs.stream()
                                .map(values -> (Boolean) values.get(axis))
                                .toArray(Boolean[]::new));
            } else {
                table.add(
                        output,
                        inputs.stream()
                                .map(values -> values.get(axis).toString())
                                .toArray(String[]::new));
            }
        }
        for (int s = 0; s < results.layout.summary.size(); s++) {
            double[] values = results.summary(s);
            Output output = OutputLayout.withDistinctName(names, results.layout.summary.get(s));
            if (results.layout.isBoolean(s)) {
                table.add(
                        output,
                        Arrays.stream(values)
                                .mapToObj(value -> Double.isNaN(value) ? null : (Boolean) (value == 1))
                                .toArray(Boolean[]::new));
            } else if (!Arrays.stream(values).allMatch(Double::isNaN)) {
                table.addWithGaps(output, values);
            }
        }
        if (results.failures() > 0) {
            table.add(new Output("error", "", "Why the model gave no result"), results.errors());
        }
        result.summary(POINTS, points).summary(FAILED, results.failures()).table("sweep", table);
    }
}
