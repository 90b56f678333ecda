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

/** Least squares in levels, on values relative to the first. */
final class CurveFit {
    private static final int MOST_EVALUATIONS = 2000;

    private final double[] t;
    private final double[] values;
    private final Workspace workspace;

    CurveFit(double[] t, double[] values, Workspace workspace) {
        this.t = t;
        this.values = values;
        this.workspace = workspace;
    }

    Curve free() {
        return best(
                decline -> new double[] {growthInLogs(decline), decline},
                point -> new Curve(point[0], point[1]),
                (curve, time) -> new double[] {curve.byGrowth(time), curve.byDecline(time)});
    }

    Curve withGrowth(double growth) {
        return best(decline -> new double[] {decline}, point -> new Curve(growth, point[0]), (curve, time) ->
                new double[] {curve.byDecline(time)});
    }

    Curve withLogLimit(double logLimit) {
        return best(
                decline -> new double[] {decline * logLimit},
                point -> new Curve(point[0], point[0] / logLimit),
                (curve, time) -> new double[] {curve.byGrowthAtLimit(time)});
    }

    /** Given d, ln v is linear in g. */
    private double growthInLogs(double decline) {
        Curve shape = new Curve(1, decline);
        return IntStream.range(0, t.length)
                        .mapToDouble(i -> shape.exposure(t[i]) * Math.log(values[i]))
                        .sum()
                / Arrays.stream(t)
                        .map(time -> Math.pow(shape.exposure(time), 2))
                        .sum();
    }

    /** Starts from the best of a range of rates of decline. */
    private Curve best(
            DoubleFunction<double[]> guess,
            Function<double[], Curve> curveOf,
            BiFunction<Curve, Double, double[]> slopes) {
        double[] start = IntStream.rangeClosed(-12, 6)
                .mapToObj(power -> guess.apply(Math.pow(2, power) / t[t.length - 1]))
                .min(Comparator.comparingDouble(point -> StatUtils.sumSq(residuals(curveOf.apply(point)))))
                .orElseThrow();
        try {
            return curveOf.apply(new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(1e-15)
                    .withParameterRelativeTolerance(1e-13)
                    .optimize(new LeastSquaresBuilder()
                            .model(
                                    point -> fitted(curveOf.apply(point)),
                                    point -> Arrays.stream(t)
                                            .mapToObj(time -> slopes.apply(curveOf.apply(point), time))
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
