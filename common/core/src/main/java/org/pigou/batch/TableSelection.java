package org.pigou.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.model.Table;

/** The cells of one table that an ensemble keeps: the chosen columns, in the rows that the pilot run had. */
final class TableSelection {
    private final String name;
    private final List<Output> columns;
    private final List<Cell.Key> keys;
    private final List<String> labelColumns;
    private final Object[] pilotLabels;
    private final int[] pilotRows;
    private final Predicate<Cell.Key> rowFilter;

    TableSelection(String name, Table pilot, List<Output> columns, Predicate<Cell.Key> rowFilter) {
        this.name = name;
        this.columns = columns;
        this.rowFilter = rowFilter;
        List<Cell.Key> all = keys(pilot);
        labelColumns = pilot.columns().keySet().stream()
                .filter(column -> isLabel(column, pilot))
                .toList();
        pilotLabels = labels(pilot);
        pilotRows = IntStream.range(0, all.size())
                .filter(row -> rowFilter.test(all.get(row)))
                .toArray();
        keys = Arrays.stream(pilotRows).mapToObj(all::get).toList();
    }

    /** The columns that can be summarised: all but the year and the text columns, which label the rows. */
    static List<Output> variables(Table table) {
        return table.outputs().stream()
                .filter(output -> !isLabel(output.name(), table))
                .toList();
    }

    int size() {
        return columns.size() * keys.size();
    }

    Stream<Cell> cells() {
        return columns.stream().flatMap(column -> keys.stream().map(key -> new Cell(name, column, key)));
    }

    /**
     * Copies one draw's values into {@code cells}, indexed by cell and then by draw, starting at {@code firstCell}.
     *
     * @return false if the draw's table has rows that the pilot run lacked, which are left out
     */
    boolean record(Result result, double[][] cells, int firstCell, int draw) {
        Table table = result.tables().get(name);
        if (table == null) {
            return true;
        }
        int[] rows = pilotRows;
        boolean allRowsKnown = true;
        if (!Arrays.deepEquals(labels(table), pilotLabels)) {
            Map<Cell.Key, Integer> rowByKey = new HashMap<>();
            keys(table).forEach(key -> rowByKey.put(key, rowByKey.size()));
            rows = keys.stream().mapToInt(key -> rowByKey.getOrDefault(key, -1)).toArray();
            allRowsKnown = rowByKey.keySet().stream().filter(rowFilter).count()
                    == Arrays.stream(rows).filter(row -> row >= 0).count();
        }
        for (int c = 0; c < columns.size(); c++) {
            if (has(table, columns.get(c).name())) {
                double[] values = table.numbers(columns.get(c).name());
                for (int r = 0; r < rows.length; r++) {
                    cells[firstCell + c * rows.length + r][draw] = rows[r] < 0 ? Double.NaN : values[rows[r]];
                }
            }
        }
        return allRowsKnown;
    }

    /** Asks the outputs, since asking the columns would have a table on demand read them all. */
    private static boolean has(Table table, String column) {
        for (Output output : table.outputs()) {
            if (output.name().equals(column)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLabel(String column, Table table) {
        return column.equals(Output.YEAR.name()) || table.columns().get(column) instanceof String[];
    }

    /** The row count and the label columns. Where these equal the pilot's, rows need not be matched one by one. */
    private Object[] labels(Table table) {
        List<@Nullable Object> labels = new ArrayList<>();
        labels.add(table.rows());
        labelColumns.forEach(column -> labels.add(table.column(column)));
        return labels.toArray();
    }

    private static List<Cell.Key> keys(Table table) {
        double[] years =
                table.columns().containsKey(Output.YEAR.name()) ? table.numbers(Output.YEAR.name()) : new double[0];
        List<String[]> texts = table.columns().values().stream()
                .filter(String[].class::isInstance)
                .map(String[].class::cast)
                .toList();
        Map<Cell.Key, Integer> occurrences = new HashMap<>();
        List<Cell.Key> keys = new ArrayList<>();
        for (int r = 0; r < table.rows(); r++) {
            int row = r;
            OptionalInt year = row < years.length ? OptionalInt.of((int) years[row]) : OptionalInt.empty();
            String label = texts.isEmpty()
                    ? null
                    : texts.stream().map(column -> column[row]).collect(Collectors.joining(", "));
            keys.add(new Cell.Key(year, label, occurrences.merge(new Cell.Key(year, label, 0), 1, Integer::sum) - 1));
        }
        return keys;
    }
}
