package org.pigou.numerics;

/**
 * Speeds up an iteration x ← g(x) by mixing its last few steps so as to cancel their errors. Steps allocate nothing.
 * Source: Walker and Ni (2011), "Anderson acceleration for fixed-point iterations".
 */
public final class Anderson {
    /** Keeps nearly parallel steps from being mixed with huge weights. */
    private static final double RIDGE = 1e-10;

    private final double[][] errorChanges;
    private final double[][] stepChanges;
    private final double[][] products;
    private final double[][] equations;
    private final double[] lastError;
    private final double[] lastStep;
    private final double damping;
    private int steps;

    /** It cancels the errors of the leading unknowns. The damping is the share of the way to g(x) that a plain step goes. */
    public Anderson(int size, int leading, int memory, double damping) {
        errorChanges = new double[memory][leading];
        stepChanges = new double[memory][size];
        products = new double[memory][memory];
        equations = new double[memory][memory + 1];
        lastError = new double[leading];
        lastStep = new double[size];
        this.damping = damping;
    }

    public void forget() {
        steps = 0;
    }

    /** Moves the guess x on, given its image g(x). */
    public void step(double[] guess, double[] image) {
        int newest = Math.floorMod(steps - 1, errorChanges.length);
        int known = Math.min(steps++, errorChanges.length);
        double[] errorChange = errorChanges[newest];
        double[] stepChange = stepChanges[newest];
        for (int i = 0; i < lastError.length; i++) {
            double error = image[i] - guess[i];
            errorChange[i] = error - lastError[i];
            lastError[i] = error;
        }
        for (int i = 0; i < guess.length; i++) {
            guess[i] += damping * (image[i] - guess[i]);
            stepChange[i] = guess[i] - lastStep[i];
            lastStep[i] = guess[i];
        }
        for (int j = 0; j < known; j++) {
            products[j][newest] = dot(errorChanges[j], errorChange);
            products[newest][j] = products[j][newest];
        }
        solveForWeights(known);
        for (int j = 0; j < known; j++) {
            double weight = equations[j][known];
            double[] change = stepChanges[j];
            for (int i = 0; i < guess.length; i++) {
                guess[i] -= weight * change[i];
            }
        }
    }

    /** Least squares by Gauss–Jordan elimination, which leaves the weights in the last column. */
    private void solveForWeights(int known) {
        for (int j = 0; j < known; j++) {
            System.arraycopy(products[j], 0, equations[j], 0, known);
            equations[j][j] += RIDGE * products[j][j] + Double.MIN_NORMAL;
            equations[j][known] = dot(errorChanges[j], lastError);
        }
        for (int k = 0; k < known; k++) {
            for (int j = known; j >= k; j--) {
                equations[k][j] /= equations[k][k];
            }
            for (int i = 0; i < known; i++) {
                for (int j = known; j >= k && i != k; j--) {
                    equations[i][j] -= equations[i][k] * equations[k][j];
                }
            }
        }
    }

    /** In four running sums, which a processor can advance at once. */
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
