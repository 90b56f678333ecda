package org.pigou.tabular.reading;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.TableException;

/**
 * Cuts text into rows and cells as RFC 4180 does, and is itself the current row.
 *
 * <p>CSV libraries lack what published files need: columns lined up with spaces, prose with quotes above the table, and
 * word of which cells were quoted.
 */
final class TextRows implements Row {
    private static final int FIRST_BUFFER = 1 << 16;

    private final Reader in;
    private final char delimiter;
    private final boolean aligned;
    private final boolean wide;
    private char[] text = new char[FIRST_BUFFER];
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
    TextRows(Reader in, char delimiter, boolean wide) {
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
            if (after - position > Limits.LONGEST_ROW) {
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

    private void refill() throws IOException {
        int kept = end - position;
        char[] larger = kept > text.length / 2 ? new char[2 * text.length] : text;
        System.arraycopy(text, position, larger, 0, kept);
        text = larger;
        position = 0;
        end = kept + IOUtils.read(in, text, kept, text.length - kept);
        endOfFile = end < text.length;
    }

    /** Notes the cells of the row that begins at the position, and returns where it ends. */
    private int cut() {
        char[] chars = text;
        int last = end;
        int at = position;
        size = 0;
        strayQuote = false;
        while (true) {
            while (at < last && (chars[at] == ' ' || (chars[at] == '\t' && delimiter != '\t'))) {
                at++;
            }
            if (aligned && (at == last || isLineEnd(chars[at]))) {
                return at;
            }
            at = at < last && chars[at] == '"' ? quotedCell(at + 1) : plainCell(at);
            if (at == last || isLineEnd(chars[at])) {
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
        char[] chars = text;
        int last = end;
        int at = from;
        if (aligned) {
            while (at < last && !isLineEnd(chars[at]) && !isGap(at)) {
                at++;
            }
            return at;
        }
        char mark = delimiter;
        while (at < last && chars[at] != mark && (chars[at] > '\r' || !isLineEnd(chars[at]))) {
            at++;
        }
        return at;
    }

    private boolean isGap(int at) {
        return text[at] == '\t' || (text[at] == ' ' && (!wide || at + 1 == end || text[at + 1] <= ' '));
    }

    private static boolean isLineEnd(char c) {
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
        int start = from;
        while (start < to && Grid.isBlank(text[start])) {
            start++;
        }
        starts[size] = start;
        ends[size] = trimmedEnd(start, to);
        quoted[size++] = inQuotes;
    }

    private int trimmedEnd(int from, int to) {
        int at = to;
        while (at > from && Grid.isBlank(text[at - 1])) {
            at--;
        }
        return at;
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
        String cell = new String(text, starts[column], ends[column] - starts[column]);
        return quoted[column] && cell.indexOf('"') >= 0 ? cell.replace("\"\"", "\"") : cell;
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
