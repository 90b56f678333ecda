package org.pigou.econometrics.reform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.econometrics.Data.assertNear;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

/** The two estimators for units that are treated from different dates. */
class StaggeredDidTest {
    private static final int TIMES = 6;

    /** Cohorts begin at times 2 and 4, or never. The effect on a treated unit at time t is t. */
    private static Data staggered(int units, long seed, double noise) {
        Random random = new Random(seed);
        double[] cohorts =
                random.ints(units, 0, 3).mapToDouble(third -> 2 * third).toArray();
        return new Data(units * TIMES)
                .with("unit", i -> Math.floorDiv(i, TIMES))
                .with("time", i -> i % TIMES)
                .with("g", i -> cohorts[i / TIMES])
                .with(
                        "y",
                        i -> Math.sin(Math.floorDiv(i, TIMES))
                                + i % TIMES * (cohorts[i / TIMES] > 0 && i % TIMES >= cohorts[i / TIMES] ? 2 : 1)
                                + noise * random.nextGaussian());
    }

    private static Result did(Data data, Object... more) {
        return data.run(
                new StaggeredDid(),
                Stream.concat(Stream.of("outcome", "y", "unit", "unit", "time", "time"), Arrays.stream(more))
                        .toArray());
    }

    @Test
    void bothStaggeredMethodsAgreeOnABalancedPanel() {
        Data data = staggered(40, 1, 1);
        Result means = did(data, "cohort", "g", "basePeriod", "universal");
        Result regression = did(data, "treatment", "g > 0 & time >= g", "method", "sun-abraham");
        for (String table : List.of("groupTime", "dynamic", "cohorts")) {
            assertNear(
                    means.table(table).numbers("estimate"),
                    regression.table(table).numbers("estimate"),
                    1e-8);
        }
        assertThat(did(staggered(40, 1, 0), "cohort", "g", "controlGroup", "not-yet-treated")
                        .table("cohorts")
                        .numbers("estimate"))
                .containsExactly(new double[] {3.5, 4.5}, within(1e-12));
    }

    /** The cohorts' shares are random too, which the standard error must allow for. */
    @Test
    void theStandardErrorOfTheAverageEffectIsItsStandardDeviationOverSamples() {
        List<Result> results = IntStream.range(0, 600)
                .mapToObj(seed -> did(staggered(150, 1000L * seed, 0.1), "cohort", "g"))
                .toList();
        double standardDeviation = Math.sqrt(StatUtils.variance(
                results.stream().mapToDouble(result -> result.number("att")).toArray()));
        assertThat(results.stream()
                        .mapToDouble(result -> result.number("standardError"))
                        .average()
                        .orElseThrow())
                .isCloseTo(standardDeviation, within(0.1 * standardDeviation));
    }

    @Test
    void unusableUnitsAreDroppedOrRefused() {
        Data data = staggered(40, 1, 1);
        assertThat(did(data, "cohort", "g", "filter", "unit != 0 | time != 3").warnings())
                .singleElement()
                .asString()
                .contains("1 unit to balance");
        assertThat(did(data, "cohort", "g", "filter", "time >= 2").warnings())
                .singleElement()
                .asString()
                .contains("already treated");
        assertThat(did(data, "cohort", "g", "filter", "g > 0", "controlGroup", "not-yet-treated")
                        .table("groupTime")
                        .numbers("time"))
                .containsExactly(1, 2, 3);
        assertThatThrownBy(() -> did(data, "cohort", "g", "filter", "g > 0")).hasMessageContaining("no never-treated");
        assertThatThrownBy(() -> did(data, "treatment", "time == 2")).hasMessageContaining("returns to 0");
        assertThatThrownBy(() -> did(data, "cohort", "time")).hasMessageContaining("changes within");
    }

    @Test
    void theLastCohortIsTheControlIfBalancingRemovesTheNeverTreated() {
        Data data = staggered(40, 1, 1);
        Result result = did(data, "cohort", "g", "controlGroup", "not-yet-treated", "filter", "g > 0 | time > 0");
        assertThat(result.summary())
                .isEqualTo(did(data, "cohort", "g", "controlGroup", "not-yet-treated", "filter", "g > 0")
                        .summary());
        assertThatThrownBy(() -> did(data, "cohort", "g", "filter", "g > 0 | time > 0"))
                .hasMessageContaining("once the panel is balanced");
    }
}
