package org.pigou.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** A dataset as lines for the terminal. */
final class DatasetText {
    private static final int MAX_CELL_WIDTH = 24;

    private DatasetText() {}

    /** Its size, and the name, type and unit of so many columns. */
    static List<String> describe(JsonNode dataset, int mostColumns) {
        JsonNode columns = dataset.path("columns");
        List<String> lines = new ArrayList<>();
        lines.add("Dataset " + dataset.path("id").asText() + ": " + dataset.path("rows") + " rows, " + columns.size()
                + " columns");
        lines.addAll(Terminal.columns(
                columns.valueStream()
                        .limit(mostColumns)
                        .map(column -> List.of(
                                "  " + column.path("name").asText(),
                                column.path("type").asText(),
                                column.path("unit").asText("")))
                        .toList(),
                column -> false));
        if (columns.size() > mostColumns) {
            lines.add("  and " + (columns.size() - mostColumns) + " more");
        }
        return lines;
    }

    /** Its line in a listing. */
    static List<String> row(JsonNode dataset) {
        return List.of(
                dataset.path("id").asText(),
                dataset.path("uploadedAt").asText().replaceAll("\\.\\d+Z$", "Z"),
                dataset.path("rows").asText(),
                String.valueOf(dataset.path("columns").size()),
                dataset.path("name").asText());
    }

    /** The first rows, in as many columns as fit the terminal. */
    static List<String> head(JsonNode dataset, JsonNode rows) {
        JsonNode columns = dataset.path("columns");
        List<List<String>> cells = new ArrayList<>();
        cells.add(columns.valueStream().map(column -> cell(column.path("name"))).toList());
        rows.forEach(row -> cells.add(row.valueStream().map(DatasetText::cell).toList()));
        int shown = fitting(cells);
        List<String> lines = new ArrayList<>(Terminal.columns(
                cells.stream().map(row -> row.subList(0, shown)).toList(),
                column -> columns.path(column).path("type").asText().equals("number")));
        if (shown < columns.size() || rows.size() < dataset.path("rows").asInt()) {
            lines.add("These are the first " + rows.size() + " rows of the first " + shown + " columns.");
        }
        return lines;
    }

    private static int fitting(List<List<String>> cells) {
        int width = 0;
        for (int c = 0; c < cells.get(0).size(); c++) {
            int column = c;
            width += 2
                    + cells.stream()
                            .mapToInt(row -> row.get(column).length())
                            .max()
                            .orElse(0);
            if (width > Terminal.WIDTH) {
                return c;
            }
        }
        return cells.get(0).size();
    }

    private static String cell(JsonNode value) {
        String text = value.isNumber() ? value.asText().replaceFirst("\\.0$", "") : value.asText("");
        return text.length() > MAX_CELL_WIDTH ? text.substring(0, MAX_CELL_WIDTH - 1) + "…" : text;
    }
}
