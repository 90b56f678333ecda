package org.pigou.econometrics.prepare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Numbers;
import org.pigou.econometrics.data.Panel;
import org.pigou.econometrics.data.Values;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/** An expression on the columns of a {@link Worktable}. */
final class Calculation {
    /** Working memory: the operands that wait, and the result. */
    static final double BYTES_PER_ROW = 5 * Double.BYTES;

    private final Expression expression;
    private final Worktable table;
    private final Stage stage;
    private final boolean lags;
    private final @Nullable Panel panel;

    /** The columns that the expression names. */
    private final List<String> inputs;

    Calculation(Expression expression, Worktable table, Stage stage) {
        this.expression = expression;
        this.table = table;
        this.stage = stage;
        List<Expression> pieces = expression.pieces();
        inputs = pieces.stream()
                .flatMap(piece -> piece instanceof Expression.Name name ? column(name).stream() : Stream.empty())
                .distinct()
                .toList();
        lags = pieces.stream().anyMatch(piece -> piece instanceof Expression.Call call && Constants.isLag(call));
        panel = lags ? stage.panelForLags() : null;
        for (Expression piece : pieces) {
            if (piece instanceof Expression.Numeral && table.has(piece.text())) {
                stage.warn("In " + piece.place().parameter() + ", " + piece.text()
                        + " is taken as a number. For the column of that name, write `" + piece.text() + "`.");
            }
        }
    }

    /** Parses an expression. The field says where it stands, for a refusal. */
    static Expression parse(String field, String source, Worktable table) {
        try {
            return Expression.parse(field, source);
        } catch (ModelException refusal) {
            throw Stage.refuse(refusal.getMessage() + backtickAdvice(source, table));
        }
    }

    /** Published names are full of spaces and hyphens, which read as syntax. */
    private static String backtickAdvice(String source, Worktable table) {
        return table.names().stream()
                .filter(name -> name.matches(".*\\p{L}.*") && name.matches(".*[^\\p{L}\\p{N}._].*"))
                .filter(name ->
                        source.replace("`" + name + "`", "").replace(" ", "").contains(name.replace(" ", "")))
                .findFirst()
                .map(name -> " Write the column " + Allowed.quote(name) + " in backticks: `" + name + "`.")
                .orElse("");
    }

    /** The column that a name stands for; empty for a constant. */
    private Optional<String> column(Expression.Name name) {
        if (table.has(name.name())) {
            return Optional.of(name.name());
        }
        if (name.name().matches("TRUE|FALSE|T|F|Inf|NA")) {
            return Optional.empty();
        }
        throw name.place()
                .refuse("there is no column " + Allowed.quote(name.name()) + "."
                        + Names.nearest(name.name(), table.names()) + backtickAdvice(expression.text(), table)
                        + (expression.text().matches(".*[=!]= " + Pattern.quote(name.text()) + ".*")
                                ? " Text goes in quotes."
                                : ""));
    }

    List<String> inputs() {
        return inputs;
    }

    /** Finite numbers, text or dates. A factor becomes the text of its levels. */
    Values values() {
        Values values = evaluate(frame -> frame.valuesOnce(expression));
        warnOfNewGaps(values);
        if (values instanceof Levels levels) {
            return levels.isText() ? levels : Levels.ordered(levels.codes().clone(), levels.labels());
        }
        return finite((Numbers) values);
    }

    /** Finite numbers. Text is refused. */
    double[] numbers() {
        return finite(new Numbers(evaluate(frame -> frame.numbers(expression)))).values();
    }

    /** 0 where a test is false, and NaN where it is missing. Text is refused. */
    double[] truth() {
        return evaluate(frame -> frame.numbers(expression));
    }

    private Numbers finite(Numbers numbers) {
        // The table's own columns are finite already.
        return expression instanceof Expression.Name name && table.has(name.name())
                ? numbers
                : numbers.finite(count -> stage.warn(expression.text() + " is infinite in " + Words.count(count, "row")
                        + ", where it is now missing."));
    }

    private <T> T evaluate(Function<Frame, T> evaluation) {
        double working = BYTES_PER_ROW * table.rows();
        table.read(inputs, working, stage.workspace);
        if (panel != null) {
            table.read(
                    Stream.concat(Stream.ofNullable(panel.unit()), Stream.of(panel.time()))
                            .map(name -> table.find("panel", name))
                            .toList(),
                    working,
                    stage.workspace);
        }
        double held = stage.workspace.claimed();
        stage.workspace.claim(working + (lags ? Groups.BYTES_PER_ROW * table.rows() : 0));
        T result = evaluation.apply(new Frame(
                table.rows(),
                table.columns(),
                column -> table.field(column.name()).values(),
                panel,
                stage.workspace));
        stage.workspace.holdOnly(held + (double) Double.BYTES * table.rows());
        return result;
    }

    /** The unit of a column that is copied or lagged. Arithmetic may change a unit, so its result has none. */
    String unit() {
        Expression inner = expression;
        while (inner instanceof Expression.Brackets
                || (inner instanceof Expression.Call call && call.function().matches("[Ilf]"))) {
            inner = inner.operands().get(0);
        }
        return inner instanceof Expression.Name name && table.has(name.name()) ? table.field(name.name()).unit : "";
    }

    /** Warns of missing values that the inputs do not explain, such as those of log(−1), or of lags that find nothing. */
    private void warnOfNewGaps(Values result) {
        if (lags) {
            if (table.rows() > 0 && Field.of(result, "").isBlank()) {
                stage.warn(
                        expression.text()
                                + " is missing in every row. Lags go by the value of time within a unit, and never cross a gap: check panel.");
            }
            return;
        }
        if (expression.pieces().stream()
                .anyMatch(piece ->
                        piece instanceof Expression.Name name && name.name().equals("NA"))) {
            return;
        }
        List<Values> given =
                inputs.stream().map(name -> table.field(name).values()).toList();
        int gaps = 0;
        for (int row = 0; row < table.rows(); row++) {
            int at = row;
            if (result.isMissing(row) && given.stream().noneMatch(values -> values.isMissing(at))) {
                gaps++;
            }
        }
        if (gaps > 0) {
            stage.warn(expression.text() + " is undefined, and so missing, in " + Words.count(gaps, "row") + ".");
        }
    }
}
