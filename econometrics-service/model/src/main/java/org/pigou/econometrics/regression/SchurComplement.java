package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Workspace;

/**
 * Builds S = D′WMD of {@link WithinTransformation}: the normal equations of the other fixed effects, once the largest is
 * eliminated.
 *
 * <p>Two levels share an entry only if they occur in one group of the largest effect, as two firms do in one worker's
 * career. So in a panel with few such movers, S is far smaller than the data.
 */
final class SchurComplement {
    /** The entries that S may have in its full rows, and again in its sparse ones, however small the sample is. */
    static final int BASE_ENTRY_BUDGET = 500_000;

    /** The further entries that each row of the sample allows. */
    private static final double ENTRY_BUDGET_PER_ROW = 0.5;

    /** Memory for a sparse entry, with its part of the {@link ApproximateCholesky}. */
    private static final double BYTES_PER_SPARSE_ENTRY = 120;

    /** The multiplications that building S may take, however small the sample is; and besides for each row. */
    private static final double BASE_WORK_BUDGET = 2e8;

    private static final double WORK_BUDGET_PER_ROW = 500;

    /** The rows whose sum can be off by as much as {@link DenseCholesky#REDUNDANT}. */
    private static final double LONG_SUM = 500;

    private static final int GROUPS_BETWEEN_CHECKPOINTS = 1024;

    private final List<EffectBlock> largest;
    private final List<EffectBlock> others;
    private final int[] offsets;
    private final double[] w;
    private final SymmetricMatrix matrix;

    /** The unknowns that occur in the group at hand. */
    private final int[] found;

    /** For each unknown, 1 more than its place in found, or 0. */
    private final int[] places;

    /** For each block of the largest effect, its weighted product with each column found. */
    private final double[][] products;

    /** The offsets say where each of the other blocks begins among the unknowns; and after the last, their number. */
    SchurComplement(List<EffectBlock> largest, List<EffectBlock> others, int[] offsets) {
        this.largest = largest;
        this.others = others;
        this.offsets = offsets;
        w = largest.get(0).w();
        int unknowns = offsets[others.size()];
        int firstFull = Arrays.stream(offsets)
                .filter(offset -> (double) (unknowns - offset) * unknowns <= entryBudget())
                .findFirst()
                .orElseThrow();
        matrix = new SymmetricMatrix(unknowns, firstFull);
        found = new int[unknowns];
        places = new int[unknowns];
        products = new double[largest.size()][unknowns];
    }

    private double entryBudget() {
        return BASE_ENTRY_BUDGET + ENTRY_BUDGET_PER_ROW * w.length;
    }

    /** S; empty if it is too dense to gain by, or does not fit in memory. The choice never rests on timing, so results repeat. */
    Optional<SymmetricMatrix> build(Workspace workspace) {
        double mostEntries = Math.min(entryBudget(), workspace.room() / BYTES_PER_SPARSE_ENTRY);
        Levels groups = largest.get(0).levels();
        int[] starts = new int[groups.count() + 1];
        int[] rows = rowsByLevel(groups, starts);
        double work = 0;
        for (int group = 0; group < groups.count(); group++) {
            if (group % GROUPS_BETWEEN_CHECKPOINTS == 0) {
                workspace.checkpoint();
            }
            int count = gather(rows, starts[group], starts[group + 1]);
            work += count * (count / 2.0);
            if (work > BASE_WORK_BUDGET + WORK_BUDGET_PER_ROW * w.length || !eliminate(group, count, mostEntries)) {
                return Optional.empty();
            }
        }
        addCrossProducts();
        return Optional.of(matrix);
    }

    /**
     * For each unknown, what the rounding error of its entries is in proportion to. That is its level's weight, and more
     * in a level of many rows, since the errors of a long sum need not cancel.
     */
    static double[] roundingScales(List<EffectBlock> others) {
        return others.stream()
                .flatMapToDouble(block -> {
                    int[] rows = new int[block.size()];
                    for (int code : block.levels().codes()) {
                        rows[code]++;
                    }
                    return IntStream.range(0, rows.length)
                            .mapToDouble(level -> block.levelWeights()[level] * Math.max(1, rows[level] / LONG_SUM));
                })
                .toArray();
    }

    /** The rows in the order of their levels. It fills in where each level starts among them. */
    private static int[] rowsByLevel(Levels levels, int[] starts) {
        int[] codes = levels.codes();
        for (int code : codes) {
            starts[code + 1]++;
        }
        for (int level = 0; level < levels.count(); level++) {
            starts[level + 1] += starts[level];
        }
        int[] next = starts.clone();
        int[] rows = new int[codes.length];
        for (int row = 0; row < codes.length; row++) {
            rows[next[codes[row]]++] = row;
        }
        return rows;
    }

    /** Fills found and products from one group's rows, and returns the number found. */
    private int gather(int[] rows, int from, int to) {
        int count = 0;
        for (int q = 0; q < others.size(); q++) {
            EffectBlock other = others.get(q);
            int[] codes = other.levels().codes();
            for (int b = 0; b < products.length; b++) {
                EffectBlock eliminated = largest.get(b);
                double[] product = products[b];
                for (int at = from; at < to; at++) {
                    int row = rows[at];
                    int unknown = offsets[q] + codes[row];
                    if (places[unknown] == 0) {
                        found[count] = unknown;
                        places[unknown] = ++count;
                    }
                    product[places[unknown] - 1] += w[row] * other.at(row) * eliminated.at(row);
                }
            }
        }
        return count;
    }

    /**
     * Sweeping a column of the group out subtracts cᵢcⱼ / (the group's weight) from the entry of i and j, where c are the
     * products. Returns false if S passes the most entries.
     */
    private boolean eliminate(int group, int count, double mostEntries) {
        double groupWeight = largest.get(0).levelWeights()[group];
        for (double[] c : products) {
            for (int i = 0; i < count; i++) {
                double share = c[i] / groupWeight;
                for (int j = 0; j <= i; j++) {
                    matrix.add(found[i], found[j], -share * c[j]);
                }
                if (matrix.sparseEntries() > mostEntries) {
                    return false;
                }
            }
            Arrays.fill(c, 0, count, 0);
        }
        for (int i = 0; i < count; i++) {
            places[found[i]] = 0;
        }
        return true;
    }

    /** Adds D′WD, the cross products before the largest effect is swept out. Each is at an entry that S has already. */
    private void addCrossProducts() {
        for (int q = 0; q < others.size(); q++) {
            for (int r = 0; r <= q; r++) {
                EffectBlock own = others.get(q);
                EffectBlock other = others.get(r);
                int[] ownCodes = own.levels().codes();
                int[] otherCodes = other.levels().codes();
                for (int row = 0; row < w.length; row++) {
                    matrix.add(
                            offsets[q] + ownCodes[row],
                            offsets[r] + otherCodes[row],
                            w[row] * own.at(row) * other.at(row));
                }
            }
        }
    }
}
