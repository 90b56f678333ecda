package org.pigou.econometrics.regression;

import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.errors;
import static org.pigou.econometrics.Data.estimates;
import static org.pigou.econometrics.regression.TextbookRegression.N;
import static org.pigou.econometrics.regression.TextbookRegression.PANEL;
import static org.pigou.econometrics.regression.TextbookRegression.TIMES;
import static org.pigou.econometrics.regression.TextbookRegression.UNITS;
import static org.pigou.econometrics.regression.TextbookRegression.bartlett;
import static org.pigou.econometrics.regression.TextbookRegression.design;
import static org.pigou.econometrics.regression.TextbookRegression.leastSquaresMatrix;
import static org.pigou.econometrics.regression.TextbookRegression.panel;
import static org.pigou.econometrics.regression.TextbookRegression.residuals;
import static org.pigou.econometrics.regression.TextbookRegression.sameUnit;
import static org.pigou.econometrics.regression.TextbookRegression.sandwichError;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

/** Each vcov against its formula, summed over all pairs of rows. */
class CovarianceTest {
    @Property(tries = 15, seed = "1")
    void everyVarianceFollowsItsFormula(@ForAll long seed) {
        Data data = panel(seed);
        RealMatrix x = design(data, "x", "c");
        RealMatrix leastSquaresMatrix = leastSquaresMatrix(x, data.get("w"));
        double[] e = residuals(x, leastSquaresMatrix, data.get("y"));
        double[] a = leastSquaresMatrix.getRow(0);
        int k = x.getColumnDimension();
        Function<List<Object>, Result> fit = more -> data.regress(
                "y ~ x + c | unit + time",
                Stream.concat(Stream.of("weights", "w"), more.stream()).toArray());
        double variance = IntStream.range(0, N)
                        .mapToDouble(i -> data.get("w")[i] * e[i] * e[i])
                        .sum()
                / (N - k);
        double serial = TIMES / (TIMES - 1.0) * (N - 1) / (N - k);
        assertNear(estimates(fit.apply(List.of())), Arrays.copyOf(leastSquaresMatrix.operate(data.get("y")), 2), 1e-8);
        assertNear(
                Stream.<List<Object>>of(
                                List.of(),
                                List.of("vcov", "hetero"),
                                List.of("cluster", List.of("unit")),
                                List.of("vcov", "newey-west", "panel", PANEL, "lag", 2),
                                List.of("vcov", "driscoll-kraay", "panel", PANEL, "lag", 2))
                        .mapToDouble(more -> errors(fit.apply(more))[0])
                        .toArray(),
                new double[] {
                    Math.sqrt(variance
                            * IntStream.range(0, N)
                                    .mapToDouble(i -> a[i] * a[i] / data.get("w")[i])
                                    .sum()),
                    sandwichError(a, e, (i, j) -> i.equals(j) ? 1 : 0, (double) N / (N - k)),
                    sandwichError(
                            a, e, TextbookRegression::sameUnit, UNITS / (UNITS - 1.0) * (N - 1) / (N - k + UNITS - 1)),
                    sandwichError(a, e, (i, j) -> sameUnit(i, j) * bartlett(i, j), serial),
                    sandwichError(a, e, TextbookRegression::bartlett, serial)
                },
                1e-8);
    }

    @Test
    void twoWayClustersCountEachPairOnce() {
        Data data = panel(3);
        RealMatrix x = design(data, "x");
        RealMatrix leastSquaresMatrix = leastSquaresMatrix(x, Vectors.filled(N, 1));
        double expected = sandwichError(
                leastSquaresMatrix.getRow(0),
                residuals(x, leastSquaresMatrix, data.get("y")),
                (i, j) -> i % TIMES == j % TIMES ? 1 : sameUnit(i, j),
                TIMES / (TIMES - 1.0) * (N - 1) / (N - 2));
        assertNear(
                errors(data.regress("y ~ x | unit + time", "cluster", List.of("unit", "time"))),
                new double[] {expected},
                1e-9);
    }

    @Test
    void threeWayClustersCountEachPairOnce() {
        Data data = panel(3).with("third", i -> i % 5);
        RealMatrix x = design(data, "x");
        RealMatrix leastSquaresMatrix = leastSquaresMatrix(x, Vectors.filled(N, 1));
        double expected = sandwichError(
                leastSquaresMatrix.getRow(0),
                residuals(x, leastSquaresMatrix, data.get("y")),
                (i, j) -> i % TIMES == j % TIMES || i % 5 == j % 5 ? 1 : sameUnit(i, j),
                5 / 4.0 * (N - 1) / (N - 2));

        assertNear(
                errors(data.regress("y ~ x | unit + time", "cluster", List.of("unit", "time", "third"))),
                new double[] {expected},
                1e-9);
    }
}
