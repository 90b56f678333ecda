package org.pigou.tabular.writing;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.reading.TableFile;

/** Streams rows as CSV (RFC 4180), so that no spreadsheet takes a text for a formula. */
public final class CsvWriter {
    /** A spreadsheet may evaluate text that begins so (OWASP, "CSV Injection"). */
    private static final String FORMULA_STARTS = "=+-@＝＋－＠\t\r\n";

    public interface Rows {
        void writeTo(CsvWriter csv) throws IOException;
    }

    private final CSVPrinter printer;

    private CsvWriter(CSVPrinter printer) {
        this.printer = printer;
    }

    /** Writes the rows in UTF-8, and leaves the stream open. */
    public static void write(Rows rows, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        rows.writeTo(new CsvWriter(new CSVPrinter(writer, CSVFormat.RFC4180)));
        writer.flush();
    }

    /**
     * A comment line, which begins with #. Separators are removed, so that a spreadsheet sees one cell and no formula.
     */
    public void note(String text) {
        try {
            printer.getOut().append("# ").append(text.replaceAll("[,;\"\\p{Cc}]", " "));
            printer.println();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each cell is a number, a truth value, a text, or null. */
    public void row(@Nullable Object[] cells) {
        try {
            for (Object cell : cells) {
                printer.print(
                        cell instanceof Double number
                                ? TableFile.print(number)
                                : cell instanceof String text ? asText(text) : cell);
            }
            printer.println();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String asText(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
