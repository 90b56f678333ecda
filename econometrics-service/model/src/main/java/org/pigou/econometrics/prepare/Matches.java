package org.pigou.econometrics.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pigou.econometrics.data.Levels;
import org.pigou.parameter.Allowed;

/** Finds each row's match in another table, by grouping the rows of both together. */
final class Matches {
    private Matches() {}

    /** Working memory: the groups, and each key's codes and levels. */
    static double bytes(int rowsHere, int rowsThere, int keys) {
        return (Groups.BYTES_PER_ROW + (double) (1 + 2 * keys) * Integer.BYTES) * ((double) rowsHere + rowsThere);
    }

    /** For each row here, the row there with its key, or −1. A missing key matches nothing. */
    static int[] find(List<JoinKey> keys, Join.Type type, Stage stage) {
        List<Levels> here = keys.stream().map(key -> key.here).toList();
        List<Levels> there = keys.stream().map(key -> key.there).toList();
        int rowsThere = there.get(0).codes().length;
        int[] matches = new int[here.get(0).codes().length];
        Groups groups = new Groups(rowsThere + matches.length);
        for (JoinKey key : keys) {
            stage.workspace.checkpoint();
            groups.split(key.codes(), key.levels());
        }

        int[] rowOfGroup = new int[groups.count()];
        Arrays.fill(rowOfGroup, -1);
        for (int row = 0; row < rowsThere; row++) {
            int earlier = rowOfGroup[groups.ofRow[row]];
            if (earlier >= 0) {
                throw Stage.refuse("the other dataset has a duplicate key: its rows " + (earlier + 1) + " and "
                        + (row + 1) + " both have " + Words.key(there, row) + " in "
                        + Words.list(keys.stream().map(key -> key.thereName).toList())
                        + ". A join never multiplies rows. Add the column that tells them apart to on, "
                        + "or filter or aggregate that dataset first.");
            }
            if (isComplete(there, row)) {
                rowOfGroup[groups.ofRow[row]] = row;
            }
        }

        int unmatched = 0;
        BitSet unmatchedKeys = new BitSet();
        List<String> examples = new ArrayList<>();
        for (int row = 0; row < matches.length; row++) {
            int group = groups.ofRow[rowsThere + row];
            matches[row] = rowOfGroup[group];
            if (matches[row] < 0) {
                unmatched++;
                if (examples.size() < Words.EXAMPLES && !unmatchedKeys.get(group)) {
                    examples.add(Words.key(here, row));
                }
                unmatchedKeys.set(group);
            }
        }
        if (unmatched > 0) {
            stage.warn("join found no match for " + Words.count(unmatched, "row") + " of " + matches.length
                    + (type == Join.Type.INNER ? ", now dropped" : ", where the new columns are missing") + ". By "
                    + Words.list(keys.stream().map(key -> key.hereName).toList()) + ": "
                    + Words.andMore(examples, unmatchedKeys.cardinality()) + "." + strangers(keys));
        }
        return matches;
    }

    private static boolean isComplete(List<Levels> columns, int row) {
        for (Levels column : columns) {
            if (column.isMissing(row)) {
                return false;
            }
        }
        return true;
    }

    /**
     * The texts that only one side has, where two spellings of a country show up. In a panel, the first ten keys may
     * all be one country's.
     */
    private static String strangers(List<JoinKey> keys) {
        StringBuilder sentences = new StringBuilder();
        for (JoinKey key : keys) {
            String onlyHere = key.here.isText() && !key.here.isDate() ? key.onlyHere() : "";
            if (onlyHere.isEmpty()) {
                continue;
            }
            if (keys.size() > 1) {
                sentences.append(" Only this table's " + Allowed.quote(key.hereName) + " has " + onlyHere + ".");
            }
            String onlyThere = key.onlyThere();
            if (!onlyThere.isEmpty()) {
                sentences.append(" Only the other's " + Allowed.quote(key.thereName) + " has " + onlyThere + ".");
            }
        }
        return sentences.toString();
    }
}
