package org.pigou.control;

/**
 * A small quadratic programme with box constraints: maximise g·d − d·H d / 2 over steps d with lower ≤ d ≤ upper, where
 * the box contains 0. The caller fills in the gradient g, the bounds, and H, which is minus the objective's Hessian.
 *
 * <p>Solved by the primal active-set method (Nocedal and Wright 2006, chapter 16), without allocating.
 */
final class BoxQuadratic {
    final double[][] hessian;
    final double[] gradient;
    final double[] lower;
    final double[] upper;

    private final int size;

    /** The active set: the variables that are held at a bound. The others are free. */
    private final boolean[] active;

    private final double[][] cholesky;
    private final double[] direction;

    BoxQuadratic(int size) {
        this.size = size;
        hessian = new double[size][size];
        gradient = new double[size];
        lower = new double[size];
        upper = new double[size];
        active = new boolean[size];
        cholesky = new double[size][size];
        direction = new double[size];
    }

    /** Writes the maximiser to {@code step}. Returns false if H is not positive definite in the free variables. */
    boolean solve(double[] step) {
        for (int i = 0; i < size; i++) {
            step[i] = 0;
            active[i] = gradient[i] > 0 ? upper[i] <= 0 : lower[i] >= 0;
        }
        for (int iteration = 0; iteration < 4 * size; iteration++) {
            if (!factorise()) {
                return false;
            }
            for (int i = 0; i < size; i++) {
                direction[i] = gradientAt(step, i);
            }
            solveFree(direction);
            if (!moveUntilBlocked(step) && !releaseOneBound(step)) {
                return true;
            }
        }
        return factorise();
    }

    /** Replaces a vector v by H⁻¹v in the free variables of the last solution, and by 0 in the others. */
    void solveFree(double[] vector) {
        for (int i = 0; i < size; i++) {
            double sum = active[i] ? 0 : vector[i];
            for (int j = 0; j < i; j++) {
                sum -= cholesky[i][j] * vector[j];
            }
            vector[i] = sum * cholesky[i][i];
        }
        for (int i = size - 1; i >= 0; i--) {
            double sum = vector[i];
            for (int j = i + 1; j < size; j++) {
                sum -= cholesky[j][i] * vector[j];
            }
            vector[i] = sum * cholesky[i][i];
        }
    }

    /** Component i of the objective's gradient at a step d: g − H d. */
    double gradientAt(double[] step, int i) {
        double sum = gradient[i];
        for (int j = 0; j < size; j++) {
            sum -= hessian[i][j] * step[j];
        }
        return sum;
    }

    /** Moves along the Newton direction. If a bound is met first, stops there, makes it active and returns true. */
    private boolean moveUntilBlocked(double[] step) {
        double length = 1;
        int blocked = -1;
        for (int i = 0; i < size; i++) {
            double room = (direction[i] > 0 ? upper[i] : lower[i]) - step[i];
            if (Math.abs(length * direction[i]) > Math.abs(room)) {
                length = room / direction[i];
                blocked = i;
            }
        }
        for (int i = 0; i < size; i++) {
            step[i] += length * direction[i];
        }
        if (blocked >= 0) {
            step[blocked] = direction[blocked] > 0 ? upper[blocked] : lower[blocked];
            active[blocked] = true;
        }
        return blocked >= 0;
    }

    /** Frees one variable whose gradient points into the box. Returns false if there is none: the step is optimal. */
    private boolean releaseOneBound(double[] step) {
        for (int i = 0; i < size; i++) {
            if (active[i]) {
                double derivative = gradientAt(step, i);
                if ((derivative > 0 && step[i] < upper[i]) || (derivative < 0 && step[i] > lower[i])) {
                    active[i] = false;
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * The Cholesky factorisation of H in the free variables. The diagonal holds reciprocals, and the active variables'
     * rows and columns are zero.
     */
    private boolean factorise() {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = hessian[i][j];
                for (int k = 0; k < j; k++) {
                    sum -= cholesky[i][k] * cholesky[j][k];
                }
                if (active[i] || active[j]) {
                    cholesky[i][j] = 0;
                } else if (i > j) {
                    cholesky[i][j] = sum * cholesky[j][j];
                } else if (sum > 0) {
                    cholesky[i][i] = 1 / Math.sqrt(sum);
                } else {
                    return false;
                }
            }
        }
        return true;
    }
}
