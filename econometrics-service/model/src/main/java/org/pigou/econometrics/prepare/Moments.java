package org.pigou.econometrics.prepare;

import java.util.Arrays;

/** Statistics of a column in each group. Missing values are skipped, and a group with too few left gives NaN. */
final class Moments {
    private final int[] groups;
    private final double[] x;
    private final int[] counts;
    private final double[] sums;

    Moments(Groups grouping, double[] x) {
        this.x = x;
        groups = grouping.ofRow;
        counts = new int[grouping.count()];
        sums = new double[grouping.count()];
        for (int row = 0; row < x.length; row++) {
            if (!Double.isNaN(x[row])) {
                counts[groups[row]]++;
                sums[groups[row]] += x[row];
            }
        }
    }

    int skipped() {
        return x.length - Arrays.stream(counts).sum();
    }

    long groupsOfSize(int values) {
        return Arrays.stream(counts).filter(count -> count == values).count();
    }

    double[] sum() {
        double[] result = new double[sums.length];
        Arrays.setAll(result, group -> counts[group] == 0 ? Double.NaN : sums[group]);
        return result;
    }

    double[] mean() {
        double[] result = new double[sums.length];
        Arrays.setAll(result, group -> sums[group] / counts[group]);
        return result;
    }

    /** With n − 1, as in R. It sums the deviations from the mean, which keeps the digits of a small spread. */
    double[] standardDeviation() {
        double[] means = mean();
        double[] squares = new double[sums.length];
        // The deviations would sum to 0 but for the rounding of the mean, which their sum takes out again.
        double[] deviations = new double[sums.length];
        for (int row = 0; row < x.length; row++) {
            if (!Double.isNaN(x[row])) {
                double deviation = x[row] - means[groups[row]];
                deviations[groups[row]] += deviation;
                squares[groups[row]] += deviation * deviation;
            }
        }
        Arrays.setAll(squares, group -> {
            int n = counts[group];
            double spread = squares[group] - deviations[group] * deviations[group] / n;
            return n < 2 ? Double.NaN : Math.sqrt(Math.max(0, spread) / (n - 1));
        });
        return squares;
    }

    double[] extreme(boolean greatest) {
        double[] result = new double[sums.length];
        Arrays.fill(result, Double.NaN);
        for (int row = 0; row < x.length; row++) {
            double best = result[groups[row]];
            if (Double.isNaN(best) || (greatest ? x[row] > best : x[row] < best)) {
                result[groups[row]] = x[row];
            }
        }
        return result;
    }
}
