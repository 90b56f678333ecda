package org.pigou.econometrics.regression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.ModelException;

/**
 * The within transformation: a column x becomes x̃, its residual from a weighted regression on all the fixed effects.
 * This is also called demeaning, absorbing or sweeping out the effects.
 *
 * <pre>
 * x̃ = M(x − Da),  where  D′WMD a = D′WMx
 * </pre>
 *
 * <p>M subtracts the group means of the effect with the most levels, which removes that effect exactly. D holds the
 * dummies of the other effects, a their coefficients, and W the weights. The equations for a are solved by
 * preconditioned conjugate gradients, and D is never built. Where few rows link the levels, a diagonal preconditioner
 * is slow, and the Cholesky factor from {@link SchurComplement} takes its place.
 */
final class WithinTransformation {
    /** Conjugate gradients stop when their residual's squared norm is this share of the column's sum of squares. */
    private static final double TOLERANCE = 1e-19;

    /** The rounding error of a long sum, for each row. No residual gets below it, and iterating on would diverge. */
    private static final double ROUNDING = 2e-16;

    /** If less than this share of a column remains, it is transformed again, to the tolerance of its new size. */
    private static final double REPEAT_BELOW = 1e-4;

    /** A column of which less than this share remains is a combination of the fixed effects. */
    private static final double ABSORBED = 1e-24;

    private static final int MOST_ITERATIONS = 20_000;
    private static final int MOST_ITERATIONS_WITH_CHOLESKY = 300;

    /** An iteration is slow if it leaves more than this share of the squared norm, so fails to halve the error. */
    private static final double SLOW_CONVERGENCE = 0.25;

    /** With at most so many unknowns, the Cholesky factor is cheap enough to use from the start. */
    private static final int FACTORISE_AT_ONCE_UP_TO = 600;

    private final @Nullable Levels largest;
    private final List<Levels> others;
    private final double[] w;
    private final Workspace workspace;

    /** The total weight in each level of the largest effect. */
    private final double[] groupWeights;

    /** Where each of the other effects begins among the unknowns; and after the last, their number. */
    private final int[] offsets;

    /** The total weight in each level of the other effects: the diagonal of D′WD. */
    private final double[] levelWeights;

    private boolean factorised;
    private Optional<SkylineMatrix> cholesky = Optional.empty();

    WithinTransformation(List<Levels> effects, double[] w, Workspace workspace) {
        List<Levels> bySize = effects.stream()
                .sorted(Comparator.comparingInt(Levels::count).reversed())
                .toList();
        largest = bySize.isEmpty() ? null : bySize.get(0);
        others = bySize.stream().skip(1).toList();
        this.w = w;
        this.workspace = workspace;
        groupWeights = largest == null ? new double[0] : largest.sums(w);
        offsets = new int[others.size() + 1];
        for (int q = 0; q < others.size(); q++) {
            offsets[q + 1] = offsets[q] + others.get(q).count();
        }
        levelWeights = others.stream()
                .flatMapToDouble(effect -> Arrays.stream(effect.sums(w)))
                .toArray();
    }

    /** Replaces x by x̃. Several threads may each transform a column at once. */
    void apply(double[] x) {
        workspace.checkpoint();
        if (largest == null) {
            return;
        }
        // Centring first keeps the digits of values far from zero.
        double mean = Vectors.mean(w, x);
        for (int i = 0; i < x.length; i++) {
            x[i] -= mean;
        }
        double variation = Vectors.dot(w, x, x);
        demeanByLargest(x);
        double remaining = others.isEmpty() ? 0 : Vectors.dot(w, x, x);
        while (remaining > ABSORBED * variation) {
            double before = remaining;
            removeOtherEffects(x, before * Math.max(TOLERANCE, Math.pow(ROUNDING * x.length, 2)));
            remaining = Vectors.dot(w, x, x);
            if (remaining > REPEAT_BELOW * before) {
                return;
            }
            demeanByLargest(x);
        }
    }

    /** Given Mx, finds a by conjugate gradients and subtracts MDa. */
    private void removeOtherEffects(double[] x, double tolerance) {
        double[] work = new double[x.length];
        double[] coefficients = new double[levelWeights.length];
        double[] residual = levelSums(x);
        double[] direction = new double[residual.length];
        Optional<SkylineMatrix> preconditioner =
                residual.length <= FACTORISE_AT_ONCE_UP_TO ? cholesky() : Optional.empty();
        double previous = Double.POSITIVE_INFINITY;
        int limit = preconditioner.isPresent() ? MOST_ITERATIONS_WITH_CHOLESKY : MOST_ITERATIONS;
        for (int iteration = 0; ; iteration++) {
            workspace.checkpoint();
            double[] preconditioned = precondition(residual, preconditioner);
            double squaredNorm = Vectors.dot(residual, preconditioned);
            if (squaredNorm <= tolerance) {
                break;
            }
            if (iteration == limit || !Double.isFinite(squaredNorm)) {
                throw ModelException.notConverged(
                        "the fixed effects were not swept out in " + iteration
                                + " iterations. Few rows link their levels, or the weights differ vastly. Drop an effect, or keep the well-connected rows.");
            }
            if (preconditioner.isEmpty()
                    && iteration > 1
                    && squaredNorm > SLOW_CONVERGENCE * previous
                    && cholesky().isPresent()) {
                // Restart conjugate gradients with the better preconditioner.
                preconditioner = cholesky();
                limit = iteration + MOST_ITERATIONS_WITH_CHOLESKY;
                previous = Double.POSITIVE_INFINITY;
                continue;
            }
            Vectors.add(preconditioned, squaredNorm / previous, direction);
            direction = preconditioned;
            previous = squaredNorm;
            double[] product = levelSums(fittedEffects(direction, work));
            double stepLength = squaredNorm / Vectors.dot(direction, product);
            Vectors.add(coefficients, stepLength, direction);
            Vectors.add(residual, -stepLength, product);
        }
        Vectors.add(x, -1, fittedEffects(coefficients, work));
    }

    /** Solves with the Cholesky factor if there is one, and otherwise with the diagonal (Jacobi preconditioning). */
    private double[] precondition(double[] residual, Optional<SkylineMatrix> preconditioner) {
        return preconditioner.map(matrix -> matrix.solve(residual)).orElseGet(() -> {
            double[] means = new double[residual.length];
            Arrays.setAll(means, level -> residual[level] / levelWeights[level]);
            return means;
        });
    }

    /** The Cholesky factor of D′WMD, made once for all columns; empty if it would cost too much. */
    private synchronized Optional<SkylineMatrix> cholesky() {
        if (!factorised) {
            cholesky =
                    new SchurComplement(requireNonNull(largest), others, offsets, w).factorise(levelWeights, workspace);
            factorised = true;
        }
        return cholesky;
    }

    /** Replaces x by Mx: subtracts the weighted mean of each level of the largest effect. */
    private void demeanByLargest(double[] x) {
        int[] groups = requireNonNull(largest).codes();
        double[] means = new double[groupWeights.length];
        for (int i = 0; i < x.length; i++) {
            means[groups[i]] += w[i] * x[i];
        }
        for (int g = 0; g < means.length; g++) {
            means[g] /= groupWeights[g];
        }
        for (int i = 0; i < x.length; i++) {
            x[i] -= means[groups[i]];
        }
    }

    /** MDa: the other effects with coefficients a, demeaned by the largest. It is written into the column given. */
    private double[] fittedEffects(double[] a, double[] into) {
        int[] first = others.get(0).codes();
        for (int i = 0; i < into.length; i++) {
            into[i] = a[first[i]];
        }
        for (int q = 1; q < others.size(); q++) {
            int[] codes = others.get(q).codes();
            int offset = offsets[q];
            for (int i = 0; i < into.length; i++) {
                into[i] += a[offset + codes[i]];
            }
        }
        demeanByLargest(into);
        return into;
    }

    /** D′Wx: the weighted sum of x in each level of the other effects. */
    private double[] levelSums(double[] x) {
        double[] sums = new double[levelWeights.length];
        for (int q = 0; q < others.size(); q++) {
            int[] codes = others.get(q).codes();
            int offset = offsets[q];
            for (int i = 0; i < x.length; i++) {
                sums[offset + codes[i]] += w[i] * x[i];
            }
        }
        return sums;
    }
}
