package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Separation in a Poisson regression. If a regressor has one sign and is zero wherever y > 0, the likelihood keeps
 * rising as its coefficient goes to infinity, so it has no finite estimate.
 */
final class Separation {
    private Separation() {}

    /**
     * Drops from the sample the rows in which such a regressor is nonzero, and adds the regressor to the names. Returns
     * whether any was found.
     */
    static boolean drop(Sample sample, List<Regressor> regressors, Set<String> names) {
        double[] y = sample.outcome();
        boolean[] separated = new boolean[y.length];
        int before = names.size();
        for (Regressor regressor : Arrays.stream(y).anyMatch(value -> value > 0) ? regressors : List.<Regressor>of()) {
            sample.workspace().checkpoint();
            double[] x = regressor.values(y.length);
            if (IntStream.range(0, y.length).allMatch(i -> y[i] == 0 || x[i] == 0)
                    && Arrays.stream(x).anyMatch(value -> value > 0)
                            != Arrays.stream(x).anyMatch(value -> value < 0)) {
                int[] rows = IntStream.range(0, y.length).filter(i -> x[i] != 0).toArray();
                Arrays.stream(rows).forEach(i -> separated[i] = true);
                names.add(regressor.name());
                sample.workspace()
                        .dropped(
                                rows.length,
                                "row",
                                "and the term " + regressor.name()
                                        + " for separation: it is zero wherever the outcome is positive, so it has no finite estimate");
            }
        }
        if (names.size() > before) {
            sample.dropSeparated(separated);
        }
        return names.size() > before;
    }
}
