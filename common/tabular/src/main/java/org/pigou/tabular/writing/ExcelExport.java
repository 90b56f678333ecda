package org.pigou.tabular.writing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.Json;

/** A workbook: the table, then sheets of its units, its provenance and the run's parameters. */
public final class ExcelExport {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final int LONGEST_TEXT = 32_767;
    private static final String TEXT_FORMAT = "@";

    private ExcelExport() {}

    /** The request is one that would give this table again. */
    public static void write(ResultTable table, ObjectNode request, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Pigou", null);
        sheet(book, table.name(), table.grid());
        sheet(book, "units", pairs("column", "unit", table.columnUnits()));
        Map<String, Object> provenance = new LinkedHashMap<>(table.provenance());
        Map<String, Object> parameters = Json.object(request.path("parameters").toString());
        provenance.putAll(Json.object(request.toString()));
        provenance.remove("parameters");
        sheet(book, "provenance", pairs("name", "value", provenance));
        sheet(book, "parameters", pairs("name", "value", parameters));
        book.finish();
    }

    private static Stream<@Nullable Object[]> pairs(String key, String value, Map<String, ?> entries) {
        return Stream.concat(
                Stream.<@Nullable Object[]>of(new Object[] {key, value}),
                entries.entrySet().stream().map(entry -> new Object[] {entry.getKey(), entry.getValue()}));
    }

    private static void sheet(Workbook book, String name, Stream<@Nullable Object[]> grid) throws IOException {
        Worksheet sheet = book.newWorksheet(name);
        sheet.freezePane(0, 1);
        Iterator<@Nullable Object[]> rows = grid.iterator();
        for (int row = 0; rows.hasNext(); row++) {
            @Nullable Object[] cells = rows.next();
            for (int column = 0; column < cells.length; column++) {
                put(sheet, row, column, cells[column]);
            }
        }
        sheet.finish();
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (cell instanceof Boolean truth) {
            sheet.value(row, column, truth);
        } else if (cell != null) {
            String text = cell instanceof String given ? given : Json.write(cell);
            sheet.value(row, column, text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 1) + "…" : text);
            // Without the format, editing the cell would make a formula of it.
            sheet.style(row, column).format(TEXT_FORMAT).set();
        }
    }
}
