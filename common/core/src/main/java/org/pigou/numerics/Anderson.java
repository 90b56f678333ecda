package org.pigou.numerics;

/**
 * Anderson acceleration of a fixed-point iteration x ← g(x). Each step combines the last few iterates, with the weights
 * that minimise the combined residual g(x) − x. Steps allocate nothing. Source: Walker and Ni (2011), "Anderson
 * acceleration for fixed-point iterations".
 */
public final class Anderson {
    /** Ridge (Tikhonov) regularisation, which keeps the weights small when residuals are nearly collinear. */
    private static final double RIDGE = 1e-10;

    private final double[][] residualChanges;
    private final double[][] iterateChanges;

    /** The inner products of the changes in the residual. */
    private final double[][] gram;

    private final double[][] normalEquations;
    private final double[] lastResidual;
    private final double[] lastIterate;
    private final double damping;
    private int steps;

    /**
     * Starts with no history.
     *
     * @param size the number of unknowns
     * @param leading how many unknowns, from the first, have their residuals minimised
     * @param memory how many past steps are combined
     * @param damping the share of the way from x to g(x) that an unaccelerated step goes
     */
    public Anderson(int size, int leading, int memory, double damping) {
        residualChanges = new double[memory][leading];
        iterateChanges = new double[memory][size];
        gram = new double[memory][memory];
        normalEquations = new double[memory][memory + 1];
        lastResidual = new double[leading];
        lastIterate = new double[size];
        this.damping = damping;
    }

    /** Restarts: discards the past steps. */
    public void forget() {
        steps = 0;
    }

    /** Replaces the guess x by the next iterate, given its image g(x). */
    public void step(double[] guess, double[] image) {
        int newest = Math.floorMod(steps - 1, residualChanges.length);
        int stored = Math.min(steps++, residualChanges.length);
        double[] residualChange = residualChanges[newest];
        double[] iterateChange = iterateChanges[newest];
        for (int i = 0; i < lastResidual.length; i++) {
            double residual = image[i] - guess[i];
            residualChange[i] = residual - lastResidual[i];
            lastResidual[i] = residual;
        }
        for (int i = 0; i < guess.length; i++) {
            guess[i] += damping * (image[i] - guess[i]);
            iterateChange[i] = guess[i] - lastIterate[i];
            lastIterate[i] = guess[i];
        }
        for (int j = 0; j < stored; j++) {
            gram[j][newest] = dot(residualChanges[j], residualChange);
            gram[newest][j] = gram[j][newest];
        }
        solveForWeights(stored);
        for (int j = 0; j < stored; j++) {
            double weight = normalEquations[j][stored];
            double[] change = iterateChanges[j];
            for (int i = 0; i < guess.length; i++) {
                guess[i] -= weight * change[i];
            }
        }
    }

    /** Solves the normal equations by Gauss–Jordan elimination, which leaves the weights in the last column. */
    private void solveForWeights(int stored) {
        for (int j = 0; j < stored; j++) {
            System.arraycopy(gram[j], 0, normalEquations[j], 0, stored);
            normalEquations[j][j] += RIDGE * gram[j][j] + Double.MIN_NORMAL;
            normalEquations[j][stored] = dot(residualChanges[j], lastResidual);
        }
        for (int k = 0; k < stored; k++) {
            for (int j = stored; j >= k; j--) {
                normalEquations[k][j] /= normalEquations[k][k];
            }
            for (int i = 0; i < stored; i++) {
                for (int j = stored; j >= k && i != k; j--) {
                    normalEquations[i][j] -= normalEquations[i][k] * normalEquations[k][j];
                }
            }
        }
    }

    /** The dot product, in four partial sums that a processor can compute in parallel. */
    private static double dot(double[] one, double[] other) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < one.length; i += 4) {
            a += one[i] * other[i];
            b += one[i + 1] * other[i + 1];
            c += one[i + 2] * other[i + 2];
            d += one[i + 3] * other[i + 3];
        }
        for (; i < one.length; i++) {
            a += one[i] * other[i];
        }
        return (a + b) + (c + d);
    }
}
