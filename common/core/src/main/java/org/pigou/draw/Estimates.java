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

/** Draws coefficients of one regression jointly, from the normal distribution with its covariance. A min or max truncates only its own. */
final class Estimates {
    private Estimates() {}

    static Factor of(List<DistributionSpec> members, Inputs inputs, Consumer<String> warnings) {
        Inputs.RunTables run = inputs.run(members.get(0).text("run"));
        Dataset coefficients = run.table("coefficients");
        Dataset covariance = run.table("covariance");
        if (covariance.rows() == 0) {
            throw members.get(0).refuse("run", "the run has no table covariance. Name a regression.");
        }
        List<@Nullable String> terms = Arrays.asList(coefficients.texts("term"));
        List<DoubleUnaryOperator> quantiles = new ArrayList<>();
        double[] sds = new double[members.size()];
        for (DistributionSpec stated : members) {
            String term = stated.text("term");
            if (!terms.contains(term)) {
                throw stated.refuse(
                        "term", "the run has no term " + Allowed.quote(term) + "." + Spelling.advice(term, terms));
            }
            if (has(coefficients, "standardError", Column.Type.NUMBER)
                    && Double.isNaN(coefficients.numbers("standardError")[terms.indexOf(term)])) {
                throw stated.refuse(
                        "term",
                        "the term " + Allowed.quote(term)
                                + " has no standard error to draw with. The run's warnings say why.");
            }
            double scale = scale(
                    stated,
                    has(coefficients, "unit", Column.Type.TEXT)
                            ? coefficients.texts("unit")[terms.indexOf(term)]
                            : null,
                    warnings);
            double sd = Math.sqrt(entry(covariance, stated, stated));
            if (!(Math.abs(scale * sd) > 0 && stated.min() < stated.max())) {
                throw stated.refuse(
                        "scale",
                        "nothing is left to draw: the standard error or the scale is 0, or max does not exceed min.");
            }
            // The sign of the scale goes into the correlations.
            sds[quantiles.size()] = Math.copySign(sd, scale);
            quantiles.add(Marginal.linear(
                    stated,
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
                        entry(covariance, members.get(Math.min(i, j)), members.get(Math.max(i, j)))
                                / (sds[i] * sds[j]));
            }
        }
        // The symmetric root exists even where one term is drawn twice, or there are fewer clusters than terms.
        EigenDecomposition eigen = new EigenDecomposition(correlation);
        RealMatrix root = eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(eigen.getRealEigenvalues())
                        .map(value -> Math.sqrt(Math.max(0, value)))
                        .toArray()))
                .multiply(eigen.getVT());
        return new Factor(Factor.names(members), sds.length, u -> {
            double[] scores = root.operate(Arrays.stream(u)
                    .map(Marginal.NORMAL::inverseCumulativeProbability)
                    .toArray());
            return IntStream.range(0, scores.length)
                    .mapToDouble(i -> quantiles.get(i).applyAsDouble(Marginal.NORMAL.cumulativeProbability(scores[i])))
                    .toArray();
        });
    }

    private static boolean has(Dataset table, String column, Column.Type type) {
        return table.columns().contains(new Column(column, type));
    }

    /** A scale that the user gives stands in place of any conversion, which it may well include. */
    private static double scale(DistributionSpec stated, @Nullable String unit, Consumer<String> warnings) {
        if (unit == null) {
            return stated.number("scale", 1);
        }
        Conversion conversion = new Conversion(unit, stated.unit());
        String source = "the estimate of " + stated.text("term");
        if (stated.has("scale")) {
            conversion
                    .warning(
                            stated.name(),
                            source,
                            "It is multiplied by scale alone, which is " + Allowed.quote(stated.number("scale")) + ".")
                    .ifPresent(warnings);
            return stated.number("scale");
        }
        conversion.warning(stated.name(), source).ifPresent(warnings);
        return conversion.factor();
    }

    private static double entry(Dataset covariance, DistributionSpec one, DistributionSpec other) {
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
