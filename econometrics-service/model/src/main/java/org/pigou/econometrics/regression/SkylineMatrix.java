package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Workspace;

/** A symmetric matrix that keeps each row from its first entry to the diagonal; its Cholesky factor needs no more room. */
final class SkylineMatrix {
    static final int ENTRIES_ANYWAY = 500_000;

    /** A pivot this small, relative to its level's weight, marks a level that the others determine. */
    private static final double REDUNDANT = 1e-9;

    private final int[] positions;
    private final int[] firsts;
    private final double[][] rows;

    /** Unknown u has the row positions[u], and row i begins in the column firsts[i]. */
    SkylineMatrix(int[] positions, int[] firsts) {
        this.positions = positions;
        this.firsts = firsts;
        rows = IntStream.range(0, firsts.length)
                .mapToObj(i -> new double[i - firsts[i] + 1])
                .toArray(double[][]::new);
    }

    static double entries(int[] firsts) {
        return IntStream.range(0, firsts.length)
                .mapToDouble(i -> i - firsts[i] + 1)
                .sum();
    }

    /** About how many multiplications the factorisation takes. */
    static double work(int[] firsts) {
        int[] change = new int[firsts.length];
        for (int i = 0; i < firsts.length; i++) {
            change[firsts[i]]++;
            change[i]--;
        }
        double work = 0;
        double height = 0;
        for (int step : change) {
            height += step;
            work += height * height / 2;
        }
        return work;
    }

    void add(int row, int column, double value) {
        rows[row][column - firsts[row]] += value;
    }

    /** A redundant level gets the weight of all as pivot. That pins it to 0; and if it was not quite redundant, iterating makes up for it. */
    void factorise(double[] weights, Workspace workspace) {
        double[] scales = permuted(weights);
        double total = Arrays.stream(weights).sum();
        for (int i = 0; i < rows.length; i++) {
            if (i % 64 == 0) {
                workspace.checkpoint();
            }
            double[] row = rows[i];
            for (int j = firsts[i]; j <= i; j++) {
                double[] above = rows[j];
                double rest = row[j - firsts[i]];
                for (int k = Math.max(firsts[i], firsts[j]); k < j; k++) {
                    rest -= row[k - firsts[i]] * above[k - firsts[j]];
                }
                row[j - firsts[i]] =
                        j < i ? rest / above[above.length - 1] : Math.sqrt(rest > REDUNDANT * scales[i] ? rest : total);
            }
        }
    }

    double[] solve(double[] right) {
        double[] x = permuted(right);
        for (int i = 0; i < x.length; i++) {
            for (int k = firsts[i]; k < i; k++) {
                x[i] -= rows[i][k - firsts[i]] * x[k];
            }
            x[i] /= rows[i][i - firsts[i]];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= rows[i][i - firsts[i]];
            for (int k = firsts[i]; k < i; k++) {
                x[k] -= rows[i][k - firsts[i]] * x[i];
            }
        }
        return Arrays.stream(positions).mapToDouble(position -> x[position]).toArray();
    }

    private double[] permuted(double[] byUnknown) {
        double[] byRow = new double[byUnknown.length];
        for (int u = 0; u < byRow.length; u++) {
            byRow[positions[u]] = byUnknown[u];
        }
        return byRow;
    }
}
