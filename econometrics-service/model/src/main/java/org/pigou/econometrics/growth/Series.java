package org.pigou.econometrics.growth;

import java.util.Arrays;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Numbers;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/** The data of a growth curve, in the order of time: complete rows, with positive values and distinct times. */
record Series(double[] times, double[] values) {
    private static final int MOST_ROWS = 20_000;

    /** Working memory: the two columns, the rows' numbers and their sorting. */
    private static final double BYTES_PER_ROW = 48;

    static Series read(GrowthCurve.Settings settings, Workspace workspace) {
        Frame frame = new Frame(settings.selection().dataset().table(), /* panel= */ null, workspace);
        workspace.claim(BYTES_PER_ROW * frame.rows());
        Numbers times = new Numbers(
                frame.numericColumn(Grouping.column("time", settings.time()).first()));
        Numbers values = new Numbers(
                frame.numericColumn(Grouping.column("value", settings.value()).first()));
        int[] rows = sortedRows(frame, settings, times, values);
        return new Series(times.take(rows).values(), values.take(rows).values());
    }

    private static int[] sortedRows(Frame frame, GrowthCurve.Settings settings, Numbers times, Numbers values) {
        int[] chosen = frame.rows(settings.selection().filter());
        int[] rows = Arrays.stream(chosen)
                .filter(row -> Double.isFinite(times.values()[row] + values.values()[row]))
                .toArray();
        frame.workspace().dropped(chosen.length - rows.length, "row", "with a missing time or value");
        // One row for v₀, one for each estimated term, and one degree of freedom.
        int least = settings.limit() == null && settings.growthRate() == null ? 4 : 3;
        if (rows.length < least || rows.length > MOST_ROWS) {
            throw ModelException.invalid(
                    "dataset",
                    "dataset must have " + least + " to " + MOST_ROWS + " complete rows, not " + rows.length + ".");
        }
        for (int row : rows) {
            if (values.values()[row] <= 0) {
                throw ModelException.invalid(
                        "value",
                        "value must be positive, but is " + Allowed.quote(values.values()[row]) + " in row " + (row + 1)
                                + ".");
            }
        }
        Levels levels = times.take(rows).levels();
        if (levels.count() < rows.length) {
            throw ModelException.invalid("time", "The values of time must be distinct. Pick one series with filter.");
        }
        return Arrays.stream(levels.examples()).map(i -> rows[i]).toArray();
    }
}
