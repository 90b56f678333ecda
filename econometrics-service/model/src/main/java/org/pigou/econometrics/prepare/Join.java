package org.pigou.econometrics.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Choice;
import org.pigou.parameter.DatasetInput;
import org.pigou.parameter.Parameter;

/** Adds the columns of another dataset. Rows keep their order, and are never multiplied. */
public record Join(
        @Parameter(required = true, meaning = "The other table, in which no key may occur twice")
        DatasetInput dataset,

        @Parameter(required = true, meaning = "The columns that must agree, as {\"here\": \"there\"}")
        Map<String, Object> on,

        @Parameter(meaning = "left keeps a row that finds no match, and inner drops it")
        Type type) {

    public enum Type implements Choice {
        LEFT,
        INNER
    }

    public Join() {
        this(DatasetInput.NONE, Map.of(), Type.LEFT);
    }

    Worktable apply(Worktable table, Stage stage) {
        Worktable other = Worktable.of(dataset.table());
        List<String> here = new ArrayList<>();
        List<String> there = new ArrayList<>();
        Names.texts("on", on, "{\"here\": \"there\"}").forEach((ours, theirs) -> {
            here.add(table.find("on", ours));
            there.add(findIn(other, theirs));
        });
        double working = Matches.bytes(table.rows(), other.rows(), here.size());
        table.read(here, working, stage.workspace);
        other.read(there, working, stage.workspace);
        double held = stage.workspace.claimed();
        stage.workspace.claim(working);
        int[] matches = Matches.find(
                IntStream.range(0, here.size())
                        .mapToObj(i -> new JoinKey(here.get(i), table, there.get(i), other, stage))
                        .toList(),
                type,
                stage);
        stage.workspace.holdOnly(held + 3.0 * Integer.BYTES * table.rows());

        Worktable kept = table;
        int[] found = matches;
        if (type == Type.INNER) {
            kept = table.take(
                    IntStream.range(0, matches.length)
                            .filter(row -> matches[row] >= 0)
                            .toArray(),
                    stage.workspace);
            found = Arrays.stream(matches).filter(match -> match >= 0).toArray();
        }
        return kept.with(renamed(other.select(other.namesBut(there)).take(found, stage.workspace), table, stage));
    }

    private static String findIn(Worktable other, String written) {
        String name = other.has(written) ? written : Names.bare(written);
        if (!other.has(name)) {
            throw Stage.refuse("on names " + Allowed.quote(name) + ", which is no column of the other dataset."
                    + Names.nearest(name, other.names()) + " That has " + Words.columns(other.names()) + ".");
        }
        return name;
    }

    /** The columns to add. A name that the table has gains .y, until it is free in both tables. */
    private static Map<String, Field> renamed(Worktable added, Worktable table, Stage stage) {
        Set<String> taken = new HashSet<>(table.names());
        taken.addAll(added.names());
        Map<String, Field> fields = new LinkedHashMap<>();
        List<String> changed = new ArrayList<>();
        added.fields().forEach((name, field) -> {
            String free = name;
            if (table.has(name)) {
                while (!taken.add(free)) {
                    free += ".y";
                }
                changed.add(free);
            }
            fields.put(free, field);
        });
        if (!changed.isEmpty()) {
            stage.warn("join added .y to the other dataset's names that were taken: " + Words.list(changed) + ".");
        }
        return fields;
    }
}
