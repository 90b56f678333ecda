package org.pigou.econometrics.regression;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The variance V of a fit's estimates, with fixest's corrections for small samples (Bergé 2018).
 *
 * @param parameters K, or K′ with clusters
 * @param degreesOfFreedom of t; infinite where inference is normal
 * @param rank the most coefficients that can be tested jointly
 * @param unrepaired V as it was estimated, if it was indefinite
 */
public record Covariance(
        double[][] matrix,
        int parameters,
        double degreesOfFreedom,
        int rank,
        OptionalInt clusters,
        OptionalInt lag,
        Optional<double[][]> unrepaired) {
    /** A variance below this share of the one that independent errors would give is only rounding error. */
    private static final double ROUNDING = 1e-16;

    public Covariance(
            double[][] matrix,
            int parameters,
            double degreesOfFreedom,
            int rank,
            OptionalInt clusters,
            OptionalInt lag) {
        this(matrix, parameters, degreesOfFreedom, rank, clusters, lag, Optional.empty());
    }

    /** Warns of a repair, and of each term that is left without a standard error. */
    public static Covariance of(Fit fit, Variance variance) {
        Covariance covariance = CovarianceEstimators.estimate(fit, variance);
        if (covariance.unrepaired.isPresent()) {
            fit.sample
                    .workspace()
                    .warn(
                            "The two-way clustered variance was not positive definite. Negative eigenvalues that are large enough to matter were raised to 1e-16, and errors so repaired depend on the regressors' units. One of the cluster variables may have too few values.");
        }
        List<String> terms = fit.terms();
        List<String> without = IntStream.range(0, terms.size())
                .filter(j -> Double.isNaN(covariance.estimate(fit, j).standardError()))
                .mapToObj(terms::get)
                .toList();
        if (!without.isEmpty()) {
            fit.sample
                    .workspace()
                    .warn(
                            "These terms have no standard error, interval or p-value, since their estimated variance is not positive: "
                                    + String.join(", ", without) + ". Use more clusters or times, or another vcov.");
        }
        return covariance;
    }

    public Estimate estimate(Fit fit, int index) {
        return combination(fit, new int[] {index}, new double[] {1});
    }

    /** a′β, where a has these weights at these places. It has no standard error if a′Va was not positive before any repair. */
    public Estimate combination(Fit fit, int[] indices, double[] weights) {
        double value = 0;
        // a′R⁻¹, whose squares sum to a′Ba.
        double[] loadings = new double[fit.estimates.length];
        for (int i = 0; i < indices.length; i++) {
            value += weights[i] * fit.estimates[indices[i]];
            Vectors.add(loadings, weights[i], fit.basis.inverse()[indices[i]]);
        }
        double ifIndependent = Vectors.dot(loadings, loadings) * fit.meanSquaredResidual();
        boolean positive = quadratic(unrepaired.orElse(matrix), indices, weights) >= ROUNDING * ifIndependent;
        return new Estimate(
                value, positive ? Math.sqrt(quadratic(matrix, indices, weights)) : Double.NaN, degreesOfFreedom);
    }

    private static double quadratic(double[][] matrix, int[] indices, double[] weights) {
        double sum = 0;
        for (int i = 0; i < indices.length; i++) {
            for (int j = 0; j < indices.length; j++) {
                sum += weights[i] * weights[j] * matrix[indices[i]][indices[j]];
            }
        }
        return sum;
    }

    /** b′V⁻¹b / q over q of the estimates; NaN unless their variance was positive definite before any repair. */
    public double wald(Fit fit, int[] indices) {
        return WaldTest.statistic(this, fit, indices);
    }
}
