package org.pigou.econometrics.data;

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
