package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;

/**
 * Evaluates a formula's expressions where one variable has the same value v at every time, and some other columns are
 * held fixed. Each lag and lead is then the value itself, and each difference is 0.
 */
final class SteadyState {
    /** A step to the right of v by this share settles which side of a kink or a break a derivative is taken on. */
    private static final double NUDGE = 1e-11;

    private final Column variable;
    private final double[] values;
    private final Frame at;
    private final Frame justRight;

    /** The held columns have a number or a text each. */
    SteadyState(Column variable, double[] values, Map<Column, Object> held, Workspace workspace) {
        this.variable = variable;
        this.values = values;
        double size = Arrays.stream(values)
                .map(Math::abs)
                .filter(value -> value > 0)
                .min()
                .orElse(1);
        at = frame(values, held, workspace);
        justRight = frame(
                Arrays.stream(values)
                        .map(v -> v + NUDGE * Math.max(Math.abs(v), size))
                        .toArray(),
                held,
                workspace);
    }

    private Frame frame(double[] points, Map<Column, Object> held, Workspace workspace) {
        Map<String, Object> byName = new HashMap<>();
        held.forEach((column, value) -> byName.put(column.name(), value));
        Dataset dataset = new Dataset() {
            @Override
            public int rows() {
                return points.length;
            }

            @Override
            public List<Column> columns() {
                return Stream.concat(Stream.of(variable), held.keySet().stream())
                        .toList();
            }

            @Override
            public double[] numbers(String name) {
                return byName.get(name) instanceof Number number
                        ? Vectors.filled(points.length, number.doubleValue())
                        : points;
            }

            @Override
            public @Nullable String[] texts(String name) {
                return Collections.nCopies(points.length, String.valueOf(byName.get(name)))
                        .toArray(String[]::new);
            }
        };
        return new Frame(dataset, /* panel= */ null, workspace);
    }

    /** The expression with x in place of each lag or lead of x, and 0 · x in place of each difference. */
    private static Expression withoutTime(Expression expression) {
        return expression.rewritten(piece -> {
            if (!(piece instanceof Expression.Call call && Constants.isLag(call))) {
                return piece;
            }
            Expression x = new Expression.Brackets(call.arguments().get(0), call.place());
            return call.function().equals("d")
                    ? new Expression.Brackets(
                            new Expression.Binary("*", new Expression.Numeral(0, call.place()), x, call.place()),
                            call.place())
                    : x;
        });
    }

    /** A factor's level at each v. */
    Levels levels(Expression factor) {
        return at.values(withoutTime(factor)).levels();
    }

    Levels levelsJustRight(Expression factor) {
        return justRight.values(withoutTime(factor)).levels();
    }

    /** A number at each v. */
    double[] numbers(Expression expression) {
        return at.numbers(withoutTime(expression));
    }

    /** A number's limit and its derivative in v, both from the right, at each v. */
    List<Dual> fromTheRight(Expression expression) {
        return differentiate(withoutTime(expression));
    }

    private List<Dual> differentiate(Expression expression) {
        if (expression instanceof Expression.Name name && name.name().equals(variable.name())) {
            return byPoint(p -> new Dual(values[p], new double[] {1}));
        }
        if (expression instanceof Expression.Brackets brackets) {
            return differentiate(brackets.inner());
        }
        if (expression instanceof Expression.Unary sign && sign.operator().matches("[-+]")) {
            return differentiate(sign.operand()).stream()
                    .map(x -> x.times(sign.operator().equals("-") ? -1 : 1))
                    .toList();
        }
        if (expression instanceof Expression.Binary binary && binary.operator().matches("[-+*/^]|%%")) {
            List<Dual> x = differentiate(binary.left());
            List<Dual> y = differentiate(binary.right());
            if (binary.operator().equals("%%")) {
                double[] q =
                        justRight.numbers(new Expression.Binary("%/%", binary.left(), binary.right(), binary.place()));
                return byPoint(p -> x.get(p).apply("-", y.get(p).times(q[p])));
            }
            return byPoint(p -> x.get(p).apply(binary.operator(), y.get(p)));
        }
        return expression instanceof Expression.Call call ? differentiateCall(call) : flat(expression);
    }

    private List<Dual> differentiateCall(Expression.Call call) {
        Expression first = call.arguments().get(0);
        DoubleUnaryOperator derivative = Dual.DERIVATIVES.get(call.function());
        if (derivative != null) {
            List<Dual> x = differentiate(first);
            double[] value = at.numbers(call);
            double[] inner = at.numbers(first);
            double[] afterJump = justRight.numbers(call);
            // The two differ only where the argument jumps at v.
            return byPoint(p -> x.get(p)
                    .chain(
                            x.get(p).value() == inner[p] ? value[p] : afterJump[p],
                            derivative.applyAsDouble(x.get(p).value())));
        }
        return switch (call.function()) {
            case "I" -> differentiate(first);
            case "abs" -> {
                List<Dual> x = differentiate(first);
                double[] side = justRight.numbers(first);
                yield byPoint(p -> x.get(p).times(Math.signum(side[p])));
            }
            case "ifelse" -> {
                double[] test = justRight.numbers(first);
                List<Dual> yes = differentiate(call.arguments().get(1));
                List<Dual> no = differentiate(call.arguments().get(2));
                yield byPoint(p -> test[p] == 0 ? no.get(p) : yes.get(p));
            }
            case "pmin", "pmax" -> extreme(call);
            default -> flat(call);
        };
    }

    /** pmin or pmax follows the argument that it equals. */
    private List<Dual> extreme(Expression.Call call) {
        double[] extreme = justRight.numbers(call);
        List<Dual> result = flat(call);
        for (Expression argument : call.arguments()) {
            double[] candidate = justRight.numbers(argument);
            List<Dual> x = differentiate(argument);
            List<Dual> earlier = result;
            result = byPoint(p -> candidate[p] == extreme[p] ? x.get(p) : earlier.get(p));
        }
        return result;
    }

    /** A constant, or a step function such as a comparison or floor. */
    private List<Dual> flat(Expression expression) {
        double[] value = justRight.numbers(expression);
        return byPoint(p -> Dual.constant(value[p], 1));
    }

    private List<Dual> byPoint(IntFunction<Dual> function) {
        return IntStream.range(0, values.length).mapToObj(function).toList();
    }
}
