package org.pigou.batch;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.arrays.Selection;

/**
 * The mean, standard deviation and percentiles of one output over the draws; NaN where there are too few draws.
 *
 * @param quantiles one for each of {@link #PERCENTILES}
 * @param standardErrors the Monte Carlo standard error of each quantile
 */
record SummaryStatistics(int count, double mean, double sd, double[] quantiles, double[] standardErrors) {
    static final List<Integer> PERCENTILES = List.of(1, 5, 25, 50, 75, 95, 99);

    /**
     * The moments of a sample, in a form that can be pooled across shards.
     *
     * @param sumOfSquares the sum of squared deviations from the mean
     */
    record Moments(int count, double mean, double sumOfSquares) {
        static final Moments NONE = new Moments(0, 0, 0);

        /** The two-pass algorithm, skipping NaN. Shifting by the first value makes the mean of a constant exact. */
        static Moments of(double[] values) {
            int count = 0;
            double first = 0;
            double sum = 0;
            for (double value : values) {
                if (!Double.isNaN(value)) {
                    first = count++ == 0 ? value : first;
                    sum += value - first;
                }
            }
            double mean = first + sum / count;
            double sumOfSquares = 0;
            for (double value : values) {
                sumOfSquares += Double.isNaN(value) ? 0 : (value - mean) * (value - mean);
            }
            return count == 0 ? NONE : new Moments(count, mean, sumOfSquares);
        }

        /** Pools two samples by the pairwise update of Chan, Golub and LeVeque (1983). */
        Moments plus(Moments other) {
            int total = count + other.count;
            double delta = other.mean - mean;
            return count == 0
                    ? other
                    : new Moments(
                            total,
                            mean + delta * other.count / total,
                            sumOfSquares + other.sumOfSquares + delta * delta * count * other.count / total);
        }
    }

    /** The exact statistics of all the draws' values, in which NaN marks a missing one. Reorders the array. */
    static SummaryStatistics of(double[] values) {
        return of(Moments.of(values), values, 0);
    }

    /**
     * The statistics from exact moments and a thinned sample of the values. Reorders {@code kept}.
     *
     * @param rankError the standard deviation that thinning adds to a value's rank among all the draws
     */
    static SummaryStatistics of(Moments moments, double[] kept, double rankError) {
        int n = moments.count();
        double[] p =
                PERCENTILES.stream().mapToDouble(percent -> percent / 100.0).toArray();
        // The share of draws below a quantile is binomial, with variance p (1 − p) / n. By the delta method, the
        // quantile's standard error is that share's, times the slope of the quantile function nearby.
        double[] error = Arrays.stream(p)
                .map(share -> Math.hypot(Math.sqrt(share * (1 - share) / n), rankError / n))
                .toArray();
        double[] low = new double[p.length];
        double[] high = new double[p.length];
        Arrays.setAll(low, i -> Math.max(0, p[i] - 2 * error[i]));
        Arrays.setAll(high, i -> Math.min(1, p[i] + 2 * error[i]));
        DoubleUnaryOperator quantile = quantileFunction(kept, p, low, high);
        double[] quantiles = Arrays.stream(p).map(quantile).toArray();
        double[] standardErrors = new double[p.length];
        Arrays.setAll(
                standardErrors,
                i -> n < 2
                        ? Double.NaN
                        : error[i]
                                * (quantile.applyAsDouble(high[i]) - quantile.applyAsDouble(low[i]))
                                / (high[i] - low[i]));
        return new SummaryStatistics(
                n,
                n > 0 ? moments.mean() : Double.NaN,
                n > 1 ? Math.sqrt(moments.sumOfSquares() / (n - 1)) : Double.NaN,
                quantiles,
                standardErrors);
    }

    /** The statistics of the values over a positive number, which is taken as exact. */
    SummaryStatistics dividedBy(double divisor) {
        return new SummaryStatistics(
                count,
                mean / divisor,
                sd / divisor,
                Arrays.stream(quantiles).map(value -> value / divisor).toArray(),
                Arrays.stream(standardErrors).map(value -> value / divisor).toArray());
    }

    /** Holds only at these probabilities: it puts their order statistics in place, in a third of the time of a sort. */
    private static DoubleUnaryOperator quantileFunction(double[] values, double[]... probabilities) {
        int size = (int)
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
        if (size > 0) {
            // As in a sort, NaN goes last.
            Selection.select(
                    values,
                    Arrays.stream(probabilities)
                            .flatMapToDouble(Arrays::stream)
                            .mapToInt(p -> (int) (p * (size - 1)))
                            .flatMap(below -> IntStream.of(below, Math.min(size - 1, below + 1)))
                            .toArray());
        }
        return p -> quantile(values, size, p);
    }

    /** Interpolates between order statistics: type 7 of Hyndman and Fan (1996), the default of R and NumPy. */
    private static double quantile(double[] sorted, int size, double p) {
        if (size == 0) {
            return Double.NaN;
        }
        double position = p * (size - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(size - 1, below + 1)] - sorted[below]);
    }
}
