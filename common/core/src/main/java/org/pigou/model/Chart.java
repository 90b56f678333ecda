package org.pigou.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Declares a chart of one of a model's tables. A run that lacks the table or the columns has no such chart. An ensemble
 * shows a line chart as a fan chart. So does a single run for a column of {@code path} whose percentiles it has in a table
 * {@code range}, with the columns variable, year, p5, p17, p50, p83 and p95.
 *
 * @param name charts with the same name can be overlaid, even across models
 * @param x the column on the horizontal axis
 * @param y the columns to plot; for intervals and bands, the estimate and its two bounds
 * @param panels a column whose values each get a small panel
 * @param lines a column whose values each get a line
 * @param lineValues the values of {@code lines} to draw; empty for all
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
    private static final List<String> ESTIMATE_AND_BOUNDS = List.of("estimate", "lower", "upper");

    public enum Kind {
        LINES,
        POINTS,
        INTERVALS,
        BAND,
        RANKING
    }

    /** A line chart of one column of the table {@code path} against the year, named after that column. */
    public static Chart path(String column, String title) {
        return lines(column, title, "path", Output.YEAR.name(), column);
    }

    public static Chart lines(String name, String title, String table, String x, String... y) {
        return new Chart(name, title, Kind.LINES, table, x, List.of(y), null, null, List.of(), null);
    }

    public static Chart points(String name, String title, String table, String x, String... y) {
        return new Chart(name, title, Kind.POINTS, table, x, List.of(y), null, null, List.of(), null);
    }

    /**
     * A chart of the columns estimate, lower and upper, named after the table. If x is text, the intervals are
     * horizontal.
     */
    public static Chart intervals(String title, String table, String x) {
        return new Chart(table, title, Kind.INTERVALS, table, x, ESTIMATE_AND_BOUNDS, null, null, List.of(), null);
    }

    /** A curve of the column estimate, in a band from lower to upper, named after the table. */
    public static Chart band(String title, String table, String x) {
        return new Chart(table, title, Kind.BAND, table, x, ESTIMATE_AND_BOUNDS, null, null, List.of(), null);
    }

    /** A bar for each region of a table, in its last year if it has years, sorted by this column. An ensemble shows medians, with their ranges. */
    public static Chart ranking(String name, String title, String table, String column) {
        return new Chart(name, title, Kind.RANKING, table, "region", List.of(column), null, null, List.of(), null);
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
