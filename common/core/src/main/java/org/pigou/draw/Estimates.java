package org.pigou.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;
import org.pigou.unit.Conversion;

/**
 * Draws coefficients of one regression jointly, from the multivariate normal distribution with the estimated
 * covariance. The dependence is imposed as a Gaussian copula, so that a min or max truncates only its own coefficient's
 * marginal distribution.
 */
final class Estimates {
    private Estimates() {}

    static Factor of(List<DistributionSpec> specs, Inputs inputs, Consumer<String> warnings) {
        Inputs.RunTables run = inputs.run(specs.get(0).text("run"));
        Dataset coefficients = run.table("coefficients");
        Dataset covariance = run.table("covariance");
        if (covariance.rows() == 0) {
            throw specs.get(0).refuse("run", "the run has no table covariance. Name a regression.");
        }
        List<@Nullable String> terms = Arrays.asList(coefficients.texts("term"));
        List<DoubleUnaryOperator> quantiles = new ArrayList<>();
        double[] sds = new double[specs.size()];
        for (DistributionSpec spec : specs) {
            String term = spec.text("term");
            if (!terms.contains(term)) {
                throw spec.refuse(
                        "term", "the run has no term " + Allowed.quote(term) + "." + Spelling.advice(term, terms));
            }
            if (hasColumn(coefficients, "standardError", Column.Type.NUMBER)
                    && Double.isNaN(coefficients.numbers("standardError")[terms.indexOf(term)])) {
                throw spec.refuse(
                        "term",
                        "the term " + Allowed.quote(term)
                                + " has no standard error to draw with. The run's warnings say why.");
            }
            double scale = scale(
                    spec,
                    hasColumn(coefficients, "unit", Column.Type.TEXT)
                            ? coefficients.texts("unit")[terms.indexOf(term)]
                            : null,
                    warnings);
            double sd = Math.sqrt(covarianceOf(covariance, spec, spec));
            if (!(Math.abs(scale * sd) > 0 && spec.min() < spec.max())) {
                throw spec.refuse(
                        "scale",
                        "nothing is left to draw: the standard error or the scale is 0, or max does not exceed min.");
            }
            // A negative scale reverses this coefficient's correlations with the others.
            sds[quantiles.size()] = Math.copySign(sd, scale);
            quantiles.add(Marginal.locationScale(
                    spec,
                    Marginal.NORMAL,
                    scale * coefficients.numbers("estimate")[terms.indexOf(term)],
                    Math.abs(scale * sd)));
        }
        RealMatrix correlation = MatrixUtils.createRealMatrix(sds.length, sds.length);
        for (int i = 0; i < sds.length; i++) {
            for (int j = 0; j < sds.length; j++) {
                correlation.setEntry(
                        i,
                        j,
                        covarianceOf(covariance, specs.get(Math.min(i, j)), specs.get(Math.max(i, j)))
                                / (sds[i] * sds[j]));
            }
        }
        // The symmetric square root is used, not Cholesky's factor, because the matrix may be singular: one term may be
        // drawn twice, or the regression may have fewer clusters than terms.
        EigenDecomposition eigen = new EigenDecomposition(correlation);
        RealMatrix root = eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(eigen.getRealEigenvalues())
                        .map(value -> Math.sqrt(Math.max(0, value)))
                        .toArray()))
                .multiply(eigen.getVT());
        return new Factor(Factor.names(specs), sds.length, u -> {
            double[] scores = root.operate(Arrays.stream(u)
                    .map(Marginal.NORMAL::inverseCumulativeProbability)
                    .toArray());
            return IntStream.range(0, scores.length)
                    .mapToDouble(i -> quantiles.get(i).applyAsDouble(Marginal.NORMAL.cumulativeProbability(scores[i])))
                    .toArray();
        });
    }

    private static boolean hasColumn(Dataset table, String column, Column.Type type) {
        return table.columns().contains(new Column(column, type));
    }

    /**
     * The factor from the coefficient to the parameter: the user's scale if given, else the conversion of units. The
     * two are never multiplied, since the user's scale may already include the conversion.
     */
    private static double scale(DistributionSpec spec, @Nullable String unit, Consumer<String> warnings) {
        if (unit == null) {
            return spec.number("scale", 1);
        }
        Conversion conversion = new Conversion(unit, spec.unit());
        String source = "the estimate of " + spec.text("term");
        if (spec.has("scale")) {
            conversion
                    .warning(
                            spec.name(),
                            source,
                            "It is multiplied by scale alone, which is " + Allowed.quote(spec.number("scale")) + ".")
                    .ifPresent(warnings);
            return spec.number("scale");
        }
        conversion.warning(spec.name(), source).ifPresent(warnings);
        return conversion.factor();
    }

    private static double covarianceOf(Dataset covariance, DistributionSpec one, DistributionSpec other) {
        @Nullable String[] terms = covariance.texts("term");
        @Nullable String[] others = covariance.texts("other");
        int row = IntStream.range(0, terms.length)
                .filter(r ->
                        one.text("term").equals(terms[r]) && other.text("term").equals(others[r]))
                .findFirst()
                .orElseThrow(() -> one.refuse("term", "the run does not report this term's covariance."));
        return covariance.numbers("value")[row];
    }
}
