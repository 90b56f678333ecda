package org.pigou.tabular.reading;

import org.jspecify.annotations.Nullable;

/** The cells of a column that read under one or both of two conventions, such as the decimal marks. */
final class Readings {
    long cells;

    /** A cell that reads only under the first convention: a decimal point, or the day first. */
    @Nullable
    Cell onlyFirst;

    /** A cell that reads only under the second: a decimal comma, or the month first. */
    @Nullable
    Cell onlySecond;

    /** A cell that reads under both, differently. */
    @Nullable
    Cell ambiguous;

    /** False if the cell reads under neither. */
    boolean add(long row, String text, @Nullable Object first, @Nullable Object second) {
        if (first == null && second == null) {
            return false;
        }
        cells++;
        if (second == null) {
            onlyFirst = Cell.first(onlyFirst, row, text);
        } else if (first == null) {
            onlySecond = Cell.first(onlySecond, row, text);
        } else if (!first.equals(second)) {
            ambiguous = Cell.first(ambiguous, row, text);
        }
        return true;
    }
}
