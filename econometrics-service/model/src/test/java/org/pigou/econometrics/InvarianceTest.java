package org.pigou.econometrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.pigou.econometrics.growth.GrowthCurve;
import org.pigou.econometrics.reform.DonaldLang;
import org.pigou.econometrics.reform.EventStudy;
import org.pigou.econometrics.reform.StaggeredDid;
import org.pigou.econometrics.regression.Regression;
import org.pigou.model.Model;
import org.pigou.model.Result;

/** Units, origins, the order of rows and the names of levels change only what they should, in every estimator. */
class InvarianceTest {
    private static final int UNITS = 10;
    private static final int TIMES = 8;
    private static final int ROWS = UNITS * TIMES;
    private static final double TOLERANCE = 2e-6;
    private static final Map<String, String> PANEL = Map.of("unit", "unit", "time", "year");

    /** The columns and summary values that are in the units of an estimate. */
    private static final Set<String> ESTIMATES = Set.of(
            "estimate",
            "standardError",
            "lower",
            "upper",
            "effect",
            "gap",
            "att",
            "averageEffect",
            "averageEffectStandardError");

    /** Outputs that are not compared: they change with the outcome in ways of their own, or only repeat the data. */
    private static final Set<String> UNCOMPARED = Set.of(
            "rmse", "baseline", "percentEffect", "logLikelihood", "deviance", "pseudoRSquared", "time", "cohort");

    /** The regressor x, its instrument z, the weights w and the outcomes y and count are the columns to be changed. */
    record Estimator(Model<?> model, List<Object> settings) {
        boolean isPoisson() {
            return settings.contains("poisson");
        }

        Result on(Data data) {
            return data.run(model, settings.toArray());
        }

        @Override
        public String toString() {
            return model.about().id() + " " + settings;
        }
    }

    private static List<Estimator> estimators() {
        List<Estimator> all = new ArrayList<>();
        List<List<Object>> variances = List.of(
                List.of("vcov", "iid"),
                List.of("vcov", "hetero"),
                List.of("cluster", List.of("unit")),
                List.of("cluster", List.of("unit", "year")),
                List.of("vcov", "newey-west", "panel", PANEL),
                List.of("vcov", "driscoll-kraay", "panel", PANEL));
        List<Object> reform = List.of(
                "outcome",
                "y",
                "treated",
                "group",
                "time",
                "year",
                "reformTime",
                2004,
                "controls",
                "x",
                "weights",
                "w",
                "fixedEffects",
                List.of("unit"));
        for (List<Object> variance : variances) {
            all.add(of(
                    new Regression(),
                    variance,
                    "formula",
                    "y ~ x + incomplete + kind + group | unit + year",
                    "weights",
                    "w"));
            all.add(of(new Regression(), variance, "formula", "y ~ x + incomplete + I(2 * incomplete + 1)"));
            all.add(of(new Regression(), variance, "formula", "y ~ incomplete | unit | x ~ z", "weights", "w"));
            all.add(of(
                    new Regression(),
                    variance,
                    "formula",
                    "count ~ x + incomplete | unit + year",
                    "family",
                    "poisson",
                    "weights",
                    "w"));
            all.add(of(new EventStudy(), variance, reform.toArray()));
        }
        all.add(of(new Regression(), List.of("panel", PANEL), "formula", "y ~ l(x, 0:1) + d(incomplete) | unit"));
        all.add(of(
                new Regression(),
                List.of("cluster", List.of("unit")),
                "formula",
                "y ~ x | year",
                "bootstrap",
                Map.of()));
        all.add(new Estimator(new DonaldLang(), reform));
        for (String method : List.of("callaway-santanna", "sun-abraham")) {
            all.add(of(
                    new StaggeredDid(),
                    List.of("method", method),
                    "outcome",
                    "y",
                    "unit",
                    "unit",
                    "time",
                    "year",
                    "cohort",
                    "cohort"));
        }
        return all;
    }

    private static Estimator of(Model<?> model, List<Object> some, Object... more) {
        return new Estimator(
                model, Stream.concat(some.stream(), Arrays.stream(more)).toList());
    }

    private static Data panel(long seed) {
        Random random = new Random(seed);
        Data data = new Data(ROWS)
                .withText("unit", i -> "u" + i / TIMES)
                .with("year", i -> 2000 + i % TIMES)
                .with("group", i -> i / TIMES % 2)
                .with("cohort", i -> i / TIMES % 3 == 0 ? 0 : 2001 + 2 * (i / TIMES % 3))
                .withText("kind", i -> i % 3 == 0 ? "a" : "b")
                .with("incomplete", i -> i % 23 == 5 ? Double.NaN : random.nextGaussian())
                .with("w", i -> 0.5 + random.nextDouble())
                .with("z", i -> random.nextGaussian());
        data.with("x", i -> 0.4 * data.get("z")[i] + random.nextGaussian());
        data.with("y", i -> 0.3 * data.get("x")[i] + i % 5 + random.nextGaussian());
        return data.with("count", i -> i % 7 == 0 ? 0 : Math.exp(data.get("y")[i] / 3));
    }

    private static Data changed(long seed, String column, DoubleUnaryOperator change) {
        Data data = panel(seed);
        double[] values = data.get(column);
        return data.with(column, i -> change.applyAsDouble(values[i]));
    }

    @Property(tries = 8, seed = "1")
    void scalingARegressorScalesItsCoefficientAlone(@ForAll long seed, @ForAll @IntRange(min = -9, max = 9) int power) {
        double scale = 3 * Math.pow(10, power);
        compare(
                seed,
                changed(seed, "x", x -> scale * x),
                (estimator, term) -> term.matches("(fit_|l\\()?x.*") ? 1 / scale : 1,
                true);
    }

    @Property(tries = 8, seed = "2")
    void scalingTheOutcomeScalesEveryEstimate(@ForAll long seed, @ForAll @IntRange(min = -9, max = 9) int power) {
        double scale = 3 * Math.pow(10, power);
        compare(seed, changed(seed, "y", y -> scale * y), (estimator, term) -> estimator.isPoisson() ? 1 : scale, true);
        compare(seed, changed(seed, "count", count -> scale * count), (estimator, term) -> 1, true);
    }

    @Property(tries = 8, seed = "3")
    void scalingAnInstrumentOrTheWeightsChangesNothing(
            @ForAll long seed, @ForAll @IntRange(min = -9, max = 9) int power) {
        double scale = 3 * Math.pow(10, power);
        compare(seed, changed(seed, "z", z -> scale * z), (estimator, term) -> 1, true);
        compare(seed, changed(seed, "w", w -> scale * w), (estimator, term) -> 1, true);
    }

    @Property(tries = 8, seed = "4")
    void shiftingAColumnMovesOnlyTheIntercept(@ForAll long seed, @ForAll @IntRange(min = 0, max = 6) int power) {
        for (String column : List.of("x", "y", "z")) {
            compare(
                    seed,
                    changed(seed, column, value -> value + Math.pow(10, power)),
                    (estimator, term) ->
                            term.equals("(Intercept)") && estimator.model instanceof Regression ? Double.NaN : 1,
                    true);
        }
    }

    @Property(tries = 8, seed = "5")
    void theOrderOfRowsChangesNothing(@ForAll long seed) {
        compare(seed, panel(seed).shuffled(new Random(seed)), (estimator, term) -> 1, false);
    }

    @Property(tries = 8, seed = "6")
    void theNamesOfLevelsChangeNothing(@ForAll long seed) {
        compare(
                seed,
                panel(seed).with("unit", i -> 1e9 - 0.5 * (i / TIMES * 7 % UNITS)),
                (estimator, term) -> 1,
                false);
        // The other level becomes the base, which turns the dummy's sign.
        compare(
                seed,
                panel(seed).withText("kind", i -> i % 3 == 0 ? "b" : "a"),
                (estimator, term) -> term.equals("kindb") ? Double.NaN : 1,
                false);
    }

    @Property(tries = 20, seed = "7")
    void aGrowthCurveFollowsTheUnitsOfItsValuesAndTimes(
            @ForAll long seed, @ForAll @IntRange(min = -9, max = 9) int power) {
        Random random = new Random(seed);
        double scale = 3 * Math.pow(10, power);
        Data data = new Data(30)
                .with("t", i -> i)
                .with("v", i -> Math.exp(1 - Math.exp(-0.05 * i) + 0.005 * random.nextGaussian()));
        Result plain = data.run(new GrowthCurve(), "time", "t", "value", "v");
        Result moved = data.with("months", i -> 24_000 + 12 * i)
                .with("scaled", i -> scale * data.get("v")[i])
                .shuffled(random)
                .run(new GrowthCurve(), "time", "months", "value", "scaled", "periodLength", 120);
        for (String column : List.of("estimate", "standardError")) {
            double[] expected = plain.table("coefficients").numbers(column);
            Data.assertNear(
                    moved.table("coefficients").numbers(column),
                    new double[] {expected[0], scale * expected[1]},
                    TOLERANCE);
        }
        assertThat(moved.warnings()).isEqualTo(plain.warnings());
    }

    /**
     * Sets each estimator's result on the changed data beside that on the panel.
     *
     * @param factor what should multiply a term's estimate; NaN if it may change in any way
     * @param unitsChange whether the errors that warn of their dependence on units may differ
     */
    private static void compare(
            long seed, Data changed, ToDoubleBiFunction<Estimator, String> factor, boolean unitsChange) {
        for (Estimator estimator : estimators()) {
            Result before = estimator.on(panel(seed));
            Result after = estimator.on(changed);
            boolean interceptMoves = Double.isNaN(factor.applyAsDouble(estimator, "(Intercept)"));
            assertThat(warnings(after, interceptMoves)).as("%s", estimator).isEqualTo(warnings(before, interceptMoves));
            // Repaired two-way errors and Poisson's iid errors do depend on units, and the result warns of it.
            boolean errorsMayChange = before.warnings().stream()
                    .anyMatch(warning -> warning.matches(".*depends? on the (regressors' )?units.*"));
            Predicate<String> compared = name -> !UNCOMPARED.contains(name)
                    && (!(errorsMayChange && unitsChange) || name.matches("estimate|averageEffect|observations"));
            before.summary().forEach((name, value) -> {
                if (compared.test(name)) {
                    assertFollows(
                            estimator + " " + name,
                            number(value),
                            number(after.summary().get(name)),
                            ESTIMATES.contains(name) ? factor.applyAsDouble(estimator, "") : 1);
                }
            });
            before.tables()
                    .forEach((name, table) -> table.columns().forEach((column, cells) -> {
                        if (name.equals("covariance") || cells instanceof String[] || !compared.test(column)) {
                            return;
                        }
                        for (int row = 0; row < table.rows(); row++) {
                            double own = factor.applyAsDouble(
                                    estimator, table.columns().get("term") instanceof String[] terms ? terms[row] : "");
                            if (!Double.isNaN(own)) {
                                assertFollows(
                                        estimator + " " + name + "." + column + " " + row,
                                        table.numbers(column)[row],
                                        after.table(name).numbers(column)[row],
                                        ESTIMATES.contains(column) ? own : 1);
                            }
                        }
                    }));
        }
    }

    /** An intercept at another origin is another quantity, whose variance may be positive where the first one's was not. */
    private static List<String> warnings(Result result, boolean interceptMoves) {
        return result.warnings().stream()
                .filter(warning -> !(interceptMoves && warning.contains("not positive: (Intercept).")))
                .map(warning -> interceptMoves ? warning.replace("(Intercept), ", "") : warning)
                .toList();
    }

    private static double number(Object value) {
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    private static void assertFollows(String what, double before, double after, double factor) {
        if (Double.isNaN(before)) {
            assertThat(after).as(what).isNaN();
        } else {
            assertThat(after / factor).as(what).isCloseTo(before, within(TOLERANCE * (Math.abs(before) + 0.01)));
        }
    }
}
