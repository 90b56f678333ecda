package org.pigou.climate.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.climate.series.Tables.table;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.dataset.Dataset;

class UnitsTest {
    private static final double CO2_PER_CARBON = 44.009 / 12.011;

    private final Tables tables = new Tables();

    private static Dataset headed(String heading) {
        return table("year;" + heading, "2020;1");
    }

    @ParameterizedTest
    @CsvSource({
        "Gt CO2 a-1, 1",
        "Gt CO₂ yr⁻¹, 1",
        "GtCO2·yr^-1, 1",
        "gtco2/y, 1",
        "billion tonnes of CO2 per year, 1",
        "Mt CO2 per year, 1e-3",
        "million metric tons of carbon dioxide, 1e-3",
        "10⁶ t CO2, 1e-3",
        "Mton CO2, 1e-3",
        "kt CO2/yr, 1e-6",
        "Gg CO2 year−1, 1e-6",
        "1000 t CO2, 1e-6",
        "tonnes CO2, 1e-9"
    })
    void aMassIsKnownInEachSpelling(String unit, double factor) {
        assertThat(Quantity.EMISSIONS.factor(unit)).hasValue(factor);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Gt CO2e/yr",
                "Mt CO2-equiv/yr",
                "kt",
                "Mt CH4/yr",
                "t CO2/day",
                "t CO2 per capita",
                "MT CO2",
                "Gt CO/yr",
                "ppm"
            })
    void whatIsNoYearlyMassOfCarbonOrCo2HasNoFactor(String unit) {
        assertThat(Quantity.EMISSIONS.factor(unit)).isEmpty();
    }

    @Test
    void forcingAndConcentrationHaveTheirSpellingsToo() {
        assertThat(List.of("W/m²", "W m-2", "W·m⁻²", "W / m**2", "watts per square metre"))
                .allMatch(unit -> Quantity.FORCING.factor(unit).isPresent());
        assertThat(Quantity.FORCING.factor("mW/m2")).isEmpty();
        assertThat(Quantity.CONCENTRATION.factor("µmol mol-1")).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "co2 (GtC/yr)",
                "co2 [PgC yr-1]",
                "co2 (fossil, GtC)",
                "co2 (GtC) [v2]",
                "fossil Gt C/yr",
                "co2_GtC_yr",
                "Total (billion tonnes of carbon)",
                "GtC"
            })
    void aUnitInAHeadingIsUsedOrCompared(String heading) {
        assertThat(tables.read(headed(heading)).at(2020)).isCloseTo(CO2_PER_CARBON, within(1e-12));
        assertThat(tables.read(headed(heading), "unit", "Pg C").at(2020)).isCloseTo(CO2_PER_CARBON, within(1e-12));
        assertThatThrownBy(() -> tables.read(headed(heading), "unit", "GtCO2/yr"))
                .hasMessageContaining("contradicts");
    }

    @Test
    void eachColumnOfASumHasItsOwnUnit() {
        Dataset parts = table("year;coal;land", "2020;500;1").withUnits(Map.of("coal", "Mt CO2/yr", "land", "GtC/yr"));

        assertThat(tables.read(parts, "variable", List.of("coal", "land")).at(2020))
                .isCloseTo(0.5 + CO2_PER_CARBON, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "co2 (fossil), 0",
        "co2 (Gt), 0",
        "GT, 0",
        "net CO2, 0",
        "all (Gt CO2e), 1",
        "co2 (% of GDP), 1",
        "co2 (tonnes per head), 1",
        "co2 (ppm), 1",
        "E(t), 1"
    })
    void aHeadingThatSettlesNoUnitLeavesItToTheRequest(String heading, int warnings) {
        assertThat(tables.read(headed(heading), "unit", "GtCO2/yr").at(2020)).isEqualTo(1);
        assertThat(tables.warnings).hasSize(warnings);
        assertThatThrownBy(() -> tables.read(headed(heading))).hasMessageContaining("unit is required");
    }
}
