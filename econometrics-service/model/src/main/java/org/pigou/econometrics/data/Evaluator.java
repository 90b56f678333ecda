package org.pigou.econometrics.data;

import static java.util.Objects.requireNonNull;

import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Terms;
import org.pigou.econometrics.formula.Unsupported;
import org.pigou.parameter.Allowed;

/**
 * Evaluates an expression on the columns of a {@link Frame}, by walking its tree. {@link Operators} has the arithmetic.
 */
final class Evaluator {
    /** So many waiting operands fit in the working memory that every model claims; each further one claims its own. */
    private static final int UNCLAIMED_DEPTH = 2;

    /** Memory for lags: each row's unit, time and place in their order. */
    private static final double TIMELINE_BYTES_PER_ROW = 3 * Integer.BYTES;

    /** The functions that this class evaluates itself, beside those of {@link Operators}. */
    private static final List<String> OWN_FUNCTIONS =
            List.of("I", "factor", "is.na", "ifelse", "cut", "year", "month", "l", "f", "d");

    private final Frame frame;
    private final @Nullable Panel panel;
    private final Workspace workspace;
    private @Nullable Timeline timeline;
    private int depth;
    private int deepest = UNCLAIMED_DEPTH;

    Evaluator(Frame frame, @Nullable Panel panel, Workspace workspace) {
        this.frame = frame;
        this.panel = panel;
        this.workspace = workspace;
    }

    /** The panel's order, once a lag has been taken. */
    @Nullable
    Timeline timeline() {
        return timeline;
    }

    /** The values of the source as numbers. A date counts as its days since 1970-01-01, with a warning. */
    double[] numbers(Expression source, Values values) {
        if (values instanceof Levels dates && dates.isDate()) {
            workspace.warn("The date " + source.text()
                    + " is taken as a number: its days since 1970-01-01. For a dummy for each date, write factor("
                    + source.text() + "); to compare it with another date, put that in quotes.");
            return dates.spread(Calendar.days(dates));
        }
        return Operators.numbers(source, values);
    }

    /** An expression's value in every row, even if it is a constant. */
    Values column(Expression expression) {
        Values values = evaluate(expression);
        return length(values) == frame.rows() ? values : values.take(new int[frame.rows()]);
    }

    private static int length(Values values) {
        return values instanceof Numbers numbers
                ? numbers.values().length
                : values.levels().codes().length;
    }

    /** An expression's values. A constant has only one row. */
    private Values evaluate(Expression expression) {
        workspace.checkpoint();
        if (expression instanceof Expression.Numeral numeral) {
            return new Numbers(new double[] {numeral.value()});
        }
        if (expression instanceof Expression.Quoted quoted) {
            return Levels.of(new String[] {quoted.value()});
        }
        if (expression instanceof Expression.Name name) {
            if (isNa(name)) {
                return new Numbers(new double[] {Double.NaN});
            }
            return name.name().matches("TRUE|FALSE|Inf") && !frame.hasColumn(name.name())
                    ? evaluate(Constants.of(name).get(0))
                    : frame.read(name);
        }
        if (expression instanceof Expression.Brackets brackets) {
            return evaluate(brackets.inner());
        }
        if (expression instanceof Expression.Unary unary) {
            return Operators.apply(requireNonNull(Operators.UNARY.get(unary.operator())), operand(unary.operand()));
        }
        return expression instanceof Expression.Binary binary ? binary(binary) : call((Expression.Call) expression);
    }

    /** Whether an expression is R's constant for a missing value. */
    private boolean isNa(Expression expression) {
        return expression.text().equals("NA") && !frame.hasColumn("NA");
    }

    private Values binary(Expression.Binary binary) {
        Values left = evaluate(binary.left());
        if (binary.operator().equals("%in%")) {
            return Operators.isIn(left, Constants.of(binary.right()));
        }
        if (Operators.isComparison(binary) && (isNa(binary.left()) || isNa(binary.right()))) {
            throw binary.place().refuse("a comparison with NA is never true. Write is.na(x), or !is.na(x).");
        }
        Values right = whileOneWaits(() -> evaluate(binary.right()));
        if (Operators.isComparison(binary)
                && left instanceof Levels one
                && one.isText()
                && right instanceof Levels other
                && other.isText()) {
            return compareTexts(binary, one, other);
        }
        return Operators.apply(binary, numbers(binary.left(), left), numbers(binary.right(), right));
    }

    /** Evaluates an operand while an earlier one waits in memory. */
    private <T> T whileOneWaits(Supplier<T> operand) {
        if (++depth > deepest) {
            deepest = depth;
            workspace.claim((double) Double.BYTES * frame.rows());
        }
        T values = operand.get();
        depth--;
        return values;
    }

    private Values compareTexts(Expression.Binary comparison, Levels left, Levels right) {
        boolean dated = left.isDate() || right.isDate();
        if (dated
                && !Stream.of(left, right)
                        .flatMap(side -> side.labels().stream())
                        .allMatch(Calendar::sortsAsDate)) {
            workspace.warn(comparison.text()
                    + " compares the characters of a date, not its time. Write the other date as YYYY-MM-DD.");
        }
        // A month that is compared with a full date stands for its first day.
        boolean wholeDates = Stream.of(left, right)
                .flatMap(side -> side.labels().stream())
                .anyMatch(label -> label.length() == "YYYY-MM-DD".length());
        Function<Levels, List<String>> labels = side -> side.labels().stream()
                .map(label -> wholeDates && side.isDate() && Calendar.isMonth(label) ? label + "-01" : label)
                .toList();
        return Operators.compare(comparison, left, right, labels);
    }

    private double[] operand(Expression expression) {
        return numbers(expression, evaluate(expression));
    }

    private Values call(Expression.Call call) {
        return switch (call.function()) {
            case "l", "f", "d" -> lag(call.requireArguments(1, 2));
            case "I" -> evaluate(onlyArgument(call));
            case "factor" -> evaluate(onlyArgument(call)).levels().asDates(false);
            case "is.na" -> isMissing(evaluate(onlyArgument(call)));
            case "ifelse" -> ifElse(call.requireArguments(3, 3).arguments());
            case "cut" -> new Bins(call).of(operand(call.arguments().get(0)));
            case "year" -> dateField(call, ChronoField.YEAR);
            case "month" -> dateField(call, ChronoField.MONTH_OF_YEAR);
            default -> arithmetic(call);
        };
    }

    private static Expression onlyArgument(Expression.Call call) {
        return call.requireArguments(1, 1).arguments().get(0);
    }

    private Numbers arithmetic(Expression.Call call) {
        DoubleUnaryOperator function = Operators.FUNCTIONS.get(call.function());
        if (function != null) {
            return Operators.apply(function, operand(onlyArgument(call)));
        }
        DoubleBinaryOperator extreme = Operators.EXTREMES.get(call.function());
        if (extreme == null) {
            throw call.place()
                    .refuse(Unsupported.function(
                            call,
                            Stream.of(OWN_FUNCTIONS, Operators.FUNCTIONS.keySet(), Operators.EXTREMES.keySet())
                                    .flatMap(Collection::stream)
                                    .toList()));
        }
        List<Expression> arguments = call.requireArguments(1, Terms.MOST).arguments();
        Numbers result = new Numbers(operand(arguments.get(0)));
        for (Expression argument : arguments.subList(1, arguments.size())) {
            result = Operators.apply(extreme, result.values(), whileOneWaits(() -> operand(argument)));
        }
        return result;
    }

    private static Numbers isMissing(Values values) {
        return new Numbers(IntStream.range(0, length(values))
                .mapToDouble(row -> Operators.truth(values.isMissing(row)))
                .toArray());
    }

    private Values ifElse(List<Expression> arguments) {
        double[] test = numbers(arguments.get(0), column(arguments.get(0)));
        Values yes = whileOneWaits(() -> column(arguments.get(1)));
        Values no = whileOneWaits(() -> whileOneWaits(() -> column(arguments.get(2))));
        if (isNa(arguments.get(1)) || isNa(arguments.get(2))) {
            // NA has no type of its own, so the result has that of the other branch.
            boolean keptIfTrue = isNa(arguments.get(2));
            int[] rows = new int[test.length];
            Arrays.setAll(rows, row -> !Double.isNaN(test[row]) && (test[row] != 0) == keptIfTrue ? row : -1);
            return (keptIfTrue ? yes : no).take(rows);
        }
        return yes instanceof Levels one && one.isText() && no instanceof Levels other && other.isText()
                ? Operators.choose(test, one, other).asDates(one.isDate() && other.isDate())
                : Operators.choose(test, numbers(arguments.get(1), yes), numbers(arguments.get(2), no));
    }

    private Numbers dateField(Expression.Call call, ChronoField field) {
        Expression argument = onlyArgument(call);
        if (evaluate(argument) instanceof Levels dates && dates.isDate()) {
            return new Numbers(dates.spread(Calendar.field(dates, field)));
        }
        throw argument.place()
                .refuse(
                        call.function() + "() needs dates, and " + Allowed.quote(argument.text())
                                + " holds none. The upload reads a column as dates if its cells are like 2001-12-31 or 2001-12.");
    }

    /** The lag l(x, k) is x at t − k, the lead f(x, k) is x at t + k, and the difference d(x, k) is x less its lag. */
    private Values lag(Expression.Call call) {
        if (panel == null) {
            throw call.place().refuse("lags need panel, as in {\"unit\": \"firm\", \"time\": \"year\"}.");
        }
        if (timeline == null) {
            workspace.claim(TIMELINE_BYTES_PER_ROW * frame.rows());
            timeline = panel.timeline(frame::levels);
        }
        int steps = call.arguments().size() == 1
                ? 1
                : Constants.whole(call.arguments().get(1));
        Expression argument = call.arguments().get(0);
        Values now = column(argument);
        Values then = now.take(timeline.laggedRows(call.function().equals("f") ? -steps : steps));
        return call.function().equals("d")
                ? Operators.apply((x, y) -> x - y, numbers(argument, now), numbers(argument, then))
                : then;
    }
}
