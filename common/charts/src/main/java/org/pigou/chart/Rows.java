package org.pigou.chart;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;

/** A selection of rows from a table in a run's JSON, which can be filtered, sorted and grouped. */
public final class Rows {
    private final JsonNode table;
    private final int[] rows;

    private Rows(JsonNode table, int[] rows) {
        this.table = table;
        this.rows = rows;
    }

    /** All the rows of a run's table; empty if the run has no such table. */
    public static Rows of(JsonNode run, String name) {
        JsonNode table = run.at("/result/tables").path(name);
        return new Rows(
                table,
                IntStream.range(0, table.isEmpty() ? 0 : table.elements().next().size())
                        .toArray());
    }

    public int size() {
        return rows.length;
    }

    public boolean has(String column) {
        return table.has(column);
    }

    public boolean isText(String column) {
        return cells(column).anyMatch(cell -> cell.isTextual() || cell.isBoolean());
    }

    boolean varies(String column) {
        return cells(column).distinct().limit(2).count() > 1;
    }

    public Rows where(String column, Predicate<JsonNode> test) {
        JsonNode cells = table.path(column);
        return new Rows(
                table,
                Arrays.stream(rows).filter(row -> test.test(cells.path(row))).toArray());
    }

    public Rows where(String column, String text) {
        return where(column, cell -> cell.asText().equals(text));
    }

    /** The first {@code count} rows after sorting by a column. */
    public Rows first(int count, String column, Comparator<JsonNode> order) {
        return new Rows(
                table,
                Arrays.stream(rows)
                        .boxed()
                        .sorted(Comparator.comparing(row -> table.path(column).path(row), order))
                        .limit(count)
                        .mapToInt(row -> row)
                        .toArray());
    }

    Rows first(int count) {
        return new Rows(table, Arrays.copyOf(rows, Math.min(count, rows.length)));
    }

    /** The first {@code count} rows and the last. */
    Rows ends(int count) {
        return new Rows(
                table,
                IntStream.range(0, rows.length)
                        .filter(i -> i < count || i >= rows.length - count)
                        .map(i -> rows[i])
                        .toArray());
    }

    /** Groups the rows by their labels, one for each row, in order of first appearance. */
    Map<String, Rows> groups(List<String> labels) {
        Map<String, IntStream.Builder> members = new LinkedHashMap<>();
        for (int i = 0; i < rows.length; i++) {
            members.computeIfAbsent(labels.get(i), label -> IntStream.builder()).add(rows[i]);
        }
        Map<String, Rows> groups = new LinkedHashMap<>();
        members.forEach((label, indices) ->
                groups.put(label, new Rows(table, indices.build().toArray())));
        return groups;
    }

    /** Groups the rows by a column's values; a null column gives a single group with an empty label. */
    Map<String, Rows> groupsBy(@Nullable String column) {
        return column == null ? Map.of("", this) : groups(texts(column));
    }

    /** A column as numbers: NaN where a value is missing, 1 for true and 0 for false. */
    public double[] numbers(String column) {
        return cells(column).mapToDouble(cell -> cell.asDouble(Double.NaN)).toArray();
    }

    public List<String> texts(String column) {
        return cells(column)
                .map(cell -> cell.isNumber() ? Allowed.quote(cell.doubleValue()) : cell.asText(""))
                .toList();
    }

    /** The positions 0, 1, 2… of these rows on an axis of categories. */
    double[] categoryPositions() {
        return IntStream.range(0, rows.length).asDoubleStream().toArray();
    }

    private Stream<JsonNode> cells(String column) {
        return Arrays.stream(rows).mapToObj(table.path(column)::path);
    }
}
