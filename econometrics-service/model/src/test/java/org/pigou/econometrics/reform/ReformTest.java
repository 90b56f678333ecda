package org.pigou.econometrics.reform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.econometrics.Data.assertNear;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

/** The models of one group that is treated at one time: donald-lang and event-study. */
class ReformTest {
    private static final int TIMES = 6;
    private static final double[] GAPS = {1, 2, 3, 7, 6, 8};

    /** Units are treated if odd, and in the subgroup from the eighth on. */
    private static Data reform(double noise) {
        Random random = new Random(1);
        Data data = new Data(16 * TIMES)
                .with("unit", i -> Math.floorDiv(i, TIMES))
                .with("time", i -> i % TIMES)
                .with("d", i -> i / TIMES % 2)
                .with("s", i -> i / TIMES >= 8 ? 1 : 0)
                .with("x", i -> random.nextGaussian());
        return data.with(
                "y",
                i -> data.get("d")[i] * GAPS[i % TIMES] * (1 + data.get("s")[i])
                        + data.get("x")[i]
                        + i % TIMES
                        + noise * random.nextGaussian());
    }

    private static Object[] settings(Object... more) {
        return Stream.concat(
                        Stream.of("outcome", "y", "treated", "d", "time", "time", "reformTime", 3, "controls", "x"),
                        Arrays.stream(more))
                .toArray();
    }

    @Test
    void donaldLangComparesTheMeanGaps() {
        Result result = reform(0).run(new DonaldLang(), settings("filter", "!s"));
        assertNear(result.table("gaps").numbers("gap"), GAPS, 1e-10);
        assertThat(result.number("effect")).isCloseTo(5, within(1e-10));
        assertThat(result.number("standardError")).isCloseTo(Math.sqrt(2.0 / 3), within(1e-10));

        Result triple = reform(0).run(new DonaldLang(), settings("subgroup", "s", "fixedEffects", List.of("unit")));
        assertThat(triple.table("gaps").numbers("gap")).containsExactly(new double[] {0, 1, 2, 6, 5, 7}, within(1e-10));
        assertThat(triple.warnings()).isEmpty();
    }

    @Test
    void aReformThatCannotBeMeasuredIsRefused() {
        assertThatThrownBy(() -> reform(1).run(new DonaldLang(), settings("treated", "d * (time >= 3)")))
                .hasMessageContaining("Time 0 has no rows with treated = 1");
        assertThatThrownBy(() -> reform(1).run(new DonaldLang(), settings("treated", "unit")))
                .hasMessageContaining("0 or 1");
        assertThatThrownBy(() -> reform(1).run(new DonaldLang(), settings("fixedEffects", List.of("d^time"))))
                .hasMessageContaining("collinear with fixedEffects");
        assertThatThrownBy(() -> reform(1).run(new EventStudy(), settings("reference", 4)))
                .hasMessageContaining("one of 0, 1, 2");
    }

    @Test
    void anEventStudyIsItsRegression() {
        Result study = reform(1)
                .run(
                        new EventStudy(),
                        settings("reformTime", 2, "cluster", List.of("unit"), "fixedEffects", List.of("unit")));
        Result regression = reform(1).regress("y ~ i(time, d, ref=1) + x | time + unit", "cluster", List.of("unit"));
        assertNear(
                Arrays.stream(study.table("effects").numbers("standardError"))
                        .filter(Double::isFinite)
                        .toArray(),
                Arrays.copyOf(Data.errors(regression), 5),
                1e-9);
        assertThat(study.number("averageEffect"))
                .isCloseTo(StatUtils.mean(Data.estimates(regression), 1, 4), within(1e-9));
        assertThat(study.number("preTrendPValue"))
                .isCloseTo(regression.table("coefficients").numbers("pValue")[0], within(1e-9));
    }
}
