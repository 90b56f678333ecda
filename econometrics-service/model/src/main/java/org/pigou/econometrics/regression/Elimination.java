package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Workspace;

/**
 * The record of a sparse Gaussian elimination, which is a factorisation LDL′. Each step removes one unknown: its pivot
 * goes into D, and its neighbours' shares, the negatives of their entries over the pivot, into a column of L.
 */
final class Elimination {
    /** The bound on degrees is raised after a pass that eliminates under this share of the unknowns that are left. */
    private static final double LEAST_PROGRESS = 0.1;

    /** The unknowns in the order of their elimination. */
    private final int[] order;

    private final double[] pivots;

    /** Step s has the entries from starts[s] up to starts[s + 1]. */
    private final int[] starts;

    private int[] neighbours = new int[8];
    private double[] shares = new double[8];
    private int steps;

    Elimination(int size) {
        order = IntStream.range(0, size).toArray();
        pivots = new double[size];
        starts = new int[size + 1];
    }

    /**
     * Eliminates every unknown, those with few neighbours first, which keeps the factor sparse. The passes go in a random
     * order with a fixed seed, so that no numbering is a bad one and results repeat.
     *
     * @param step eliminates an unknown and calls {@link #add}; or returns false, to give up
     */
    boolean run(IntUnaryOperator degree, IntPredicate step, Workspace workspace) {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 1; i < order.length; i++) {
            swap(i, random.nextInt(i + 1));
        }
        for (int bound = 3; steps < order.length; ) {
            workspace.checkpoint();
            int before = steps;
            for (int i = steps; i < order.length; i++) {
                if (degree.applyAsInt(order[i]) <= bound) {
                    swap(i, steps);
                    if (!step.test(order[steps])) {
                        return false;
                    }
                }
            }
            if (steps - before < LEAST_PROGRESS * (order.length - before)) {
                bound += 1 + bound / 4;
            }
        }
        return true;
    }

    private void swap(int i, int j) {
        int unknown = order[i];
        order[i] = order[j];
        order[j] = unknown;
    }

    /** Records the step at hand. The weights are the negatives of its entries with these neighbours. */
    void add(double pivot, int[] others, double[] weights) {
        int start = starts[steps];
        if (start + others.length > shares.length) {
            shares = Arrays.copyOf(shares, 2 * (start + others.length));
            neighbours = Arrays.copyOf(neighbours, shares.length);
        }
        for (int i = 0; i < others.length; i++) {
            neighbours[start + i] = others[i];
            shares[start + i] = weights[i] / pivot;
        }
        pivots[steps] = pivot;
        starts[++steps] = start + others.length;
    }

    /** Forward and back substitution. */
    double[] solve(double[] rightHandSide) {
        double[] x = rightHandSide.clone();
        for (int step = 0; step < order.length; step++) {
            double own = x[order[step]];
            for (int entry = starts[step]; entry < starts[step + 1]; entry++) {
                x[neighbours[entry]] += shares[entry] * own;
            }
        }
        for (int step = order.length - 1; step >= 0; step--) {
            double own = x[order[step]] / pivots[step];
            for (int entry = starts[step]; entry < starts[step + 1]; entry++) {
                own += shares[entry] * x[neighbours[entry]];
            }
            x[order[step]] = own;
        }
        return x;
    }
}
