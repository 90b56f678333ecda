package org.pigou.economy.dice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;

class RefusalTest {
    private final Dice dice = new Dice();

    private ModelException failure(Map<String, ?> request) {
        return catchThrowableOfType(ModelException.class, () -> dice.run(request));
    }

    @ParameterizedTest
    @CsvSource({"2007, 1.04", "2013R, 1.45", "2016R, 2.32", "2023, 1.63"})
    void aCapBelowTheLowestPeakIsInfeasibleAndOneJustAboveIsMet(String vintage, double peak) {
        ModelException below = failure(Map.of("vintage", vintage, "maxTemperature", peak - 0.01));

        assertThat(below.kind()).isEqualTo(ModelException.Kind.INFEASIBLE);
        assertThat(below).hasMessageContaining("infeasible").hasMessageContaining(peak + " °C");
        assertThat(dice.run(Map.of("vintage", vintage, "maxTemperature", peak + 0.01))
                        .number("peakTemperature"))
                .isCloseTo(peak + 0.01, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "2023, optimal, warmingSpeed, 0.1", "2023, optimal, fossilLimit, 6000", "2016R, optimal, climateBeta, 1",
                "2007, optimal, biosphereResponse, 1",
        "2007, baseline, baselinePrice, 1", "2016R, optimal, baselinePrice, 1", "2016R, optimal, savingRate, 0.2",
                "2016R, baseline, maxTemperature, 3",
        "2016R, prescribed, maxControlRate, 1"
    })
    void aParameterThatDoesNotApplyIsRefusedByName(String vintage, String policy, String name, double value) {
        assertThat(failure(Map.of("vintage", vintage, "policy", policy, name, value))
                        .faults())
                .extracting(Fault::pointer)
                .containsExactly("#/parameters/" + name);
    }

    @Test
    void aPrescriptionNeedsOnePathOfAtMostAValueAPeriod() {
        assertThat(failure(Map.of("policy", "prescribed"))).hasMessageContaining("controlRate and carbonPrice");
        assertThat(failure(Map.of("policy", "prescribed", "controlRate", 0.5, "carbonPrice", 9)))
                .hasMessageContaining("controlRate and carbonPrice");
        assertThat(failure(Map.of("policy", "prescribed", "carbonPrice", Collections.nCopies(82, 9))))
                .hasMessageContaining("every 5 years from 2020");
    }

    @Test
    void zeroConsumptionIsRefusedWithItsYear() {
        assertThat(failure(Map.of(
                        "policy",
                        "prescribed",
                        "controlRate",
                        0,
                        "savingRate",
                        0.25,
                        "damageCoefficient",
                        0.05,
                        "climateSensitivity",
                        10)))
                .hasMessageMatching(".*infeasible: consumption reaches zero in 20\\d\\d.*");
    }

    @Test
    void extremePathsAndBioDiceGetWarnings() {
        assertThat(dice.run(Map.of()).warnings()).isEmpty();
        assertThat(dice.run(Map.of("marginalUtilityElasticity", 1.8)).warnings())
                .satisfiesExactly(
                        held -> assertThat(held).contains("α", "bound, 0.1"),
                        horizon -> assertThat(horizon).contains("horizon"));
        assertThat(dice.run(Map.of("vintage", "2007", "policy", "prescribed", "controlRate", 0))
                        .warnings())
                .singleElement()
                .asString()
                .contains("fossil limit");
        assertThat(dice.run(Map.of("vintage", "2007", "biosphere", "thesis")).warnings())
                .singleElement()
                .asString()
                .contains("fitted");
        assertThat(dice.run(Map.of(
                                "vintage",
                                "2007",
                                "biosphere",
                                "physical",
                                "policy",
                                "baseline",
                                "climateSensitivity",
                                12))
                        .warnings())
                .anyMatch(warning -> warning.contains("2300 GtC"));
    }
}
