package org.pigou.numerics;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The exponential of a small matrix, which Commons Math lacks, by scaling and squaring. */
public final class MatrixExponential {
    /** With a norm below a half, the Taylor series is then exact to rounding. */
    private static final int TERMS = 14;

    private MatrixExponential() {}

    public static RealMatrix of(RealMatrix matrix) {
        int squarings = Math.max(0, Math.getExponent(matrix.getNorm()) + 2);
        RealMatrix scaled = matrix.scalarMultiply(Math.scalb(1.0, -squarings));
        // Carrying exp(X) − I keeps the digits of slow modes beside very fast ones.
        RealMatrix excess = scaled.scalarMultiply(1.0 / TERMS);
        for (int k = TERMS - 1; k >= 1; k--) {
            excess = scaled.add(scaled.multiply(excess)).scalarMultiply(1.0 / k);
        }
        for (int i = 0; i < squarings; i++) {
            excess = excess.multiply(excess).add(excess.scalarMultiply(2));
        }
        return excess.add(MatrixUtils.createRealIdentityMatrix(matrix.getRowDimension()));
    }
}
