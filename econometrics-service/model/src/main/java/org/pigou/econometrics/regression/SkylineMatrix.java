package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Workspace;

/**
 * A symmetric matrix in skyline (or envelope) storage: each row is kept from its first nonzero entry to the diagonal.
 * Its Cholesky factor has the same shape, and overwrites it.
 */
final class SkylineMatrix {
    /** The entries that a matrix may have however small the sample is. Each row of the sample allows one more. */
    static final int BASE_ENTRY_BUDGET = 500_000;

    /** A pivot this small, relative to its level's weight, marks a level that the others determine. */
    private static final double REDUNDANT = 1e-9;

    private static final int ROWS_BETWEEN_CHECKPOINTS = 64;

    private final int[] positions;
    private final int[] firstColumns;
    private final double[][] rows;

    /** Unknown u has the row positions[u], and row i begins in the column firsts[i]. */
    SkylineMatrix(int[] positions, int[] firstColumns) {
        this.positions = positions;
        this.firstColumns = firstColumns;
        rows = IntStream.range(0, firstColumns.length)
                .mapToObj(i -> new double[i - firstColumns[i] + 1])
                .toArray(double[][]::new);
    }

    /** How many entries a matrix of this shape stores. */
    static double entries(int[] firstColumns) {
        return IntStream.range(0, firstColumns.length)
                .mapToDouble(i -> i - firstColumns[i] + 1)
                .sum();
    }

    /** About how many multiplications the factorisation takes. */
    static double work(int[] firstColumns) {
        int[] change = new int[firstColumns.length];
        for (int i = 0; i < firstColumns.length; i++) {
            change[firstColumns[i]]++;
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
        rows[row][column - firstColumns[row]] += value;
    }

    /**
     * Replaces the matrix by its Cholesky factor.
     *
     * <p>The dummies of several fixed effects are collinear, so the matrix is singular. A redundant level gets the
     * total weight as its pivot, which holds its coefficient near 0. If it was not quite redundant, conjugate gradients
     * correct the error.
     *
     * @param weights each unknown's total weight, against which its pivot is judged
     */
    void factorise(double[] weights, Workspace workspace) {
        double[] scales = permuted(weights);
        double total = Arrays.stream(weights).sum();
        for (int i = 0; i < rows.length; i++) {
            if (i % ROWS_BETWEEN_CHECKPOINTS == 0) {
                workspace.checkpoint();
            }
            double[] row = rows[i];
            for (int j = firstColumns[i]; j <= i; j++) {
                double[] above = rows[j];
                double remainder = row[j - firstColumns[i]];
                for (int k = Math.max(firstColumns[i], firstColumns[j]); k < j; k++) {
                    remainder -= row[k - firstColumns[i]] * above[k - firstColumns[j]];
                }
                row[j - firstColumns[i]] = j < i
                        ? remainder / above[above.length - 1]
                        : Math.sqrt(remainder > REDUNDANT * scales[i] ? remainder : total);
            }
        }
    }

    /** Forward and back substitution, once the matrix is factorised. Both vectors are in the order of the unknowns. */
    double[] solve(double[] rightHandSide) {
        double[] x = permuted(rightHandSide);
        for (int i = 0; i < x.length; i++) {
            for (int k = firstColumns[i]; k < i; k++) {
                x[i] -= rows[i][k - firstColumns[i]] * x[k];
            }
            x[i] /= rows[i][i - firstColumns[i]];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= rows[i][i - firstColumns[i]];
            for (int k = firstColumns[i]; k < i; k++) {
                x[k] -= rows[i][k - firstColumns[i]] * x[i];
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
