package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Workspace;

/**
 * Builds and factorises D′WMD of {@link WithinTransformation}: the normal equations of the other fixed effects, once
 * the largest is eliminated.
 *
 * <p>Two levels share an entry only if they occur in one group of the largest effect, as two firms do in one worker's
 * career. Numbered breadth first, the levels of a panel with few such movers keep their entries near the diagonal, so a
 * {@link SkylineMatrix} is cheap to factorise.
 */
final class SchurComplement {
    /**
     * An effect with at most so many levels, such as the year, shares entries with almost every level, so it is
     * numbered last.
     */
    private static final int FEW_LEVELS = 100;

    /** The multiplications that a factorisation may take for each row of the sample. */
    private static final double WORK_BUDGET_PER_ROW = 500;

    /** The multiplications that it may take besides, however small the sample is. */
    private static final double BASE_WORK_BUDGET = 2e8;

    private final List<Levels> others;
    private final int[] offsets;
    private final double[] w;
    private final int[] groups;
    private final RowsByLevel byGroup;

    /** The rows of level l are rows[starts[l]] up to rows[starts[l + 1]]. */
    private record RowsByLevel(int[] starts, int[] rows) {
        static RowsByLevel of(Levels levels) {
            int[] codes = levels.codes();
            int[] starts = new int[levels.count() + 1];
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
            return new RowsByLevel(starts, rows);
        }

        int count() {
            return starts.length - 1;
        }
    }

    SchurComplement(Levels largest, List<Levels> others, int[] offsets, double[] w) {
        this.others = others;
        this.offsets = offsets;
        this.w = w;
        groups = largest.codes();
        byGroup = RowsByLevel.of(largest);
    }

    /**
     * The Cholesky factor; empty if it would cost more than iterating is likely to. The choice rests on the data alone,
     * never on timing, so results repeat.
     */
    Optional<SkylineMatrix> factorise(double[] levelWeights, Workspace workspace) {
        int[] positions = positions();
        int[] firstColumns = IntStream.range(0, positions.length).toArray();
        double[] weights = new double[positions.length];
        int[] found = new int[positions.length];
        double work = 0;
        for (int group = 0; group < byGroup.count(); group++) {
            int count = levelsInGroup(group, positions, found, weights);
            work += count * (count / 2.0);
            for (int i = 0; i < count; i++) {
                firstColumns[found[i]] = Math.min(firstColumns[found[i]], found[0]);
                weights[found[i]] = 0;
            }
        }
        if (work + SkylineMatrix.work(firstColumns) > BASE_WORK_BUDGET + WORK_BUDGET_PER_ROW * w.length
                || SkylineMatrix.entries(firstColumns) > SkylineMatrix.BASE_ENTRY_BUDGET + w.length) {
            return Optional.empty();
        }
        SkylineMatrix matrix = new SkylineMatrix(positions, firstColumns);
        addCrossProducts(matrix, positions);
        for (int group = 0; group < byGroup.count(); group++) {
            int count = levelsInGroup(group, positions, found, weights);
            double groupWeight = 0;
            for (int i = 0; i < count; i++) {
                groupWeight += weights[found[i]] / others.size();
            }
            // Demeaning the group subtracts wᵢwⱼ / (its weight) from the entry of levels i and j.
            // Going from the last lets each weight be cleared once it is used.
            for (int i = count - 1; i >= 0; i--) {
                double share = weights[found[i]] / groupWeight;
                for (int j = 0; j <= i; j++) {
                    matrix.add(found[i], found[j], -share * weights[found[j]]);
                }
                weights[found[i]] = 0;
            }
        }
        matrix.factorise(levelWeights, workspace);
        return Optional.of(matrix);
    }

    /** Adds D′WD, the cross products of the dummies before demeaning. */
    private void addCrossProducts(SkylineMatrix matrix, int[] positions) {
        for (int q = 0; q < others.size(); q++) {
            for (int r = 0; r <= q; r++) {
                int[] own = others.get(q).codes();
                int[] other = others.get(r).codes();
                for (int row = 0; row < w.length; row++) {
                    int i = positions[offsets[q] + own[row]];
                    int j = positions[offsets[r] + other[row]];
                    matrix.add(Math.max(i, j), Math.min(i, j), w[row]);
                }
            }
        }
    }

    /**
     * Finds the levels of the other effects that occur in one group of the largest. It lists their positions in found,
     * in order, adds their weights to weights, and returns how many there are.
     */
    private int levelsInGroup(int group, int[] positions, int[] found, double[] weights) {
        int count = 0;
        for (int q = 0; q < others.size(); q++) {
            int[] codes = others.get(q).codes();
            for (int at = byGroup.starts[group]; at < byGroup.starts[group + 1]; at++) {
                int row = byGroup.rows[at];
                int position = positions[offsets[q] + codes[row]];
                if (weights[position] == 0) {
                    found[count++] = position;
                }
                weights[position] += w[row];
            }
        }
        Arrays.sort(found, 0, count);
        return count;
    }

    /**
     * Each unknown's row in the matrix: the reverse of a breadth-first order, as in reverse Cuthill–McKee (George
     * 1971), with the effects of few levels last.
     */
    private int[] positions() {
        List<RowsByLevel> large = others.stream()
                .takeWhile(effect -> effect.count() > FEW_LEVELS)
                .map(RowsByLevel::of)
                .toList();
        int[] positions = IntStream.range(0, offsets[others.size()]).toArray();
        int[] queue = new int[offsets[large.size()]];
        boolean[] queued = new boolean[queue.length];
        boolean[] visited = new boolean[byGroup.count()];
        for (int head = 0, tail = 0, seed = 0; head < queue.length; head++) {
            for (; head == tail; seed++) {
                if (!queued[seed]) {
                    queued[seed] = true;
                    queue[tail++] = seed;
                }
            }
            positions[queue[head]] = queue.length - 1 - head;
            int effect = 0;
            while (queue[head] >= offsets[effect + 1]) {
                effect++;
            }
            RowsByLevel members = large.get(effect);
            int level = queue[head] - offsets[effect];
            for (int at = members.starts[level]; at < members.starts[level + 1]; at++) {
                int group = groups[members.rows[at]];
                if (!visited[group]) {
                    visited[group] = true;
                    tail = enqueue(group, large.size(), queue, queued, tail);
                }
            }
        }
        return positions;
    }

    /** Queues the group's levels that were never queued, and returns the new end of the queue. */
    private int enqueue(int group, int effects, int[] queue, boolean[] queued, int tail) {
        int end = tail;
        for (int q = 0; q < effects; q++) {
            for (int at = byGroup.starts[group]; at < byGroup.starts[group + 1]; at++) {
                int unknown = offsets[q] + others.get(q).codes()[byGroup.rows[at]];
                if (!queued[unknown]) {
                    queued[unknown] = true;
                    queue[end++] = unknown;
                }
            }
        }
        return end;
    }
}
