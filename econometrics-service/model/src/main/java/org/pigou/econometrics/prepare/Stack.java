package org.pigou.econometrics.prepare;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Numbers;
import org.pigou.econometrics.data.Values;
import org.pigou.parameter.Allowed;

/** Lays the cells of several columns in one, row by row. */
final class Stack {
    private Stack() {}

    /** The columns must have been read. Those without any value take the type and the unit of the others. */
    static Field of(Worktable table, Stage stage) {
        List<String> filled = table.names().stream()
                .filter(name -> !table.field(name).isBlank())
                .toList();
        List<String> deciding = filled.isEmpty() ? table.names().subList(0, 1) : filled;
        Column.Type type = type(table, deciding);
        List<String> units =
                deciding.stream().map(name -> table.field(name).unit).distinct().toList();
        if (units.size() > 1) {
            stage.warn("The columns made longer differ in their units (" + Words.list(units)
                    + "). Their values are not converted, and have no unit now.");
        }
        return Field.of(
                type == Column.Type.NUMBER
                        ? numbers(table, stage)
                        : texts(table, stage).asDates(type == Column.Type.DATE),
                units.size() == 1 ? units.get(0) : "");
    }

    private static Column.Type type(Worktable table, List<String> names) {
        Column.Type type = table.field(names.get(0)).type;
        for (String name : names) {
            if (table.field(name).type != type) {
                throw Stage.refuse("the columns that become rows must be of one type, but "
                        + describe(table, names.get(0)) + ", and " + describe(table, name)
                        + ". If a cell marks a gap, upload the file again with the option missing set to it. "
                        + "Otherwise leave one of the columns out.");
            }
        }
        return type;
    }

    private static String describe(Worktable table, String name) {
        Field field = table.field(name);
        // A cell that is no number is probably why a column was read as text.
        String example = field.values() instanceof Levels levels
                ? levels.labels().stream()
                        .filter(label -> !label.matches("[-+]?\\d[\\d.,]*([eE][-+]?\\d+)?"))
                        .findFirst()
                        .map(label -> " such as " + Allowed.quote(label))
                        .orElse("")
                : "";
        return Allowed.quote(name) + " holds " + Words.contents(field.type) + example;
    }

    private static Numbers numbers(Worktable table, Stage stage) {
        int width = table.fields().size();
        double[] cells = new double[table.rows() * width];
        Arrays.fill(cells, Double.NaN);
        int column = 0;
        for (Field field : table.fields().values()) {
            stage.workspace.checkpoint();
            if (field.values() instanceof Numbers numbers) {
                for (int row = 0; row < table.rows(); row++) {
                    cells[row * width + column] = numbers.values()[row];
                }
            }
            column++;
        }
        return new Numbers(cells);
    }

    private static Levels texts(Worktable table, Stage stage) {
        int width = table.fields().size();
        @Nullable String[] cells = new String[table.rows() * width];
        int column = 0;
        for (Field field : table.fields().values()) {
            stage.workspace.checkpoint();
            Values values = field.values();
            if (values instanceof Levels levels) {
                for (int row = 0; row < table.rows(); row++) {
                    cells[row * width + column] = levels.isMissing(row) ? null : levels.label(levels.codes()[row]);
                }
            }
            column++;
        }
        return Levels.of(cells);
    }
}
