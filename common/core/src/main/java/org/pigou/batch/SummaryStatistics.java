package org.pigou.batch;

import java.util.Arrays;
import java.util.List;

/**
 * The distribution of one value over the draws. Whatever too few draws leave undefined is NaN.
 *
 * @param errors the quantiles' Monte Carlo standard errors
 */
record SummaryStatistics(int count, double mean, double sd, double[] quantiles, double[] errors) {
    static final List<Integer> PERCENTILES = List.of(1, 5, 25, 50, 75, 95, 99);

    /** @param squares the sum of squared deviations from the mean */
    record Moments(int count, double mean, double squares) {
        static final Moments NONE = new Moments(0, 0, 0);

        /** Of the values that are not NaN. Summing about the first keeps a constant exact. */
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
            double squares = 0;
            for (double value : values) {
                squares += Double.isNaN(value) ? 0 : (value - mean) * (value - mean);
            }
            return count == 0 ? NONE : new Moments(count, mean, squares);
        }

        Moments plus(Moments other) {
            int both = count + other.count;
            double gap = other.mean - mean;
            return count == 0
                    ? other
                    : new Moments(
                            both,
                            mean + gap * other.count / both,
                            squares + other.squares + gap * gap * count * other.count / both);
        }
    }

    /** From all the values, with NaN for those missing. Sorts them. */
    static SummaryStatistics of(double[] values) {
        return of(Moments.of(values), values, 0);
    }

    /** From some of the values, chosen so that a rank among all is known to within this standard deviation. Sorts them. */
    static SummaryStatistics of(Moments moments, double[] kept, double rankError) {
        Arrays.sort(kept);
        int size = kept.length;
        while (size > 0 && Double.isNaN(kept[size - 1])) {
            size--;
        }
        int n = moments.count();
        double[] quantiles = new double[PERCENTILES.size()];
        double[] errors = new double[quantiles.length];
        for (int i = 0; i < quantiles.length; i++) {
            double p = PERCENTILES.get(i) / 100.0;
            quantiles[i] = quantile(kept, size, p);
            // The share of draws below a quantile is binomial. Its error, times the slope of the quantile function
            // nearby, is the quantile's.
            double shareError = Math.hypot(Math.sqrt(p * (1 - p) / n), rankError / n);
            double low = Math.max(0, p - 2 * shareError);
            double high = Math.min(1, p + 2 * shareError);
            errors[i] = n < 2
                    ? Double.NaN
                    : shareError * (quantile(kept, size, high) - quantile(kept, size, low)) / (high - low);
        }
        return new SummaryStatistics(
                n,
                n > 0 ? moments.mean() : Double.NaN,
                n > 1 ? Math.sqrt(moments.squares() / (n - 1)) : Double.NaN,
                quantiles,
                errors);
    }

    /** As R and NumPy define it by default. */
    private static double quantile(double[] sorted, int size, double p) {
        if (size == 0) {
            return Double.NaN;
        }
        double place = p * (size - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(size - 1, below + 1)] - sorted[below]);
    }
}
