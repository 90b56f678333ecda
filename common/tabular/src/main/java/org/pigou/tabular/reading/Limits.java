package org.pigou.tabular.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.TableException;

/**
 * How large an upload may be.
 *
 * @param bytes of the file as sent
 * @param unpackedBytes of what a compressed file holds
 * @param roomBytes what the table may take once stored
 * @param heap is told the bytes that a reader is about to hold, if they may be many. It may wait, or refuse the file
 */
public record Limits(long bytes, long unpackedBytes, int columns, long cells, long roomBytes, LongConsumer heap) {
    /** In characters. It bounds the memory that a row takes, also where a quote is left open. */
    static final int LONGEST_ROW = 2_000_000;

    public Limits(long bytes, long unpackedBytes, int columns, long cells) {
        this(bytes, unpackedBytes, columns, cells, Long.MAX_VALUE, held -> {});
    }

    public static TableException noRoom() {
        return TableException.tooLarge(
                "With this file and its table, your uploads would pass their quota (PIGOU_DATASET_QUOTA). Delete some first.");
    }

    /** Adds a cell to the characters of its row so far, and refuses a row that has grown too long. */
    static long rowLength(long row, long characters, @Nullable Object cell) {
        long length = characters + (cell instanceof String text ? text.length() : 0);
        if (length > LONGEST_ROW) {
            throw rowTooLong(row);
        }
        return length;
    }

    static TableException rowTooLong(long row) {
        return TableException.tooLarge(
                "Row " + row + " is longer than " + LONGEST_ROW + " characters. Shorten or leave out its long texts.");
    }

    public TableException tooManyBytes() {
        return TableException.tooLarge("A file may have at most " + bytes
                + " bytes (PIGOU_LARGEST_UPLOAD). Compress it with gzip, or keep fewer columns.");
    }

    public void copy(InputStream in, OutputStream out) throws IOException {
        Formats.copyAtMost(in, out, bytes, this::tooManyBytes);
    }

    TableException tooMuchUnpacked() {
        return TableException.tooLarge("The file unpacks to more than " + unpackedBytes
                + " bytes (PIGOU_LARGEST_UNPACKED). Keep fewer rows or columns.");
    }

    /** Refuses a table as soon as a part of it is too large. A stored cell takes four bytes at least. */
    void checkSize(long characters, long tableCells) {
        if (characters > unpackedBytes) {
            throw tooMuchUnpacked();
        }
        if (characters + Integer.BYTES * tableCells > roomBytes) {
            throw noRoom();
        }
    }

    void check(long rows, int width) {
        if (width > columns) {
            throw TableException.invalid(
                    "The file has " + width + " columns, but may have at most " + columns + " (PIGOU_MOST_COLUMNS).");
        }
        if (rows < 0 || rows > Integer.MAX_VALUE || rows * width > cells) {
            throw TableException.invalid(
                    "The file has more than " + cells + " cells (PIGOU_MOST_CELLS). Keep fewer rows or columns.");
        }
    }
}
