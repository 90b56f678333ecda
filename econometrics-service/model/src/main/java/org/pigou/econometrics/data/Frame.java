package org.pigou.econometrics.data;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** A data frame: a dataset on which expressions are evaluated, over all its rows. It caches the results. */
public final class Frame {
    private final int rows;
    private final Function<Column, Values> reader;
    private final Workspace workspace;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Map<String, Values> valuesByExpression = new HashMap<>();
    private final Map<String, Levels> levelsByGrouping = new HashMap<>();
    private final Evaluator evaluator;

    public Frame(Dataset dataset, @Nullable Panel panel, Workspace workspace) {
        this(dataset.rows(), dataset.columns(), reader(dataset, workspace), panel, workspace);
    }

    /** A frame over columns that the reader gives. */
    public Frame(
            int rows,
            List<Column> columns,
            Function<Column, Values> reader,
            @Nullable Panel panel,
            Workspace workspace) {
        this.rows = rows;
        this.reader = reader;
        this.workspace = workspace;
        columns.forEach(column -> this.columns.put(column.name(), column));
        evaluator = new Evaluator(this, panel, workspace);
    }

    /** Keeps the columns of text, which take long to code. */
    private static Function<Column, Values> reader(Dataset dataset, Workspace workspace) {
        Map<String, Levels> texts = new HashMap<>();
        return column -> column.type() == Column.Type.NUMBER
                ? new Numbers(dataset.numbers(column.name()))
                : texts.computeIfAbsent(column.name(), name -> Levels.read(dataset, column, workspace));
    }

    public int rows() {
        return rows;
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The length of a lag's step, if any lag has been taken. */
    public OptionalLong lagStep() {
        Timeline timeline = evaluator.timeline();
        return timeline == null ? OptionalLong.empty() : OptionalLong.of(timeline.step());
    }

    /** The unit of a lag's step, for a message: " days", " weeks" or " months" if the times are dates, and else empty. */
    public String lagUnit() {
        Timeline timeline = evaluator.timeline();
        return timeline == null ? "" : timeline.unit();
    }

    /** An expression's values. They are cached, so the caller claims 8 bytes a row from the workspace. */
    public Values values(Expression expression) {
        return valuesByExpression.computeIfAbsent(expression.text(), text -> evaluator.column(expression));
    }

    /** An expression's values, which are not kept. */
    public Values valuesOnce(Expression expression) {
        return evaluator.column(expression);
    }

    /** Whether an expression gives numbers or dates, and not text or a factor. */
    public boolean isNumeric(Expression expression) {
        return !(values(expression) instanceof Levels levels) || levels.isDate();
    }

    /** Dummies that were not asked for are refused if a few odd cells made the column text, and else may be warned of. */
    public void checkDummies(Expression regressor) {
        if (regressor instanceof Expression.Name name && hasColumn(name.name())) {
            if (read(name) instanceof Levels levels) {
                String factor = "write i(" + name.text() + ") or factor(" + name.text() + ").";
                OddCells.in(levels).ifPresent(cell -> {
                    throw name.place()
                            .refuse(OddCells.explain(name.name(), cell) + " For a dummy for each value, " + factor);
                });
                OddCells.amongQuantities(levels)
                        .ifPresent(cell -> workspace.warn(Allowed.quote(name.name()) + " is text, with cells such as "
                                + Allowed.quote(cell) + ", so it has a dummy for each value and no slope. If it is a"
                                + " quantity, save it as plain numbers, or upload it with its marks as the option"
                                + " missing. If dummies are meant, " + factor));
            }
        } else if (regressor instanceof Expression.Call call && call.function().equals("ifelse")) {
            call.arguments().stream().skip(1).forEach(this::checkDummies);
        } else if (regressor instanceof Expression.Brackets
                || (regressor instanceof Expression.Call call && call.function().matches("[Ilf]"))) {
            checkDummies(regressor.operands().get(0));
        }
    }

    /** An expression's values as numbers. A date counts as its days since 1970-01-01. */
    public double[] numbers(Expression expression) {
        return evaluator.numbers(expression, values(expression));
    }

    /** A column that must hold numbers. Dates are refused. */
    public double[] numericColumn(Expression.Name name) {
        return Operators.numbers(name, values(name));
    }

    /** A grouping's levels. They are cached, so the caller claims 4 bytes a row from the workspace. */
    public Levels levels(Grouping grouping) {
        return levelsByGrouping.computeIfAbsent(
                grouping.name(),
                name -> grouping.parts().stream()
                        .map(part -> (part instanceof Expression.Name column ? read(column) : evaluator.column(part))
                                .levels())
                        .reduce(Levels::cross)
                        .orElseThrow());
    }

    /** The levels of a column that must hold numbers. */
    public Levels numericLevels(Grouping column) {
        Levels levels = levels(column);
        if (levels.isText()) {
            // This throws the refusal of text where numbers are needed.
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
        double[] truth = evaluator.numbers(expression, evaluator.column(expression));
        int[] kept = IntStream.range(0, rows())
                .filter(row -> Math.abs(truth[row]) > 0)
                .toArray();
        if (kept.length == 0) {
            throw ModelException.invalid(
                    "filter", "No rows are left: filter is true in none. Check its values, and the case of its text.");
        }
        if (kept.length == rows()) {
            workspace.warn("filter has no effect: it is true in every row.");
        }
        return kept;
    }

    /** The dataset's columns that an expression reads. */
    public List<Column> columnsIn(Expression expression) {
        return expression.pieces().stream()
                .flatMap(piece -> piece instanceof Expression.Name name
                        ? Stream.ofNullable(columns.get(withoutFactorMark(name).name()))
                        : Stream.empty())
                .distinct()
                .toList();
    }

    /** g, if the name is i.g and no column has that name. The mark is fixest's, and says that g is a factor. */
    public Expression.Name withoutFactorMark(Expression.Name name) {
        String bare = name.name().replaceFirst("^i\\.", "");
        return hasColumn(name.name()) || !hasColumn(bare) ? name : new Expression.Name(bare, name.place());
    }

    boolean hasColumn(String name) {
        return columns.containsKey(name);
    }

    /** A column that must hold numbers, with its infinities: a cohort of Inf is one that is never treated. */
    public double[] numericColumnWithInfinities(Expression.Name name) {
        return Operators.numbers(name, stored(name));
    }

    /** A column of the dataset. An infinity is missing, or a term such as I(x > 0) would keep its row. */
    Values read(Expression.Name name) {
        Values values = stored(name);
        return values instanceof Numbers numbers
                ? numbers.finite(count -> workspace.warn(name.text() + " is infinite in " + count
                        + (count == 1 ? " row" : " rows") + " of the dataset, where it counts as missing."))
                : values;
    }

    private Values stored(Expression.Name name) {
        Column column = columns.get(name.name());
        if (!withoutFactorMark(name).equals(name)) {
            return read(withoutFactorMark(name)).levels().asDates(false);
        }
        if (column == null) {
            throw name.place()
                    .refuse("the dataset has no column " + Allowed.quote(name.name()) + "."
                            + (name.name().matches("\\.|\\.\\..+")
                                    ? " R's dot and fixest's macros are not supported: write the terms out."
                                    : Spelling.advice(name.name(), columns.keySet())));
        }
        return reader.apply(column);
    }
}
