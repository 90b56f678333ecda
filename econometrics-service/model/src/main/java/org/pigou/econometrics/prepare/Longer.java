package org.pigou.econometrics.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.YearHeading;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Numbers;
import org.pigou.econometrics.data.Values;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** Makes a row for each old row and each of some columns, as tidyr's pivot_longer does. */
public record Longer(
        @Parameter(
                optional = true,
                minItems = 0,
                mentions = Mentions.COLUMN,
                meaning = "The columns to repeat in each new row; by default all that do not become rows")
        @Nullable
        List<String> keep,

        @Parameter(
                optional = true,
                mentions = Mentions.COLUMN,
                meaning = "The columns that become rows; by default those headed by a year")
        @Nullable
        List<String> columns,

        @Parameter(
                optional = true,
                meaning =
                        "The new column of their names, or by default of their years as numbers; name or year if left out")
        @Nullable
        String namesTo,

        @Parameter(meaning = "The new column of their values")
        String valuesTo) {

    /** Memory for each new row: its old row, name and value, and a text's place while it is coded. */
    private static final double BYTES_PER_ROW = 2 * Integer.BYTES + 2 * Double.BYTES;

    /** The longest array that a Java runtime allows. */
    private static final long MOST_ROWS = Integer.MAX_VALUE - 8;

    public Longer() {
        this(null, null, null, "value");
    }

    Worktable apply(Worktable table, Stage stage) {
        List<String> named = keep == null ? List.of() : table.find("keep", keep);
        List<String> stacked = columns == null ? yearColumns(table.namesBut(named)) : table.find("columns", columns);
        List<String> kept = keep == null ? table.namesBut(stacked) : named;
        String nameColumn = Names.fresh("namesTo", namesTo != null ? namesTo : columns == null ? "year" : "name");
        String valueColumn = Names.fresh("valuesTo", valuesTo);
        Names.requireDistinct(
                Stream.concat(kept.stream(), Stream.of(nameColumn, valueColumn)).toList(),
                "Give namesTo and valuesTo names that differ from each other and from those kept.");
        List<String> dropped = table.select(table.namesBut(kept)).namesBut(stacked);
        if (!dropped.isEmpty()) {
            stage.warn("longer dropped " + Words.list(dropped) + ": neither in keep nor "
                    + (columns == null ? "headed by a year." : "in columns."));
        }

        long rows = (long) table.rows() * stacked.size();
        stage.workspace.claim(BYTES_PER_ROW * rows, (double) Double.BYTES * rows * (1 + kept.size()));
        if (rows > MOST_ROWS) {
            throw Stage.refuse("it would make " + rows + " rows, and the limit is " + MOST_ROWS + ". Filter first.");
        }
        table.read(stacked, 0, stage.workspace);
        Map<String, Field> added = new LinkedHashMap<>();
        added.put(nameColumn, Field.of(names(stacked, (int) rows, stage), ""));
        added.put(valueColumn, Stack.of(table.select(stacked), stage));
        int[] oldRows = new int[(int) rows];
        Arrays.setAll(oldRows, row -> row / stacked.size());
        return table.select(kept).take(oldRows, stage.workspace).with(added);
    }

    private static List<String> yearColumns(List<String> names) {
        List<String> found = new ArrayList<>();
        Map<Integer, String> byYear = new HashMap<>();
        for (String name : names) {
            YearHeading.of(name).ifPresent(heading -> {
                String other = byYear.put(heading.year(), name);
                if (other != null) {
                    throw Stage.refuse(
                            Allowed.quote(other) + " and " + Allowed.quote(name) + " are both headed by the year "
                                    + heading.year() + ". Drop one with select, or give columns.");
                }
                found.add(name);
            });
        }
        if (found.isEmpty()) {
            throw Stage.refuse(
                    "no column outside keep is headed by a year, such as 1960 or X1960. Give columns: those that become rows.");
        }
        return found;
    }

    /** For each new row, the year or the name of the column that it came from. */
    private Values names(List<String> stacked, int rows, Stage stage) {
        List<YearHeading> headings =
                stacked.stream().flatMap(name -> YearHeading.of(name).stream()).toList();
        int[] positions = new int[rows];
        Arrays.setAll(positions, row -> row % stacked.size());
        if (columns != null) {
            if (headings.size() == stacked.size()) {
                stage.warn("The names of columns are kept as text, which a regression takes as a factor. "
                        + "For years as numbers, leave out columns, and filter the years afterwards.");
            }
            return Levels.ordered(positions, stacked);
        }
        List<String> marked = stacked.stream()
                .filter(name -> !YearHeading.of(name).orElseThrow().footnote().isEmpty())
                .toList();
        if (!marked.isEmpty()) {
            stage.warn(
                    "longer read " + Words.list(marked) + " by the year alone. See what the source's footnote says.");
        }
        return new Numbers(headings.stream().mapToDouble(YearHeading::year).toArray()).take(positions);
    }
}
