package org.pigou.econometrics.data;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;
import org.pigou.parameter.Allowed;

/**
 * Evaluates an expression on the columns of a {@link Frame}, by walking its tree. {@link Operators} has the arithmetic.
 */
final class Evaluator {
    /** So many waiting operands fit in the working memory that every model claims; each further one claims its own. */
    private static final int UNCLAIMED_DEPTH = 2;

    /** Memory for lags: each row's unit, time and place in their order. */
    private static final double TIMELINE_BYTES_PER_ROW = 3 * Integer.BYTES;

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
            return name.name().matches("TRUE|FALSE") && !frame.hasColumn(name.name())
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

    private Values binary(Expression.Binary binary) {
        Values left = evaluate(binary.left());
        if (binary.operator().equals("%in%")) {
            return Operators.isIn(left, Constants.of(binary.right()));
        }
        // Each left operand waits in memory for its right one.
        if (++depth > deepest) {
            deepest = depth;
            workspace.claim((double) Double.BYTES * frame.rows());
        }
        Values right = evaluate(binary.right());
        depth--;
        if (Operators.isComparison(binary)
                && left instanceof Levels one
                && one.isText()
                && right instanceof Levels other
                && other.isText()) {
            return compareTexts(binary, one, other);
        }
        return Operators.apply(binary, numbers(binary.left(), left), numbers(binary.right(), right));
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
        if (Constants.isLag(call)) {
            return lag(call.requireArguments(1, 2));
        }
        DoubleUnaryOperator function = Operators.FUNCTIONS.get(call.function());
        if (function == null && !call.function().matches("I|factor|is\\.na")) {
            throw call.place()
                    .refuse(
                            Allowed.quote(call.function())
                                    + " is no function here. There are log, exp, sqrt, abs, is.na, I, factor, l, f and d; and i, as a term of its own.");
        }
        Expression argument = call.requireArguments(1, 1).arguments().get(0);
        if (function != null) {
            return Operators.apply(function, operand(argument));
        }
        Values values = evaluate(argument);
        return switch (call.function()) {
            case "factor" -> values.levels().asDates(false);
            case "is.na" ->
                new Numbers(IntStream.range(0, length(values))
                        .mapToDouble(row -> Operators.truth(values.isMissing(row)))
                        .toArray());
            default -> values;
        };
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
