package org.pigou.tabular.reading;

import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;

/** A cell to quote in a message. */
record Cell(long row, String text) {
    /** Each of 20,000 columns keeps a few cells. */
    private static final int LONGEST = 200;

    Cell {
        text = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    }

    /** The earlier cell if there is one, and else this one. */
    static Cell first(@Nullable Cell earlier, long row, String text) {
        return earlier == null ? new Cell(row, text) : earlier;
    }

    @Override
    public String toString() {
        return Allowed.quote(text) + " in row " + row;
    }
}
