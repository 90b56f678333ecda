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
import org.pigou.dataset.Inputs;
import org.pigou.parameter.Allowed;
import org.pigou.unit.Conversion;

/**
 * Draws coefficients of one regression, or sums of them, jointly, from the multivariate normal distribution with the estimated
 * covariance. The dependence is imposed as a Gaussian copula, so that a min or max truncates only its own coefficient's
 * marginal distribution.
 */
final class Estimates {
    private Estimates() {}

    static Factor of(List<DistributionSpec> specs, Inputs inputs, Consumer<String> warnings) {
        Coefficients coefficients = new Coefficients(inputs.run(specs.get(0).text("run")));
        if (!coefficients.hasCovariances()) {
            throw specs.get(0).refuse("run", "the run has no table covariance. Name a regression.");
        }
        List<DoubleUnaryOperator> quantiles = new ArrayList<>();
        double[] sds = new double[specs.size()];
        for (DistributionSpec spec : specs) {
            List<String> terms = drawableTerms(spec, coefficients);
            double scale = scale(spec, coefficients.unit(terms.get(0)).orElse(null), warnings);
            double sd = Math.sqrt(covarianceOf(coefficients, spec, spec));
            if (!(Math.abs(scale * sd) > 0 && spec.min() < spec.max())) {
                throw spec.refuse(
                        "scale",
                        "nothing is left to draw: the standard error or the scale is 0, or max does not exceed min.");
            }
            // A negative scale reverses this coefficient's correlations with the others.
            sds[quantiles.size()] = Math.copySign(sd, scale);
            quantiles.add(Marginal.locationScale(
                    spec, Marginal.NORMAL, scale * coefficients.sum(terms), Math.abs(scale * sd)));
        }
        RealMatrix correlation = MatrixUtils.createRealMatrix(sds.length, sds.length);
        for (int i = 0; i < sds.length; i++) {
            for (int j = 0; j < sds.length; j++) {
                correlation.setEntry(
                        i,
                        j,
                        covarianceOf(coefficients, specs.get(Math.min(i, j)), specs.get(Math.max(i, j)))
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

    private static List<String> drawableTerms(DistributionSpec spec, Coefficients coefficients) {
        List<String> terms = spec.texts("term");
        coefficients.objection(terms).ifPresent(objection -> {
            throw spec.refuse("term", objection);
        });
        for (String term : terms) {
            if (coefficients.lacksStandardError(term)) {
                throw spec.refuse(
                        "term",
                        "the term " + Allowed.quote(term)
                                + " has no standard error to draw with. The run's warnings say why.");
            }
        }
        return terms;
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
        String source = "the estimate of " + String.join(" + ", spec.texts("term"));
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

    private static double covarianceOf(Coefficients coefficients, DistributionSpec one, DistributionSpec other) {
        return coefficients
                .covariance(one.texts("term"), other.texts("term"))
                .orElseThrow(() -> one.refuse("term", "the run does not report this term's covariance."));
    }
}
