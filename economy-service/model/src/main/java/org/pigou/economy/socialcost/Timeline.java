package org.pigou.economy.socialcost;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The rows of a run.
 *
 * @param step Δ, the years from one row to the next
 */
record Timeline(int firstYear, int step, int rows) {
    /** The rows up to endYear, which is itself a row only if the step reaches it. */
    static Timeline of(int firstYear, int step, int endYear) {
        return new Timeline(firstYear, step, (endYear - firstYear) / step + 1);
    }

    int year(int row) {
        return firstYear + step * row;
    }

    int row(int year) {
        return (year - firstYear) / step;
    }

    int lastYear() {
        return year(rows - 1);
    }

    double[] byYear(IntToDoubleFunction value) {
        return byRow(row -> value.applyAsDouble(year(row)));
    }

    double[] byRow(IntToDoubleFunction value) {
        double[] values = new double[rows];
        Arrays.setAll(values, value);
        return values;
    }
}
