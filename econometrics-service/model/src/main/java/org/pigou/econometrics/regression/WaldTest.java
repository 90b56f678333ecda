package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/**
 * The Wald test that q estimates b, of variance V, are all zero: F = b′V⁻¹b / q.
 *
 * <p>It is computed as t′C⁻¹t / q, from their t statistics and their correlations C, which are free of units.
 */
final class WaldTest {
    /** A matrix of correlations with a smaller Cholesky pivot is singular. */
    private static final double SINGULAR = 1e-11;

    private WaldTest() {}

    /** Of the estimates at these indices. NaN unless their variance was positive definite before any repair. */
    static double statistic(Covariance covariance, Fit fit, int[] indices) {
        double[] t = Arrays.stream(indices)
                .mapToDouble(i -> covariance.estimate(fit, i).statistic())
                .toArray();
        if (indices.length == 0
                || indices.length > covariance.rank()
                || Arrays.stream(t).anyMatch(Double::isNaN)) {
            return Double.NaN;
        }
        return correlations(covariance.unrepaired().orElse(covariance.matrix()), indices)
                .flatMap(positiveDefinite -> correlations(covariance.matrix(), indices))
                .map(solver -> Vectors.dot(
                                t, solver.solve(MatrixUtils.createRealVector(t)).toArray())
                        / indices.length)
                .orElse(Double.NaN);
    }

    /** The Cholesky decomposition of C; empty unless C is positive definite. */
    private static Optional<DecompositionSolver> correlations(double[][] variance, int[] indices) {
        double[][] correlations = Arrays.stream(indices)
                .mapToObj(i -> Arrays.stream(indices)
                        .mapToDouble(j -> variance[i][j] / (Math.sqrt(variance[i][i]) * Math.sqrt(variance[j][j])))
                        .toArray())
                .toArray(double[][]::new);
        try {
            return Optional.of(
                    new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlations), 0, SINGULAR).getSolver());
        } catch (NonPositiveDefiniteMatrixException singular) {
            return Optional.empty();
        }
    }
}
