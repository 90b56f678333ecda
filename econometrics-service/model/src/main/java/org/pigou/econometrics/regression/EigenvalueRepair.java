package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Makes a covariance V positive definite. With several cluster variables V is a difference of covariances, and Conley's
 * kernels are not positive definite in two dimensions, so either can have negative eigenvalues.
 */
final class EigenvalueRepair {
    /** An eigenvalue this far below 0, relative to the largest, is not rounding error. */
    private static final double NEGATIVE = -1e-10;

    /** Lower eigenvalues are raised to this, as in fixest. */
    private static final double LEAST_EIGENVALUE = 1e-16;

    private EigenvalueRepair() {}

    /** The covariance, repaired if that is needed, and marked if it was indefinite. */
    static Covariance ifNeeded(Covariance estimated, double[][] meat, WeightedQr qr) {
        double[][] matrix = estimated.matrix();
        boolean repair = isNeeded(matrix, qr);
        // The meat's eigenvalues have the signs of V's, and show them even where a regressor lies far from 0.
        if (!repair && !isIndefinite(meat)) {
            return estimated;
        }
        return new Covariance(
                repair ? repaired(matrix) : matrix,
                estimated.parameters(),
                estimated.degreesOfFreedom(),
                estimated.rank(),
                estimated.clusters(),
                estimated.lag(),
                /* unrepaired= */ Optional.of(matrix));
    }

    private static boolean isIndefinite(double[][] matrix) {
        if (matrix.length == 0) {
            return false;
        }
        double[] eigenvalues = new EigenDecomposition(MatrixUtils.createRealMatrix(matrix)).getRealEigenvalues();
        return StatUtils.min(eigenvalues)
                < NEGATIVE * Arrays.stream(eigenvalues).map(Math::abs).max().orElseThrow();
    }

    /**
     * Whether V is indefinite enough to matter. It is judged on Vᵢⱼ / √(Bᵢᵢ Bⱼⱼ), with the bread B, which is free of
     * units.
     */
    private static boolean isNeeded(double[][] variance, WeightedQr qr) {
        double[] scales =
                Arrays.stream(qr.inverseR()).mapToDouble(MathArrays::safeNorm).toArray();
        double[][] unitFree = new double[scales.length][scales.length];
        for (int i = 0; i < scales.length; i++) {
            for (int j = 0; j < scales.length; j++) {
                unitFree[i][j] = variance[i][j] / (scales[i] * scales[j]);
            }
        }
        return isIndefinite(unitFree);
    }

    /** V with its low eigenvalues raised (Cameron, Gelbach and Miller 2011). */
    private static double[][] repaired(double[][] variance) {
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(variance));
        double[][] repaired = Arrays.stream(variance).map(double[]::clone).toArray(double[][]::new);
        double[] values = eigen.getRealEigenvalues();
        for (int e = 0; e < values.length; e++) {
            double[] vector = eigen.getEigenvector(e).toArray();
            double rise = Math.max(0, LEAST_EIGENVALUE - values[e]);
            for (int i = 0; i < vector.length && rise > 0; i++) {
                for (int j = 0; j < vector.length; j++) {
                    repaired[i][j] += rise * (vector[i] * vector[j]);
                }
            }
        }
        return repaired;
    }
}
