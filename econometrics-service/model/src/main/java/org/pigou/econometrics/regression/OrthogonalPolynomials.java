package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;

/**
 * R's poly(x, d): the polynomials p₁ … p_d that are orthonormal over the data, and orthogonal to the constant p₀. They
 * follow from the three-term recurrence (Forsythe 1957), which keeps its digits even for calendar years.
 *
 * <pre>
 * bⱼ₊₁ pⱼ₊₁(x) = (x − aⱼ) pⱼ(x) − bⱼ pⱼ₋₁(x)
 * aⱼ = Σ x pⱼ(x)²,  p₀ = 1/√n,  and bⱼ₊₁ makes Σ pⱼ₊₁(x)² = 1
 * </pre>
 */
final class OrthogonalPolynomials implements Basis {
    private static final int HIGHEST_DEGREE = 25;

    private final double constant;
    private final double[] a;
    private final double[] b;

    /** The orthogonal polynomials of a call of poly(), or with raw = TRUE the plain powers. */
    static Basis of(Expression.Call poly, Function<Expression, double[]> data) {
        if (poly.arguments().size() > 1 && poly.named().containsKey("degree")) {
            throw poly.place()
                    .refuse(
                            "poly takes one variable and its degree. For two variables, write poly(x, 2) * poly(z, 2).");
        }
        int degree = poly.requireArguments(1, 2, "degree", "raw")
                .argument(1, "degree")
                .map(Constants::whole)
                .orElse(1);
        if (degree < 1 || degree > HIGHEST_DEGREE) {
            throw poly.place().refuse("give poly a degree from 1 to " + HIGHEST_DEGREE + ".");
        }
        Expression raw = poly.named().get("raw");
        if (raw != null && Constants.truth(raw)) {
            return new Powers(degree);
        }
        double[] x = data.apply(poly.arguments().get(0));
        if (Arrays.stream(x)
                        .map(value -> value + 0.0)
                        .distinct()
                        .limit(degree + 1)
                        .count()
                <= degree) {
            throw poly.place()
                    .refuse(poly.text() + " needs more than " + degree + " distinct values. Lower the degree.");
        }
        return new OrthogonalPolynomials(x, degree);
    }

    private OrthogonalPolynomials(double[] x, int degree) {
        constant = 1 / Math.sqrt(x.length);
        a = new double[degree];
        b = new double[degree + 1];
        double[] earlier = new double[x.length];
        double[] current = Vectors.filled(x.length, constant);
        for (int j = 0; j < degree; j++) {
            a[j] = Vectors.dot(x, current, current);
            double[] next = earlier;
            for (int i = 0; i < x.length; i++) {
                next[i] = (x[i] - a[j]) * current[i] - b[j] * earlier[i];
            }
            double norm = MathArrays.safeNorm(next);
            Arrays.setAll(next, i -> next[i] / norm);
            b[j + 1] = norm;
            earlier = current;
            current = next;
        }
    }

    @Override
    public int size() {
        return a.length;
    }

    @Override
    public double value(int function, double x) {
        return at(function, x).value;
    }

    @Override
    public double derivative(int function, double x) {
        return at(function, x).slope;
    }

    private record Point(double value, double slope) {}

    private Point at(int function, double x) {
        double earlier = 0;
        double earlierSlope = 0;
        double current = constant;
        double slope = 0;
        for (int j = 0; j <= function; j++) {
            double next = ((x - a[j]) * current - b[j] * earlier) / b[j + 1];
            double nextSlope = (current + (x - a[j]) * slope - b[j] * earlierSlope) / b[j + 1];
            earlier = current;
            earlierSlope = slope;
            current = next;
            slope = nextSlope;
        }
        return new Point(current, slope);
    }
}
