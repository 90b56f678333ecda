package org.pigou.tabular.reading;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;

/** A file as rows of cells, before any is typed. It can be read more than once. */
interface Grid {

    /**
     * Takes rows in order. A cell is null if empty, a Double if the file types it as a number, and else trimmed text.
     */
    interface Rows {
        /** The number is the row's as a spreadsheet shows it. */
        void accept(long number, @Nullable Object[] cells);
    }

    void read(Rows rows) throws IOException;

    /** The columns of a format that declares them; its rows are then data alone. */
    default Optional<List<Column>> declaredColumns() {
        return Optional.empty();
    }

    /**
     * Whether the file probably has decimal commas, so that 1.234 may mean 1234. Semicolons between cells suggest it.
     */
    default boolean suggestsDecimalComma() {
        return false;
    }

    /** The text without surrounding blanks; null if nothing is left. */
    static @Nullable String cell(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return start == end ? null : text.substring(start, end);
    }

    /** No-break spaces, stray byte-order marks and DOS's end-of-file mark count too. */
    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
