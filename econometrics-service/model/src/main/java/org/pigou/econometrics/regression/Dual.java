package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A number with its gradient, for exact derivatives by the chain rule. Commons Math's DerivativeStructure would build and
 * keep tables that grow with the square of the number of coefficients.
 */
record Dual(double value, double[] gradient) {
    /** The derivatives of the smooth functions of expressions. */
    static final Map<String, DoubleUnaryOperator> DERIVATIVES = Map.of(
            "log", x -> 1 / x,
            "log1p", x -> 1 / (1 + x),
            "log10", x -> 1 / (x * Math.log(10)),
            "exp", Math::exp,
            "sqrt", x -> 0.5 / Math.sqrt(x),
            "asinh", x -> 1 / Math.hypot(1, x));

    static Dual constant(double value, int variables) {
        return new Dual(value, new double[variables]);
    }

    /** One of these variables. */
    static Dual variable(double[] values, int index) {
        Dual variable = constant(values[index], values.length);
        variable.gradient[index] = 1;
        return variable;
    }

    /** The result of one of the operators + − * / ^, with this on its left. */
    Dual apply(String operator, Dual other) {
        double x = value;
        double y = other.value;
        return switch (operator) {
            case "+" -> chain(x + y, 1, other, 1);
            case "-" -> chain(x - y, 1, other, -1);
            case "*" -> chain(x * y, y, other, x);
            case "/" -> chain(x / y, 1 / y, other, -x / y / y);
            case "^" -> chain(Math.pow(x, y), y == 0 ? 0 : y * Math.pow(x, y - 1), other, Math.pow(x, y) * Math.log(x));
            default -> throw new IllegalArgumentException(operator);
        };
    }

    Dual times(double factor) {
        return chain(factor * value, factor);
    }

    /** A function of this number, given its value and derivative there. */
    Dual chain(double result, double derivative) {
        return chain(result, derivative, this, 0);
    }

    /** An operand that does not move adds nothing, even where the derivative in it is not finite. */
    private Dual chain(double result, double byThis, Dual other, double byOther) {
        double[] sum = new double[gradient.length];
        Arrays.setAll(
                sum,
                i -> (gradient[i] == 0 ? 0 : byThis * gradient[i])
                        + (other.gradient[i] == 0 ? 0 : byOther * other.gradient[i]));
        return new Dual(result, sum);
    }

    boolean isFinite() {
        return Double.isFinite(value) && Double.isFinite(Vectors.dot(gradient, gradient));
    }

    /** The indices at which the gradient is not 0. */
    int[] dependence() {
        return IntStream.range(0, gradient.length).filter(i -> gradient[i] != 0).toArray();
    }
}
