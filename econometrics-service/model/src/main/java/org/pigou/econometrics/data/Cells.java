package org.pigou.econometrics.data;

import java.util.Arrays;
import org.pigou.model.Output;
import org.pigou.model.Table;

/** Columns of a result whose numbers come from the user's data. */
public final class Cells {
    private Cells() {}

    /** Adds a column, as integers if all its values are whole, so that a year prints as 2001. NaN becomes null. */
    public static Table add(Table table, Output output, double[] values) {
        return Arrays.stream(values).allMatch(value -> Double.isNaN(value) || value == (int) value)
                ? table.add(
                        output,
                        Arrays.stream(values)
                                .mapToObj(value -> Double.isNaN(value) ? null : (Integer) (int) value)
                                .toArray(Integer[]::new))
                : table.addWithGaps(output, values);
    }
}
