package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pigou.econometrics.data.Workspace;

/**
 * The within transformation: a column x becomes x̃, its residual from a weighted regression on all the fixed effects and
 * their slopes. This is also called demeaning, absorbing or sweeping out the effects.
 *
 * <pre>
 * x̃ = M(x − Da),  where  Sa = D′WMx  and  S = D′WMD
 * </pre>
 *
 * <p>M sweeps out the effect with the most coefficients, which is exact. D holds the columns of the other effects, a
 * their coefficients, and W the weights. Conjugate gradients solve for a, and D is never built. Where the levels are
 * well linked, a few passes over the rows do it. Otherwise {@link SchurComplement} builds S, and a Cholesky factor
 * preconditions it: an exact one if S is small, and else an {@link ApproximateCholesky}. Should
 * that be slow too, a {@link SparseCholesky} takes its place.
 */
final class WithinTransformation {
    /** The iterations stop when this share of the column's sum of squares is left to sweep out. */
    private static final double TOLERANCE = 1e-19;

    /** The rounding error of a long sum, for each row. No residual gets below it, and iterating on would diverge. */
    private static final double ROUNDING = 2e-16;

    /** If less than this share of a column remains, it is transformed again, to the tolerance of its new size. */
    private static final double REPEAT_BELOW = 1e-4;

    /** A column of which less than this share remains is a combination of the fixed effects. */
    private static final double ABSORBED = 1e-24;

    /** With at most so many unknowns, S is built at once and factorised exactly. */
    private static final int FEW_UNKNOWNS = 600;

    /** How often a solution from S is corrected by the rows themselves, before it counts as not converged. */
    private static final int MOST_REFINEMENTS = 10;

    /** A pass over the rows is slow if it leaves more than this share of what was left, so fails to halve the error. */
    private static final double SLOW = 0.25;

    /** An approximate factor that suits the equations needs a fraction of so many iterations. */
    private static final int PATIENCE_WITH_APPROXIMATION = 1000;

    /** Where nearly collinear effects make a large, its rounding can keep a column this many times above the tolerance. */
    private static final double ROUNDING_ALLOWANCE = 1e4;

    private record Equations(SymmetricMatrix matrix, UnaryOperator<double[]> preconditioner) {}

    private final List<EffectBasis> effects;
    private final List<EffectBlock> largest;
    private final List<EffectBlock> others;
    private final double[] w;
    private final Workspace workspace;

    /** Where each of the other blocks begins among the unknowns; and after the last, their number. */
    private final int[] offsets;

    /** The total weight in each unknown's level: the diagonal of D′WD. */
    private final double[] levelWeights;

    private boolean built;
    private Optional<Equations> equations = Optional.empty();
    private boolean factorised;
    private Optional<Elimination> exactFactor = Optional.empty();

    WithinTransformation(Sample sample, double[] w) {
        this(
                sample.fixedEffects().stream()
                        .map(effect -> EffectBasis.of(effect, sample, w))
                        .sorted(Comparator.comparingInt(EffectBasis::size).reversed())
                        .toList(),
                w,
                sample.workspace());
    }

    private WithinTransformation(List<EffectBasis> largestFirst, double[] w, Workspace workspace) {
        effects = largestFirst;
        largest = effects.isEmpty() ? List.of() : effects.get(0).blocks();
        others = effects.stream()
                .skip(1)
                .flatMap(effect -> effect.blocks().stream())
                .toList();
        this.w = w;
        this.workspace = workspace;
        offsets = new int[others.size() + 1];
        for (int q = 0; q < others.size(); q++) {
            offsets[q + 1] = offsets[q] + others.get(q).size();
        }
        levelWeights = others.stream()
                .flatMapToDouble(block -> Arrays.stream(block.levelWeights()))
                .toArray();
    }

    /** The transformation by the same effects under other weights. */
    WithinTransformation reweighted(double[] weights) {
        return new WithinTransformation(
                effects.stream().map(effect -> effect.reweighted(weights)).toList(), weights, workspace);
    }

    /** Replaces x by x̃. Several threads may each transform a column at once. */
    void apply(double[] x) {
        workspace.checkpoint();
        if (effects.isEmpty()) {
            return;
        }
        if (effects.stream().anyMatch(EffectBasis::hasConstant)) {
            // Centring first keeps the digits of values far from zero.
            double mean = Vectors.mean(w, x);
            for (int i = 0; i < x.length; i++) {
                x[i] -= mean;
            }
        }
        double variation = Vectors.dot(w, x, x);
        removeLargest(x);
        double before = variation;
        for (boolean swept = false; !others.isEmpty(); swept = true) {
            double remaining = Vectors.dot(w, x, x);
            if (remaining <= REPEAT_BELOW * before) {
                // The rounding error of the last step may be much of what is left.
                removeLargest(x);
                remaining = Vectors.dot(w, x, x);
            } else if (swept) {
                return;
            }
            if (remaining <= ABSORBED * variation) {
                return;
            }
            removeOthers(x, remaining * Math.max(TOLERANCE, Math.pow(ROUNDING * x.length, 2)));
            before = remaining;
        }
    }

    /** Replaces x by Mx. */
    private void removeLargest(double[] x) {
        largest.forEach(block -> block.projectOut(x));
    }

    /** Given Mx, finds a and subtracts MDa. */
    private void removeOthers(double[] x, double tolerance) {
        double[] work = new double[x.length];
        double[] sums = levelSums(x);
        if (sums.length > FEW_UNKNOWNS || equations().isEmpty()) {
            Optional<double[]> a = new ConjugateGradients(
                            direction -> levelSums(fittedEffects(direction, work)),
                            this::levelMeans,
                            tolerance,
                            workspace)
                    .solve(
                            sums,
                            (iterations, share) -> iterations > 1
                                    && share > SLOW
                                    && equations().isPresent());
            if (a.isPresent()) {
                Vectors.add(x, -1, fittedEffects(a.get(), work));
                return;
            }
        }
        Equations system = equations().orElseThrow();
        if (!removeByEquations(
                x,
                sums,
                system,
                tolerance,
                work,
                (iterations, share) -> iterations == PATIENCE_WITH_APPROXIMATION
                        && exactFactor().isPresent())) {
            removeByEquations(
                    x,
                    levelSums(x),
                    new Equations(system.matrix, exactFactor().orElseThrow()::solve),
                    tolerance,
                    work,
                    (iterations, share) -> false);
        }
    }

    /**
     * Solves with S, whose entries are differences and so rounded. Only the rows' own sums show that nothing is left, so
     * it solves again until they do. Returns false if the patience ran out.
     */
    private boolean removeByEquations(
            double[] x,
            double[] sumsOfX,
            Equations system,
            double tolerance,
            double[] work,
            ConjugateGradients.Patience patience) {
        ConjugateGradients solver =
                new ConjugateGradients(system.matrix::times, system.preconditioner, tolerance, workspace);
        double[] sums = sumsOfX;
        for (int refinement = 0; refinement <= MOST_REFINEMENTS; refinement++) {
            if (solver.excess(sums) <= (refinement < 2 ? 1 : ROUNDING_ALLOWANCE)) {
                return true;
            }
            Optional<double[]> a = solver.solve(sums, patience);
            if (a.isEmpty()) {
                return false;
            }
            Vectors.add(x, -1, fittedEffects(a.get(), work));
            // Where a is large, the rounding of MDa leaves something for the largest effect to explain.
            removeLargest(x);
            sums = levelSums(x);
        }
        throw ConjugateGradients.notConverged();
    }

    private synchronized Optional<Elimination> exactFactor() {
        if (!factorised) {
            exactFactor = SparseCholesky.of(
                    equations().orElseThrow().matrix, SchurComplement.roundingScales(others), workspace);
            factorised = true;
        }
        return exactFactor;
    }

    /** S and its preconditioner, made once for all columns; empty if they would cost too much. */
    private synchronized Optional<Equations> equations() {
        if (!built) {
            equations = new SchurComplement(largest, others, offsets)
                    .build(workspace)
                    .map(matrix -> new Equations(
                            matrix,
                            matrix.size() <= FEW_UNKNOWNS
                                    ? new DenseCholesky(matrix, SchurComplement.roundingScales(others))::solve
                                    : new ApproximateCholesky(
                                                    matrix, offsets, SchurComplement.roundingScales(others), workspace)
                                            ::solve));
            built = true;
        }
        return equations;
    }

    /** MDa: the other effects with coefficients a, less what the largest explains of them. It is written into the column given. */
    private double[] fittedEffects(double[] a, double[] into) {
        Arrays.fill(into, 0);
        for (int q = 0; q < others.size(); q++) {
            others.get(q).addTo(into, a, offsets[q]);
        }
        removeLargest(into);
        return into;
    }

    /** D′Wx: the weighted sum of x in each level of the other effects. */
    private double[] levelSums(double[] x) {
        double[] sums = new double[levelWeights.length];
        for (int q = 0; q < others.size(); q++) {
            others.get(q).addSums(x, sums, offsets[q]);
        }
        return sums;
    }

    /** Solves with the diagonal of D′WD, which is Jacobi's preconditioner. */
    private double[] levelMeans(double[] sums) {
        double[] means = new double[sums.length];
        Arrays.setAll(means, level -> sums[level] / levelWeights[level]);
        return means;
    }
}
