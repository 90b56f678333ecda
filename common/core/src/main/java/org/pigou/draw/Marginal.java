package org.pigou.draw;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.pigou.numerics.Roots;

/** The quantile function of a stated distribution. Truncation conditions the distribution; it does not clip. */
final class Marginal {
    static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** A quantile from the probabilities below and above it, so that neither tail loses digits. */
    interface Inverse {
        double at(double below, double above);

        static Inverse of(ContinuousDistribution law) {
            return (below, above) ->
                    below <= 0.5 ? law.inverseCumulativeProbability(below) : law.inverseSurvivalProbability(above);
        }
    }

    private Marginal() {}

    static DoubleUnaryOperator of(DistributionSpec stated) {
        if (!(stated.min() < stated.max())) {
            throw stated.refuse("max", "max must exceed min.");
        }
        return switch (stated.text("type")) {
            case "normal" -> linear(stated, NORMAL, stated.number("mean"), stated.number("sd"));
            case "lognormal" -> lognormal(stated, stated.number("median"), stated.number("sigma"));
            case "uniform" -> u -> (1 - u) * stated.min() + u * stated.max();
            case "triangular" -> triangular(stated);
            case "gamma" ->
                linear(
                        stated,
                        GammaDistribution.of(stated.number("shape"), 1),
                        stated.number("shift", 0),
                        stated.number("scale"));
            case "beta" -> beta(stated, stated.number("min", 0), stated.number("max", 1));
            case "roe-baker" ->
                roeBaker(
                        stated, stated.number("reference"), stated.number("feedbackMean"), stated.number("feedbackSd"));
            default -> throughQuantiles(stated);
        };
    }

    /** Of shift + scale × a variable with this law. The scale may be negative. */
    static DoubleUnaryOperator linear(DistributionSpec stated, ContinuousDistribution law, double shift, double scale) {
        double one = (stated.min() - shift) / scale;
        double other = (stated.max() - shift) / scale;
        DoubleUnaryOperator standard = between(stated, law, Math.min(one, other), Math.max(one, other));
        return kept(stated, u -> shift + scale * standard.applyAsDouble(scale > 0 ? u : 1 - u));
    }

    private static DoubleUnaryOperator lognormal(DistributionSpec stated, double median, double sigma) {
        DoubleUnaryOperator score = x -> Math.log(Math.max(0, x) / median) / sigma;
        return kept(
                stated,
                between(stated, NORMAL, score.applyAsDouble(stated.min()), score.applyAsDouble(stated.max()))
                        .andThen(z -> median * Math.exp(sigma * z)));
    }

    /** reference / (1 − f), with a normal feedback f that is kept below 1. Source: Roe and Baker (2007). */
    private static DoubleUnaryOperator roeBaker(DistributionSpec stated, double reference, double mean, double sd) {
        DoubleUnaryOperator score = x -> (1 - reference / Math.max(0, x) - mean) / sd;
        return kept(
                stated,
                between(stated, NORMAL, score.applyAsDouble(stated.min()), score.applyAsDouble(stated.max()))
                        .andThen(z -> reference / (1 - mean - sd * z)));
    }

    private static DoubleUnaryOperator triangular(DistributionSpec stated) {
        double mode = stated.number("mode");
        if (mode < stated.min() || mode > stated.max()) {
            throw stated.refuse("mode", "mode must lie between min and max.");
        }
        return TriangularDistribution.of(stated.min(), mode, stated.max())::inverseCumulativeProbability;
    }

    private static DoubleUnaryOperator beta(DistributionSpec stated, double min, double max) {
        if (min >= max) {
            throw stated.refuse("max", "max, which is 1 unless given, must exceed min, which is 0 unless given.");
        }
        return linear(stated, BetaDistribution.of(stated.number("alpha"), stated.number("beta")), min, max - min);
    }

    /** The shifted gamma through three quantiles; mirrored if they lean to the left. The ratio of their gaps fixes its shape. */
    private static DoubleUnaryOperator throughQuantiles(DistributionSpec stated) {
        double[] probabilities = stated.numbers("probabilities");
        double[] values = stated.numbers("values");
        for (String field : List.of("probabilities", "values")) {
            double[] three = stated.numbers(field);
            if (three[0] >= three[1] || three[1] >= three[2]) {
                throw stated.refuse(field, field + " must rise from each to the next.");
            }
        }
        double[] scores = Arrays.stream(probabilities)
                .map(NORMAL::inverseCumulativeProbability)
                .toArray();
        boolean mirrored = skew(values) < skew(scores);
        DoubleFunction<double[]> points = logShape -> Arrays.stream(probabilities)
                .map(p ->
                        GammaDistribution.of(Math.exp(logShape), 1).inverseCumulativeProbability(mirrored ? 1 - p : p))
                .toArray();
        UnivariateFunction excess = logShape -> (mirrored ? -1 : 1) * (skew(points.apply(logShape)) - skew(values));
        double flattest = Math.log(1e7);
        double sharpest = Math.log(0.05);
        if (!(excess.value(sharpest) > 0)) {
            throw stated.refuse("values", "the values are too skewed for a gamma distribution. Use a lognormal one.");
        }
        boolean symmetric = excess.value(flattest) >= 0;
        double logShape = symmetric ? flattest : Roots.between(excess, sharpest, flattest);
        double[] standard = symmetric ? scores : points.apply(logShape);
        double scale = (values[2] - values[0]) / (standard[2] - standard[0]);
        return linear(
                stated,
                symmetric ? NORMAL : GammaDistribution.of(Math.exp(logShape), 1),
                values[1] - scale * standard[1],
                scale);
    }

    private static double skew(double[] three) {
        return Math.log((three[2] - three[1]) / (three[1] - three[0]));
    }

    private static DoubleUnaryOperator between(
            DistributionSpec stated, ContinuousDistribution law, double least, double most) {
        double below = law.cumulativeProbability(least);
        double above = law.survivalProbability(most);
        double mass = law.probability(least, most);
        if (!(mass > 1e-12)) {
            throw stated.refuse(
                    "min", "next to nothing lies between min and max. Widen them, or move the distribution.");
        }
        Inverse inverse = law instanceof GammaDistribution gamma ? new GammaQuantiles(gamma) : Inverse.of(law);
        return u -> inverse.at(below + u * mass, above + (1 - u) * mass);
    }

    /** Rounding must not carry a value past its limits. */
    private static DoubleUnaryOperator kept(DistributionSpec stated, DoubleUnaryOperator quantile) {
        double min = stated.min();
        double max = stated.max();
        return quantile.andThen(x -> Math.max(min, Math.min(max, x)));
    }
}
