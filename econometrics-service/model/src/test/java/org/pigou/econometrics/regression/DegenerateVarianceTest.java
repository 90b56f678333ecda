package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.econometrics.Data.errors;
import static org.pigou.econometrics.Data.estimates;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pigou.econometrics.Data;
import org.pigou.econometrics.reform.EventStudy;
import org.pigou.model.Result;

/** Variances that the data cannot support must never pass for precision. */
class DegenerateVarianceTest {

    /** Pure noise, for six firms at four times. */
    private static Data noise(long seed, double scale) {
        Random random = new Random(seed);
        return new Data(24)
                .with("f", i -> Math.floorDiv(i, 4))
                .with("t", i -> i % 4)
                .with("x", i -> scale * random.nextGaussian())
                .with("z", i -> random.nextGaussian())
                .with("y", i -> random.nextGaussian());
    }

    @Test
    void aNegativeTwoWayVarianceGivesNoErrorInAnyUnits() {
        int negative = 0;
        for (long seed = 0; seed < 300; seed++) {
            Result plain = noise(seed, 1).regress("y ~ x | f + t", "cluster", List.of("f", "t"));
            Result scaled = noise(seed, 1e5).regress("y ~ x | f + t", "cluster", List.of("f", "t"));
            assertThat(scaled.warnings()).isEqualTo(plain.warnings());
            assertThat(Double.isNaN(errors(scaled)[0])).isEqualTo(twoWayMeat(noise(seed, 1)) < 0);
            if (Double.isNaN(errors(scaled)[0])) {
                negative++;
                assertThat(String.join(" ", scaled.warnings()))
                        .contains("not positive definite", "units", "not positive: x");
                assertThat(estimates(scaled)[0]).isFinite();
                for (String column : List.of("statistic", "pValue", "lower", "upper")) {
                    assertThat(scaled.table("coefficients").numbers(column)[0]).isNaN();
                }
            }
        }
        assertThat(negative).isGreaterThan(2);
    }

    /** M_f + M_t − M_ft, from the within transformation of a balanced panel. */
    private static double twoWayMeat(Data data) {
        double[] x = within(data.get("x"));
        double[] y = within(data.get("y"));
        double slope = Vectors.dot(x, y) / Vectors.dot(x, x);
        double meat = 0;
        for (int i = 0; i < 24; i++) {
            for (int j = 0; j < 24; j++) {
                meat += i / 4 == j / 4 || i % 4 == j % 4
                        ? x[i] * (y[i] - slope * x[i]) * x[j] * (y[j] - slope * x[j])
                        : 0;
            }
        }
        return meat;
    }

    private static double[] within(double[] column) {
        return IntStream.range(0, 24)
                .mapToDouble(i -> IntStream.range(0, 24)
                        .mapToDouble(j ->
                                column[j] * ((i / 4 == j / 4 ? 1 : 0) - 1.0 / 6) * ((i % 4 == j % 4 ? 1 : 0) - 1.0 / 4))
                        .sum())
                .toArray();
    }

    @Test
    void aTermWhoseScoresCancelInEveryClusterHasNoError() {
        Result result = noise(1, 1).regress("y ~ factor(f)", "cluster", List.of("f"), "bootstrap", Map.of());
        assertThat(Arrays.stream(errors(result))).allMatch(error -> error.isNaN());
        assertThat(Arrays.stream(result.table("coefficients").numbers("bootstrapPValue")))
                .allMatch(p -> p.isNaN());
        assertThat(result.warnings()).anySatisfy(warning -> assertThat(warning).contains("not positive", "factor(f)5"));
    }

    @Test
    void anExactFitIsWarnedOf() {
        assertThat(noise(1, 1).regress("I(3 * x) ~ x + z").warnings())
                .singleElement()
                .asString()
                .contains("exactly");
    }

    @Test
    void driscollKraayWarnsOfRegressorsOfOneTime() {
        Data data = noise(1, 1);
        assertThat(data.run(
                                new EventStudy(),
                                "outcome",
                                "y",
                                "treated",
                                "f > 2",
                                "time",
                                "t",
                                "reformTime",
                                2,
                                "vcov",
                                "driscoll-kraay",
                                "panel",
                                Map.of("unit", "f", "time", "t"))
                        .warnings())
                .anyMatch(warning -> warning.contains("only one time") && warning.contains("3:treated"));
        assertThat(data.regress(
                                "y ~ x + I(x * (t > 1))",
                                "vcov",
                                "driscoll-kraay",
                                "panel",
                                Map.of("unit", "f", "time", "t"))
                        .warnings())
                .isEmpty();
    }

    @Test
    void instrumentsThatOutnumberTheClustersCannotBeJudged() {
        Result result = noise(1, 1).regress("y ~ 1 | x ~ i(f, z)", "cluster", List.of("t"));
        assertThat(result.table("firstStage").numbers("fStatistic")[0]).isNaN();
        assertThat(result.warnings()).singleElement().asString().contains("too few clusters");
    }
}
