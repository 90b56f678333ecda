package org.pigou.numerics;

import org.apache.commons.math3.linear.RealMatrix;

/** The exponential of a small matrix, which Commons Math lacks, by scaling and squaring. */
public final class MatrixExponential {
    /** With a norm below a half, the Taylor series is then exact to rounding. */
    private static final int TERMS = 14;

    private MatrixExponential() {}

    public static double[][] of(RealMatrix matrix) {
        int squarings = Math.max(0, Math.getExponent(matrix.getNorm()) + 2);
        double[][] scaled = matrix.scalarMultiply(Math.scalb(1.0, -squarings)).getData();
        // Carrying exp(X) − I keeps the digits of slow modes beside very fast ones.
        double[][] excess = new double[scaled.length][scaled.length];
        for (int k = TERMS; k >= 1; k--) {
            excess = product(scaled, excess, 1, 1.0 / k);
        }
        for (int i = 0; i < squarings; i++) {
            excess = product(excess, excess, 2, 1);
        }
        for (int i = 0; i < excess.length; i++) {
            excess[i][i]++;
        }
        return excess;
    }

    /** factor × A (B + shift × I), in one pass: at this size, making a matrix costs more than multiplying it. */
    private static double[][] product(double[][] a, double[][] b, double shift, double factor) {
        double[][] product = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            product[i] = new double[a.length];
            for (int j = 0; j < a.length; j++) {
                double sum = shift * a[i][j];
                for (int k = 0; k < a.length; k++) {
                    sum += a[i][k] * b[k][j];
                }
                product[i][j] = factor * sum;
            }
        }
        return product;
    }
}
