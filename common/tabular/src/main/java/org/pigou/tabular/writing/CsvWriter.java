package org.pigou.tabular.writing;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.reading.TableFile;

/** Streams rows as CSV (RFC 4180), so that no spreadsheet takes a text for a formula. */
public final class CsvWriter {
    /** A spreadsheet may evaluate text that begins so (OWASP, "CSV Injection"). */
    private static final String FORMULA_STARTS = "=+-@＝＋－＠\t\r\n";

    private static final CSVFormat PLAIN = CSVFormat.RFC4180;
    private static final CSVFormat QUOTED =
            PLAIN.builder().setQuoteMode(QuoteMode.ALL).get();

    public interface Rows {
        void writeTo(CsvWriter csv) throws IOException;
    }

    private final Writer out;

    private CsvWriter(Writer out) {
        this.out = out;
    }

    /** Writes the rows in UTF-8, and leaves the stream open. */
    public static void write(Rows rows, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        rows.writeTo(new CsvWriter(writer));
        writer.flush();
    }

    /**
     * A comment line, which begins with #. Separators are removed, so that a spreadsheet sees one cell and no formula.
     */
    public void note(String text) {
        try {
            out.append("# ").append(text.replaceAll("[,;\"\\p{Cc}]", " "));
            PLAIN.println(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Each cell is a number, a truth value, a text, or null. A text with a # is quoted, or a reader that skips the notes
     * would take the rest of its row for one.
     */
    public void row(@Nullable Object[] cells) {
        row(cells, true);
    }

    void row(@Nullable Object[] cells, boolean quoteHashes) {
        try {
            for (int c = 0; c < cells.length; c++) {
                Object cell = cells[c];
                if (cell instanceof String text) {
                    (quoteHashes && text.contains("#") ? QUOTED : PLAIN).print(asText(text), out, c == 0);
                } else {
                    PLAIN.print(cell instanceof Double number ? TableFile.print(number) : cell, out, c == 0);
                }
            }
            PLAIN.println(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String asText(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
