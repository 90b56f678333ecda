package org.pigou.numerics;

import java.util.Arrays;

/** Linear equations whose matrix is zero away from its diagonal, solved in linear time. Commons Math has dense solvers only. */
public final class BandedSystem {
    private final int reach;
    /** Row i holds columns i − reach to i + 2 reach, since pivoting widens the band. */
    private final double[][] rows;

    /** No entry lies further than the reach from the diagonal. */
    public BandedSystem(int size, int reach) {
        this.reach = reach;
        rows = new double[size][3 * reach + 1];
    }

    public void set(int row, int column, double value) {
        rows[row][column - row + reach] = value;
    }

    /** Replaces the right-hand side by the solution, which is not finite if there is none, and empties the matrix. */
    public void solve(double[] values) {
        int size = rows.length;
        for (int k = 0; k < size; k++) {
            int lastRow = Math.min(size - 1, k + reach);
            int lastColumn = Math.min(size - 1, k + 2 * reach);
            int pivot = k;
            for (int i = k + 1; i <= lastRow; i++) {
                pivot = Math.abs(get(i, k)) > Math.abs(get(pivot, k)) ? i : pivot;
            }
            swap(k, pivot, lastColumn, values);
            for (int i = k + 1; i <= lastRow; i++) {
                double factor = get(i, k) / get(k, k);
                for (int j = k + 1; j <= lastColumn; j++) {
                    set(i, j, get(i, j) - factor * get(k, j));
                }
                values[i] -= factor * values[k];
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int j = i + 1; j <= Math.min(size - 1, i + 2 * reach); j++) {
                values[i] -= get(i, j) * values[j];
            }
            values[i] /= get(i, i);
            Arrays.fill(rows[i], 0);
        }
    }

    private double get(int row, int column) {
        return rows[row][column - row + reach];
    }

    private void swap(int row, int other, int lastColumn, double[] values) {
        for (int j = row; j <= lastColumn; j++) {
            double entry = get(row, j);
            set(row, j, get(other, j));
            set(other, j, entry);
        }
        double value = values[row];
        values[row] = values[other];
        values[other] = value;
    }
}
