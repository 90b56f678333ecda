package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.errors;
import static org.pigou.econometrics.Data.estimates;
import static org.pigou.econometrics.Data.terms;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

/** Against certified values, and against the textbook formulas on explicit dummies. */
class RegressionTest {
    private static final int UNITS = 8;
    private static final int TIMES = 7;
    private static final int N = UNITS * TIMES;
    private static final Map<String, String> PANEL = Map.of("unit", "unit", "time", "time");

    private static Data panel(long seed) {
        Random random = new Random(seed);
        Data data = new Data(N)
                .with("unit", i -> Math.floorDiv(i, TIMES))
                .with("time", i -> i % TIMES)
                .with("w", i -> 0.5 + random.nextDouble());
        Stream.of("z", "z2", "c").forEach(name -> data.with(name, i -> random.nextGaussian()));
        data.with("x", i -> data.get("z")[i] + data.get("z2")[i] + data.get("unit")[i] + random.nextGaussian());
        data.with("y", i -> 0.1 * data.get("x")[i] + i % TIMES + random.nextGaussian());
        return data.with("count", i -> i % 5 == 0 ? 0 : Math.exp(data.get("y")[i] / 3));
    }

    /** These columns, then an intercept and dummies for units and times. */
    private static RealMatrix design(Data data, String... columns) {
        return MatrixUtils.createRealMatrix(IntStream.range(0, N)
                .mapToObj(i -> Stream.of(
                                Arrays.stream(columns).mapToDouble(name -> data.get(name)[i]),
                                IntStream.range(0, UNITS).mapToDouble(u -> u == 0 || i / TIMES == u ? 1 : 0),
                                IntStream.range(1, TIMES).mapToDouble(t -> i % TIMES == t ? 1 : 0))
                        .flatMapToDouble(each -> each)
                        .toArray())
                .toArray(double[][]::new));
    }

    /** (X′WX)⁻¹X′W. */
    private static RealMatrix solver(RealMatrix x, double[] w) {
        RealMatrix weighted = x.transpose().multiply(MatrixUtils.createRealDiagonalMatrix(w));
        return MatrixUtils.inverse(weighted.multiply(x)).multiply(weighted);
    }

    private static double[] residuals(RealMatrix x, RealMatrix solver, double[] y) {
        return MatrixUtils.createRealVector(y)
                .subtract(MatrixUtils.createRealVector(x.operate(solver.operate(y))))
                .toArray();
    }

    private static double error(
            double[] influence,
            double[] e,
            java.util.function.ToDoubleBiFunction<Integer, Integer> kernel,
            double factor) {
        double sum = 0;
        for (int i = 0; i < N; i++) {
            for (int j = 0; j < N; j++) {
                sum += influence[i] * e[i] * kernel.applyAsDouble(i, j) * influence[j] * e[j];
            }
        }
        return Math.sqrt(factor * sum);
    }

    private static double sameUnit(int i, int j) {
        return i / TIMES == j / TIMES ? 1 : 0;
    }

    private static double bartlett(int i, int j) {
        return Math.max(0, 1 - Math.abs(i % TIMES - j % TIMES) / 3.0);
    }

    /** NIST's Statistical Reference Datasets: Wampler 1, a polynomial whose coefficients are all 1. */
    @Test
    void anIllConditionedDesignKeepsItsDigits() {
        Data data = new Data(21)
                .with("x", i -> i)
                .with(
                        "y",
                        i -> IntStream.rangeClosed(0, 5)
                                .mapToDouble(p -> Math.pow(i, p))
                                .sum());
        assertNear(
                estimates(data.regress("y ~ x + I(x^2) + I(x^3) + I(x^4) + I(x^5)")),
                new double[] {1, 1, 1, 1, 1, 1},
                1e-8);
    }

    /** NIST's NoInt1. */
    @Test
    void aLineThroughTheOriginHasItsCertifiedValues() {
        Result result =
                new Data(11).with("x", i -> 60 + i).with("y", i -> 130 + i).regress("y ~ x - 1");
        assertNear(estimates(result), new double[] {2.07438016528926}, 1e-13);
        assertNear(errors(result), new double[] {0.0165289256198347}, 1e-13);
    }

    @Property(tries = 15, seed = "1")
    void everyVarianceFollowsItsFormula(@ForAll long seed) {
        Data data = panel(seed);
        RealMatrix x = design(data, "x", "c");
        RealMatrix solver = solver(x, data.get("w"));
        double[] e = residuals(x, solver, data.get("y"));
        double[] a = solver.getRow(0);
        int k = x.getColumnDimension();
        Function<List<Object>, Result> fit = more -> data.regress(
                "y ~ x + c | unit + time",
                Stream.concat(Stream.of("weights", "w"), more.stream()).toArray());
        double variance = IntStream.range(0, N)
                        .mapToDouble(i -> data.get("w")[i] * e[i] * e[i])
                        .sum()
                / (N - k);
        double serial = TIMES / (TIMES - 1.0) * (N - 1) / (N - k);
        assertNear(estimates(fit.apply(List.of())), Arrays.copyOf(solver.operate(data.get("y")), 2), 1e-8);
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
                    error(a, e, (i, j) -> i.equals(j) ? 1 : 0, (double) N / (N - k)),
                    error(a, e, RegressionTest::sameUnit, UNITS / (UNITS - 1.0) * (N - 1) / (N - k + UNITS - 1)),
                    error(a, e, (i, j) -> sameUnit(i, j) * bartlett(i, j), serial),
                    error(a, e, RegressionTest::bartlett, serial)
                },
                1e-8);
    }

    @Test
    void twoWayClustersCountEachPairOnce() {
        Data data = panel(3);
        RealMatrix x = design(data, "x");
        RealMatrix solver = solver(x, Vectors.filled(N, 1));
        double expected = error(
                solver.getRow(0),
                residuals(x, solver, data.get("y")),
                (i, j) -> i % TIMES == j % TIMES ? 1 : sameUnit(i, j),
                TIMES / (TIMES - 1.0) * (N - 1) / (N - 2));
        assertNear(
                errors(data.regress("y ~ x | unit + time", "cluster", List.of("unit", "time"))),
                new double[] {expected},
                1e-9);
    }

    @Property(tries = 5, seed = "2")
    void theBootstrapEqualsRefittingEverySignPattern(@ForAll long seed) {
        Data data = panel(seed);
        RealMatrix x = design(data, "x", "c");
        RealMatrix solver = solver(x, data.get("w"));
        RealMatrix restricted = design(data, "c");
        double[] u = residuals(restricted, solver(restricted, data.get("w")), data.get("y"));
        double[] t = IntStream.range(0, 1 << UNITS)
                .mapToDouble(signs -> {
                    double[] y = IntStream.range(0, N)
                            .mapToDouble(i -> data.get("y")[i] - 2 * ((signs >> (i / TIMES)) & 1) * u[i])
                            .toArray();
                    return Math.abs(solver.operate(y)[0])
                            / error(solver.getRow(0), residuals(x, solver, y), RegressionTest::sameUnit, 1);
                })
                .toArray();
        Result result = data.regress(
                "y ~ x + c | unit + time",
                "weights",
                "w",
                "cluster",
                List.of("unit"),
                "bootstrap",
                Map.of("terms", List.of("x")));
        assertThat(result.table("coefficients").numbers("bootstrapPValue"))
                .containsExactly(
                        Arrays.stream(t)
                                        .filter(each -> each > t[0] * (1 + 1e-9))
                                        .count()
                                / 256.0,
                        Double.NaN);
    }

    @Test
    void instrumentsGiveTwoStagesWithTheActualResiduals() {
        Data data = panel(4);
        RealMatrix z = design(data, "z", "z2", "c");
        double[] fitted = z.operate(solver(z, data.get("w")).operate(data.get("x")));
        RealMatrix solver = solver(design(data.with("fitted", i -> fitted[i]), "fitted", "c"), data.get("w"));
        Result result = data.regress("y ~ c | unit + time | x ~ z + z2", "weights", "w", "vcov", "hetero");
        assertThat(terms(result)).containsExactly("fit_x", "c");
        assertNear(estimates(result), Arrays.copyOf(solver.operate(data.get("y")), 2), 1e-9);
        assertThat(errors(result)[0])
                .isCloseTo(
                        error(
                                solver.getRow(0),
                                residuals(design(data, "x", "c"), solver, data.get("y")),
                                (i, j) -> i.equals(j) ? 1 : 0,
                                N / (N - 16.0)),
                        within(1e-10));
        // With one instrument, F is the square of its t.
        assertThat(data.regress("y ~ c | x ~ z").table("firstStage").numbers("fStatistic")[0])
                .isCloseTo(
                        Math.pow(data.regress("x ~ z + c").table("coefficients").numbers("statistic")[1], 2),
                        within(1e-9));
        assertThatThrownBy(() -> data.regress("y ~ c + I(2 * x) | x ~ z"))
                .hasMessageContainingAll("\"x\"", "collinear");
        assertThatThrownBy(() -> data.regress("y ~ c | unit | x ~ I(unit^2)")).hasMessageContaining("I(unit^2)");
    }

    @Test
    void poissonSolvesItsScoreEquations() {
        Data data = panel(5);
        double[] withDummies =
                estimates(data.regress("count ~ x + factor(unit) + factor(time)", "family", "poisson", "weights", "w"));
        RealMatrix x = design(data, "x");
        double[] beta = withDummies.clone();
        beta[0] = withDummies[1];
        beta[1] = withDummies[0];
        double[] eta = x.operate(beta);
        assertThat(x.preMultiply(IntStream.range(0, N)
                        .mapToDouble(i -> data.get("w")[i] * (data.get("count")[i] - Math.exp(eta[i])))
                        .toArray()))
                .containsOnly(new double[] {0}, within(1e-8));
        Result absorbed = data.regress("count ~ x | unit + time", "family", "poisson", "weights", "w");
        assertNear(estimates(absorbed), new double[] {beta[0]}, 1e-8);
        assertThat(absorbed.warnings()).singleElement().asString().contains("variance to equal its mean");
    }

    @Test
    void separationIsNamedOrWarnedOf() {
        Data data = panel(6).with("rare", i -> i % 10 == 0 ? 1 : 0);
        Result result = data.regress("count ~ x + rare", "family", "poisson", "vcov", "hetero");
        assertThat(result.warnings()).singleElement().asString().contains("separation", "rare", "6 rows");
        assertNear(
                estimates(result), estimates(data.regress("count ~ x", "family", "poisson", "filter", "!rare")), 1e-12);
        assertThat(data.regress("count ~ x + I(1 - rare)", "family", "poisson", "vcov", "hetero")
                        .warnings())
                .singleElement()
                .asString()
                .contains("separation");
    }

    /** Workers move among near firms on a ring, or among all. The outcome has no noise, so the truth is the estimate. */
    @ParameterizedTest
    @CsvSource({"2, 1500", "1500, 1500", "2, 50"})
    void effectsAreSweptOutHoweverThinlyLinked(int reach, int firms) {
        Random random = new Random(7);
        int[] firm = new int[60_000];
        Arrays.setAll(
                firm,
                i -> i % 6 == 0
                        ? random.nextInt(firms)
                        : (firm[i - 1] + (random.nextInt(reach) == 0 ? 0 : random.nextInt(reach + 1))) % firms);
        Data data = new Data(firm.length)
                .with("worker", i -> Math.floorDiv(i, 6))
                .with("firm", i -> firm[i])
                .with("year", i -> i % 6)
                .with(
                        "absorbed",
                        i -> 1e12 + 1e9 * (Math.sin(Math.floorDiv(i, 6)) + Math.cos(firm[i] / 200.0) + i % 6));
        data.with("x", i -> random.nextGaussian() + firm[i] / 100.0)
                .with("y", i -> 3 * data.get("x")[i] + (data.get("absorbed")[i] - 1e12) / 1e7);
        Result result = data.regress("y ~ absorbed + x | worker + firm + year");
        assertNear(estimates(result), new double[] {3}, 1e-9);
        assertThat(result.number("rmse")).isLessThan(1e-6);
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("collinear") && warning.contains("absorbed"));
    }

    /** Long sums of a few distinct values round with a bias, below which no gradient can fall. */
    @Test
    void aDummyThatFewLevelsAbsorbIsDroppedAmongManyRows() {
        Random random = new Random(9);
        Data data = new Data(600_000)
                .with("size", i -> 2 + random.nextInt(14))
                .with("age", i -> random.nextInt(47))
                .with("rare", i -> i < 2 ? 1 : 0)
                .with("x", i -> random.nextInt(2));
        Result result = data.with("y", i -> 2 * data.get("x")[i] + data.get("size")[i])
                .regress("y ~ I(size <= 10) + x | age + size + rare");
        assertNear(estimates(result), new double[] {2}, 1e-10);
    }

    @Test
    void everyLossOfRowsIsCounted() {
        // Dropping the last row leaves d alone at firm 3, and then firm 2's last row alone for c.
        Result result = Data.csv("""
                y,x,w,worker,firm
                1,1,1,a,1
                2,3,1,a,1
                4,2,1,b,1
                3,7,1,b,1
                9,,1,b,1
                9,1,1,,1
                9,1,0,b,1
                5,1,1,c,1
                6,2,1,c,2
                7,5,1,d,2
                8,4,1,d,3
                """).regress("y ~ x | worker + firm", "weights", "w");
        assertThat(result.summary())
                .containsEntry("observations", 4)
                .containsEntry("droppedMissing", 3)
                .containsEntry("droppedSingletons", 4);
        assertThat(String.join(" ", result.warnings()))
                .contains("2 rows with a missing", "\"x\", \"worker\"", "1 row of zero weight", "4 singleton rows");
    }

    @Test
    void optionsThatWouldBeIgnoredAreRefused() {
        Data data = panel(8);
        assertThatThrownBy(() -> data.regress("y ~ x", "lag", 1)).hasMessageContaining("lag applies only");
        assertThatThrownBy(() -> data.regress("y ~ x", "vcov", "iid", "cluster", List.of("unit")))
                .hasMessageContaining("cluster does not apply");
        assertThatThrownBy(() -> data.regress("y ~ x", "bootstrap", Map.of()))
                .hasMessageContaining("one cluster variable");
        assertThatThrownBy(() -> data.regress("y ~ x", "panel", Map.of("unit", "unit")))
                .hasMessageContaining("time is required");
        assertThatThrownBy(() -> data.regress("y ~ x", "weights", "z")).hasMessageContaining("must not be negative");
    }
}
