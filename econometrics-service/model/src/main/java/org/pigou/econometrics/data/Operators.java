package org.pigou.econometrics.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;
import org.pigou.parameter.Allowed;

/**
 * The arithmetic of expressions. A constant is a column of one row, and truth is 1. A missing operand gives a missing
 * result, except where R's logic does not need its value.
 */
final class Operators {
    static final Map<String, DoubleUnaryOperator> FUNCTIONS =
            Map.of("log", Math::log, "exp", Math::exp, "sqrt", Math::sqrt, "abs", Math::abs);

    static final Map<String, DoubleUnaryOperator> UNARY = Map.of("-", x -> -x, "+", x -> x, "!", x -> truth(x == 0));

    private static final Map<String, DoubleBinaryOperator> ARITHMETIC = Map.of(
            "+", Double::sum,
            "-", (x, y) -> x - y,
            "*", (x, y) -> x * y,
            "/", (x, y) -> x / y,
            "^", Math::pow);

    /** As in R: false and anything is false, and true or anything is true, even if that is missing. */
    private static final Map<String, DoubleBinaryOperator> LOGIC = Map.of(
            "&", (x, y) -> x == 0 || y == 0 ? 0 : eitherMissing(x, y) ? Double.NaN : 1,
            "|", (x, y) -> Math.abs(x) > 0 || Math.abs(y) > 0 ? 1 : eitherMissing(x, y) ? Double.NaN : 0);

    private static final Map<String, DoubleBinaryOperator> COMPARISONS = Map.of(
            "==", (x, y) -> truth(x == y),
            "!=", (x, y) -> truth(x != y),
            "<", (x, y) -> truth(x < y),
            "<=", (x, y) -> truth(x <= y),
            ">", (x, y) -> truth(x > y),
            ">=", (x, y) -> truth(x >= y));

    private Operators() {}

    static double truth(boolean value) {
        return value ? 1 : 0;
    }

    static Numbers apply(DoubleUnaryOperator function, double[] operand) {
        return new Numbers(Arrays.stream(operand)
                .map(x -> Double.isNaN(x) ? x : function.applyAsDouble(x))
                .toArray());
    }

    static Numbers apply(Expression.Binary binary, Values left, Values right) {
        DoubleBinaryOperator comparison = COMPARISONS.get(binary.operator());
        if (comparison != null
                && left instanceof Levels one
                && one.isText()
                && right instanceof Levels other
                && other.isText()) {
            List<String> both = Stream.concat(one.labels().stream(), other.labels().stream())
                    .distinct()
                    .sorted(Levels.BY_CODE_POINT)
                    .toList();
            return apply(comparison, ranks(one, both), ranks(other, both));
        }
        DoubleBinaryOperator logic = LOGIC.get(binary.operator());
        if (logic != null) {
            return byRow(logic, numbers(binary.left(), left), numbers(binary.right(), right));
        }
        DoubleBinaryOperator operator = comparison == null ? ARITHMETIC.get(binary.operator()) : comparison;
        if (operator == null) {
            throw binary.place().refuse("\":\" has no meaning in arithmetic. To multiply, write *.");
        }
        return apply(operator, numbers(binary.left(), left), numbers(binary.right(), right));
    }

    static Numbers apply(DoubleBinaryOperator operator, double[] left, double[] right) {
        return byRow((x, y) -> eitherMissing(x, y) ? Double.NaN : operator.applyAsDouble(x, y), left, right);
    }

    private static boolean eitherMissing(double x, double y) {
        return Double.isNaN(x) || Double.isNaN(y);
    }

    private static Numbers byRow(DoubleBinaryOperator operator, double[] left, double[] right) {
        double[] result = new double[left.length == 1 ? right.length : left.length];
        for (int row = 0; row < result.length; row++) {
            double x = left[left.length == 1 ? 0 : row];
            double y = right[right.length == 1 ? 0 : row];
            result[row] = operator.applyAsDouble(x, y);
        }
        return new Numbers(result);
    }

    /** A missing value is in no list. */
    static Numbers among(Values values, List<Expression> constants) {
        Levels levels = values.levels();
        Set<String> wanted = new HashSet<>();
        for (Expression constant : constants) {
            if (constant instanceof Expression.Quoted != levels.isText()) {
                throw constant.place()
                        .refuse(
                                levels.isText()
                                        ? "the column holds text: put the value in quotes."
                                        : "the column holds numbers: write the value without quotes.");
            }
            wanted.add(Constants.label(constant));
        }
        double[] found = spread(levels, level -> truth(wanted.contains(levels.label(level))))
                .values();
        Arrays.setAll(found, row -> truth(found[row] == 1));
        return new Numbers(found);
    }

    static double[] numbers(Expression source, Values values) {
        if (values instanceof Numbers numbers) {
            return numbers.values();
        }
        Levels levels = values.levels();
        // The first text that is no number is mostly why a column was not read as numbers.
        String example = levels.labels().stream()
                .filter(label -> !label.matches("[-+.\\deE]+"))
                .findFirst()
                .map(label -> ", such as " + Allowed.quote(label))
                .orElse("");
        throw source.place()
                .refuse(Allowed.quote(source.text()) + (levels.isText() ? " is text" + example : " is a factor")
                        + ", where numbers are needed.");
    }

    private static double[] ranks(Levels levels, List<String> sorted) {
        return spread(levels, level -> Collections.binarySearch(sorted, levels.label(level), Levels.BY_CODE_POINT))
                .values();
    }

    private static Numbers spread(Levels levels, IntToDoubleFunction value) {
        return new Numbers(levels.spread(
                IntStream.range(0, levels.count()).mapToDouble(value).toArray()));
    }
}
