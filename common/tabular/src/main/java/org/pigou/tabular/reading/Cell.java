package org.pigou.tabular.reading;

import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;

/** A cell to quote in a message. */
record Cell(long row, String text) {
    /** The earlier cell if there is one, and else this one. */
    static Cell first(@Nullable Cell earlier, long row, String text) {
        return earlier == null ? new Cell(row, text) : earlier;
    }

    @Override
    public String toString() {
        return Allowed.quote(text) + " in row " + row;
    }
}
