package org.pigou.economy.dice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.climate.dice.Vintage;

class CaveatsTest {
    private static List<String> warnings(Map<String, ?> request) {
        return new Dice().run(request).warnings();
    }

    @Test
    void theListingsOwnOptimaNeedNoWarning() {
        for (Vintage vintage : Vintage.values()) {
            assertThat(warnings(Map.of("vintage", vintage.id()))).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 2020", "-0.002, 2020", "-0.005, 2025", "-0.006, 2045"})
    void aCappedGrowthOfIntensityNamesTheCap(double growth, String year) {
        assertThat(warnings(Map.of("intensityGrowth", growth)))
                .anySatisfy(
                        warning -> assertThat(warning).contains("From " + year, "intensityGrowth", "cap", "-0.005"));
    }

    @Test
    void aPriceAboveTheBackstopGivesThePriceUsed() {
        // 515 exp(0.3), the listing's backstop in 2020.
        assertThat(warnings(Map.of("policy", "prescribed", "carbonPrice", 1000)))
                .anySatisfy(warning -> assertThat(warning).contains("backstop", "2020", "from 1000 to 695.177"));
        assertThat(warnings(Map.of("policy", "prescribed", "carbonPrice", 300)))
                .noneMatch(warning -> warning.contains("backstop"));
    }

    @ParameterizedTest
    @CsvSource({"3, 2.29", "4.5, 3.44"})
    void anotherDoublingForcingGivesTheTrueSensitivity(double forcing, String sensitivity) {
        assertThat(warnings(Map.of("climateSensitivity", 3, "doublingForcing", forcing)))
                .anySatisfy(warning -> assertThat(warning).contains("true climate sensitivity is " + sensitivity));
        assertThat(warnings(Map.of("vintage", "2016R", "climateSensitivity", 3, "doublingForcing", forcing)))
                .isEmpty();
    }

    @Test
    void aLimitThatBindsIsNotSaidToHaveNoEffect() {
        for (Map<String, ?> request : List.<Map<String, ?>>of(
                Map.of("maxTemperature", 2.2, "maxControlRate", 1, "initialControlRate", 0.04),
                Map.of("vintage", "2016R", "fossilLimit", 1000),
                Map.of("vintage", "2007", "policy", "baseline", "fossilLimit", 5000),
                Map.of("policy", "baseline", "baselinePrice", 10, "baselinePriceGrowth", 0.01))) {
            assertThat(warnings(request)).noneMatch(warning -> warning.contains("no effect"));
        }
        assertThat(warnings(Map.of("maxTemperature", 3)))
                .containsExactly("maxTemperature has no effect: the path stays below it anyway.");
    }
}
