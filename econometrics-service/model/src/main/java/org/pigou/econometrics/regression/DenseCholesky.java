package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Cholesky factor of the fixed effects' equations S, where they are few. The dummies of several effects are
 * collinear, so S is singular, which Commons Math's decomposition refuses.
 */
final class DenseCholesky {
    /**
     * A pivot this small marks a level that the others determine. It is relative to the scale that the level has gathered:
     * its own, from {@link SchurComplement#roundingScales}, and that of the levels eliminated into it.
     */
    static final double REDUNDANT = 1e-13;

    private final double[][] rows;

    /**
     * A redundant level gets the total of the scales as its pivot, which holds its coefficient near 0. If it was not quite
     * redundant, conjugate gradients correct the error.
     */
    DenseCholesky(SymmetricMatrix matrix, double[] scales) {
        rows = IntStream.range(0, matrix.size())
                .mapToObj(i -> new double[i + 1])
                .toArray(double[][]::new);
        matrix.forEachBelowDiagonal((row, column, value) -> rows[row][column] = value);
        double total = Arrays.stream(scales).sum();
        double[] gathered = scales.clone();
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            row[i] = matrix.diagonal(i);
            for (int j = 0; j <= i; j++) {
                double[] above = rows[j];
                double remainder = row[j];
                for (int k = 0; k < j; k++) {
                    remainder -= row[k] * above[k];
                }
                if (j < i) {
                    row[j] = remainder / above[j];
                    gathered[i] += Math.pow(row[j] / above[j], 2) * gathered[j];
                } else {
                    row[i] = Math.sqrt(remainder > REDUNDANT * gathered[i] ? remainder : Math.max(total, gathered[i]));
                }
            }
        }
    }

    /** Forward and back substitution. */
    double[] solve(double[] rightHandSide) {
        double[] x = rightHandSide.clone();
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < i; k++) {
                x[i] -= rows[i][k] * x[k];
            }
            x[i] /= rows[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= rows[i][i];
            for (int k = 0; k < i; k++) {
                x[k] -= rows[i][k] * x[i];
            }
        }
        return x;
    }
}
