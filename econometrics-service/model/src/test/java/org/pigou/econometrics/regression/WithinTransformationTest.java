package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.estimates;

import java.util.Arrays;
import java.util.Random;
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
    }
}
