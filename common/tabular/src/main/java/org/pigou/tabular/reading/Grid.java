package org.pigou.tabular.reading;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;

/** A file as rows of cells, before any is typed. It can be read more than once. */
interface Grid {

    /** What it means if a row has fewer cells than the header. */
    enum ShortRows {
        /** Nothing: a workbook never stores the empty cells at the end of a row. */
        USUAL,
        /** Its last cells are probably missing. */
        SUSPECT,
        /** Between spaces an empty cell leaves no trace, so it may have been any. */
        AMBIGUOUS
    }

    /** Hands over the rows in order. */
    void read(Consumer<Row> rows) throws IOException;

    default ShortRows shortRows() {
        return ShortRows.USUAL;
    }

    /** The columns of a format that declares them; its rows are then data alone. */
    default Optional<List<Column>> declaredColumns() {
        return Optional.empty();
    }

    /** The units of declared columns, by position. */
    default Map<Integer, String> declaredUnits() {
        return Map.of();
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
    static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
