package org.pigou.gateway.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a table of JSON columns as CSV (RFC 4180). */
final class CsvTable {
    /** A spreadsheet may evaluate text that begins so (OWASP, "CSV Injection"). */
    private static final String FORMULA_STARTS = "=+-@＝＋－＠\t\r\n";

    private CsvTable() {}

    static String write(JsonNode table) {
        StringBuilder out = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(out, CSVFormat.RFC4180)) {
            printer.printRecord(table.properties().stream().map(column -> asText(column.getKey())));
            int rows = table.isEmpty() ? 0 : table.elements().next().size();
            for (int row = 0; row < rows; row++) {
                for (JsonNode column : table) {
                    JsonNode cell = column.path(row);
                    printer.print(cell.isNull() ? null : cell.isTextual() ? asText(cell.asText()) : cell.asText());
                }
                printer.println();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private static String asText(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
