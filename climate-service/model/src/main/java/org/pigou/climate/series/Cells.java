package org.pigou.climate.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** A dataset's columns, found by the usual names for their role, and their cells as labels. */
final class Cells {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s_.-]");

    final Dataset table;
    private final Map<Column, String[]> labels = new HashMap<>();
    private final Map<Column, Values> values = new HashMap<>();
    private int @Nullable [] kept;

    Cells(Dataset table) {
        this.table = table;
    }

    /** Whether a column has one of these names, a pattern of lower-case letters: countryname fits Country Name. */
    static boolean isNamed(Column column, String names) {
        return plainName(column).matches(names);
    }

    List<Column> named(String names) {
        Pattern pattern = Pattern.compile(names);
        // A wide table has hundreds of years, which need no look.
        return table.columns().stream()
                .filter(column -> !column.name().isEmpty()
                        && !Character.isDigit(column.name().charAt(0)))
                .filter(column -> pattern.matcher(plainName(column)).matches())
                .toList();
    }

    private static String plainName(Column column) {
        return SEPARATORS
                .matcher(UnitText.withoutBrackets(column.name()))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The column of exactly this name, in any letter case. */
    Optional<Column> column(String name) {
        return table.columns().stream()
                .filter(column -> column.name().equalsIgnoreCase(name))
                .reduce((earlier, later) -> later);
    }

    /** The column that a field of the request names, or a refusal that lists the table's. */
    Column require(String name, String field, SeriesRequest request) {
        return find(name)
                .orElseThrow(() -> request.refusal(
                        field,
                        Spelling.quote(name) + " is no column of the table."
                                + Spelling.choices(
                                        name,
                                        table.columns().stream()
                                                .map(Column::name)
                                                .toList())));
    }

    /** The column of exactly this name, however Unicode writes it. */
    Optional<Column> find(String name) {
        String composed = SeriesRequest.composed(name);
        return table.columns().stream()
                .filter(column -> SeriesRequest.composed(column.name()).equals(composed))
                .findFirst();
    }

    /** A column's unit, from the table's row of units or else from its heading. */
    Optional<String> unitOf(Column column, SeriesRequest request) {
        return Optional.ofNullable(table.units().get(column.name()))
                .filter(unit -> !unit.isBlank())
                .or(() -> UnitText.in(column.name(), request));
    }

    /** Promises that only these rows' values will be read, so that each column is fetched once and little of it is held. */
    void keepValuesOf(int[] rows) {
        kept = rows;
        values.clear();
    }

    Values values(Column column) {
        return kept == null
                ? new Values(table, column, null)
                : values.computeIfAbsent(column, unread -> new Values(table, column, kept));
    }

    int[] allRows() {
        return IntStream.range(0, table.rows()).toArray();
    }

    /** A column as text, empty where a cell is missing. A column of numbers, such as numbered scenarios, is spelt out. */
    String[] labels(Column column) {
        return labels.computeIfAbsent(
                column,
                unread -> column.type() == Column.Type.NUMBER
                        ? Arrays.stream(table.numbers(column.name()))
                                .mapToObj(Cells::label)
                                .toArray(String[]::new)
                        : Arrays.stream(table.texts(column.name()))
                                .map(text -> SeriesRequest.composed(Objects.requireNonNullElse(text, "")))
                                .toArray(String[]::new));
    }

    static String label(double number) {
        return Double.isNaN(number) ? "" : Allowed.quote(number);
    }

    /** The labels of some rows, in alphabetical order. */
    Set<String> distinct(Column column, int[] rows) {
        String[] all = labels(column);
        return Arrays.stream(rows).mapToObj(row -> all[row]).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Those of the rows that have the label in any of the columns. */
    int[] matching(int[] rows, List<Column> columns, String label) {
        List<String[]> searched = columns.stream().map(this::labels).toList();
        return Arrays.stream(rows)
                .filter(row -> searched.stream().anyMatch(column -> column[row].equals(label)))
                .toArray();
    }
}
