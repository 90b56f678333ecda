package org.pigou.reproduce;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.MillerUpdatingRegression;

/** The inputs and summary values of an ensemble's draws, and their statistics. */
final class Draws {
    private static final int RESAMPLES = 100;
    private static final long SEED = 1;

    private final Map<String, double[]> columns;
    private final int[] rows;

    Draws(Map<String, double[]> columns) {
        this(
                columns,
                IntStream.range(0, columns.values().iterator().next().length).toArray());
    }

    private Draws(Map<String, double[]> columns, int[] rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** A statistic, with the standard error of Efron's bootstrap. */
    Sampled sampled(ToDoubleFunction<Draws> statistic) {
        Random random = new Random(SEED);
        double[] resampled = IntStream.range(0, RESAMPLES)
                .mapToDouble(i -> statistic.applyAsDouble(new Draws(
                        columns, random.ints(rows.length, 0, rows.length).toArray())))
                .toArray();
        return new Sampled(statistic.applyAsDouble(this), Math.sqrt(StatUtils.variance(resampled)));
    }

    List<String> namesEndingIn(String suffix) {
        return columns.keySet().stream()
                .filter(name -> name.endsWith(suffix))
                .sorted()
                .toList();
    }

    double[] column(String name) {
        double[] values = requireNonNull(columns.get(name), name);
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }

    double percentile(String name, double percent) {
        return StatUtils.percentile(column(name), percent);
    }

    /** Of a linear regression with an intercept. */
    double adjustedRSquared(String outcome, List<String> regressors) {
        List<double[]> x = regressors.stream().map(this::column).toList();
        double[] y = column(outcome);
        MillerUpdatingRegression regression = new MillerUpdatingRegression(x.size(), /* includeConstant= */ true);
        IntStream.range(0, y.length)
                .forEach(i -> regression.addObservation(
                        x.stream().mapToDouble(values -> values[i]).toArray(), y[i]));
        return regression.regress().getAdjustedRSquared();
    }
}
