package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.KeyIndex;

/**
 * A sparse symmetric matrix whose last rows are stored in full. Those suit an effect of few levels, such as the year,
 * which shares an entry with almost every other level.
 */
final class SymmetricMatrix {
    /** Visits an entry below the diagonal. */
    interface EntryVisitor {
        void visit(int row, int column, double value);
    }

    private final int firstFull;

    /** The full rows, each up to its diagonal. */
    private final double[][] fullRows;

    /** The diagonal of the sparse rows. */
    private final double[] diagonal;

    /** Numbers the sparse rows' entries below the diagonal, by their {@link #key}. */
    private final KeyIndex entries = new KeyIndex();

    private double[] values = new double[8];

    SymmetricMatrix(int size, int firstFull) {
        this.firstFull = firstFull;
        fullRows = IntStream.range(firstFull, size)
                .mapToObj(row -> new double[row + 1])
                .toArray(double[][]::new);
        diagonal = new double[firstFull];
    }

    /** An entry's key, with the larger index in its upper half and the smaller in its lower. */
    static long key(int i, int j) {
        return (long) Math.max(i, j) << Integer.SIZE | Math.min(i, j);
    }

    int size() {
        return firstFull + fullRows.length;
    }

    int sparseEntries() {
        return entries.size();
    }

    /** Adds to the entry of i and j, and so to that of j and i. */
    void add(int i, int j, double value) {
        int row = Math.max(i, j);
        int column = Math.min(i, j);
        if (row >= firstFull) {
            fullRows[row - firstFull][column] += value;
        } else if (row == column) {
            diagonal[row] += value;
        } else {
            int entry = entries.indexOf(key(row, column));
            if (entry == values.length) {
                values = Arrays.copyOf(values, 2 * entry);
            }
            values[entry] += value;
        }
    }

    double diagonal(int row) {
        return row < firstFull ? diagonal[row] : fullRows[row - firstFull][row];
    }

    void forEachBelowDiagonal(EntryVisitor visitor) {
        for (int entry = 0; entry < entries.size(); entry++) {
            long key = entries.key(entry);
            visitor.visit((int) (key >>> Integer.SIZE), (int) key, values[entry]);
        }
        for (int row = firstFull; row < size(); row++) {
            for (int column = 0; column < row; column++) {
                visitor.visit(row, column, fullRows[row - firstFull][column]);
            }
        }
    }

    double[] times(double[] x) {
        double[] product = new double[x.length];
        for (int row = 0; row < firstFull; row++) {
            product[row] = diagonal[row] * x[row];
        }
        for (int entry = 0; entry < entries.size(); entry++) {
            long key = entries.key(entry);
            int row = (int) (key >>> Integer.SIZE);
            int column = (int) key;
            product[row] += values[entry] * x[column];
            product[column] += values[entry] * x[row];
        }
        for (int row = firstFull; row < x.length; row++) {
            double[] full = fullRows[row - firstFull];
            double own = x[row];
            for (int column = 0; column < row; column++) {
                product[column] += full[column] * own;
            }
            product[row] += Vectors.dot(full, x);
        }
        return product;
    }
}
