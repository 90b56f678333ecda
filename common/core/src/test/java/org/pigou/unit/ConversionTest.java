package org.pigou.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.parameter.Allowed;

class ConversionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            2005 US$/tC               @ 2005 US$/tCO₂             @ 0.272921448  @ converted
            2005 US$/tC               @ 2019 US$/tCO₂             @ 0.272921448  @ are of different years
            US$/tCO2                  @ 2005 US$/tC               @ 3.664057947  @ may be of different years
            2010 US$/tCO₂             @ 2019 US$/tCO₂             @ 1            @ are of different years
            GtC a decade              @ GtCO₂/yr                  @ 0.3664057947 @ converted
            Mt CO2/yr                 @ GtCO₂/yr                  @ 0.001        @ converted
            billion US$2005/yr        @ trillion 2005 US$/yr      @ 0.001        @ converted
            GtC per billion US$       @ GtCO₂ per trillion US$    @ 3664.057947  @ converted
            a year                    @ a decade                  @ 10           @ not compounded
            a decade                  @ per 5 years               @ 0.5          @ not compounded
            % of constant consumption @ share of output           @ 0.01         @ measured against
            °C above 1765             @ °C above 1900             @ 1            @ measured against
            °C                        @ K                         @ 1            @ only for a change
            ppm                       @ GtC                       @ 1            @ no way
            GtC                       @ GtCO₂/yr                  @ 1            @ no way
            """)
    void everyDifferenceIsWarnedOfWithBothUnits(String from, String to, double factor, String remark) {
        Conversion conversion = new Conversion(from, to);
        assertThat(conversion.factor()).isCloseTo(factor, within(2e-9 * factor));
        assertThat(conversion.factor() * new Conversion(to, from).factor()).isCloseTo(1, within(1e-15));
        assertThat(conversion.warning("p", "s").orElseThrow()).contains(from, to, remark);
    }

    @ParameterizedTest
    @CsvSource({
        "GtCO2/yr, GtCO₂ a year",
        "Pg C/yr, GtC/yr",
        "K above 1900, °C above 1900",
        "W/m2, W/m²",
        "°C, °C",
        "'', ''"
    })
    void differentSpellingsOfOneUnitGiveNoWarning(String from, String to) {
        assertThat(new Conversion(from, to).warning("p", "s")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"GtC, GtCO₂", "tC, GtCO₂", "GtC, tC", "trillion US$/tC, US$/GtC", "0 years, year", "year, 0 years"})
    void theFactorIsWrittenAsInOtherMessages(String from, String to) {
        Conversion conversion = new Conversion(from, to);

        assertThat(conversion.warning("p", "s").orElseThrow())
                .endsWith("by a factor of " + Allowed.rounded(conversion.factor()) + ".");
    }
}
