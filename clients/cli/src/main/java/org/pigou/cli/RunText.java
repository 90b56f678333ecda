package org.pigou.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.chart.Headline;
import org.pigou.messages.ResultUnits;

/** Formats a run as text for the terminal. */
final class RunText {
    private static final int PREVIEW_ROWS = 10;

    private RunText() {}

    static boolean hasEnded(JsonNode run) {
        return !List.of("queued", "running").contains(run.path("state").asText());
    }

    static String status(JsonNode run) {
        return "Run " + run.path("id").asText() + " " + state(run);
    }

    static String state(JsonNode run) {
        String state = run.path("state").asText();
        return state
                + (state.equals("running")
                        ? ", " + (int) (100 * run.path("progress").asDouble()) + " %"
                        : "");
    }

    /** Prints the run, and returns the command's exit status: 1 if the run ended without a result, else 0. */
    static int report(GatewayClient gateway, JsonNode run, boolean json) throws InterruptedException {
        if (json) {
            Terminal.printJson(run);
        } else {
            Terminal.print(describe(run, gateway.headlines(run)));
            if (Terminal.OUT_IS_TERMINAL) {
                gateway.figures(run).stream()
                        .filter(figure -> figure.y().categories().isEmpty())
                        .findFirst()
                        .ifPresent(figure -> Terminal.print(TerminalChart.of(figure)));
            }
        }
        if (run.hasNonNull("error")) {
            Terminal.note(problem(run.get("error")));
        }
        return hasEnded(run) && !run.hasNonNull("result") ? Pigou.FAILED : 0;
    }

    /** The run's cells in a listing: id, time submitted, model, state and label. */
    static List<String> row(JsonNode run) {
        return List.of(
                run.path("id").asText(),
                run.path("submittedAt").asText().replaceAll("\\.\\d+Z$", "Z"),
                run.path("model").asText(),
                run.path("state").asText(),
                run.path("label").asText(""));
    }

    /** The lines of a refusal or failure: one for each fault in the gateway's problem details. */
    static List<String> problem(JsonNode problem) {
        List<String> faults = problem.path("errors").findValuesAsText("detail");
        return faults.isEmpty() ? List.of(problem.path("detail").asText("The gateway refused the request.")) : faults;
    }

    private static List<String> describe(JsonNode run, List<Headline> headlines) {
        List<String> lines = new ArrayList<>();
        lines.add(run.path("model").asText()
                + (run.hasNonNull("label") ? ": " + run.get("label").asText() : ""));
        lines.add(status(run));
        JsonNode result = run.path("result");
        if (result.isObject()) {
            Map<String, String> fullUnits = ResultUnits.full(result);
            if (!headlines.isEmpty()) {
                lines.add("");
                headlines.forEach(headline -> lines.add(line(headline)));
            }
            int warnings = result.path("warnings").size();
            if (warnings > 0) {
                lines.add("Read the " + (warnings == 1 ? "warning" : warnings + " warnings") + " at the end.");
            }
            lines.add("");
            lines.addAll(Terminal.columns(
                    result.path("summary").properties().stream()
                            .map(value -> List.of(
                                    value.getKey(),
                                    formatCell(value.getValue(), 7),
                                    fullUnits.getOrDefault(value.getKey(), "")))
                            .toList(),
                    column -> column == 1));
            result.path("tables")
                    .properties()
                    .forEach(table -> lines.addAll(
                            preview(table.getKey(), table.getValue(), ResultUnits.of(result, table.getKey()))));
            result.path("warnings").forEach(warning -> lines.addAll(List.of("", "Warning: " + warning.asText())));
        }
        return lines;
    }

    private static String line(Headline headline) {
        return (headline.title() + ": " + headline.value() + " " + headline.unit()).strip()
                + (headline.detail().isEmpty() ? "" : " (" + headline.detail() + ")");
    }

    /** A table's first rows, in as many columns as fit the terminal's width. */
    private static List<String> preview(String name, JsonNode table, JsonNode units) {
        int rows = table.isEmpty() ? 0 : table.elements().next().size();
        int shownRows = Math.min(rows, PREVIEW_ROWS);
        List<List<String>> grid = Stream.<List<String>>generate(ArrayList::new)
                .limit(shownRows + 2L)
                .toList();
        int width = 0;
        for (Map.Entry<String, JsonNode> column : table.properties()) {
            List<String> cells = new ArrayList<>(
                    List.of(column.getKey(), units.path(column.getKey()).asText("")));
            IntStream.range(0, shownRows)
                    .forEach(row -> cells.add(formatCell(column.getValue().path(row), 5)));
            width += 2 + cells.stream().mapToInt(String::length).max().orElse(0);
            if (width > Terminal.WIDTH) {
                break;
            }
            IntStream.range(0, cells.size()).forEach(row -> grid.get(row).add(cells.get(row)));
        }
        List<String> lines = new ArrayList<>();
        lines.add("");
        boolean isComplete = shownRows == rows && grid.get(0).size() == table.size();
        lines.add(name
                + (isComplete
                        ? ""
                        : ": " + shownRows + " of " + rows + " rows, "
                                + grid.get(0).size() + " of " + table.size() + " columns (--out DIR saves all)"));
        lines.addAll(Terminal.columns(grid, column -> true));
        return lines;
    }

    private static String formatCell(JsonNode value, int digits) {
        if (!value.isFloatingPointNumber() || value.asDouble() == 0) {
            return value.isNumber() ? String.valueOf(value.asLong()) : value.asText("");
        }
        double size = Math.abs(value.asDouble());
        boolean plain = size >= 1e-4 && size < 1e12;
        return String.format(
                Locale.ROOT,
                plain ? "%." + Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size))) + "f" : "%.1e",
                value.asDouble());
    }
}
