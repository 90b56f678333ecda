package org.pigou.climate.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;

/**
 * One of the series that a table holds for a country: an indicator's rows, a column, or a column in some rows.
 *
 * @param name tells it from the table's others; the labels that do so are joined by |
 * @param labels all that it may be called by, such as an indicator's name and its code
 * @param column of its values; null in a wide table
 */
record Variable(
        String name,
        List<String> labels,
        List<Integer> rows,
        @Nullable Column column) {

    /** Columns that always tell series apart, even those that share no year. */
    private static final String INDICATORS = "(variable|indicator|series|item|element|measure|sector|gas)(name|code)?";

    /**
     * The variables in some rows.
     *
     * @param keys the columns that may describe a row
     * @param years of a long table, or null
     * @param values the columns of a long table's values
     */
    static List<Variable> in(
            Cells cells, int[] rows, List<Column> keys, @Nullable LongYears years, List<Column> values) {
        List<Column> telling = keys.isEmpty() ? keys : telling(cells, rows, keys, years);
        List<Variable> variables = new ArrayList<>();
        groups(cells, rows, telling).forEach((key, group) -> {
            List<String> labels = keys.stream()
                    .map(cells::labels)
                    .filter(column -> group.stream().allMatch(row -> column[row].equals(column[group.get(0)])))
                    .map(column -> column[group.get(0)])
                    .filter(label -> !label.isEmpty())
                    .toList();
            if (years == null) {
                variables.add(new Variable(name(key, soleIndicator(cells, keys, group)), labels, group, null));
            }
            for (Column column : values) {
                String heading = SeriesRequest.composed(column.name());
                List<String> parts = values.size() > 1 ? joined(List.of(heading), key) : key;
                variables.add(new Variable(name(parts, heading), joined(List.of(heading), labels), group, column));
            }
        });
        return variables;
    }

    /** The fewest keys, taken from the left, that leave each series one row a year. Flags and notes are thus passed over. */
    private static List<Column> telling(Cells cells, int[] rows, List<Column> keys, @Nullable LongYears years) {
        List<Column> telling = new ArrayList<>();
        List<Column> time = years == null ? List.of() : List.of(years.column());
        Map<Boolean, List<Column>> isIndicator =
                keys.stream().collect(Collectors.partitioningBy(key -> Cells.isNamed(key, INDICATORS)));
        for (boolean indicators : new boolean[] {true, false}) {
            List<Column> within = indicators ? List.of() : time;
            int count = groups(cells, rows, joined(within, telling)).size();
            for (Column key : isIndicator.getOrDefault(indicators, List.of())) {
                int finer = count == rows.length
                        ? count
                        : groups(cells, rows, joined(joined(within, telling), List.of(key)))
                                .size();
                if (finer > count) {
                    telling.add(key);
                    count = finer;
                }
            }
        }
        return telling;
    }

    private static Map<List<String>, List<Integer>> groups(Cells cells, int[] rows, List<Column> keys) {
        if (keys.isEmpty() && rows.length > 0) {
            return Map.of(List.of(), IntStream.of(rows).boxed().toList());
        }
        List<String[]> columns = keys.stream().map(cells::labels).toList();
        return IntStream.of(rows)
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> columns.stream().map(column -> column[row]).toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private static String soleIndicator(Cells cells, List<Column> keys, List<Integer> rows) {
        return keys.stream()
                .filter(key -> Cells.isNamed(key, INDICATORS))
                .map(key -> cells.labels(key)[rows.get(0)])
                .findFirst()
                .orElse("row " + (rows.get(0) + 1));
    }

    private static String name(List<String> parts, String ifNone) {
        return parts.isEmpty() ? ifNone : String.join("|", parts);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Whether the text is one of its labels, or several joined by |. */
    boolean answersTo(String text) {
        Set<String> all = labels.stream().flatMap(Variable::shortened).collect(Collectors.toSet());
        return all.contains(text) || all.containsAll(Arrays.asList(text.split("\\|", -1)));
    }

    /** A label, and its parts: the World Bank's "CO2 emissions (kt) [EN.ATM.CO2E.KT]" also goes by its code. */
    private static Stream<String> shortened(String label) {
        return Stream.concat(
                Stream.of(label, label.replaceFirst(" ?\\[[^\\[]*]$", ""), UnitText.withoutBrackets(label)),
                UnitText.bracketed(label).stream());
    }

    int[] rowNumbers() {
        return rows.stream().mapToInt(Integer::intValue).toArray();
    }
}
