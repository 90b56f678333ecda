package org.pigou.econometrics.regression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Panel;
import org.pigou.econometrics.data.Timeline;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/**
 * The variance V of a fit's estimates, with fixest's corrections for small samples (Bergé 2018).
 *
 * @param parameters K, or K′ with clusters
 * @param degreesOfFreedom of t; infinite where inference is normal
 * @param rank the most coefficients that can be tested jointly
 */
public record Covariance(
        double[][] matrix, int parameters, double degreesOfFreedom, int rank, OptionalInt clusters, OptionalInt lag) {
    private static final double LEAST_EIGENVALUE = 1e-16;

    public static Covariance of(Fit fit, Variance variance) {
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
        double[][] matrix = fit.basis.sandwich(meat(
                fit,
                scores -> {
                    double[] sums = pooled(clusters.get(0), scores);
                    if (clusters.size() == 2) {
                        Vectors.add(sums, 1, pooled(clusters.get(1), scores));
                        Vectors.add(sums, -1, pooled(pairs, scores));
                    }
                    return sums;
                },
                correction * count / (count - 1)));
        return new Covariance(
                clusters.size() == 2 && matrix.length > 0 ? repaired(matrix, fit.sample.workspace()) : matrix,
                k,
                freedom(fit, count - 1),
                count - 1,
                OptionalInt.of(count),
                OptionalInt.empty());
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

    private static double[][] repaired(double[][] matrix, Workspace workspace) {
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(matrix));
        double[][] repaired = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        double[] values = eigen.getRealEigenvalues();
        for (int e = 0; e < values.length && values[values.length - 1] <= 0; e++) {
            double[] vector = eigen.getEigenvector(e).toArray();
            double rise = Math.max(0, LEAST_EIGENVALUE - values[e]);
            for (int i = 0; i < vector.length && rise > 0; i++) {
                for (int j = 0; j < vector.length; j++) {
                    repaired[i][j] += rise * (vector[i] * vector[j]);
                }
            }
        }
        if (IntStream.range(0, matrix.length).anyMatch(i -> repaired[i][i] - matrix[i][i] > 1e-8)) {
            workspace.warn(
                    "The two-way clustered variance was not positive definite, so its negative eigenvalues were raised to zero. One of the cluster variables may have too few values.");
        }
        return repaired;
    }

    private static double freedom(Fit fit, int degrees) {
        return fit.poisson ? Double.POSITIVE_INFINITY : degrees;
    }

    public Estimate estimate(Fit fit, int index) {
        return new Estimate(fit.estimates[index], Math.sqrt(matrix[index][index]), degreesOfFreedom);
    }

    /** a′β, where a has these weights at these places. */
    public Estimate combination(Fit fit, int[] indices, double[] weights) {
        double value = 0;
        double variance = 0;
        for (int i = 0; i < indices.length; i++) {
            value += weights[i] * fit.estimates[indices[i]];
            for (int j = 0; j < indices.length; j++) {
                variance += weights[i] * weights[j] * matrix[indices[i]][indices[j]];
            }
        }
        return new Estimate(value, Math.sqrt(Math.max(0, variance)), degreesOfFreedom);
    }

    /** b′V⁻¹b / q over q of the estimates; NaN if their variance is singular. */
    public double wald(Fit fit, int[] indices) {
        if (indices.length == 0
                || indices.length > rank
                || Arrays.stream(indices).anyMatch(i -> !(matrix[i][i] > 0))) {
            return Double.NaN;
        }
        // In correlations, so that the test for singularity does not depend on units.
        double[][] correlations = Arrays.stream(indices)
                .mapToObj(i -> Arrays.stream(indices)
                        .mapToDouble(j -> matrix[i][j] / (Math.sqrt(matrix[i][i]) * Math.sqrt(matrix[j][j])))
                        .toArray())
                .toArray(double[][]::new);
        RealVector t = MatrixUtils.createRealVector(Arrays.stream(indices)
                .mapToDouble(i -> estimate(fit, i).statistic())
                .toArray());
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(correlations), 1e-11).getSolver();
        return solver.isNonSingular() ? t.dotProduct(solver.solve(t)) / indices.length : Double.NaN;
    }
}
