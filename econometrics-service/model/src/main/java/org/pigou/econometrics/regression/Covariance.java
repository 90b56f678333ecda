package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The covariance V of a fit's estimates, and the inference that rests on it. {@code CovarianceEstimators} leads to the
 * formula of each {@code vcov}.
 *
 * @param matrix V, after any repair
 * @param parameters K of the small-sample correction, less the fixed effects that are nested in clusters
 * @param degreesOfFreedom of t; infinite where inference is normal
 * @param rank the most coefficients that can be tested jointly
 * @param clusters their number G, if the errors are clustered; with several ways, the least
 * @param lag the longest lag L, under Newey–West, Driscoll–Kraay or Conley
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

    /** Estimates V. Warns if it had to be repaired, and of each term that is left without a standard error. */
    public static Covariance of(Fit fit, Variance variance) {
        Covariance covariance = CovarianceEstimators.estimate(fit, variance);
        if (covariance.unrepaired.isPresent()) {
            fit.sample
                    .workspace()
                    .warn((variance.conley() == null ? "The multi-way clustered" : "The Conley")
                            + " variance was not positive definite. Negative eigenvalues that are large enough to matter were raised to 1e-16, and errors so repaired depend on the regressors' units. "
                            + (variance.conley() == null
                                    ? "One of the cluster variables may have too few values."
                                    : "A shorter cutoff, or the kernel bartlett, makes this rarer."));
        }
        List<String> terms = fit.terms();
        List<String> withoutError = IntStream.range(0, terms.size())
                .filter(j -> Double.isNaN(covariance.estimate(fit, j).standardError()))
                .mapToObj(terms::get)
                .toList();
        if (!withoutError.isEmpty()) {
            fit.sample
                    .workspace()
                    .warn(
                            "These terms have no standard error, interval or p-value, since their estimated variance is not positive: "
                                    + String.join(", ", withoutError)
                                    + ". Use more clusters or times, or another vcov.");
        }
        return covariance;
    }

    /** The coefficient at this index among the estimates, with its standard error. */
    public Estimate estimate(Fit fit, int index) {
        return combination(fit, new int[] {index}, new double[] {1});
    }

    /**
     * The linear combination a′β, where a has these weights at these indices. Its standard error is √(a′Va), or NaN if
     * a′Va was not positive before any repair.
     */
    public Estimate combination(Fit fit, int[] indices, double[] weights) {
        double value = 0;
        // This is a′R⁻¹. Its squares sum to a′Ba, with the bread B, which gives the variance under independent errors.
        double[] combinedRow = new double[fit.estimates.length];
        for (int i = 0; i < indices.length; i++) {
            value += weights[i] * fit.estimates[indices[i]];
            Vectors.add(combinedRow, weights[i], fit.qr.inverseR()[indices[i]]);
        }
        double ifIndependent = Vectors.dot(combinedRow, combinedRow) * fit.meanSquaredResidual();
        boolean positive = quadraticForm(unrepaired.orElse(matrix), indices, weights) >= ROUNDING * ifIndependent;
        return new Estimate(
                value, positive ? Math.sqrt(quadraticForm(matrix, indices, weights)) : Double.NaN, degreesOfFreedom);
    }

    /** A function of the estimates, with the standard error √(g′Vg) from its gradient g: the delta method. */
    Estimate deltaMethod(Fit fit, Dual function) {
        if (!function.isFinite()) {
            return new Estimate(
                    Double.isFinite(function.value()) ? function.value() : Double.NaN, Double.NaN, degreesOfFreedom);
        }
        int[] indices = function.dependence();
        double[] weights =
                Arrays.stream(indices).mapToDouble(i -> function.gradient()[i]).toArray();
        return new Estimate(function.value(), combination(fit, indices, weights).standardError(), degreesOfFreedom);
    }

    private static double quadraticForm(double[][] matrix, int[] indices, double[] weights) {
        double sum = 0;
        for (int i = 0; i < indices.length; i++) {
            for (int j = 0; j < indices.length; j++) {
                sum += weights[i] * weights[j] * matrix[indices[i]][indices[j]];
            }
        }
        return sum;
    }

    /**
     * The F statistic of the Wald test that these estimates are all zero; NaN unless their covariance was positive
     * definite before any repair.
     */
    public double wald(Fit fit, int[] indices) {
        return WaldTest.statistic(
                this,
                fit,
                Arrays.stream(indices)
                        .mapToObj(i -> Dual.variable(fit.estimates, i))
                        .toList());
    }
}
