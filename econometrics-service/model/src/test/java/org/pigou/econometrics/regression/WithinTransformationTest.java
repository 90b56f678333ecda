package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.estimates;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

/** Large panels whose fixed effects are hard to remove. */
class WithinTransformationTest {
    /**
     * Workers move at most reach firms along a ring, so a small reach links the firms only thinly. The outcome has no
     * noise, so the estimate must be the true coefficient.
     */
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

    /** Long sums of a few distinct values have biased rounding errors, which conjugate gradients cannot get below. */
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
        assertNear(
                estimates(data.regress("y ~ I(age <= 10) + x | age + size + rare", "weights", "0.1 + 0.6 * x")),
                new double[] {2},
                1e-10);
    }

    /** The firms stand on a grid or on a chain with a few long links, and are numbered at random, so no band is narrow. */
    @ParameterizedTest
    @CsvSource({
        "grid, worker + firm + year",
        "chain, worker + firm + year",
        "grid, worker[year] + firm + year",
        "chain, worker + firm[year]",
        "grid, worker + firm^I(year > 2) + firm"
    })
    void residualsAreOrthogonalToEveryEffectOfAGraphWithoutABand(String shape, String effects) {
        Random random = new Random(7);
        int side = 50;
        int[] names = MathArrays.natural(side * side);
        MathArrays.shuffle(names, new MersenneTwister(1));
        int[] place = new int[48_000];
        for (int i = 0; i < place.length; i++) {
            int step = shape.equals("grid")
                    ? (random.nextBoolean() ? 1 : side)
                    : random.nextInt(50) == 0 ? random.nextInt(names.length) : 1 + random.nextInt(5);
            place[i] = (i % 6 == 0 ? random.nextInt(names.length) : place[i - 1] + (random.nextInt(6) == 0 ? step : 0))
                    % names.length;
        }
        Data data = new Data(place.length)
                .with("worker", i -> Math.floorDiv(i, 6))
                .with("firm", i -> names[place[i]])
                .with("year", i -> i % 6)
                .with("w", i -> Math.exp(2 * random.nextGaussian()))
                .with("x", i -> random.nextGaussian() + place[i] / 100.0);
        data.with("y", i -> 3 * data.get("x")[i] + Math.cos(place[i] / 200.0) + random.nextGaussian());
        Data fitted = Data.of(data.regress("y ~ x | " + effects, "weights", "w", "fitted", true)
                .datasets()
                .get("fittedDataset"));

        for (String effect : List.of("worker", "firm")) {
            double[] sums = new double[place.length];
            for (int i = 0; i < fitted.get("row").length; i++) {
                int row = (int) fitted.get("row")[i] - 1;
                sums[(int) data.get(effect)[row]] += data.get("w")[row] * fitted.get("residual")[i];
            }
            assertThat(Arrays.stream(sums).map(Math::abs).max().orElseThrow()).isLessThan(1e-5);
        }
    }

    /**
     * Each firm has a few rows and its own trend, which takes up most of what links it to the next. Only an exact factor
     * converges here. The outcome has no noise.
     */
    @Test
    void trendsOnALongChainOfSmallFirmsAreSweptOut() {
        Random random = new Random(3);
        int[] firm = new int[36_000];
        Arrays.setAll(
                firm,
                i -> (i % 6 == 0 ? random.nextInt(3000) : firm[i - 1] + (random.nextInt(10) == 0 ? 1 : 0)) % 3000);
        Data data = new Data(firm.length)
                .with("worker", i -> Math.floorDiv(i, 6))
                .with("firm", i -> firm[i])
                .with("year", i -> 2000 + i % 6)
                .with("w", i -> Math.exp(3 * random.nextGaussian()))
                .with("x", i -> random.nextGaussian());
        data.with("y", i -> 3 * data.get("x")[i] + Math.sin(firm[i]) * (i % 6) + Math.cos(Math.floorDiv(i, 6)));
        Result result = data.regress("y ~ x | worker + firm[year]", "weights", "w");

        assertNear(estimates(result), new double[] {3}, 1e-9);
        assertThat(result.number("rmse")).isLessThan(1e-7);
    }

    /** Over two years, slopes on the year and its square span each zone's constant, but only with very large coefficients. */
    @Test
    void nearlyCollinearSlopesGiveTheEffectsThatTheySpan() {
        Random random = new Random(78);
        Data data = new Data(24_000)
                .with("firm", i -> random.nextInt(2400))
                .with("zone", i -> random.nextInt(40))
                .with("year", i -> 2000 + i % 2)
                .with("x", i -> random.nextGaussian())
                .with("y", i -> random.nextGaussian() + i % 2);

        assertNear(
                estimates(data.regress("y ~ x | firm + zone[[year, year^2]]")),
                estimates(data.regress("y ~ x | firm + zone^year")),
                1e-8);
    }

    @Test
    void weightsTooUnevenForTheDigitsOfADoubleAreWarnedOf() {
        assertThat(TextbookRegression.panel(1)
                        .regress("y ~ x | unit + time", "weights", "ifelse(c > 1, 1e-13, 1)")
                        .warnings())
                .anyMatch(warning -> warning.contains("right digits"));
    }
}
