package org.pigou.econometrics.prepare;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Numbers;
import org.pigou.econometrics.data.Values;
import org.pigou.econometrics.data.Workspace;
import org.pigou.parameter.Allowed;

/** A column of a {@link Worktable}, with its unit. It stays in its dataset until a step needs its values. */
final class Field {
    /** The heap that a distinct text takes besides its characters. */
    private static final double BYTES_PER_LABEL = 120;

    /**
     * A column that has not been read.
     *
     * @param rows the dataset's row for each of the table's, or −1; null if they are the same. Columns share the array
     */
    private record Source(Dataset dataset, String name, int @Nullable [] rows) {}

    final Column.Type type;

    /** Empty if it is unknown. */
    final String unit;

    private @Nullable Source source;
    private @Nullable Values values;
    private double labelBytes;

    private Field(Column.Type type, String unit) {
        this.type = type;
        this.unit = unit;
    }

    static Field of(Dataset dataset, Column column, String unit) {
        Field field = new Field(column.type(), unit);
        field.source = new Source(dataset, column.name(), null);
        return field;
    }

    /** The values must be finite numbers, text or dates. */
    static Field of(Values values, String unit) {
        Field field = new Field(
                values instanceof Levels levels
                        ? levels.isDate() ? Column.Type.DATE : Column.Type.TEXT
                        : Column.Type.NUMBER,
                unit);
        field.hold(values);
        return field;
    }

    private void hold(Values read) {
        values = read;
        source = null;
        if (read instanceof Levels levels) {
            for (int level = 0; level < levels.count(); level++) {
                labelBytes += BYTES_PER_LABEL + 2.0 * levels.label(level).length();
            }
        }
    }

    /** The values, once they have been read. */
    Values values() {
        return requireNonNull(values);
    }

    boolean isRead() {
        return source == null;
    }

    /** Reads the values. The caller has claimed {@link #bytes} and {@link #bytesWhileReading}. */
    void read(Workspace workspace) {
        if (source == null) {
            return;
        }
        workspace.checkpoint();
        String name = source.name;
        Values stored = type == Column.Type.NUMBER
                ? new Numbers(source.dataset.numbers(name))
                : Levels.read(source.dataset, new Column(name, type), workspace);
        Values taken = source.rows == null ? stored : stored.take(source.rows);
        hold(
                taken instanceof Numbers numbers
                        ? numbers.finite(count -> workspace.warn(Allowed.quote(name) + " is infinite in "
                                + Words.count(count, "row") + ", where it is now missing."))
                        : taken);
    }

    /** The column in these rows, of which −1 is a missing one. The function gives the same rows in a dataset's numbers. */
    Field take(int[] rows, UnaryOperator<int[]> composed) {
        Field taken = new Field(type, unit);
        if (source == null) {
            taken.values = values().take(rows);
            taken.labelBytes = labelBytes;
        } else {
            taken.source =
                    new Source(source.dataset, source.name, source.rows == null ? rows : composed.apply(source.rows));
        }
        return taken;
    }

    /** The row numbers that an unread column waits with, if any. */
    int @Nullable [] pendingRows() {
        return source == null ? null : source.rows;
    }

    /** The memory that the values take in a table of so many rows. */
    double bytes(double rows) {
        return rows * (type == Column.Type.NUMBER ? Double.BYTES : Integer.BYTES) + labelBytes;
    }

    /** The whole column is in memory for a moment, as it is stored. */
    double bytesWhileReading() {
        return source == null ? 0 : (double) Double.BYTES * source.dataset.rows();
    }

    /** Whether every value is missing. The upload cannot know the type of such a column. */
    boolean isBlank() {
        return values() instanceof Numbers numbers
                ? Arrays.stream(numbers.values()).allMatch(Double::isNaN)
                : values().levels().count() == 0;
    }
}
