package org.pigou.econometrics.prepare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pigou.dataset.Column;
import org.pigou.econometrics.data.Levels;
import org.pigou.parameter.Allowed;

/** A pair of columns that a join matches: one of the table here, and one of the other dataset there. */
final class JoinKey {
    final String hereName;
    final String thereName;
    final Levels here;
    final Levels there;

    /** For each level here, the equal one there, or a negative number. */
    private final int[] partners;

    JoinKey(String hereName, Worktable table, String thereName, Worktable other, Stage stage) {
        this.hereName = hereName;
        this.thereName = thereName;
        Field ours = table.field(hereName);
        Field theirs = other.field(thereName);
        here = ours.values().levels();
        there = theirs.values().levels();
        if (ours.type != theirs.type) {
            throw Stage.refuse("the keys are of different types: " + describe(hereName, ours, here) + " here, and "
                    + describe(thereName, theirs, there) + " in the other dataset. " + cure(ours.type, theirs.type));
        }
        if (ours.type == Column.Type.NUMBER) {
            double[] sorted = there.numbers();
            partners = Arrays.stream(here.numbers())
                    .mapToInt(number -> Arrays.binarySearch(sorted, number))
                    .toArray();
            return;
        }
        if (here.isDate() && here.count() > 0 && there.count() > 0 && isMonth(here, 0) != isMonth(there, 0)) {
            stage.warn("Of the keys " + Allowed.quote(hereName) + " and " + Allowed.quote(thereName)
                    + ", one holds months and the other days. A month matches only its first day. "
                    + "For whole months, derive year(…) and month(…) in both, and join on those.");
        }
        Map<String, Integer> byLabel = new HashMap<>();
        IntStream.range(0, there.count()).forEach(level -> byLabel.put(label(there, level), level));
        partners = IntStream.range(0, here.count())
                .map(level -> byLabel.getOrDefault(label(here, level), -1))
                .toArray();
    }

    private static boolean isMonth(Levels levels, int level) {
        return levels.isDate() && levels.label(level).length() == "YYYY-MM".length();
    }

    /** A month stands for its first day, as in expressions. */
    private static String label(Levels levels, int level) {
        return isMonth(levels, level) ? levels.label(level) + "-01" : levels.label(level);
    }

    private static String describe(String name, Field field, Levels levels) {
        return Allowed.quote(name) + " holds " + Words.contents(field.type)
                + (levels.count() == 0 ? "" : " such as " + Words.level(levels, levels.count() - 1));
    }

    private static String cure(Column.Type one, Column.Type other) {
        return one != Column.Type.TEXT && other != Column.Type.TEXT
                ? "Derive a number from the date first, as with year(…)."
                : "To match as text, derive factor(…) of the key that is not. If the text should be numbers, "
                        + "upload its file again with the option missing set to the cells that are none.";
    }

    /** The rows there and then the rows here, coded so that equal values have equal codes. Missing is −1. */
    int[] codes() {
        int[] theirs = there.codes();
        int[] ours = here.codes();
        int[] codes = Arrays.copyOf(theirs, theirs.length + ours.length);
        for (int row = 0; row < ours.length; row++) {
            int level = ours[row];
            codes[theirs.length + row] =
                    level < 0 ? -1 : partners[level] >= 0 ? partners[level] : there.count() + level;
        }
        return codes;
    }

    int levels() {
        return there.count() + here.count();
    }

    /** The values that only this table has, for a message; empty if there are none. */
    String onlyHere() {
        return describe(
                here,
                IntStream.range(0, here.count())
                        .filter(level -> partners[level] < 0)
                        .toArray());
    }

    String onlyThere() {
        BitSet alone = new BitSet();
        alone.set(0, there.count());
        Arrays.stream(partners).filter(level -> level >= 0).forEach(alone::clear);
        return describe(there, alone.stream().toArray());
    }

    private static String describe(Levels column, int[] levels) {
        List<String> first = Arrays.stream(levels)
                .limit(Words.EXAMPLES)
                .mapToObj(level -> Words.level(column, level))
                .toList();
        return Words.andMore(first, levels.length);
    }
}
