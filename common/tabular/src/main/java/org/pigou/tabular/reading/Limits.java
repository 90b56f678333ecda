package org.pigou.tabular.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.pigou.tabular.TableException;

/**
 * How large an upload may be.
 *
 * @param bytes of the file as sent
 * @param unpackedBytes of what a compressed file holds
 */
public record Limits(long bytes, long unpackedBytes, int columns, long cells) {
    /** In characters. It bounds the memory that a row takes, also where a quote is left open. */
    static final int LONGEST_ROW = 2_000_000;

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

    void check(long rows, int width) {
        if (width > columns) {
            throw TableException.invalid(
                    "The file has " + width + " columns, but may have at most " + columns + " (PIGOU_MOST_COLUMNS).");
        }
        if (rows > cells / Math.max(1, width) || rows > Integer.MAX_VALUE) {
            throw TableException.invalid(
                    "The file has more than " + cells + " cells (PIGOU_MOST_CELLS). Keep fewer rows or columns.");
        }
    }
}
