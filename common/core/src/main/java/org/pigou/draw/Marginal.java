package org.pigou.draw;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;

/**
 * The quantile function (inverse distribution function) of one parameter, which maps a uniform number u to a draw. A
 * min or max truncates the distribution: it conditions on the interval, and puts no mass on its ends.
 */
final class Marginal {
    static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** Takes both tail probabilities, p and 1 − p, so that a quantile far out in either tail keeps its precision. */
    interface QuantileFunction {
        double at(double lowerTail, double upperTail);

        static QuantileFunction of(ContinuousDistribution distribution) {
            return (lowerTail, upperTail) -> lowerTail <= 0.5
                    ? distribution.inverseCumulativeProbability(lowerTail)
                    : distribution.inverseSurvivalProbability(upperTail);
        }
    }

    private Marginal() {}

    static DoubleUnaryOperator of(DistributionSpec spec) {
        if (!(spec.min() < spec.max())) {
            throw spec.refuse("max", "max must exceed min.");
        }
        return switch (spec.text("type")) {
            case "normal" -> locationScale(spec, NORMAL, spec.number("mean"), spec.number("sd"));
            case "lognormal" -> lognormal(spec, spec.number("median"), spec.number("sigma"));
            case "uniform" -> u -> (1 - u) * spec.min() + u * spec.max();
            case "triangular" -> triangular(spec);
            case "gamma" ->
                locationScale(
                        spec,
                        GammaDistribution.of(spec.number("shape"), 1),
                        spec.number("shift", 0),
                        spec.number("scale"));
            case "beta" -> beta(spec, spec.number("min", 0), spec.number("max", 1));
            case "roe-baker" ->
                roeBaker(spec, spec.number("reference"), spec.number("feedbackMean"), spec.number("feedbackSd"));
            default -> fitToQuantiles(spec);
        };
    }

    /** The quantile function of shift + scale × X, where X has this distribution. The scale may be negative. */
    static DoubleUnaryOperator locationScale(
            DistributionSpec spec, ContinuousDistribution distribution, double shift, double scale) {
        double standardisedMin = (spec.min() - shift) / scale;
        double standardisedMax = (spec.max() - shift) / scale;
        DoubleUnaryOperator standard = truncated(
                spec,
                distribution,
                Math.min(standardisedMin, standardisedMax),
                Math.max(standardisedMin, standardisedMax));
        return clamped(spec, u -> shift + scale * standard.applyAsDouble(scale > 0 ? u : 1 - u));
    }

    private static DoubleUnaryOperator lognormal(DistributionSpec spec, double median, double sigma) {
        DoubleUnaryOperator score = x -> Math.log(Math.max(0, x) / median) / sigma;
        return clamped(
                spec,
                truncated(spec, NORMAL, score.applyAsDouble(spec.min()), score.applyAsDouble(spec.max()))
                        .andThen(z -> median * Math.exp(sigma * z)));
    }

    /** Roe and Baker's (2007) climate sensitivity: reference / (1 − f), with a normal feedback f truncated below 1. */
    private static DoubleUnaryOperator roeBaker(DistributionSpec spec, double reference, double mean, double sd) {
        DoubleUnaryOperator score = x -> (1 - reference / Math.max(0, x) - mean) / sd;
        return clamped(
                spec,
                truncated(spec, NORMAL, score.applyAsDouble(spec.min()), score.applyAsDouble(spec.max()))
                        .andThen(z -> reference / (1 - mean - sd * z)));
    }

    private static DoubleUnaryOperator triangular(DistributionSpec spec) {
        double mode = spec.number("mode");
        if (mode < spec.min() || mode > spec.max()) {
            throw spec.refuse("mode", "mode must lie between min and max.");
        }
        return TriangularDistribution.of(spec.min(), mode, spec.max())::inverseCumulativeProbability;
    }

    private static DoubleUnaryOperator beta(DistributionSpec spec, double min, double max) {
        if (min >= max) {
            throw spec.refuse("max", "max, which is 1 unless given, must exceed min, which is 0 unless given.");
        }
        return locationScale(spec, BetaDistribution.of(spec.number("alpha"), spec.number("beta")), min, max - min);
    }

    /**
     * Fits a shifted gamma distribution to three quantiles. The ratio of the two gaps between them fixes its shape. If
     * the quantiles are skewed to the left the gamma is mirrored, and if they are not skewed a normal is used.
     */
    private static DoubleUnaryOperator fitToQuantiles(DistributionSpec spec) {
        double[] probabilities = spec.numbers("probabilities");
        double[] values = spec.numbers("values");
        for (String field : List.of("probabilities", "values")) {
            double[] three = spec.numbers(field);
            if (three[0] >= three[1] || three[1] >= three[2]) {
                throw spec.refuse(field, field + " must rise from each to the next.");
            }
        }
        double[] scores = Arrays.stream(probabilities)
                .map(NORMAL::inverseCumulativeProbability)
                .toArray();
        boolean mirrored = logGapRatio(values) < logGapRatio(scores);
        DoubleFunction<double[]> points = logShape -> Arrays.stream(probabilities)
                .map(p ->
                        GammaDistribution.of(Math.exp(logShape), 1).inverseCumulativeProbability(mirrored ? 1 - p : p))
                .toArray();
        UnivariateFunction skewResidual =
                logShape -> (mirrored ? -1 : 1) * (logGapRatio(points.apply(logShape)) - logGapRatio(values));
        double maxLogShape = Math.log(1e7);
        double minLogShape = Math.log(0.05);
        if (!(skewResidual.value(minLogShape) > 0)) {
            throw spec.refuse("values", "the values are too skewed for a gamma distribution. Use a lognormal one.");
        }
        boolean symmetric = skewResidual.value(maxLogShape) >= 0;
        double logShape = symmetric ? maxLogShape : root(skewResidual, minLogShape, maxLogShape);
        double[] standard = symmetric ? scores : points.apply(logShape);
        double scale = (values[2] - values[0]) / (standard[2] - standard[0]);
        return locationScale(
                spec,
                symmetric ? NORMAL : GammaDistribution.of(Math.exp(logShape), 1),
                values[1] - scale * standard[1],
                scale);
    }

    /** Brent's method, to rounding error. Repeats numerics.Roots, since using that would make a cycle of packages. */
    private static double root(UnivariateFunction function, double from, double to) {
        return new BrentSolver(
                        /* relativeAccuracy= */ 1e-15, /* absoluteAccuracy= */ 1e-300, /* functionValueAccuracy= */ 0)
                .solve(/* maxEval= */ 2000, function, from, to);
    }

    /** A measure of skewness that is free of location and scale: ln(upper gap / lower gap) of three quantiles. */
    private static double logGapRatio(double[] three) {
        return Math.log((three[2] - three[1]) / (three[1] - three[0]));
    }

    /** The quantile function of a distribution conditioned on lying between two limits. */
    private static DoubleUnaryOperator truncated(
            DistributionSpec spec, ContinuousDistribution distribution, double lower, double upper) {
        double lowerTail = distribution.cumulativeProbability(lower);
        double upperTail = distribution.survivalProbability(upper);
        double mass = distribution.probability(lower, upper);
        if (!(mass > 1e-12)) {
            throw spec.refuse("min", "next to nothing lies between min and max. Widen them, or move the distribution.");
        }
        QuantileFunction quantile = distribution instanceof GammaDistribution gamma
                ? new GammaQuantiles(gamma)
                : QuantileFunction.of(distribution);
        return u -> quantile.at(lowerTail + u * mass, upperTail + (1 - u) * mass);
    }

    /** Keeps rounding error from carrying a draw past min or max. */
    private static DoubleUnaryOperator clamped(DistributionSpec spec, DoubleUnaryOperator quantile) {
        double min = spec.min();
        double max = spec.max();
        return quantile.andThen(x -> Math.max(min, Math.min(max, x)));
    }
}
