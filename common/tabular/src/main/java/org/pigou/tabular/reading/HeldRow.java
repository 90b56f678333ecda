package org.pigou.tabular.reading;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A row that has its own cells. */
final class HeldRow implements Row {
    private static final BitSet NONE_QUOTED = new BitSet(0);

    private final long number;
    private final @Nullable Object[] cells;
    private final BitSet quoted;
    private final boolean strayQuote;

    /** A row of a format that types its cells, where one stored text can fill any number of them. */
    static Row of(long number, @Nullable Object[] cells) {
        long characters = 0;
        for (Object cell : cells) {
            characters = Limits.rowLength(number, characters, cell);
        }
        return new HeldRow(number, cells, NONE_QUOTED, false);
    }

    HeldRow(long number, @Nullable Object[] cells, BitSet quoted, boolean strayQuote) {
        this.number = number;
        this.cells = cells;
        this.quoted = quoted;
        this.strayQuote = strayQuote;
    }

    @Override
    public long number() {
        return number;
    }

    @Override
    public int size() {
        return cells.length;
    }

    @Override
    public @Nullable Object cell(int column) {
        return column < cells.length ? cells[column] : null;
    }

    @Override
    public boolean isQuoted(int column) {
        return quoted.get(column);
    }

    @Override
    public boolean hasStrayQuote() {
        return strayQuote;
    }

    @Override
    public Row copy() {
        return this;
    }
}
