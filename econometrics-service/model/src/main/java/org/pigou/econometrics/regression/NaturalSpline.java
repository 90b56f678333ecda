package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;
import org.pigou.parameter.Spelling;

/**
 * R's ns(x): the cubic splines that are linear beyond two boundary knots, and 0 at the lower one.
 *
 * <p>Function j is 1 at the j-th knot after the lower boundary, and 0 at every other. So its coefficient is the height
 * of the curve at that knot. R's own basis spans the same curves, with other coefficients.
 */
final class NaturalSpline implements Basis {
    private static final int MOST_FUNCTIONS = 100;

    private final double lower;
    private final double upper;
    private final PolynomialSplineFunction[] functions;
    private final PolynomialSplineFunction[] derivatives;

    NaturalSpline(Expression.Call ns, Function<Expression, double[]> data) {
        ns.requireArguments(1, 2, "df", "knots", "Boundary.knots");
        double[] x = data.apply(ns.arguments().get(0));
        Expression given = ns.named().get("Boundary.knots");
        double[] boundary =
                given == null ? new double[] {StatUtils.min(x), StatUtils.max(x)} : Constants.numbers(given);
        if (boundary.length != 2) {
            throw ns.place().refuse("Boundary.knots takes two numbers, as in c(0, 30).");
        }
        lower = StatUtils.min(boundary);
        upper = StatUtils.max(boundary);
        double[] knots = Stream.of(new double[] {lower}, innerKnots(ns, x), new double[] {upper})
                .flatMapToDouble(Arrays::stream)
                .toArray();
        if (!Double.isFinite(upper - lower)
                || !IntStream.range(1, knots.length).allMatch(j -> knots[j] > knots[j - 1])) {
            throw ns.place()
                    .refuse(
                            "the knots of ns must all differ, and lie between its two finite boundary knots. With those, they are "
                                    + Spelling.list(Arrays.stream(knots).boxed().toList())
                                    + ". Give other knots, or a lower df.");
        }
        functions = IntStream.range(1, knots.length)
                .mapToObj(j -> {
                    double[] heights = new double[knots.length];
                    heights[j] = 1;
                    return knots.length == 2
                            ? new LinearInterpolator().interpolate(knots, heights)
                            : new SplineInterpolator().interpolate(knots, heights);
                })
                .toArray(PolynomialSplineFunction[]::new);
        derivatives = Arrays.stream(functions)
                .map(PolynomialSplineFunction::polynomialSplineDerivative)
                .toArray(PolynomialSplineFunction[]::new);
    }

    /** Those given; or for df = k, the quantiles j/k of the values between the boundary knots. */
    private double[] innerKnots(Expression.Call ns, double[] x) {
        Optional<Expression> df = ns.argument(1, "df");
        Expression given = ns.named().get("knots");
        if (given != null && df.isPresent()) {
            throw ns.place().refuse("give ns either df or knots, not both.");
        }
        int size = given == null ? df.map(Constants::whole).orElse(1) : Constants.numbers(given).length + 1;
        if (size < 1 || size > MOST_FUNCTIONS) {
            throw ns.place()
                    .refuse("give ns a df from 1 to " + MOST_FUNCTIONS + ", or fewer than " + MOST_FUNCTIONS
                            + " knots.");
        }
        if (given != null) {
            return Arrays.stream(Constants.numbers(given)).sorted().toArray();
        }
        Percentile quantiles = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        // Sorting first spares the library's selection, which is slow where many values are equal.
        quantiles.setData(Arrays.stream(x)
                .filter(value -> value >= lower && value <= upper)
                .sorted()
                .toArray());
        return IntStream.range(1, size)
                .mapToDouble(j -> quantiles.evaluate(100.0 * j / size))
                .toArray();
    }

    @Override
    public int size() {
        return functions.length;
    }

    @Override
    public double value(int function, double x) {
        double inside = clamped(x);
        return functions[function].value(inside) + (x == inside ? 0 : (x - inside) * derivative(function, x));
    }

    @Override
    public double derivative(int function, double x) {
        return derivatives[function].value(clamped(x));
    }

    private double clamped(double x) {
        return Math.max(lower, Math.min(upper, x));
    }
}
