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
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.model.Table;

/** The cells of one table that an ensemble keeps: column by column, the rows that the pilot run had. */
final class TableSelection {
    private final String name;
    private final List<Output> columns;
    private final List<Cell.Key> keys;
    private final Object[] pilotLabels;
    private final int[] pilotRows;
    private final Predicate<Cell.Key> wanted;

    TableSelection(String name, Table pilot, List<Output> columns, Predicate<Cell.Key> wanted) {
        this.name = name;
        this.columns = columns;
        this.wanted = wanted;
        List<Cell.Key> all = keys(pilot);
        pilotLabels = labels(pilot);
        pilotRows = IntStream.range(0, all.size())
                .filter(row -> wanted.test(all.get(row)))
                .toArray();
        keys = Arrays.stream(pilotRows).mapToObj(all::get).toList();
    }

    /** The columns that can be summarised. */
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

    /** Writes a draw's values where it has them, from this cell on. False if it has rows that the pilot lacked. */
    boolean read(Result result, double[][] cells, int firstCell, int draw) {
        Table table = result.tables().get(name);
        if (table == null) {
            return true;
        }
        int[] rows = pilotRows;
        boolean covered = true;
        if (!Arrays.deepEquals(labels(table), pilotLabels)) {
            Map<Cell.Key, Integer> found = new HashMap<>();
            keys(table).forEach(key -> found.put(key, found.size()));
            rows = keys.stream().mapToInt(key -> found.getOrDefault(key, -1)).toArray();
            covered = found.keySet().stream().filter(wanted).count()
                    == Arrays.stream(rows).filter(row -> row >= 0).count();
        }
        for (int c = 0; c < columns.size(); c++) {
            if (table.columns().containsKey(columns.get(c).name())) {
                double[] values = table.numbers(columns.get(c).name());
                for (int r = 0; r < rows.length; r++) {
                    cells[firstCell + c * rows.length + r][draw] = rows[r] < 0 ? Double.NaN : values[rows[r]];
                }
            }
        }
        return covered;
    }

    private static boolean isLabel(String column, Table table) {
        return column.equals(Output.YEAR.name()) || table.columns().get(column) instanceof String[];
    }

    /** All that the rows' keys depend on. */
    private static Object[] labels(Table table) {
        List<Object> labels = new ArrayList<>(List.of(table.rows()));
        table.columns().forEach((column, values) -> {
            if (values instanceof String[] || column.equals(Output.YEAR.name())) {
                labels.add(values);
            }
        });
        return labels.toArray();
    }

    private static List<Cell.Key> keys(Table table) {
        double[] years =
                table.columns().containsKey(Output.YEAR.name()) ? table.numbers(Output.YEAR.name()) : new double[0];
        List<String[]> texts = table.columns().values().stream()
                .filter(String[].class::isInstance)
                .map(String[].class::cast)
                .toList();
        Map<Cell.Key, Integer> seen = new HashMap<>();
        List<Cell.Key> keys = new ArrayList<>();
        for (int r = 0; r < table.rows(); r++) {
            int row = r;
            OptionalInt year = row < years.length ? OptionalInt.of((int) years[row]) : OptionalInt.empty();
            String label = texts.isEmpty()
                    ? null
                    : texts.stream().map(column -> column[row]).collect(Collectors.joining(", "));
            keys.add(new Cell.Key(year, label, seen.merge(new Cell.Key(year, label, 0), 1, Integer::sum) - 1));
        }
        return keys;
    }
}
