package org.pigou.econometrics.prepare;

import java.util.List;
import org.pigou.econometrics.data.KeyIndex;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Workspace;

/** Rows that agree in some columns, with the groups numbered in order of first appearance. Missing agrees with missing. */
final class Groups {
    /** Working memory, when every row has a key of its own. */
    static final double BYTES_PER_ROW = 48;

    /** Each row's group. */
    final int[] ofRow;

    private int count = 1;

    /** One group, of all the rows. */
    Groups(int rows) {
        ofRow = new int[rows];
    }

    /** The groups of rows that agree in the columns named. */
    static Groups of(Worktable table, List<String> names, Workspace workspace) {
        double working = BYTES_PER_ROW * table.rows();
        table.read(names, working, workspace);
        double held = workspace.claimed() + (double) Integer.BYTES * table.rows();
        workspace.holdOnly(held + working);
        Groups groups = new Groups(table.rows());
        for (String name : names) {
            workspace.checkpoint();
            Levels levels = table.field(name).values().levels();
            groups.split(levels.codes(), levels.count());
        }
        workspace.holdOnly(held);
        return groups;
    }

    /** Splits the groups by one more column, whose codes run from −1 to below the number of levels. */
    void split(int[] codes, int levels) {
        long width = levels + 1L;
        if (count * width > ofRow.length) {
            KeyIndex seen = new KeyIndex();
            for (int row = 0; row < ofRow.length; row++) {
                ofRow[row] = seen.indexOf(ofRow[row] * width + codes[row] + 1);
            }
            count = seen.size();
            return;
        }
        // Few pairs are possible, so a plain table is quicker than hashing. It holds 1 more than each pair's group.
        int[] seen = new int[(int) (count * width)];
        int found = 0;
        for (int row = 0; row < ofRow.length; row++) {
            int pair = (int) (ofRow[row] * width) + codes[row] + 1;
            if (seen[pair] == 0) {
                seen[pair] = ++found;
            }
            ofRow[row] = seen[pair] - 1;
        }
        count = found;
    }

    int count() {
        return count;
    }

    /** Each group's first row. */
    int[] firstRows() {
        int[] first = new int[count];
        for (int row = 0, next = 0; row < ofRow.length && next < count; row++) {
            if (ofRow[row] == next) {
                first[next++] = row;
            }
        }
        return first;
    }
}
