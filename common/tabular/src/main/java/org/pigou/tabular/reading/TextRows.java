package org.pigou.tabular.reading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.TableException;

/**
 * Cuts UTF-8 text into rows and cells as RFC 4180 does, and is itself the current row.
 *
 * <p>CSV libraries lack what published files need: columns lined up with spaces, prose with quotes above the table, and
 * word of which cells were quoted.
 */
final class TextRows implements Row {
    private static final int FIRST_BUFFER = 1 << 16;

    private final InputStream in;
    private final char delimiter;
    private final boolean aligned;
    private final boolean wide;
    private byte[] text = new byte[FIRST_BUFFER];
    private int position;
    private int end;
    private boolean endOfFile;
    private boolean inPreamble = true;

    private long number;
    private int size;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private boolean[] quoted = new boolean[16];
    private boolean strayQuote;

    /** A space as the delimiter stands for a run of blanks; if {@code wide}, one space alone does not count. */
    TextRows(InputStream in, char delimiter, boolean wide) {
        this.in = in;
        this.delimiter = delimiter;
        this.wide = wide;
        aligned = delimiter == ' ';
    }

    /** Moves to the next row; false at the end of the text. */
    boolean next() throws IOException {
        number++;
        while (position < end || !endOfFile) {
            int after = cut();
            // A row that reaches the end of the buffer may go on, if only with the LF of a CRLF.
            boolean whole = after + 1 < end || endOfFile;
            if (after - position > Limits.LONGEST_ROW && characters(position, after) > Limits.LONGEST_ROW) {
                throw strayQuote ? strayQuoteError(number) : Limits.rowTooLong(number);
            }
            if (whole) {
                boolean crlf = after + 1 < end && text[after] == '\r' && text[after + 1] == '\n';
                inPreamble = inPreamble && (width() == 0 || isComment());
                position = after + (crlf ? 2 : 1);
                return true;
            }
            refill();
        }
        return false;
    }

    static TableException strayQuoteError(long row) {
        return TableException.invalid(
                "Row " + row
                        + " has a quote that is never closed, or text after a closing quote. Inside quotes, a quote must be doubled.");
    }

    private long characters(int from, int to) {
        return IntStream.range(from, to)
                .filter(at -> !continuesCharacter(text[at]))
                .count();
    }

    private static boolean continuesCharacter(byte part) {
        return (part & 0xc0) == 0x80;
    }

    private void refill() throws IOException {
        int kept = end - position;
        byte[] larger = kept > text.length / 2 ? new byte[2 * text.length] : text;
        System.arraycopy(text, position, larger, 0, kept);
        text = larger;
        position = 0;
        end = kept + IOUtils.read(in, text, kept, text.length - kept);
        endOfFile = end < text.length;
    }

    /** Notes the cells of the row that begins at the position, and returns where it ends. */
    private int cut() {
        byte[] bytes = text;
        int last = end;
        int at = position;
        size = 0;
        strayQuote = false;
        while (true) {
            while (at < last && (bytes[at] == ' ' || (bytes[at] == '\t' && delimiter != '\t'))) {
                at++;
            }
            if (aligned && (at == last || isLineEnd(bytes[at]))) {
                return at;
            }
            at = at < last && bytes[at] == '"' ? quotedCell(at + 1) : plainCell(at);
            if (at == last || isLineEnd(bytes[at])) {
                return at;
            }
            at++;
        }
    }

    private int plainCell(int start) {
        int at = cellEnd(start);
        note(start, at, false);
        return at;
    }

    private int quotedCell(int start) {
        // In a comment, a quote that is left open must not swallow the table below.
        boolean oneLine = inPreamble && isComment();
        int at = start;
        while (at < end && !(oneLine && isLineEnd(text[at]))) {
            if (text[at] != '"') {
                at++;
            } else if (at + 1 < end && text[at + 1] == '"') {
                at += 2;
            } else {
                int after = aligned && at + 1 < end && text[at + 1] == ' ' ? at + 1 : cellEnd(at + 1);
                boolean clean = trimmedEnd(at + 1, after) == at + 1;
                strayQuote |= !clean;
                note(clean ? start : start - 1, clean ? at : after, clean);
                return after;
            }
        }
        strayQuote = true;
        note(start, at, true);
        return at;
    }

    private int cellEnd(int from) {
        byte[] bytes = text;
        int last = end;
        int at = from;
        if (aligned) {
            while (at < last && !isLineEnd(bytes[at]) && !isGap(at)) {
                at++;
            }
            return at;
        }
        int mark = delimiter;
        for (; at < last; at++) {
            byte c = bytes[at];
            if (c == mark || (c <= '\r' && (c == '\n' || c == '\r'))) {
                break;
            }
        }
        return at;
    }

    private boolean isGap(int at) {
        return text[at] == '\t' || (text[at] == ' ' && (!wide || at + 1 == end || (text[at + 1] & 0xff) <= ' '));
    }

    private static boolean isLineEnd(byte c) {
        return c == '\n' || c == '\r';
    }

    private boolean isComment() {
        return size > 0 && !quoted[0] && Comments.signLength(text(0)) > 0;
    }

    private void note(int from, int to, boolean inQuotes) {
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
            ends = Arrays.copyOf(ends, 2 * size);
            quoted = Arrays.copyOf(quoted, 2 * size);
        }
        // Nearly every cell begins and ends with visible ASCII.
        boolean trimmed = from == to || (text[from] > ' ' && text[to - 1] > ' ');
        int start = trimmed ? from : trimmedStart(from, to);
        starts[size] = start;
        ends[size] = trimmed ? to : trimmedEnd(start, to);
        quoted[size++] = inQuotes;
    }

    private int trimmedStart(int from, int to) {
        int start = from;
        for (int at = from + 1; at <= to; at++) {
            if (at == to || !continuesCharacter(text[at])) {
                if (!isBlank(start, at)) {
                    break;
                }
                start = at;
            }
        }
        return start;
    }

    private int trimmedEnd(int from, int to) {
        int last = to;
        for (int at = to - 1; at >= from; at--) {
            if (!continuesCharacter(text[at])) {
                if (!isBlank(at, last)) {
                    break;
                }
                last = at;
            }
        }
        return last;
    }

    /** Of the one character in these bytes. */
    private boolean isBlank(int from, int to) {
        return Grid.isBlank(
                to == from + 1
                        ? (char) (text[from] & 0xff)
                        : new String(text, from, to - from, StandardCharsets.UTF_8).charAt(0));
    }

    @Override
    public long number() {
        return number;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public @Nullable Object cell(int column) {
        if (isEmpty(column)) {
            return null;
        }
        String cell = new String(text, starts[column], ends[column] - starts[column], StandardCharsets.UTF_8);
        return quoted[column] && cell.indexOf('"') >= 0 ? cell.replace("\"\"", "\"") : cell;
    }

    @Override
    public String label() {
        return isEmpty(0) || (text[starts[0]] >= '0' && text[starts[0]] <= '9') ? "" : Row.super.label();
    }

    @Override
    public boolean isEmpty(int column) {
        return column >= size || starts[column] == ends[column];
    }

    @Override
    public boolean isQuoted(int column) {
        return column < size && quoted[column];
    }

    @Override
    public boolean hasStrayQuote() {
        return strayQuote;
    }

    @Override
    public boolean scan(int column, PlainNumber scanner) {
        return column < size && scanner.scan(text, starts[column], ends[column]);
    }
}
