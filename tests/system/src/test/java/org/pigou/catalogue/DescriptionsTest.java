package org.pigou.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pigou.draw.TargetUnits;
import org.pigou.model.Model;
import org.pigou.model.Output;

/** A summary value is quoted alone, so its description must say what its unit does not. */
class DescriptionsTest {
    private static final String YEAR = "\\b\\d{4}\\b(?! US\\$)|first year";

    @ParameterizedTest
    @MethodSource("org.pigou.catalogue.EveryParameterMattersTest#models")
    void moneyHasItsYearAndCurrencyAndATemperatureItsBaseline(Model<?> model) {
        for (Output output : model.about().summary()) {
            if (output.unit().contains("US$")) {
                assertThat(output.meaning())
                        .as(output.name())
                        .containsPattern("\\d{4} US\\$")
                        .containsPattern(YEAR);
            }
            if (output.unit().matches("(°C|K)( above .*)?")) {
                assertThat(output.meaning()).as(output.name()).containsPattern("above|(?i)absolute");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.pigou.catalogue.EveryParameterMattersTest#models")
    void dollarsInAResultAndInAParameterHaveTheirYear(Model<?> model) {
        for (Setting setting : Setting.all(model)) {
            Stream<String> results = setting.result().units().keySet().stream()
                    .map(name -> setting.result().output(name).fullUnit());
            Stream<String> parameters =
                    setting.values().keySet().stream().map(TargetUnits.of(model, setting.request()));
            assertThat(Stream.concat(results, parameters).filter(unit -> unit.contains("US$")))
                    .allMatch(unit -> unit.matches(".*\\d{4} US\\$.*"));
        }
    }

    @Test
    void theHeadlineOfDice2023SaysWhereItComesFrom() {
        assertThat(Catalogue.model("dice").about().summary())
                .filteredOn(output -> output.name().equals("socialCostOfCarbon"))
                .singleElement()
                .extracting(Output::meaning)
                .asString()
                .contains("2020", "0.85 times that of 2025", "2019 US$");
    }
}
