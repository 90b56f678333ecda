package org.pigou.economy.dice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.model.Result;

class RobustPolicyTest {
    private static final Dice DICE = new Dice();

    private static Map<String, Object> robust(String vintage, int worlds, List<Double> sensitivities) {
        return Map.of(
                "vintage",
                vintage,
                "policy",
                "robust",
                "worlds",
                worlds,
                "distributions",
                Map.of("climateSensitivity", Map.of("type", "empirical", "values", sensitivities)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2013R", "2023"})
    void withOneWorldItIsThatWorldsOptimum(String vintage) {
        Result robust = DICE.run(robust(vintage, 1, List.of(4.0)));
        Result optimal = DICE.run(Map.of(
                "vintage", vintage, "climateSensitivity", 4, "maxControlRate", vintage.equals("2023") ? 1.1 : 1));

        assertThat(robust.number("welfare")).isCloseTo(optimal.number("welfare"), within(1e-7));
        assertThat(robust.number("socialCostOfCarbon")).isCloseTo(optimal.number("socialCostOfCarbon"), within(1e-3));
        assertThat(robust.number("valueOfPerfectInformation")).isCloseTo(0, within(1e-5));
    }

    /** Each world is solved anew under the path as a prescribed policy. */
    @Test
    void noOtherPathGivesMoreMeanWelfareAndInformationIsWorthSomething() {
        List<Double> sensitivities = List.of(1.5, 6.0);
        Result robust = DICE.run(robust("2016R", 2, sensitivities));
        double[] rates = robust.table("path").numbers("controlRate");
        ToDoubleFunction<double[]> meanWelfare = path -> sensitivities.stream()
                .mapToDouble(sensitivity -> DICE.run(Map.of(
                                "vintage",
                                "2016R",
                                "policy",
                                "prescribed",
                                "climateSensitivity",
                                sensitivity,
                                "controlRate",
                                Arrays.stream(path).boxed().toList()))
                        .number("welfare"))
                .average()
                .orElseThrow();

        assertThat(meanWelfare.applyAsDouble(rates)).isCloseTo(robust.number("welfare"), within(1e-7));
        for (int t : new int[] {1, 5, 12}) {
            for (double change : new double[] {-0.003, 0.003}) {
                double[] other = rates.clone();
                other[t] += change;
                assertThat(meanWelfare.applyAsDouble(other)).isLessThan(robust.number("welfare"));
            }
        }
        assertThat(robust.number("valueOfPerfectInformation")).isGreaterThan(1);
        assertThat(robust.table("path").numbers("socialCostOfCarbon")[3])
                .isCloseTo(robust.table("path").numbers("carbonPrice")[3], withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2007", "2013R", "2016R", "2023"})
    void itConvergesOnThePresetOfEveryVintage(String vintage) {
        assertThat(DICE.run(Map.of("vintage", vintage, "policy", "robust", "worlds", 8))
                        .number("optimalityResidual"))
                .isLessThan(1e-6);
    }
}
