package org.pigou.econometrics.growth;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.ModelException;

/** Fits a {@link Curve} by nonlinear least squares in levels: it minimises Σ (v/v₀ − curve)² by Levenberg–Marquardt. */
final class CurveFit {
    private static final int MOST_EVALUATIONS = 2000;

    private static final double COST_TOLERANCE = 1e-15;
    private static final double PARAMETER_TOLERANCE = 1e-13;

    // The search starts from the best rate of decline 2^p / (the last t), for the powers p in this range.
    private static final int LOWEST_START_POWER = -12;
    private static final int HIGHEST_START_POWER = 6;

    private final double[] t;
    private final double[] values;
    private final Workspace workspace;

    /** The times are in periods since the first row, and the values are relative to its value. */
    CurveFit(double[] t, double[] values, Workspace workspace) {
        this.t = t;
        this.values = values;
        this.workspace = workspace;
    }

    Curve unconstrained() {
        return minimise(
                decline -> new double[] {growthInLogs(decline), decline},
                point -> new Curve(point[0], point[1]),
                (curve, time) -> new double[] {curve.growthDerivative(time), curve.declineDerivative(time)});
    }

    Curve withGrowth(double growth) {
        return minimise(decline -> new double[] {decline}, point -> new Curve(growth, point[0]), (curve, time) ->
                new double[] {curve.declineDerivative(time)});
    }

    Curve withLogLimit(double logLimit) {
        return minimise(
                decline -> new double[] {decline * logLimit},
                point -> new Curve(point[0], point[0] / logLimit),
                (curve, time) -> new double[] {curve.growthDerivativeAtFixedLimit(time)});
    }

    /**
     * A starting value for g: at a given rate of decline, ln(v/v₀) is linear in g, so least squares gives it directly.
     */
    private double growthInLogs(double decline) {
        Curve shape = new Curve(/* growth= */ 1, decline);
        return IntStream.range(0, t.length)
                        .mapToDouble(i -> shape.effectiveTime(t[i]) * Math.log(values[i]))
                        .sum()
                / Arrays.stream(t)
                        .map(time -> Math.pow(shape.effectiveTime(time), 2))
                        .sum();
    }

    /**
     * Minimises over a point, which holds the one or two free coefficients.
     *
     * @param guess the starting point at a rate of decline
     * @param gradient the derivatives of a curve's value at a time, with respect to the point
     */
    private Curve minimise(
            DoubleFunction<double[]> guess,
            Function<double[], Curve> curveOf,
            BiFunction<Curve, Double, double[]> gradient) {
        double[] start = IntStream.rangeClosed(LOWEST_START_POWER, HIGHEST_START_POWER)
                .mapToObj(power -> guess.apply(Math.pow(2, power) / t[t.length - 1]))
                .min(Comparator.comparingDouble(point -> StatUtils.sumSq(residuals(curveOf.apply(point)))))
                .orElseThrow();
        try {
            return curveOf.apply(new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(COST_TOLERANCE)
                    .withParameterRelativeTolerance(PARAMETER_TOLERANCE)
                    .optimize(new LeastSquaresBuilder()
                            .model(
                                    point -> fitted(curveOf.apply(point)),
                                    point -> Arrays.stream(t)
                                            .mapToObj(time -> gradient.apply(curveOf.apply(point), time))
                                            .toArray(double[][]::new))
                            .target(values)
                            .start(start)
                            .maxEvaluations(MOST_EVALUATIONS)
                            .maxIterations(MOST_EVALUATIONS)
                            .build())
                    .getPoint()
                    .toArray());
        } catch (MathIllegalStateException e) {
            throw ModelException.notConverged("no growth curve fits these data best. Fix limit or growthRate.");
        }
    }

    double[] fitted(Curve curve) {
        workspace.checkpoint();
        return Arrays.stream(t).map(curve::at).toArray();
    }

    double[] residuals(Curve curve) {
        return MathArrays.ebeSubtract(values, fitted(curve));
    }
}
