package org.pigou.econometrics.regression;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.ModelException;

/**
 * Solves the fixed effects' equations Sa = b by preconditioned conjugate gradients (Hestenes and Stiefel 1952). Commons
 * Math's solver cannot serve: S is singular, and the stopping rule must measure what is left in the column.
 *
 * @param matrix multiplies by S
 * @param preconditioner solves with a matrix P that is near S
 * @param tolerance for r′P⁻¹r, with the residual r = b − Sa. It estimates the sum of squares that is yet to be swept out
 */
record ConjugateGradients(
        UnaryOperator<double[]> matrix, UnaryOperator<double[]> preconditioner, double tolerance, Workspace workspace) {
    private static final int MOST_ITERATIONS = 20_000;

    /** Decides whether to stop for the sake of a better method. */
    interface Patience {
        /** The share is what the last iteration left of r′P⁻¹r. */
        boolean isExhausted(int iterations, double share);
    }

    static ModelException notConverged() {
        return ModelException.notConverged(
                "the fixed effects were not swept out. Few rows link their levels, or the weights differ vastly. Drop an effect, or keep the well-connected rows.");
    }

    /** r′P⁻¹r as a multiple of the tolerance. */
    double excess(double[] residual) {
        return Vectors.dot(residual, preconditioner.apply(residual)) / tolerance;
    }

    /** The solution; or empty, if the caller's patience ran out. */
    Optional<double[]> solve(double[] b, Patience patience) {
        double[] a = new double[b.length];
        double[] residual = b.clone();
        double[] direction = new double[b.length];
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; ; iteration++) {
            workspace.checkpoint();
            double[] preconditioned = preconditioner.apply(residual);
            double squaredNorm = Vectors.dot(residual, preconditioned);
            if (squaredNorm <= tolerance) {
                return Optional.of(a);
            }
            if (iteration == MOST_ITERATIONS || !Double.isFinite(squaredNorm)) {
                throw notConverged();
            }
            if (patience.isExhausted(iteration, squaredNorm / previous)) {
                return Optional.empty();
            }
            Vectors.add(preconditioned, squaredNorm / previous, direction);
            direction = preconditioned;
            previous = squaredNorm;

            double[] product = matrix.apply(direction);
            double stepLength = squaredNorm / Vectors.dot(direction, product);
            Vectors.add(a, stepLength, direction);
            Vectors.add(residual, -stepLength, product);
        }
    }
}
