package org.pigou.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way to look at one of a model's tables. A run that lacks the table or the columns has no such chart. An ensemble
 * shows a chart of lines as fans.
 *
 * @param name charts of one name can be laid over each other, whatever their models
 * @param y for intervals, the estimate and its two bounds
 * @param panels the column with a small panel for each of its values
 * @param lines the column with a line for each of the values in {@code lineValues}, or for all if that is empty
 * @param until the last x to show
 */
public record Chart(
        String name,
        String title,
        Kind kind,
        String table,
        String x,
        List<String> y,
        @Nullable String panels,
        @Nullable String lines,
        List<Integer> lineValues,
        @Nullable Integer until) {
    public enum Kind {
        LINES,
        POINTS,
        INTERVALS
    }

    /** A column of the table path over time, under that column's name. */
    public static Chart path(String column, String title) {
        return lines(column, title, "path", Output.YEAR.name(), column);
    }

    public static Chart lines(String name, String title, String table, String x, String... y) {
        return new Chart(name, title, Kind.LINES, table, x, List.of(y), null, null, List.of(), null);
    }

    public static Chart points(String name, String title, String table, String x, String... y) {
        return new Chart(name, title, Kind.POINTS, table, x, List.of(y), null, null, List.of(), null);
    }

    /** The columns estimate, lower and upper, under the table's name. Where x is text, they lie on their side. */
    public static Chart intervals(String title, String table, String x) {
        return new Chart(
                table,
                title,
                Kind.INTERVALS,
                table,
                x,
                List.of("estimate", "lower", "upper"),
                null,
                null,
                List.of(),
                null);
    }

    public Chart panelsBy(String column) {
        return new Chart(name, title, kind, table, x, y, column, lines, lineValues, until);
    }

    public Chart linesBy(String column, Integer... values) {
        return new Chart(name, title, kind, table, x, y, panels, column, List.of(values), until);
    }

    public Chart until(int last) {
        return new Chart(name, title, kind, table, x, y, panels, lines, lineValues, last);
    }
}
