package org.pigou.economy.dice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.model.Result;
import org.pigou.parameter.Parameters;

class WarmingSpeedTest {
    private static final Dice DICE = new Dice();
    private static final String RULE = "warmingSpeedBySensitivity";

    @ParameterizedTest
    @CsvSource({"2, 0.27438", "3, 0.21999", "4, 0.20296", "8, 0.18429", "10, 0.18126"})
    void theRuleKeepsItsOwnConstants(double sensitivity, double speed) {
        DiceParameters parameters = DICE.resolve(Map.of(
                "vintage",
                "2007",
                RULE,
                true,
                "climateSensitivity",
                sensitivity,
                "doublingForcing",
                3.2,
                "oceanHeatExchange",
                0.1));

        assertThat(parameters.climateInUse().layers().warmingSpeed()).isCloseTo(speed, within(5e-6));
    }

    /** From an independent solver. */
    @Test
    void theOptimumFollowsTheSlowerWarming() {
        Result result = DICE.run(Map.of("vintage", "2007", RULE, true, "climateSensitivity", 8));

        assertThat(result.number("socialCostOfCarbon")).isCloseTo(13.277843, within(1e-3));
        assertThat(result.number("peakTemperature")).isCloseTo(4.7911592, within(1e-4));
    }

    @Test
    void eachWorldOfARobustPolicyHasItsOwnSpeed() {
        Map<String, Object> sensitivity =
                Map.of("climateSensitivity", Map.of("type", "empirical", "values", List.of(8, 8)));
        Result byRule = DICE.run(
                Map.of("vintage", "2007", "policy", "robust", "worlds", 2, "distributions", sensitivity, RULE, true));
        Result byHand = DICE.run(Map.of(
                "vintage",
                "2007",
                "policy",
                "robust",
                "worlds",
                2,
                "distributions",
                sensitivity,
                "warmingSpeed",
                0.18429));

        assertThat(byRule.table("path").numbers("temperature"))
                .containsExactly(byHand.table("path").numbers("temperature"), within(1e-3));
    }

    @Test
    void theRuleLeavesWarmingSpeedNoPlace() {
        Map<String, Object> used =
                Parameters.of(DiceParameters.class).values(DICE.resolve(Map.of("vintage", "2007", RULE, true)));

        assertThat(used).containsEntry(RULE, true).doesNotContainKey("warmingSpeed");
        assertThatThrownBy(() -> DICE.run(Map.of("vintage", "2007", RULE, true, "warmingSpeed", 0.22)))
                .hasMessageContainingAll("warmingSpeed does not apply", RULE);
        assertThatThrownBy(() -> DICE.run(Map.of(RULE, true))).hasMessageContainingAll(RULE, "2007");
        assertThat(DICE.run(Map.of("vintage", "2007", RULE, true, "climateSensitivity", 1.2))
                        .warnings())
                .anyMatch(warning -> warning.contains("capped"));
    }
}
