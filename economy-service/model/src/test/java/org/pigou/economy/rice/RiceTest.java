package org.pigou.economy.rice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.economy.Requests;
import org.pigou.model.Result;
import org.pigou.model.Table;

@SuppressWarnings("EnumOrdinal") // The table lists the regions in their order.
class RiceTest {
    private static final Rice RICE = new Rice();

    /** From an independent solution in C. The chapter's medians are 5.2 °C and 1335 ppm. */
    @ParameterizedTest
    @CsvSource({
        "baseline, 5.2312146, 1311.5752, 42.587384, 630409.27916",
        "optimal, 4.8076496, 1168.0425, 42.460196, 630516.18491"
    })
    void theCentralRunsGiveTheReferenceFigures(
            String policy, double warming, double concentration, double cost, double welfare) {
        Result result = RICE.run(Map.of("policy", policy));

        assertThat(result.number("warming2105")).isCloseTo(warming, within(1e-6));
        assertThat(result.number("concentration2105")).isCloseTo(concentration, within(1e-3));
        assertThat(result.number("socialCostOfCarbon")).isCloseTo(cost, within(1e-5));
        assertThat(result.number("welfare")).isCloseTo(welfare, within(1e-3));
        assertThat(result.table("regions").rows()).isEqualTo(21 * 8);
    }

    @Test
    void shocksMoveProductivityAsTheReferenceSolutionHasIt() {
        Result result =
                RICE.run(Map.of("chiProductivityShock", 2.5, "worldProductivityShock", -1, "climateSensitivity", 4.5));

        assertThat(result.number("warming2105")).isCloseTo(6.0302553, within(1e-5));
        assertThat(result.table("regions").numbers("productivity")[10 * 8 + Region.CHI.ordinal()])
                .isCloseTo(28.016146, within(1e-5));
    }

    @Test
    void aRegionWithoutAWeightOfItsOwnTakesTheWorlds() {
        Result result = RICE.run(Map.of(
                "worldProductivityShock",
                1.5,
                "chiProductivityShock",
                -1,
                "usaProductivityShock",
                0.5,
                "worldProductivityWeight",
                0.2,
                "liWorldProductivityWeight",
                1));

        assertThat(result.number("output2105")).isCloseTo(1159.7098, within(1e-3));
        assertThat(result.warnings()).isEmpty();
        assertThat(RICE.run(Map.of(
                                "liProductivityShock",
                                1,
                                "liWorldProductivityWeight",
                                1,
                                "usaWorldProductivityWeight",
                                0.5))
                        .warnings())
                .containsExactly(
                        "usaWorldProductivityWeight has no effect: the region's own shock equals the world's.",
                        "liProductivityShock has no effect: liWorldProductivityWeight is 1.");
    }

    @Test
    void theSummaryGivesAYearsEmissionsOnlyIfAsked() {
        Result result = RICE.run(Map.of("emissionsYear", 2105));

        assertThat(result.number("emissionsInYear"))
                .isEqualTo(result.table("path").numbers("emissions")[10]);
        assertThat(RICE.run(Map.of()).summary()).doesNotContainKey("emissionsInYear");
        assertThatThrownBy(() -> RICE.run(Map.of("emissionsYear", 2100)))
                .hasMessageContainingAll("emissionsYear", "2015");
    }

    /** Emits a little more in 2025, and adds up the regions' losses at their own interest rates. */
    @Test
    void theSocialCostIsTheDiscountedDamageOfAPulse() {
        Result result = RICE.run(Map.of("policy", "optimal", "reportUntil", 2395, "timePreference", 0.01));
        double[] emissions = result.table("path").numbers("totalEmissions");
        Table regions = result.table("regions");
        double[] output = regions.numbers("output");
        double[] damage = regions.numbers("damageFraction");
        double[] saving = regions.numbers("savingRate");
        double[] population = regions.numbers("population");
        IntToDoubleFunction marginalUtility = row ->
                Math.pow(1.01, -10 * Math.floorDiv(row, 8)) * population[row] / (output[row] * (1 - saving[row]));
        RiceClimate climate = new RiceClimate(RiceClimate.SENSITIVITY);
        double[][] state = new double[41][RiceClimate.STATES];
        climate.start(state[0]);
        double pulse = 1e-4;
        double loss = 0;
        for (int t = 0; t < 40; t++) {
            climate.advance(state[t], emissions[t] + (t == 2 ? pulse : 0), RiceClimate.otherForcing(t), state[t + 1]);
            for (Region region : Region.values()) {
                int row = 8 * t + region.ordinal();
                double outputRatio =
                        1 / region.defaults.damageDivisor(state[t][RiceClimate.SURFACE]) / (1 - damage[row]);
                loss += marginalUtility.applyAsDouble(row)
                        / marginalUtility.applyAsDouble(16 + region.ordinal())
                        * output[row]
                        * (1 - outputRatio);
            }
        }

        assertThat(result.table("path").numbers("carbonTax")[2]).isCloseTo(1000 * loss / pulse, withinPercentage(1e-3));
    }

    @Test
    void aRunDoesNotDependOnTheOneBefore() {
        Map<String, Object> request = Map.of("climateSensitivity", 5);
        Result first = RICE.run(request);
        assertThat(RICE.run(Map.of("timePreference", 0.05)).summary()).isNotEqualTo(first.summary());

        assertThat(RICE.run(request).summary()).isEqualTo(first.summary());
    }

    @Test
    void whatHasNoSolutionIsExplained() {
        assertThatThrownBy(() -> RICE.run(Map.of("eurDamageLinear", -0.4)))
                .hasMessageContainingAll("infeasible", "EUR", "eurDamageLinear");
        assertThatThrownBy(() -> RICE.run(Map.of("reportUntil", 2100))).hasMessageContainingAll("reportUntil", "2015");
        assertThat(RICE.run(Map.of("usaInitialCapital", 2000)).warnings())
                .anyMatch(warning -> warning.contains("USA is negative in 2005"));
    }

    @Test
    void itSolvesAcrossItsSchema() {
        Random random = new Random(4);
        long solved = IntStream.range(0, 400)
                .mapToObj(i -> Requests.draw(
                        RICE,
                        Map.of("policy", i % 2 == 0 ? "baseline" : "optimal"),
                        name -> name.matches("(usa|eur|ohi|ree|mi|lmi|chi|li)[A-Z].*") ? 0.03 : 0.6,
                        random))
                .filter(request -> Requests.solvesOrExplains(
                        RICE,
                        request,
                        result -> assertThat(result.number("output2105")).isPositive()))
                .count();

        assertThat(solved).isGreaterThan(320);
    }

    @Test
    void aGrowthRateThatContradictsItsLimitGivesTheRateUsed() {
        assertThat(new Rice().run(Map.of()).warnings()).isEmpty();
        assertThat(new Rice().run(Map.of("chiProductivityGrowth", 0.2763)).warnings())
                .noneMatch(warning -> warning.contains("direction"));
        assertThat(new Rice().run(Map.of("chiProductivityGrowth", -0.2763)).warnings())
                .anySatisfy(warning -> assertThat(warning)
                        .contains(
                                "chiProductivityGrowth is -0.2763",
                                "chiProductivityLimit",
                                "direction",
                                "so 0.2763 is used"));
        assertThat(new Rice().run(Map.of("usaPopulationLimit", 200)).warnings())
                .anySatisfy(warning -> assertThat(warning).contains("usaPopulationGrowth", "so -0.1034 is used"));
    }
}
