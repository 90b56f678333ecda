package org.pigou.econometrics.regression;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pigou.dataset.Column;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/** Checks the values at which a response curve holds the other columns of its terms. */
final class HeldColumns {
    private HeldColumns() {}

    /** The value of each column that shares a term with the variable, which these columns of the design depend on. */
    static Map<Column, Object> of(
            PostEstimation.Response response, Column variable, List<DesignColumn> design, Frame frame) {
        Map<Column, Object> given = new LinkedHashMap<>();
        Objects.requireNonNullElse(response.hold(), Map.<String, Object>of())
                .forEach((name, value) -> given.put(column(name, frame), value));
        if (given.containsKey(variable)) {
            throw refuse("hold cannot fix " + variable.name() + ", which varies along the curve. Leave it out.");
        }
        Map<Column, Object> held = new LinkedHashMap<>();
        for (DesignColumn regressor : design) {
            for (Column column : regressor.reads(frame)) {
                Object value = given.get(column);
                if (value != null) {
                    held.put(column, checked(column, value));
                } else if (!column.equals(variable)) {
                    throw refuse("the term " + regressor.regressor().name() + " depends on " + column.name()
                            + " too. Give its value in hold, as in {" + Allowed.quote(column.name()) + ": …}.");
                }
            }
        }
        given.keySet().stream()
                .filter(column -> !held.containsKey(column))
                .forEach(column -> frame.workspace()
                        .warn("In response, hold's " + column.name() + " has no effect: it shares no term with "
                                + variable.name() + "."));
        return held;
    }

    /** The dataset's column of this name, which may be in backticks. */
    static Column column(String name, Frame frame) {
        Expression.Name written = Grouping.column("response", name).first();
        // This refuses a name that the dataset lacks, and offers the nearest.
        frame.valuesOnce(written);
        return frame.columnsIn(written).stream()
                .findFirst()
                .orElseThrow(() -> refuse("the dataset has no column " + Allowed.quote(name) + "."));
    }

    private static Object checked(Column column, Object value) {
        if (column.type() == Column.Type.NUMBER ? !(value instanceof Number) : !(value instanceof String)) {
            throw refuse("hold's " + column.name()
                    + (value instanceof Number
                            ? " must be text, as that column is: put it in quotes."
                            : " must be a number, as that column is: write it without quotes."));
        }
        if (column.type() == Column.Type.DATE) {
            try {
                LocalDate.parse(value.toString().matches("\\d{4}-\\d\\d") ? value + "-01" : value.toString());
            } catch (DateTimeParseException notADate) {
                throw refuse("hold's " + column.name() + " must be a date, written as YYYY-MM-DD or YYYY-MM.");
            }
        }
        return value;
    }

    static ModelException refuse(String detail) {
        return ModelException.invalid("response", "In response: " + detail);
    }
}
