package org.pigou.econometrics.regression;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.pigou.econometrics.data.Levels;

/** Finds the rows that are alone in a level of some effect, or will be once others like them are gone. */
final class Singletons {
    private Singletons() {}

    /**
     * For each row of the dataset, whether it is a singleton among these rows. It takes time in proportion to the rows,
     * however often one singleton makes another.
     */
    static boolean[] among(int[] rows, List<Levels> effects, int datasetRows) {
        int[][] counts = effects.stream().map(effect -> new int[effect.count()]).toArray(int[][]::new);
        // The exclusive or of a level's rows is the row itself, once only one is left.
        int[][] xorOfRows =
                effects.stream().map(effect -> new int[effect.count()]).toArray(int[][]::new);
        Deque<Integer> found = new ArrayDeque<>();
        boolean[] alone = new boolean[datasetRows];
        for (int q = 0; q < effects.size(); q++) {
            int[] codes = effects.get(q).codes();
            for (int row : rows) {
                counts[q][codes[row]]++;
                xorOfRows[q][codes[row]] ^= row;
            }
        }
        for (int first = 0; first < effects.size(); first++) {
            for (int level = 0; level < counts[first].length; level++) {
                if (counts[first][level] == 1) {
                    found.push(xorOfRows[first][level]);
                }
                while (!found.isEmpty()) {
                    int row = found.pop();
                    for (int q = 0; q < effects.size() && !alone[row]; q++) {
                        int code = effects.get(q).codes()[row];
                        xorOfRows[q][code] ^= row;
                        if (--counts[q][code] == 1) {
                            found.push(xorOfRows[q][code]);
                        }
                    }
                    alone[row] = true;
                }
            }
        }
        return alone;
    }
}
