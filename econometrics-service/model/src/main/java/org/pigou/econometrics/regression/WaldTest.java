package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;

/**
 * The Wald test that q functions of the estimates are all zero: F = r′(RVR′)⁻¹r / q, where r are their values and R
 * their gradients.
 *
 * <p>It is computed as t′C⁻¹t / q, from their t statistics and their correlations C, which are free of units.
 */
final class WaldTest {
    /** A matrix of correlations with a smaller Cholesky pivot is singular. */
    private static final double SINGULAR = 1e-11;

    private WaldTest() {}

    /** F; NaN unless RVR′ was positive definite before any repair. */
    static double statistic(Covariance covariance, Fit fit, List<Dual> restrictions) {
        double[] t = restrictions.stream()
                .mapToDouble(r -> covariance.deltaMethod(fit, r).statistic())
                .toArray();
        if (t.length == 0
                || t.length > Math.min(covariance.rank(), fit.estimates.length)
                || Arrays.stream(t).anyMatch(Double::isNaN)) {
            return Double.NaN;
        }
        if (covariance
                .unrepaired()
                .filter(matrix -> correlations(matrix, restrictions).isEmpty())
                .isPresent()) {
            return Double.NaN;
        }
        return correlations(covariance.matrix(), restrictions)
                .map(solver -> Vectors.dot(
                                t, solver.solve(MatrixUtils.createRealVector(t)).toArray())
                        / t.length)
                .orElse(Double.NaN);
    }

    /** From the F distribution; or where inference is normal, from q F ~ χ²(q). */
    static double pValue(double statistic, int restrictions, double degreesOfFreedom) {
        if (Double.isNaN(statistic)) {
            return Double.NaN;
        }
        return Double.isInfinite(degreesOfFreedom)
                ? ChiSquaredDistribution.of(restrictions).survivalProbability(restrictions * statistic)
                : FDistribution.of(restrictions, degreesOfFreedom).survivalProbability(statistic);
    }

    /** RVR′, exactly symmetric. */
    private static double[][] variance(double[][] v, List<Dual> restrictions) {
        List<int[]> dependence = restrictions.stream().map(Dual::dependence).toList();
        double[][] variance = new double[restrictions.size()][restrictions.size()];
        for (int i = 0; i < variance.length; i++) {
            double[] rowOfRv = new double[v.length];
            for (int index : dependence.get(i)) {
                Vectors.add(rowOfRv, restrictions.get(i).gradient()[index], v[index]);
            }
            for (int j = 0; j <= i; j++) {
                for (int index : dependence.get(j)) {
                    variance[i][j] += rowOfRv[index] * restrictions.get(j).gradient()[index];
                }
                variance[j][i] = variance[i][j];
            }
        }
        return variance;
    }

    /** The Cholesky decomposition of C; empty unless C is positive definite. */
    private static Optional<DecompositionSolver> correlations(double[][] v, List<Dual> restrictions) {
        double[][] variance = variance(v, restrictions);
        double[][] correlations = new double[variance.length][variance.length];
        IntStream.range(0, variance.length)
                .forEach(i -> Arrays.setAll(
                        correlations[i],
                        j -> variance[i][j] / (Math.sqrt(variance[i][i]) * Math.sqrt(variance[j][j]))));
        try {
            return Optional.of(
                    new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlations), 0, SINGULAR).getSolver());
        } catch (NonPositiveDefiniteMatrixException singular) {
            return Optional.empty();
        }
    }
}
