package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.KeyIndex;
import org.pigou.econometrics.data.Workspace;

/**
 * The exact factor of the fixed effects' equations S. It is the last resort, for effects that are so entangled with one
 * another, or so unevenly weighted, that an {@link ApproximateCholesky} of each alone converges slowly.
 */
final class SparseCholesky {
    private static final double MOST_MULTIPLICATIONS = 3e8;
    private static final double MOST_ENTRIES = 3e6;

    /** Memory for an entry: its key and value, its places in two lists of neighbours, and its share in the factor. */
    private static final double BYTES_PER_ENTRY = 100;

    /** Numbers the entries below the diagonal, by {@link SymmetricMatrix#key}. */
    private final KeyIndex entries = new KeyIndex();

    private double[] values = new double[8];
    private final double[] diagonal;

    /** Each unknown's scale of rounding error, with what it has from those eliminated into it. See {@link DenseCholesky#REDUNDANT}. */
    private final double[] gathered;

    /** It holds only the pattern of the entries. */
    private final Graph graph;

    private final Elimination factor;
    private final double mostEntries;
    private final Workspace workspace;
    private double multiplications;

    /** The factor; empty if it would take too long, or not fit in memory. */
    static Optional<Elimination> of(SymmetricMatrix matrix, double[] scales, Workspace workspace) {
        SparseCholesky cholesky = new SparseCholesky(matrix, scales, workspace);
        matrix.forEachBelowDiagonal((row, column, value) -> {
            if (value != 0 && cholesky.isWithinBudget()) {
                cholesky.add(row, column, value);
            }
        });
        return cholesky.isWithinBudget() && cholesky.factor.run(cholesky.graph::degree, cholesky::eliminate, workspace)
                ? Optional.of(cholesky.factor)
                : Optional.empty();
    }

    private SparseCholesky(SymmetricMatrix matrix, double[] scales, Workspace workspace) {
        diagonal =
                IntStream.range(0, matrix.size()).mapToDouble(matrix::diagonal).toArray();
        gathered = scales.clone();
        graph = new Graph(matrix.size());
        factor = new Elimination(matrix.size());
        mostEntries = Math.min(MOST_ENTRIES, workspace.room() / BYTES_PER_ENTRY - matrix.sparseEntries());
        this.workspace = workspace;
    }

    private boolean isWithinBudget() {
        return entries.size() <= mostEntries && multiplications <= MOST_MULTIPLICATIONS;
    }

    private void add(int i, int j, double value) {
        int known = entries.size();
        int entry = entries.indexOf(SymmetricMatrix.key(i, j));
        if (entry == known) {
            values = entry < values.length ? values : Arrays.copyOf(values, 2 * entry);
            graph.connect(i, j, 1);
        }
        values[entry] += value;
    }

    private boolean eliminate(int unknown) {
        workspace.checkpoint();
        int[] others = graph.remove(unknown).neighbours();
        double[] weights = Arrays.stream(others)
                .mapToDouble(other -> -values[entries.indexOf(SymmetricMatrix.key(unknown, other))])
                .toArray();
        double pivot =
                diagonal[unknown] > DenseCholesky.REDUNDANT * gathered[unknown] ? diagonal[unknown] : gathered[unknown];
        factor.add(pivot, others, weights);
        for (int i = 0; i < others.length && isWithinBudget(); i++) {
            double share = weights[i] / pivot;
            diagonal[others[i]] -= share * weights[i];
            gathered[others[i]] += share * share * gathered[unknown];
            for (int j = 0; j < i; j++) {
                add(others[i], others[j], -share * weights[j]);
            }
            multiplications += i;
        }
        return isWithinBudget();
    }
}
