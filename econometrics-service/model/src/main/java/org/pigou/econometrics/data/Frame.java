package org.pigou.econometrics.data;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** A dataset on which expressions are evaluated, over all its rows. */
public final class Frame {
    private final Dataset dataset;
    private final @Nullable Panel panel;
    private final Workspace workspace;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Map<String, Values> known = new HashMap<>();
    private final Map<String, Levels> groupings = new HashMap<>();
    private final Map<String, Levels> texts = new HashMap<>();
    private @Nullable Timeline timeline;
    private int depth;
    private int deepest = 2;

    public Frame(Dataset dataset, @Nullable Panel panel, Workspace workspace) {
        this.dataset = dataset;
        this.panel = panel;
        this.workspace = workspace;
        dataset.columns().forEach(column -> columns.put(column.name(), column));
    }

    public int rows() {
        return dataset.rows();
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The length of a lag's step, if any lag has been taken. */
    public OptionalLong lagStep() {
        return timeline == null ? OptionalLong.empty() : OptionalLong.of(timeline.step());
    }

    /** For a message: what lags count in, after a space, if the times are dates. */
    public String lagUnit() {
        return timeline == null ? "" : timeline.unit();
    }

    /** It is kept, so claim 8 bytes a row for it. */
    public Values values(Expression expression) {
        return known.computeIfAbsent(expression.text(), text -> column(expression));
    }

    /** Whether it holds numbers or dates, and not text or a factor. */
    public boolean isNumeric(Expression expression) {
        return !(values(expression) instanceof Levels levels) || levels.isDate();
    }

    /** A date counts as its days since 1970-01-01. */
    public double[] numbers(Expression expression) {
        return numbers(expression, values(expression));
    }

    /** A column that must hold numbers, for which a date's days would be no use. */
    public double[] numericColumn(Expression.Name name) {
        return Operators.numbers(name, values(name));
    }

    private double[] numbers(Expression source, Values values) {
        if (values instanceof Levels dates && dates.isDate()) {
            workspace.warn("The date " + source.text()
                    + " is taken as a number: its days since 1970-01-01. For a dummy for each date, write factor("
                    + source.text() + "); to compare it with another date, put that in quotes.");
            return dates.spread(Calendar.days(dates));
        }
        return Operators.numbers(source, values);
    }

    /** It is kept, so claim 4 bytes a row for it. */
    public Levels levels(Grouping grouping) {
        return groupings.computeIfAbsent(
                grouping.name(),
                name -> grouping.columns().stream()
                        .map(column -> read(column).levels())
                        .reduce(Levels::cross)
                        .orElseThrow());
    }

    /** The levels of a column that must hold numbers. */
    public Levels numericLevels(Grouping column) {
        Levels levels = levels(column);
        if (levels.isText()) {
            Operators.numbers(column.first(), levels);
        }
        return levels;
    }

    /** The rows for which a filter is true. */
    public int[] rows(@Nullable String filter) {
        if (filter == null) {
            return IntStream.range(0, rows()).toArray();
        }
        Expression expression = Expression.parse("filter", filter);
        double[] truth = numbers(expression, column(expression));
        int[] rows = IntStream.range(0, rows())
                .filter(row -> Math.abs(truth[row]) > 0)
                .toArray();
        if (rows.length == 0) {
            throw ModelException.invalid(
                    "filter", "No rows are left: filter is true in none. Check its values, and the case of its text.");
        }
        if (rows.length == rows()) {
            workspace.warn("filter has no effect: it is true in every row.");
        }
        return rows;
    }

    /** With a value for every row, even if it is a constant. */
    private Values column(Expression expression) {
        Values values = evaluate(expression);
        return length(values) == rows() ? values : values.take(new int[rows()]);
    }

    private static int length(Values values) {
        return values instanceof Numbers numbers
                ? numbers.values().length
                : values.levels().codes().length;
    }

    private Values evaluate(Expression expression) {
        workspace.checkpoint();
        if (expression instanceof Expression.Numeral numeral) {
            return new Numbers(new double[] {numeral.value()});
        }
        if (expression instanceof Expression.Quoted quoted) {
            return Levels.of(new String[] {quoted.value()});
        }
        if (expression instanceof Expression.Name name) {
            return name.name().matches("TRUE|FALSE") && !columns.containsKey(name.name())
                    ? evaluate(Constants.of(name).get(0))
                    : read(name);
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
            return Operators.among(left, Constants.of(binary.right()));
        }
        // Each left operand waits in memory for its right one.
        if (++depth > deepest) {
            deepest = depth;
            workspace.claim(8.0 * rows());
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
        // Beside whole dates, a column's month is its first day.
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

    private Values lag(Expression.Call call) {
        if (panel == null) {
            throw call.place().refuse("lags need panel, as in {\"unit\": \"firm\", \"time\": \"year\"}.");
        }
        if (timeline == null) {
            workspace.claim(12.0 * rows());
            timeline = panel.timeline(this::levels);
        }
        int steps = call.arguments().size() == 1
                ? 1
                : Constants.whole(call.arguments().get(1));
        Expression argument = call.arguments().get(0);
        Values now = column(argument);
        Values then = now.take(timeline.earlier(call.function().equals("f") ? -steps : steps));
        return call.function().equals("d")
                ? Operators.apply((x, y) -> x - y, numbers(argument, now), numbers(argument, then))
                : then;
    }

    private Values read(Expression.Name name) {
        Column column = columns.get(name.name());
        if (column == null) {
            throw name.place()
                    .refuse("the dataset has no column " + Allowed.quote(name.name()) + "."
                            + Spelling.advice(name.name(), columns.keySet()));
        }
        if (column.type() == Column.Type.NUMBER) {
            return new Numbers(dataset.numbers(name.name()));
        }
        return texts.computeIfAbsent(
                name.name(),
                key -> Levels.of(dataset.texts(key, workspace::claim)).asDates(column.type() == Column.Type.DATE));
    }
}
