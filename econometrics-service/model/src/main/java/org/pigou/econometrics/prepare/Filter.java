package org.pigou.econometrics.prepare;

import java.util.Arrays;

/** Keeps the rows where an expression is true. */
record Filter(String test) {

    Worktable apply(Worktable table, Stage stage) {
        double[] truth = new Calculation(Calculation.parse("filter", test, table), table, stage).truth();
        stage.workspace.claim(2.0 * Integer.BYTES * table.rows());
        int[] kept = new int[table.rows()];
        int count = 0;
        int missing = 0;
        for (int row = 0; row < truth.length; row++) {
            if (Double.isNaN(truth[row])) {
                missing++;
            } else if (truth[row] != 0) {
                kept[count++] = row;
            }
        }
        if (missing > 0) {
            stage.warn("filter dropped " + Words.count(missing, "row")
                    + " in which it is missing, and so neither true nor false. To keep such rows, add | is.na(…).");
        }
        if (count == table.rows()) {
            if (count > 0) {
                stage.warn("filter has no effect: it is true in every row.");
            }
            return table;
        }
        if (count == 0) {
            stage.warn("No rows are left: filter is true in none. Check its values, and the case of its text.");
        }
        return table.take(Arrays.copyOf(kept, count), stage.workspace);
    }
}
