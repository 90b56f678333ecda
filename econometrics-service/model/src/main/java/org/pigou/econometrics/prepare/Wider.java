package org.pigou.econometrics.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Levels;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** Makes a column for each value of one column, as tidyr's pivot_wider does. */
public record Wider(
        @Parameter(
                optional = true,
                minItems = 0,
                mentions = Mentions.COLUMN,
                meaning = "The columns that tell the new rows apart; by default all but the next two")
        @Nullable
        List<String> keep,

        @Parameter(
                required = true,
                mentions = Mentions.COLUMN,
                meaning = "The column whose values name the new columns")
        String namesFrom,

        @Parameter(required = true, mentions = Mentions.COLUMN, meaning = "The column whose values fill them")
        String valuesFrom) {

    public Wider() {
        this(null, "", "");
    }

    Worktable apply(Worktable table, Stage stage) {
        String nameColumn = table.find("namesFrom", namesFrom);
        String valueColumn = table.find("valuesFrom", valuesFrom);
        List<String> others = table.namesBut(List.of(nameColumn, valueColumn));
        List<String> kept = keep == null ? others : table.find("keep", keep);
        if (kept.contains(nameColumn) || kept.contains(valueColumn)) {
            throw Stage.refuse("keep must name neither namesFrom nor valuesFrom, or no rows would be merged. Leave "
                    + Allowed.quote(kept.contains(nameColumn) ? nameColumn : valueColumn) + " out of it.");
        }
        List<String> dropped = table.select(others).namesBut(kept);
        if (!dropped.isEmpty()) {
            stage.warn("wider dropped " + Words.list(dropped) + ": not in keep.");
        }

        Groups groups = Groups.of(table, kept, stage.workspace);
        table.read(List.of(nameColumn, valueColumn), 0, stage.workspace);
        stage.workspace.claim(Groups.BYTES_PER_ROW * table.rows());
        Levels names = table.field(nameColumn).values().levels();
        Worktable.requireWidth(
                (long) kept.size() + names.count(),
                "Check that namesFrom and valuesFrom are not swapped, or filter first.");
        Names.requireDistinct(
                Stream.concat(kept.stream(), names.labels().stream()).toList(),
                "A value of namesFrom is also the name of a kept column: rename that column first.");
        if (kept.isEmpty() && names.count() == 0) {
            throw Stage.refuse("no column would be left: keep is empty, and namesFrom has no values.");
        }
        Field values = table.field(valueColumn);
        stage.workspace.claim((double) (Integer.BYTES + Double.BYTES) * groups.count() * names.count());

        // For each name, the old row that fills each new one.
        int[][] sources = new int[names.count()][groups.count()];
        Arrays.stream(sources).forEach(column -> Arrays.fill(column, -1));
        List<Integer> order = new ArrayList<>();
        boolean[] seen = new boolean[names.count()];
        int unnamed = 0;
        for (int row = 0; row < table.rows(); row++) {
            int name = names.codes()[row];
            if (name < 0) {
                unnamed++;
                continue;
            }
            if (sources[name][groups.ofRow[row]] >= 0) {
                throw duplicate(table, kept, Words.level(names, name), sources[name][groups.ofRow[row]], row);
            }
            sources[name][groups.ofRow[row]] = row;
            if (!seen[name]) {
                seen[name] = true;
                order.add(name);
            }
        }
        if (unnamed > 0) {
            stage.warn("wider dropped the value of " + Words.count(unnamed, "row") + " in which "
                    + Allowed.quote(nameColumn)
                    + " is missing. To keep such values, give them a name with derive first.");
        }

        Map<String, Field> added = new LinkedHashMap<>();
        for (int name : order) {
            stage.workspace.checkpoint();
            added.put(names.label(name), Field.of(values.values().take(sources[name]), values.unit));
        }
        return table.select(kept).take(groups.firstRows(), stage.workspace).with(added);
    }

    private static ModelException duplicate(Worktable table, List<String> kept, String name, int first, int second) {
        List<Levels> keys =
                kept.stream().map(key -> table.field(key).values().levels()).toList();
        return Stage.refuse("a cell has a duplicate: rows " + (first + 1) + " and " + (second + 1) + " both give "
                + name + (kept.isEmpty() ? "" : " for " + Words.key(keys, first))
                + ". Add the column that tells them apart to keep, or aggregate first.");
    }
}
