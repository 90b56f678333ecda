package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Workspace;

/**
 * Which levels of the other effects meet in each group of the largest, as firms do in a worker's career. Only those have
 * an entry in the matrix D′WMD of {@link WithinTransformation}. Numbered breadth first, the levels of a thinly linked panel keep
 * all their entries near the diagonal, so its factorisation is cheap.
 */
final class SchurComplement {
    /** An effect with so few levels tends to meet everything, and is numbered last. */
    private static final int FEW_LEVELS = 100;

    /** Multiplications that a factorisation may take, for each row and in any case. */
    private static final double WORK_A_ROW = 500;

    private static final double WORK_ANYWAY = 2e8;

    private final List<Levels> others;
    private final int[] offsets;
    private final double[] w;
    private final int[] groups;
    private final Members byGroup;

    /** The rows of level l are rows[starts[l]] up to rows[starts[l + 1]]. */
    private record Members(int[] starts, int[] rows) {
        static Members of(Levels levels) {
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
            return new Members(starts, rows);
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
        byGroup = Members.of(largest);
    }

    /** Empty if it would cost more than iterating is likely to. The verdict rests on the data alone. */
    Optional<SkylineMatrix> factorise(double[] levelWeights, Workspace workspace) {
        int[] positions = positions();
        int[] firsts = IntStream.range(0, positions.length).toArray();
        double[] weights = new double[positions.length];
        int[] met = new int[positions.length];
        double work = 0;
        for (int group = 0; group < byGroup.count(); group++) {
            int count = meet(group, positions, met, weights);
            work += count * (count / 2.0);
            for (int i = 0; i < count; i++) {
                firsts[met[i]] = Math.min(firsts[met[i]], met[0]);
                weights[met[i]] = 0;
            }
        }
        if (work + SkylineMatrix.work(firsts) > WORK_ANYWAY + WORK_A_ROW * w.length
                || SkylineMatrix.entries(firsts) > SkylineMatrix.ENTRIES_ANYWAY + w.length) {
            return Optional.empty();
        }
        SkylineMatrix matrix = new SkylineMatrix(positions, firsts);
        addRows(matrix, positions);
        for (int group = 0; group < byGroup.count(); group++) {
            int count = meet(group, positions, met, weights);
            double groupWeight = 0;
            for (int i = 0; i < count; i++) {
                groupWeight += weights[met[i]] / others.size();
            }
            // What taking the group's mean removes. From the last, so that each weight can be cleared once used.
            for (int i = count - 1; i >= 0; i--) {
                double share = weights[met[i]] / groupWeight;
                for (int j = 0; j <= i; j++) {
                    matrix.add(met[i], met[j], -share * weights[met[j]]);
                }
                weights[met[i]] = 0;
            }
        }
        matrix.factorise(levelWeights, workspace);
        return Optional.of(matrix);
    }

    /** D′WD. */
    private void addRows(SkylineMatrix matrix, int[] positions) {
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

    /** Lists the positions of a group's levels in order, adds up their weights, and returns how many there are. */
    private int meet(int group, int[] positions, int[] met, double[] weights) {
        int count = 0;
        for (int q = 0; q < others.size(); q++) {
            int[] codes = others.get(q).codes();
            for (int at = byGroup.starts[group]; at < byGroup.starts[group + 1]; at++) {
                int row = byGroup.rows[at];
                int position = positions[offsets[q] + codes[row]];
                if (weights[position] == 0) {
                    met[count++] = position;
                }
                weights[position] += w[row];
            }
        }
        Arrays.sort(met, 0, count);
        return count;
    }

    /** Each unknown's place in the reverse of a breadth-first search (George 1971), with the small effects after. */
    private int[] positions() {
        List<Members> large = others.stream()
                .takeWhile(effect -> effect.count() > FEW_LEVELS)
                .map(Members::of)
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
            Members members = large.get(effect);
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
