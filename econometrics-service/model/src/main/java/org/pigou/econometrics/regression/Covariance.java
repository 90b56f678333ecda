package org.pigou.econometrics.regression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Panel;
import org.pigou.econometrics.data.Timeline;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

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

    /** A matrix of correlations with a smaller pivot is singular. */
    private static final double SINGULAR = 1e-11;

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
        Covariance covariance = estimated(fit, variance);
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

    static Covariance estimated(Fit fit, Variance variance) {
        Sample sample = fit.sample;
        List<Levels> clusters = variance.clusters().stream().map(sample::levels).toList();
        int n = sample.size();
        int k = fit.parameters(effect -> clusters.stream().noneMatch(effect::isNestedIn));
        if (n <= k) {
            throw sample.refuse(n + " rows are too few for " + k
                    + " parameters, fixed effects included. Use fewer terms, or more rows.");
        }
        if (variance.panel() != null
                && !variance.isSerial()
                && sample.frame().lagStep().isEmpty()) {
            sample.workspace()
                    .warn(
                            "panel has no effect here: it serves only lags, newey-west and driscoll-kraay. To cluster by unit, give cluster.");
        }
        double correction = (n - 1.0) / (n - k);
        if (variance.vcov() == Variance.Kind.CLUSTER) {
            return clustered(fit, clusters, k, correction);
        }
        if (variance.isSerial()) {
            return serial(fit, variance, k, correction);
        }
        double[][] meat = variance.vcov() == Variance.Kind.HETERO
                ? meat(fit, scores -> scores, (double) n / (n - k))
                : identity(fit.basis.size(), fit.poisson ? correction : fit.squaredResiduals() / (n - k));
        return new Covariance(
                fit.basis.sandwich(meat), k, freedom(fit, n - k), n - k, OptionalInt.empty(), OptionalInt.empty());
    }

    /** Two ways: M = Ma + Mb − Mab (Cameron, Gelbach and Miller 2011). */
    private static Covariance clustered(Fit fit, List<Levels> clusters, int k, double correction) {
        int count = clusters.stream().mapToInt(Levels::count).min().orElseThrow();
        if (count == 1) {
            throw ModelException.invalid(
                    "cluster", "In cluster: the sample has only one cluster. Choose a column with more values.");
        }
        Levels pairs = clusters.stream().reduce(Levels::cross).orElseThrow();
        double[][] meat = meat(
                fit,
                scores -> {
                    double[] sums = pooled(clusters.get(0), scores);
                    if (clusters.size() == 2) {
                        Vectors.add(sums, 1, pooled(clusters.get(1), scores));
                        Vectors.add(sums, -1, pooled(pairs, scores));
                    }
                    return sums;
                },
                correction * count / (count - 1));
        double[][] matrix = fit.basis.sandwich(meat);
        boolean repair = clusters.size() == 2 && EigenvalueRepair.isNeeded(matrix, fit.basis);
        // The meat has V's signs, and shows them even where a regressor lies far from 0.
        boolean indefinite = repair || (clusters.size() == 2 && EigenvalueRepair.isIndefinite(meat));
        return new Covariance(
                repair ? EigenvalueRepair.of(matrix) : matrix,
                k,
                freedom(fit, count - 1),
                count - 1,
                OptionalInt.of(count),
                OptionalInt.empty(),
                indefinite ? Optional.of(matrix) : Optional.empty());
    }

    /** Newey and West (1987) within each unit; Driscoll and Kraay (1998) on the sums over units. */
    private static Covariance serial(Fit fit, Variance variance, int k, double correction) {
        Panel panel = requireNonNull(variance.panel());
        Levels times = fit.sample.levels(panel.times());
        int count = times.count();
        if (count == 1) {
            throw ModelException.invalid(
                    "panel",
                    "In panel: the sample has only one time, and vcov \""
                            + variance.vcov().id() + "\" needs several.");
        }
        if (times.isText() && !times.labels().stream().allMatch(label -> label.matches("\\d{4}\\D.*"))) {
            throw ModelException.invalid(
                    "panel",
                    "In panel: times such as " + Allowed.quote(times.label(0))
                            + " have no order. Give numbers or dates.");
        }
        if (times.isText()
                && !times.isDate()
                && times.labels().stream().mapToInt(String::length).distinct().count() > 1) {
            fit.sample
                    .workspace()
                    .warn("The times of panel are text, and are put in the order of their characters: "
                            + Spelling.list(times.labels()) + ". If that is not their order, give numbers or dates.");
        }
        int lag = Objects.requireNonNullElse(variance.lag(), (int) Math.sqrt(Math.sqrt(count)));
        boolean pooled = variance.vcov() == Variance.Kind.DRISCOLL_KRAAY;
        if (pooled) {
            warnOfSingleTimes(fit, times);
        }
        Timeline timeline = pooled ? Timeline.series(count) : panel.timeline(fit.sample::levels);
        double[][] meat = meat(
                fit,
                scores -> pooled
                        ? times.spread(timeline.bartlett(times.sums(scores), lag))
                        : timeline.bartlett(scores, lag),
                correction * count / (count - 1));
        return new Covariance(
                fit.basis.sandwich(meat),
                k,
                freedom(fit, count - 1),
                pooled ? count - 1 : fit.sample.size() - k,
                OptionalInt.empty(),
                OptionalInt.of(lag));
    }

    /** The scores of a regressor that is nonzero at one time sum to nothing there, and Driscoll–Kraay sees only such sums. */
    private static void warnOfSingleTimes(Fit fit, Levels times) {
        int[] codes = times.codes();
        List<String> terms = fit.basis.regressors().stream()
                .filter(regressor -> {
                    double[] values = regressor.values(codes.length);
                    int[] when = IntStream.range(0, codes.length)
                            .filter(i -> values[i] != 0)
                            .map(i -> codes[i])
                            .toArray();
                    return Arrays.stream(when).allMatch(time -> time == when[0]);
                })
                .map(Regressor::name)
                .toList();
        if (!terms.isEmpty()) {
            fit.sample
                    .workspace()
                    .warn(
                            "Under driscoll-kraay, the standard error of a regressor that is nonzero at only one time is far too small. Cluster by unit instead, for "
                                    + Spelling.list(terms) + ".");
        }
    }

    /** factor × Σᵢ sᵢ (the scores that row i's is correlated with)′, in the coordinates of Q. */
    private static double[][] meat(Fit fit, UnaryOperator<double[]> correlated, double factor) {
        List<double[]> q = fit.basis.q();
        double[] weighted = Vectors.times(fit.basis.w(), fit.residuals);
        double[][] meat = new double[q.size()][q.size()];
        for (int a = 0; a < q.size(); a++) {
            fit.sample.workspace().checkpoint();
            double[] partners = correlated.apply(Vectors.times(weighted, q.get(a)));
            int row = a;
            Vectors.forEach(0, a + 1, weighted.length, b -> {
                meat[row][b] = factor * Vectors.dot(weighted, q.get(b), partners);
                meat[b][row] = meat[row][b];
            });
        }
        return meat;
    }

    private static double[] pooled(Levels groups, double[] scores) {
        return groups.spread(groups.sums(scores));
    }

    private static double[][] identity(int size, double factor) {
        double[][] matrix = new double[size][size];
        IntStream.range(0, size).forEach(i -> matrix[i][i] = factor);
        return matrix;
    }

    private static double freedom(Fit fit, int degrees) {
        return fit.poisson ? Double.POSITIVE_INFINITY : degrees;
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
        double[] t = Arrays.stream(indices)
                .mapToDouble(i -> estimate(fit, i).statistic())
                .toArray();
        if (indices.length == 0 || indices.length > rank || Arrays.stream(t).anyMatch(Double::isNaN)) {
            return Double.NaN;
        }
        return correlations(unrepaired.orElse(matrix), indices)
                .flatMap(positiveDefinite -> correlations(matrix, indices))
                .map(solver -> Vectors.dot(
                                t, solver.solve(MatrixUtils.createRealVector(t)).toArray())
                        / indices.length)
                .orElse(Double.NaN);
    }

    /** Empty unless they are positive definite. Correlations make that test free of units. */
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
