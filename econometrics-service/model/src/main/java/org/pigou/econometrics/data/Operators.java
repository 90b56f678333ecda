package org.pigou.econometrics.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;
import org.pigou.parameter.Allowed;

/**
 * The arithmetic of expressions. A constant is a column of one row, and truth is 1. A missing operand gives a missing
 * result, except where R's logic does not need its value.
 */
final class Operators {
    static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "log", Math::log,
            "log1p", Math::log1p,
            "log10", Math::log10,
            "exp", Math::exp,
            "sqrt", Math::sqrt,
            "abs", Math::abs,
            "asinh", Operators::asinh,
            "floor", Math::floor,
            "ceiling", Math::ceil);

    /** The smallest and the largest of any number of columns, row by row. */
    static final Map<String, DoubleBinaryOperator> EXTREMES = Map.of("pmin", Math::min, "pmax", Math::max);

    static final Map<String, DoubleUnaryOperator> UNARY = Map.of("-", x -> -x, "+", x -> x, "!", x -> truth(x == 0));

    private static final Map<String, DoubleBinaryOperator> ARITHMETIC = Map.of(
            "+", Double::sum,
            "-", (x, y) -> x - y,
            "*", (x, y) -> x * y,
            "/", (x, y) -> x / y,
            "^", Math::pow,
            "%%", Operators::modulo,
            "%/%", Operators::quotient);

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

    /** As in R, the remainder has the sign of the divisor. */
    private static double modulo(double x, double y) {
        double remainder = x % y;
        return remainder != 0 && (remainder < 0) != (y < 0) ? remainder + y : remainder;
    }

    /** The whole number q for which x = q y + x %% y. */
    private static double quotient(double x, double y) {
        double q = Math.rint((x - modulo(x, y)) / y);
        return Double.isFinite(q) ? q : Math.floor(x / y);
    }

    /** The square of a very large number would overflow, and there asinh x is ln 2x. */
    private static double asinh(double x) {
        return Math.abs(x) > 1e100 ? Math.copySign(Math.log(Math.abs(x)) + Math.log(2), x) : FastMath.asinh(x);
    }

    /** R's ifelse: missing only where the test is, or the branch taken. */
    static Numbers choose(double[] test, double[] yes, double[] no) {
        double[] chosen = new double[test.length];
        Arrays.setAll(chosen, row -> Double.isNaN(test[row]) ? Double.NaN : test[row] == 0 ? no[row] : yes[row]);
        return new Numbers(chosen);
    }

    /** R's ifelse between two columns of text. */
    static Levels choose(double[] test, Levels yes, Levels no) {
        @Nullable String[] chosen = new String[test.length];
        for (int row = 0; row < test.length; row++) {
            Levels branch = test[row] == 0 ? no : yes;
            chosen[row] = Double.isNaN(test[row]) || branch.isMissing(row) ? null : branch.label(branch.codes()[row]);
        }
        return Levels.of(chosen);
    }

    static double truth(boolean value) {
        return value ? 1 : 0;
    }

    static Numbers apply(DoubleUnaryOperator function, double[] operand) {
        return new Numbers(Arrays.stream(operand)
                .map(x -> Double.isNaN(x) ? x : function.applyAsDouble(x))
                .toArray());
    }

    static boolean isComparison(Expression.Binary binary) {
        return COMPARISONS.containsKey(binary.operator());
    }

    /** Compares two columns of text by code point. The function gives the text of each level of a column. */
    static Numbers compare(
            Expression.Binary comparison, Levels left, Levels right, Function<Levels, List<String>> labels) {
        List<String> both = Stream.of(left, right)
                .flatMap(side -> labels.apply(side).stream())
                .distinct()
                .sorted(Levels.BY_CODE_POINT)
                .toList();
        Function<Levels, double[]> ranks = side -> side.spread(labels.apply(side).stream()
                .mapToDouble(label -> Collections.binarySearch(both, label, Levels.BY_CODE_POINT))
                .toArray());
        return apply(comparison, ranks.apply(left), ranks.apply(right));
    }

    static Numbers apply(Expression.Binary binary, double[] left, double[] right) {
        DoubleBinaryOperator logic = LOGIC.get(binary.operator());
        if (logic != null) {
            return byRow(logic, left, right);
        }
        DoubleBinaryOperator operator = (isComparison(binary) ? COMPARISONS : ARITHMETIC).get(binary.operator());
        if (operator == null) {
            throw binary.place().refuse("\":\" has no meaning in arithmetic. To multiply, write *.");
        }
        return apply(operator, left, right);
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

    /** R's %in%: 1 where the value is among the constants. A missing value is in no list. */
    static Numbers isIn(Values values, List<Expression> constants) {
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
        double[] found = levels.spread(levels.labels().stream()
                .mapToDouble(label -> truth(wanted.contains(label)))
                .toArray());
        Arrays.setAll(found, row -> truth(found[row] == 1));
        return new Numbers(found);
    }

    /** The values, which must be numbers. Text, dates and factors are refused, in the name of the source. */
    static double[] numbers(Expression source, Values values) {
        if (values instanceof Numbers numbers) {
            return numbers.values();
        }
        Levels levels = values.levels();
        OddCells.in(levels).ifPresent(cell -> {
            throw source.place().refuse(OddCells.explain(source.text(), cell));
        });
        // Show a cell that is no number: it is probably why the column was read as text.
        String example = levels.labels().stream()
                .filter(label -> !label.matches("[-+.\\deE]+"))
                .findFirst()
                .map(label -> ", such as " + Allowed.quote(label))
                .orElse("");
        throw source.place()
                .refuse(Allowed.quote(source.text())
                        + (levels.isDate()
                                ? " holds dates" + example
                                : levels.isText() ? " is text" + example : " is a factor")
                        + ", where numbers are needed.");
    }
}
