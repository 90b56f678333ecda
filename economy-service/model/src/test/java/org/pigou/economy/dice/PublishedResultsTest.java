package org.pigou.economy.dice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.model.Table;

/** Nordhaus's GAMS output, as republished in the repositories that docs/models/dice.md names. */
class PublishedResultsTest {
    private final Dice dice = new Dice();

    @ParameterizedTest
    @CsvSource({
        "2013R, baseline, 2668.2118865871",
        "2016R, optimal, 4517.3146811528",
        "2016R, baseline, 4485.7434565264",
        "2023, optimal, 6659.4768547209"
    })
    void welfare(String vintage, String policy, double welfare) {
        assertThat(dice.run(Map.of("vintage", vintage, "policy", policy)).number("welfare"))
                .isCloseTo(welfare, within(1e-6));
    }

    /** The published rates of DICE-2007 have five decimals. A cap of 0 stands for none. */
    @ParameterizedTest
    @CsvSource({
        "2007, optimal, 0, 2055, 0.26914, 0.20730, 1e-5",
        "2007, optimal, 0, 2105, 0.44294, 0.20618, 1e-5",
        "2007, baseline, 0, 2055, 0.00740, 0.20678, 1e-5",
        "2007, baseline, 0, 2105, 0.02445, 0.20511, 1e-5",
        "2007, optimal, 2, 2055, 0.50392, 0.20722, 1e-5",
        "2007, optimal, 2, 2105, 0.91884, 0.20530, 1e-5",
        "2013R, optimal, 0, 2050, 0.389738333, 0.245145219, 3e-7",
        "2013R, optimal, 0, 2100, 0.790223048, 0.243987598, 3e-7",
        "2016R, optimal, 0, 2050, 0.362991483, 0.246172104, 3e-7",
        "2016R, optimal, 0, 2100, 0.841482679, 0.24392016, 3e-7",
        "2023, optimal, 0, 2050, 0.3919442683, 0.2470410003, 3e-7",
        "2023, optimal, 0, 2100, 0.8400367701, 0.2536065092, 3e-7",
    })
    void controls(
            String vintage,
            String policy,
            double cap,
            int year,
            double controlRate,
            double savingRate,
            double tolerance) {
        Map<String, Object> request = new HashMap<>(Map.of("vintage", vintage, "policy", policy));
        if (cap > 0) {
            request.put("maxTemperature", cap);
        }
        Table path = dice.run(request).table("path");
        int row = Arrays.binarySearch(path.numbers("year"), year);

        assertThat(path.numbers("controlRate")[row]).isCloseTo(controlRate, within(tolerance));
        assertThat(path.numbers("savingRate")[row]).isCloseTo(savingRate, within(tolerance));
    }

    /** The listings of 2016R and 2023 add 1e-5 to the ratio's denominator, which we do not. */
    @ParameterizedTest
    @CsvSource({"2013R, 14.74285541", "2016R, 30.69665888", "2023, 50.2065668251"})
    void socialCostOfCarbon(String vintage, double cost) {
        assertThat(dice.run(Map.of("vintage", vintage)).number("socialCostOfCarbon"))
                .isCloseTo(cost, withinPercentage(0.001));
    }

    /** Figures for 2100 (row 16) and 2050 (row 6), as the DICE-2023 user's manual prints them. */
    @Test
    void baselineOf2023() {
        Table path = dice.run(Map.of("policy", "baseline")).table("path");

        assertThat(path.numbers("emissions")[16]).isCloseTo(75.7, within(0.05));
        assertThat(path.numbers("temperature")[16]).isCloseTo(3.55, within(0.005));
        assertThat(path.numbers("socialCostOfCarbon")[6]).isCloseTo(175, within(0.5));
    }

    /** The first tax against DICE-2007's, in percent. The thesis preset was fitted to von Below's +4, +9, +13 and +29. */
    @ParameterizedTest
    @CsvSource({
        "thesis, 3, 0.015, 3.7", "thesis, 8, 0.015, 8.3", "thesis, 3, 0.001, 14.6", "thesis, 8, 0.001, 29.2",
        "physical, 3, 0.015, -24.7", "physical, 8, 0.015, -8.7", "physical, 3, 0.001, -10.6", "physical, 8, 0.001, 36.0"
    })
    void bioDiceMovesTheTaxAsItsPageSays(String biosphere, double sensitivity, double timePreference, double percent) {
        ToDoubleFunction<String> tax = land -> dice.run(Map.of(
                        "vintage",
                        "2007",
                        "biosphere",
                        land,
                        "climateSensitivity",
                        sensitivity,
                        "timePreference",
                        timePreference))
                .number("socialCostOfCarbon");

        assertThat(100 * (tax.applyAsDouble(biosphere) / tax.applyAsDouble("none") - 1))
                .isCloseTo(percent, within(0.05));
    }
}
