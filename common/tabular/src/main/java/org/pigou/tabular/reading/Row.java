package org.pigou.tabular.reading;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row of a file, before its cells are typed. A reader may reuse it for the next row: {@link #copy} keeps it. */
interface Row {
    /** As a spreadsheet shows it, from 1. */
    long number();

    /** How many cells the file stores for it, empty ones included. */
    int size();

    /** Null if empty or beyond the row, a Double if the file types it as a number, and else text, which only JSON leaves untrimmed. */
    @Nullable
    Object cell(int column);

    default boolean isEmpty(int column) {
        return cell(column) == null;
    }

    boolean isQuoted(int column);

    /** The first cell if it is text that does not begin with a digit; else empty. */
    default String label() {
        return cell(0) instanceof String text && !text.isEmpty() && !Character.isDigit(text.charAt(0)) ? text : "";
    }

    /** Whether a quoted cell is not closed, or has text after its closing quote. */
    boolean hasStrayQuote();

    /** A short cut for text such as -12.5, which most cells of a large file are: true if the scanner now holds it. */
    default boolean scan(int column, PlainNumber scanner) {
        return false;
    }

    /** The number of cells up to its last filled one. */
    default int width() {
        int width = size();
        while (width > 0 && isEmpty(width - 1)) {
            width--;
        }
        return width;
    }

    /** The cell as a name or in a message; empty if the cell is. */
    default String text(int column) {
        Object cell = cell(column);
        return cell instanceof Double number ? Numbers.print(number) : Objects.toString(cell, "");
    }

    default List<String> texts() {
        return IntStream.range(0, size()).mapToObj(this::text).toList();
    }

    default Stream<Object> filled() {
        return IntStream.range(0, size()).<Object>mapToObj(this::cell).filter(Objects::nonNull);
    }

    default Row copy() {
        @Nullable Object[] cells = new Object[size()];
        BitSet quoted = new BitSet();
        for (int c = 0; c < cells.length; c++) {
            cells[c] = cell(c);
            quoted.set(c, isQuoted(c));
        }
        return new HeldRow(number(), cells, quoted, hasStrayQuote());
    }
}
