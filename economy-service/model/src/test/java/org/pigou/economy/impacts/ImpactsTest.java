package org.pigou.economy.impacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.economy.Uploads.series;
import static org.pigou.economy.Uploads.with;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pigou.climate.projection.Projection;
import org.pigou.economy.Uploads;
import org.pigou.model.Result;

class ImpactsTest {
    private static final String HEAD = "country,temperature,pattern,population,gdpPerCapita,growth\n";

    private final Uploads uploads = new Uploads();

    private Result run(Object... request) {
        return uploads.run(new Impacts(), Map.of(), request);
    }

    /** One country at 20 °C, which is 2 K warmer from the first year on. */
    private Result step(Object... more) {
        return uploads.run(
                new Impacts(),
                Map.of(
                        "countries",
                        uploads.upload(HEAD + "A,20,2,1000000,1000,0.02"),
                        "endYear",
                        2020,
                        "warming",
                        Map.of("year", List.of(2010, 2011, 2020), "value", List.of(1, 2, 2)),
                        "linearEffect",
                        0.01,
                        "quadraticEffect",
                        -0.0005),
                more);
    }

    @Test
    void theOutlineLosesWhatTheCountriesBehindItLose() {
        // Ungrouped, the 165 countries lose 24.4 %.
        assertThat(run().number("change")).isCloseTo(-0.244, within(0.004));
        assertThat(run().number("optimalTemperature"))
                .as("Burke, Hsiang and Miguel's 13 °C")
                .isCloseTo(13, within(0.1));
        assertThat(run().units()).containsEntry("gdpPerCapita", "2020 US$");
    }

    @Test
    void anEffectOnGrowthCompoundsAndOneOnTheLevelDoesNot() {
        double effect = 0.01 * 2 - 0.0005 * (22 * 22 - 20 * 20);
        assertThat(step().number("change")).isCloseTo(Math.pow(1 + effect / 1.02, 10) - 1, within(1e-13));
        assertThat(step("persistence", 0).number("change")).isCloseTo(effect / 1.02, within(1e-13));
        double halved = IntStream.range(0, 10)
                .mapToDouble(t -> 1 + effect * Math.pow(0.5, t) / 1.02)
                .reduce(1, (a, b) -> a * b);
        assertThat(step("persistence", 0.5).number("change")).isCloseTo(halved - 1, within(1e-13));
        assertThat(step().warnings()).anyMatch(warning -> warning.contains("persistence"));
        assertThat(step("persistence", 0).warnings()).isEmpty();
    }

    @Test
    void beyondTheCapWarmingIsFree() {
        Result capped = step("temperatureCap", 21, "persistence", 0);
        assertThat(capped.number("change")).isCloseTo((0.01 - 0.0005 * 41) / 1.02, within(1e-13));
        assertThat(capped.number("cappedCountries")).isEqualTo(1);
        assertThat(capped.table("regions").numbers("temperature")).containsExactly(20, 22);
        assertThat(step("temperatureCap", 19).number("losingShare")).isZero();
        assertThat(step("temperatureCap", 19).warnings()).anyMatch(warning -> warning.contains("always hotter"));
    }

    @Test
    void aCountryRespondsAsPoorUntilLastYearsIncomePassesTheLine() {
        // Incomes are 1000, 1020 and 1040.4, so only the first two steps are those of the poor, who feel nothing.
        Result result = step(
                "poorLinearEffect",
                0,
                "poorQuadraticEffect",
                0,
                "poorBelow",
                1020.5,
                "linearEffect",
                -0.001,
                "quadraticEffect",
                0);
        assertThat(result.number("change")).isCloseTo(Math.pow(1 - 0.002 / 1.02, 8) - 1, within(1e-13));
        assertThat(result.summary()).containsEntry("optimalTemperature", null);
        assertThatThrownBy(() -> step("poorLinearEffect", 0)).hasMessageContaining("poorQuadraticEffect");
        assertThatThrownBy(() -> step("poorBelow", 5)).hasMessageContaining("poorBelow does not apply");
    }

    @Test
    void theDamageCoefficientSolvesItsNormalEquation() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            Result result = run(
                    "warming",
                    series(2010, random.nextDouble(), 2100, 1 + 4 * random.nextDouble(), "K"),
                    "persistence",
                    random.nextDouble());
            double[] warming = result.table("path").numbers("warming");
            double[] change = result.table("path").numbers("change");
            double[] z = Arrays.stream(warming)
                    .map(w -> w * w - warming[0] * warming[0])
                    .toArray();
            assertThat(IntStream.range(0, z.length)
                            .mapToDouble(t -> (change[t] + result.number("damageCoefficient") * z[t]) * z[t])
                            .sum())
                    .isCloseTo(0, within(1e-10));
        }
        Result still = run("warming", series(2010, 1, 2100, 1, "K"));
        assertThat(still.summary())
                .containsEntry("damageCoefficient", null)
                .containsEntry("change", 0.0)
                .containsEntry("losingShare", 0.0);
    }

    @Test
    void aRegressionGivesItsEstimatesUnroundedAndSummed() {
        String id = uploads.store(
                Map.of("coefficients", Uploads.table("term,estimate\nt,0.01\nl(t),0.0027184\nsquare,-0.0004871")),
                Map.of());
        Map<String, Object> terms = Map.of("run", id, "linear", List.of("t", "l(t)"), "quadratic", "square");
        assertThat(run("regression", terms).number("change")).isCloseTo(run().number("change"), within(1e-12));
        assertThat(run("linearEffect", 0.0127, "quadraticEffect", -0.0005).number("change"))
                .as("rounded")
                .isLessThan(run().number("change") - 0.02);
        assertThatThrownBy(() -> run("regression", terms, "linearEffect", 0.01))
                .hasMessageContaining("linearEffect does not apply with regression");
        assertThatThrownBy(() -> run("regression", with(terms, "quadratic", "t2")))
                .hasMessageContainingAll("regression.quadratic", "\"l(t)\", \"square\"");
        assertThatThrownBy(() -> run("regression", with(terms, "poorLinear", "t")))
                .hasMessageContaining("poorQuadratic");

        Map<String, Object> panel = uploads.upload(
                "year," + HEAD + "1970,A,24,1,5000,900,0\n1975,A,29,1,,900,0\n2000,A,20,1,5000,900,0", "from", 1980);
        assertThat(run("regression", terms, "countries", panel).number("temperatureCap"))
                .as("the hottest complete row, of any year")
                .isEqualTo(24);
    }

    @Test
    void aRunGivesItsTemperatureWithItsBaseline() {
        Result climate = new Projection().run(Map.of());
        Result result = run("warming", Map.of("run", uploads.store(climate)));
        assertThat(result.table("path").numbers("warming")[90]).isEqualTo(climate.number("finalTemperature"));
        assertThat(result.units().get("warming")).isEqualTo(climate.units().get("temperature"));
    }

    @Test
    void whatCannotRunSaysWhy() {
        assertThatThrownBy(() -> run("endYear", 2101))
                .hasMessageContainingAll("warming runs from 2010 to 2100", "endYear");
        assertThatThrownBy(() -> run("startYear", 2000)).hasMessageContaining("startYear must be at least 2010");
        assertThatThrownBy(() -> run("patterns", uploads.upload("country,pattern\nA,1")))
                .hasMessageContaining("patterns does not apply without countries");
        assertThatThrownBy(() -> step("linearEffect", -1))
                .hasMessageContainingAll("infeasible", "\"A\" reaches zero in 2011");
        assertThat(run("warming", series(2010, 14.5, 2100, 17, "°C")).warnings())
                .anyMatch(warning -> warning.contains("not the temperature itself"));
    }
}
