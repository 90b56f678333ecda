package org.pigou.econometrics.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pigou.parameter.Allowed;

/** Reads the constants in an expression: a single value, a range such as 1:3, or c(…) of those. */
public final class Constants {
    /** Keeps a whole number, and the length of a range between two, within an int. */
    private static final double LARGEST_WHOLE = 1e9;

    private Constants() {}

    /** Whether a call is a lag l(), a lead f() or a difference d(). */
    public static boolean isLag(Expression.Call call) {
        return call.function().matches("[lfd]");
    }

    /** The constants that an expression lists, each as a Numeral or a Quoted. */
    public static List<Expression> of(Expression expression) {
        if (expression instanceof Expression.Call call && call.function().equals("c")) {
            List<Expression> all = new ArrayList<>();
            for (Expression argument : call.requireArguments(1, Terms.MOST).arguments()) {
                all.addAll(of(argument));
                requireWithinLimit(all.size(), argument);
            }
            return all;
        }
        if (expression instanceof Expression.Binary range && range.operator().equals(":")) {
            int from = whole(range.left());
            int to = whole(range.right());
            requireWithinLimit(Math.abs(to - from) + 1, range);
            return IntStream.rangeClosed(0, Math.abs(to - from))
                    .<Expression>mapToObj(
                            i -> new Expression.Numeral(from + i * Integer.signum(to - from), range.place()))
                    .toList();
        }
        return List.of(
                expression instanceof Expression.Quoted
                        ? expression
                        : new Expression.Numeral(number(expression), expression.place()));
    }

    /** The label that a factor's level has when its value is this constant. */
    public static String label(Expression constant) {
        return constant instanceof Expression.Quoted quoted ? quoted.value() : constant.text();
    }

    public static int whole(Expression expression) {
        double number = number(expression);
        if (number != Math.rint(number) || Math.abs(number) > LARGEST_WHOLE) {
            throw expression.place().refuse("give a whole number of at most nine digits.");
        }
        return (int) number;
    }

    /** The numbers that an expression lists. */
    public static double[] numbers(Expression expression) {
        return of(expression).stream().mapToDouble(Constants::number).toArray();
    }

    /** A setting that is TRUE or FALSE. */
    public static boolean truth(Expression expression) {
        if (!expression.text().matches("T(RUE)?|F(ALSE)?")) {
            throw expression.place().refuse("write TRUE or FALSE, not " + Allowed.quote(expression.text()) + ".");
        }
        return expression.text().startsWith("T");
    }

    /** Whether an expression is written as a list of constants: a range, or c(…). */
    static boolean isList(Expression expression) {
        return (expression instanceof Expression.Call call && call.function().equals("c"))
                || (expression instanceof Expression.Binary range
                        && range.operator().equals(":"));
    }

    /** The call of a lag, lead or difference, with these steps in place of its own. */
    static Expression.Call withSteps(Expression.Call lag, Expression steps) {
        return new Expression.Call(lag.function(), List.of(lag.arguments().get(0), steps), lag.place(), lag.named());
    }

    private static double number(Expression expression) {
        if (expression instanceof Expression.Numeral numeral) {
            return numeral.value();
        }
        if (expression instanceof Expression.Unary unary && unary.operator().equals("-")) {
            return -number(unary.operand());
        }
        if (expression instanceof Expression.Brackets brackets) {
            return number(brackets.inner());
        }
        if (expression.text().matches("TRUE|FALSE")) {
            return expression.text().equals("TRUE") ? 1 : 0;
        }
        if (expression.text().equals("Inf")) {
            return Double.POSITIVE_INFINITY;
        }
        throw expression.place().refuse(Unsupported.constant(expression));
    }

    private static void requireWithinLimit(int count, Expression where) {
        if (count > Terms.MOST) {
            throw where.place().refuse("give at most " + Terms.MOST + " values.");
        }
    }
}
