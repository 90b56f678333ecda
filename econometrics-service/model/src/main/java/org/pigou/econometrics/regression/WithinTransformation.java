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
 * Sweeps fixed effects out of columns: x becomes x̃, its residual from a weighted projection on them all.
 *
 * <p>Taking group means removes the largest effect exactly; call that M. The others' coefficients a then solve
 * D′WMD a = D′WMx, by conjugate gradients. Where few rows link the groups these crawl, and a factorisation takes over.
 */
final class WithinTransformation {
    /** Of the squared gradient, relative to the column's sum of squares. */
    private static final double TOLERANCE = 1e-19;

    /** What a long sum may lose for each term. No gradient gets below that, and iterating on it would diverge. */
    private static final double ROUNDING = 2e-16;

    /** If less than this share of a column is left, it is swept again, to the tolerance of its new size. */
    private static final double LITTLE = 1e-4;

    private static final double ABSORBED = 1e-24;
    private static final int MOST_ITERATIONS = 20_000;
    private static final int MOST_WITH_A_FACTOR = 300;

    /** Slower than halving the error at each step. */
    private static final double SLOW = 0.25;

    private static final int FEW_UNKNOWNS = 600;

    private final @Nullable Levels largest;
    private final List<Levels> others;
    private final double[] w;
    private final Workspace workspace;
    private final double[] groupWeights;

    /** Where each of the other effects begins among the unknowns; and after the last, their number. */
    private final int[] offsets;

    private final double[] levelWeights;
    private boolean factorised;
    private Optional<SkylineMatrix> factor = Optional.empty();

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

    /** In place. */
    void sweep(double[] x) {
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
        demean(x);
        double left = others.isEmpty() ? 0 : Vectors.dot(w, x, x);
        while (left > ABSORBED * variation) {
            double before = left;
            solve(x, before * Math.max(TOLERANCE, Math.pow(ROUNDING * x.length, 2)));
            left = Vectors.dot(w, x, x);
            if (left > LITTLE * before) {
                return;
            }
            demean(x);
        }
    }

    private void solve(double[] x, double tolerance) {
        double[] work = new double[x.length];
        double[] coefficients = new double[levelWeights.length];
        double[] gradient = collect(x);
        double[] direction = new double[gradient.length];
        Optional<SkylineMatrix> exact = gradient.length <= FEW_UNKNOWNS ? factor() : Optional.empty();
        double previous = Double.POSITIVE_INFINITY;
        int limit = exact.isPresent() ? MOST_WITH_A_FACTOR : MOST_ITERATIONS;
        for (int iteration = 0; ; iteration++) {
            workspace.checkpoint();
            double[] step = precondition(gradient, exact);
            double size = Vectors.dot(gradient, step);
            if (size <= tolerance) {
                break;
            }
            if (iteration == limit || !Double.isFinite(size)) {
                throw ModelException.notConverged(
                        "the fixed effects were not swept out in " + iteration
                                + " iterations. Few rows link their levels, or the weights differ vastly. Drop an effect, or keep the well-connected rows.");
            }
            if (exact.isEmpty() && iteration > 1 && size > SLOW * previous && factor().isPresent()) {
                exact = factor();
                limit = iteration + MOST_WITH_A_FACTOR;
                previous = Double.POSITIVE_INFINITY;
                continue;
            }
            Vectors.add(step, size / previous, direction);
            direction = step;
            previous = size;
            double[] bend = collect(expand(direction, work));
            double length = size / Vectors.dot(direction, bend);
            Vectors.add(coefficients, length, direction);
            Vectors.add(gradient, -length, bend);
        }
        Vectors.add(x, -1, expand(coefficients, work));
    }

    private double[] precondition(double[] gradient, Optional<SkylineMatrix> exact) {
        return exact.map(envelope -> envelope.solve(gradient)).orElseGet(() -> {
            double[] means = new double[gradient.length];
            Arrays.setAll(means, level -> gradient[level] / levelWeights[level]);
            return means;
        });
    }

    private synchronized Optional<SkylineMatrix> factor() {
        if (!factorised) {
            factor =
                    new SchurComplement(requireNonNull(largest), others, offsets, w).factorise(levelWeights, workspace);
            factorised = true;
        }
        return factor;
    }

    /** M, in place. */
    private void demean(double[] x) {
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

    /** MDa, written into the column given. */
    private double[] expand(double[] a, double[] into) {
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
        demean(into);
        return into;
    }

    /** D′Wx. */
    private double[] collect(double[] x) {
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
