package org.pigou.econometrics.data;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A column of numbers, in which NaN is missing. The array is shared: do not change it. */
public record Numbers(double[] values) implements Values {

    @Override
    public boolean isMissing(int row) {
        return Double.isNaN(values[row]);
    }

    @Override
    public Numbers take(int[] rows) {
        double[] taken = new double[rows.length];
        for (int i = 0; i < taken.length; i++) {
            taken[i] = rows[i] < 0 ? Double.NaN : values[rows[i]];
        }
        return new Numbers(taken);
    }

    /** These numbers with each infinity made missing. If there are any, the listener is told how many. */
    public Numbers finite(IntConsumer listener) {
        int infinities = 0;
        for (double value : values) {
            if (Math.abs(value) == Double.POSITIVE_INFINITY) {
                infinities++;
            }
        }
        if (infinities == 0) {
            return this;
        }
        listener.accept(infinities);
        return new Numbers(Arrays.stream(values)
                .map(value -> Double.isInfinite(value) ? Double.NaN : value)
                .toArray());
    }

    @Override
    public Levels levels() {
        return Levels.of(values);
    }

    @Override
    public void markUnusable(boolean[] unusable) {
        for (int row = 0; row < values.length; row++) {
            unusable[row] |= !Double.isFinite(values[row]);
        }
    }
}
