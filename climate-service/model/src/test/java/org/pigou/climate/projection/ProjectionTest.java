package org.pigou.climate.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.climate.carbon.Carbon;
import org.pigou.climate.fair.CarbonForcing;
import org.pigou.model.Result;
import org.pigou.model.Table;

class ProjectionTest {
    private final Projection projection = new Projection();

    private static Map<String, Object> series(String unit, double... yearsAndValues) {
        IntFunction<List<Double>> every = offset -> IntStream.range(0, yearsAndValues.length / 2)
                .mapToObj(i -> yearsAndValues[2 * i + offset])
                .toList();
        return Map.of("year", every.apply(0), "value", every.apply(1), "unit", unit);
    }

    private Result fromRest(String climate, Map<String, Object> emissions, Map<String, ?> more) {
        Map<String, Object> request = new HashMap<>(more);
        request.putAll(Map.of("climate", climate, "start", "pre-industrial", "emissions", emissions));
        return projection.run(request);
    }

    /** FaIR 2.2.3 with CO₂ alone, 10 GtC a year for a century, and the thermal constants of its basic example. */
    @Test
    void matchesFair() {
        Result result = fromRest(
                "fair", series("GtC/yr", 2000, 10, 2099, 10), Map.of("endYear", 2200, "afterLastYear", "zero"));
        Table path = result.table("path");

        assertThat(path.numbers("concentration")[100]).isCloseTo(502.6823685, withinPercentage(1e-4));
        assertThat(path.numbers("forcing")[100]).isCloseTo(3.335780142, within(1e-6));
        assertThat(path.numbers("temperature")[1]).isCloseTo(0.004693981103, within(1e-6));
        assertThat(path.numbers("temperature")[200]).isCloseTo(1.75902333, within(1e-6));
        assertThat(result.number("transientResponse")).isCloseTo(1.988378415, within(1e-6));
        assertThat(result.units().get("temperature")).contains("CO₂ alone");
    }

    @ParameterizedTest
    @CsvSource({"Mt C/yr, 1000", "PgC/a, 1", "kt CO₂ / year, 3664057.9468820", "tCO2, 3664057946.8820"})
    void onePathInAnyUnitGivesOneResult(String unit, double gigatonneOfCarbon) {
        double expected =
                fromRest("fair", series("GtC", 2000, 1, 2050, 1), Map.of()).number("finalTemperature");

        assertThat(fromRest("fair", series(unit, 2000, gigatonneOfCarbon, 2050, gigatonneOfCarbon), Map.of())
                        .number("finalTemperature"))
                .isCloseTo(expected, withinPercentage(1e-9));
    }

    @Test
    void aPulseAddsItselfOnceAndShowsInTheNextRow() {
        Map<String, Object> pulse = series("GtCO2", 2000, 0, 2003, 0, 2004, 10, 2005, 0, 2020, 0);
        double ppm = 10 * Carbon.PPM_PER_GIGATONNE_CO2;
        for (Result result : List.of(
                fromRest(
                        "fair",
                        pulse,
                        Map.of("poolShares", List.of(1), "poolLifetimes", List.of(1e12), "baseResponse", 100)),
                fromRest("one-box", pulse, Map.of("airborneShare", 1, "decayRate", 0)))) {
            double[] concentration = result.table("path").numbers("concentration");
            assertThat(concentration[4]).isEqualTo(278.3);
            assertThat(concentration[5]).isCloseTo(278.3 + ppm, within(1e-9));
            assertThat(result.number("cumulativeEmissions")).isEqualTo(10);
        }
        assertThat(fromRest("golosov", pulse, Map.of("permanentShare", 1))
                        .table("path")
                        .numbers("concentration")[1])
                .isCloseTo(278.3 + ppm, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fair", "golosov", "one-box"})
    void aWorldAtRestStaysExactlySo(String climate) {
        Table path =
                fromRest(climate, series("GtC", 1800, 0, 2100, 0), Map.of()).table("path");

        assertThat(path.numbers("temperature")).containsOnly(0);
        assertThat(path.numbers("concentration")).containsOnly(278.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fair", "golosov", "one-box"})
    void startingAfterTheHistoryRepeatsTheJoinedSeries(String climate) {
        double[] joined =
                projection.run(Map.of("climate", climate)).table("path").numbers("temperature");

        Result late = projection.run(Map.of(
                "climate",
                climate,
                "emissions",
                series("GtCO2", 2020, 40.6, 2040, 44.3, 2060, 40.2, 2080, 26.8, 2100, 9.7)));

        double[] rows = late.table("path").numbers("temperature");
        assertThat(rows)
                .containsExactly(Arrays.copyOfRange(joined, joined.length - rows.length, joined.length), within(1e-12));
    }

    /** CO₂ is held still, and other forcing stands in for the doubling. */
    @ParameterizedTest
    @ValueSource(strings = {"fair", "golosov", "one-box"})
    void theSensitivityReportedIsTheWarmingReached(String climate) {
        Map<String, Object> none = series("GtC", 0, 0, 10_000, 0);
        double doubling = fromRest(climate, none, Map.of("endYear", 0)).number("doublingForcing");

        Result result =
                fromRest(climate, none, Map.of("climateSensitivity", 4.2, "otherForcing", series("W/m2", 0, doubling)));

        assertThat(result.number("equilibriumSensitivity")).isCloseTo(4.2, within(1e-10));
        assertThat(result.number("finalTemperature")).isCloseTo(4.2, within(1e-6));
    }

    @Property(seed = "1", tries = 200)
    void forcingRisesWithConcentration(@ForAll CarbonForcing.Formula formula, @ForAll Random random) {
        DoubleUnaryOperator forcing = new CarbonForcing(formula, 1).above(278.3);
        double concentration = Math.exp(10 * random.nextDouble());

        assertThat(forcing.applyAsDouble(1.001 * concentration)).isGreaterThan(forcing.applyAsDouble(concentration));
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void transientResponseIsBelowSensitivityAndAnEmptyAtmosphereFails(Preset climate) {
        Result result = projection.run(Map.of("climate", climate.id()));

        assertThat(result.number("transientResponse"))
                .isBetween(0.4 * result.number("equilibriumSensitivity"), result.number("equilibriumSensitivity"));
        assertThatThrownBy(() -> projection.run(
                        Map.of("climate", climate.id(), "emissions", series("GtC", 2000, -500, 2100, -500))))
                .hasMessageMatching(".*concentration of CO₂ reaches zero in 20\\d\\d.*");
    }

    @Test
    void suspectInputGetsAWarning() {
        assertThat(projection
                        .run(Map.of("emissions", series("GtCO2", 2020, 11, 2100, 11)))
                        .warnings())
                .singleElement()
                .asString()
                .contains("history", "GtC taken for");
        assertThat(fromRest("fair", series("GtCO2", 2000, 200, 2100, 200), Map.of())
                        .warnings())
                .anyMatch(text -> text.contains("2,000 ppm"));
        assertThat(projection.run(Map.of("climate", "dice-2007")).warnings())
                .anyMatch(text -> text.contains("dropped"))
                .anyMatch(text -> text.contains("only every 10 years"));
    }

    @Test
    void anInputIsUsedOrRefused() {
        Map<String, Object> late = series("GtC", 2150, 1, 2200, 1);

        assertThatThrownBy(() -> projection.run(Map.of("climate", "golosov", "forcingScale", 1)))
                .hasMessageContaining("forcingScale does not apply");
        assertThatThrownBy(() -> projection.run(Map.of("climate", "dice-2023", "start", "historical")))
                .hasMessageContaining("start does not apply");
        assertThatThrownBy(() -> fromRest("fair", late, Map.of("history", late)))
                .hasMessageContaining("history does not apply");
        assertThatThrownBy(() -> projection.run(Map.of("emissions", late)))
                .hasMessageContaining("after the history ends");
        assertThatThrownBy(() -> projection.run(Map.of("climate", "rice-99", "emissions", late)))
                .hasMessageContaining("must cover 2005");
        assertThatThrownBy(() -> projection.run(Map.of("endYear", 2101))).hasMessageContaining("afterLastYear");
        assertThatThrownBy(() -> projection.run(Map.of("heatCapacities", List.of(7, 100))))
                .hasMessageContaining("heatTransfers must have one value");
    }

    @Test
    void aWarningOfAHeldOrCappedValueGivesTheValueUsed() {
        Map<String, Object> forcing = Map.of("year", List.of(2020, 2060), "value", List.of(0.5, 0.3));
        assertThat(String.join(
                        " ", projection.run(Map.of("otherForcing", forcing)).warnings()))
                .contains("from 0 in 1750", "held at 0.3 W/m²");
        assertThat(String.join(" ", projection.run(Map.of("baseResponse", 99)).warnings()))
                .contains("cap, 100");
        assertThat(String.join(
                        " ",
                        projection
                                .run(Map.of("climate", "dice-2023", "climateSensitivity", 3, "doublingForcing", 3))
                                .warnings()))
                .contains("sensitivity is 2.29");
        assertThat(String.join(
                        " ",
                        projection
                                .run(Map.of("climate", "rice-99", "climateSensitivity", 1.2))
                                .warnings()))
                .contains("capped", "last row is 2095");
        assertThat(projection.run(Map.of()).warnings()).isEmpty();
    }
}
