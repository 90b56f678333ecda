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
            for (Expression argument : call.arguments()) {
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
        throw expression
                .place()
                .refuse("expected a constant, but found " + Allowed.quote(expression.text())
                        + ". Text goes in quotes.");
    }

    private static void requireWithinLimit(int count, Expression where) {
        if (count > Terms.MOST) {
            throw where.place().refuse("give at most " + Terms.MOST + " values.");
        }
    }
}
