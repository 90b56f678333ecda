package org.pigou.numerics;

import org.apache.commons.math3.linear.RealMatrix;

/**
 * The exponential of a small matrix, by scaling and squaring with a Taylor series (Moler and Van Loan 2003, method 3).
 * Commons Math has none.
 */
public final class MatrixExponential {
    /** Terms of the Taylor series. The matrix is scaled to a norm below 1/2, where these reach rounding error. */
    private static final int TERMS = 14;

    private MatrixExponential() {}

    public static double[][] of(RealMatrix matrix) {
        int squarings = Math.max(0, Math.getExponent(matrix.getNorm()) + 2);
        double[][] scaled = matrix.scalarMultiply(Math.scalb(1.0, -squarings)).getData();
        // Works with exp(X) − I, so that slow modes keep their precision beside very fast ones.
        double[][] expm1 = new double[scaled.length][scaled.length];
        for (int k = TERMS; k >= 1; k--) {
            expm1 = product(scaled, expm1, 1, 1.0 / k);
        }
        for (int i = 0; i < squarings; i++) {
            expm1 = product(expm1, expm1, 2, 1);
        }
        for (int i = 0; i < expm1.length; i++) {
            expm1[i][i]++;
        }
        return expm1;
    }

    /** factor × A (B + shift × I), fused into one pass because at this size allocating costs more than multiplying. */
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
