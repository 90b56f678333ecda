package org.pigou.control;

/** Maximises slope · d − d · H d / 2 over a small box that holds 0, by the active-set method, without allocating. */
final class BoxQuadratic {
    final double[][] hessian;
    final double[] slope;
    final double[] lower;
    final double[] upper;

    private final int size;
    private final boolean[] held;
    private final double[][] factor;
    private final double[] direction;

    BoxQuadratic(int size) {
        this.size = size;
        hessian = new double[size][size];
        slope = new double[size];
        lower = new double[size];
        upper = new double[size];
        held = new boolean[size];
        factor = new double[size][size];
        direction = new double[size];
    }

    /** Fills in the maximiser; false if H is not positive definite in the variables that would move. */
    boolean solve(double[] step) {
        for (int i = 0; i < size; i++) {
            step[i] = 0;
            held[i] = slope[i] > 0 ? upper[i] <= 0 : lower[i] >= 0;
        }
        for (int round = 0; round < 4 * size; round++) {
            if (!factorise()) {
                return false;
            }
            for (int i = 0; i < size; i++) {
                direction[i] = slopeAt(step, i);
            }
            solveFree(direction);
            if (!moveUntilBlocked(step) && !releaseOne(step)) {
                return true;
            }
        }
        return factorise();
    }

    /** Replaces a vector by H⁻¹ times it in the variables that the last solution left free, and by 0 in the rest. */
    void solveFree(double[] vector) {
        for (int i = 0; i < size; i++) {
            double sum = held[i] ? 0 : vector[i];
            for (int j = 0; j < i; j++) {
                sum -= factor[i][j] * vector[j];
            }
            vector[i] = sum * factor[i][i];
        }
        for (int i = size - 1; i >= 0; i--) {
            double sum = vector[i];
            for (int j = i + 1; j < size; j++) {
                sum -= factor[j][i] * vector[j];
            }
            vector[i] = sum * factor[i][i];
        }
    }

    double slopeAt(double[] step, int i) {
        double sum = slope[i];
        for (int j = 0; j < size; j++) {
            sum -= hessian[i][j] * step[j];
        }
        return sum;
    }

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
            held[blocked] = true;
        }
        return blocked >= 0;
    }

    private boolean releaseOne(double[] step) {
        for (int i = 0; i < size; i++) {
            if (held[i]) {
                double pull = slopeAt(step, i);
                if ((pull > 0 && step[i] < upper[i]) || (pull < 0 && step[i] > lower[i])) {
                    held[i] = false;
                    return true;
                }
            }
        }
        return false;
    }

    /** Cholesky's factor of the free block, with reciprocals on its diagonal and zeros for the held variables. */
    private boolean factorise() {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = hessian[i][j];
                for (int k = 0; k < j; k++) {
                    sum -= factor[i][k] * factor[j][k];
                }
                if (held[i] || held[j]) {
                    factor[i][j] = 0;
                } else if (i > j) {
                    factor[i][j] = sum * factor[j][j];
                } else if (sum > 0) {
                    factor[i][i] = 1 / Math.sqrt(sum);
                } else {
                    return false;
                }
            }
        }
        return true;
    }
}
