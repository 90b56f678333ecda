package org.pigou.numerics;

import java.util.Arrays;

/**
 * Linear equations with a band matrix, solved by Gaussian elimination with partial pivoting (Golub and Van Loan 2013,
 * chapter 4) in time proportional to their number. Commons Math has dense solvers only.
 */
public final class BandedSystem {
    private final int bandwidth;
    /** Row i holds columns i − bandwidth to i + 2 × bandwidth, since pivoting widens the band above the diagonal. */
    private final double[][] rows;

    /** A matrix of zeros, in which entries up to {@code bandwidth} columns either side of the diagonal may be set. */
    public BandedSystem(int size, int bandwidth) {
        this.bandwidth = bandwidth;
        rows = new double[size][3 * bandwidth + 1];
    }

    public void set(int row, int column, double value) {
        rows[row][column - row + bandwidth] = value;
    }

    /**
     * Replaces the right-hand side by the solution, which is not finite if the matrix is singular. Clears the matrix.
     */
    public void solve(double[] values) {
        int size = rows.length;
        for (int k = 0; k < size; k++) {
            int lastRow = Math.min(size - 1, k + bandwidth);
            int lastColumn = Math.min(size - 1, k + 2 * bandwidth);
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
            for (int j = i + 1; j <= Math.min(size - 1, i + 2 * bandwidth); j++) {
                values[i] -= get(i, j) * values[j];
            }
            values[i] /= get(i, i);
            Arrays.fill(rows[i], 0);
        }
    }

    private double get(int row, int column) {
        return rows[row][column - row + bandwidth];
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
