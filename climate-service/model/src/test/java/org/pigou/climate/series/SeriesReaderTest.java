package org.pigou.climate.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pigou.dataset.Dataset;
import org.pigou.parameter.SeriesInput;

class SeriesReaderTest {
    private static final double GAP = Double.NaN;

    private static Dataset table(Object... namesAndColumns) {
        Map<String, Object> columns = new LinkedHashMap<>();
        for (int i = 0; i < namesAndColumns.length; i += 2) {
            columns.put((String) namesAndColumns[i], namesAndColumns[i + 1]);
        }
        return Dataset.of(columns);
    }

    private static final Dataset WIDE = table(
            "Scenario", new String[] {"low", "low", "high", "high", "blank", null},
            "Region", new String[] {"World", "World", "World", "Asia", "World", null},
            "VARIABLE",
                    new String[] {
                        "Emissions|CO2|Energy",
                        "Emissions|CO2|Land",
                        "Emissions|CO2",
                        "Emissions|CO2",
                        "Emissions|CO2",
                        null
                    },
            "Unit", new String[] {"Mt CO2/yr", "Gt CO2/yr", "Gt CO2/yr", "Gt CO2/yr", null, null},
            "2000", new double[] {1000, GAP, 7, 3, 1, GAP},
            "2010.5", new double[] {GAP, 1, 8, 3, 1, GAP},
            "X2020", new double[] {3000, 0, 9, 3, 1, GAP});

    private static Series read(Dataset table, Map<String, ?> fields) {
        return SeriesReader.read(
                "emissions", new SeriesInput(new HashMap<>(fields), table, Map.of()), Quantity.EMISSIONS);
    }

    @Test
    void partsAreConvertedInterpolatedAndSummedOverTheYearsTheyShare() {
        Series sum = read(WIDE, Map.of("variable", List.of("Emissions|CO2|Energy", "Emissions|CO2|Land")));

        assertThat(List.of(sum.firstYear(), sum.lastYear())).containsExactly(2010, 2020);
        assertThat(sum.at(2015)).isCloseTo(2.5 + 0.5, within(1e-12));
    }

    @Test
    void longTablesAndDatesReadLikeWideOnes() {
        Dataset tall = table(
                "variable",
                new String[] {"Emissions|CO2", "Emissions|CO2"},
                "unit",
                new String[] {"GtCO2", "GtCO2"},
                "year",
                new String[] {"2020-01-01", "2000-01-01"},
                "value",
                new double[] {9, 7});

        assertThat(read(tall, Map.of()).at(2005))
                .isEqualTo(read(WIDE, Map.of("scenario", "high")).at(2005))
                .isEqualTo(7.5);
    }

    @Test
    void anAmbiguousOrWrongSelectionIsRefusedWithItsFieldAndChoices() {
        assertThatThrownBy(() -> read(WIDE, Map.of()))
                .hasMessageContaining(
                        "emissions.scenario is needed, since several remain. Choose from \"blank\", \"high\".");
        assertThatThrownBy(() -> read(WIDE, Map.of("scenario", "low")))
                .hasMessageContaining("has its parts")
                .hasMessageContaining("Emissions|CO2|Land");
        assertThatThrownBy(() -> read(WIDE, Map.of("scenario", "mid", "region", "Mars")))
                .hasMessageContaining("scenario \"mid\"")
                .hasMessageContaining("region \"Mars\"");
        assertThatThrownBy(() -> read(WIDE, Map.of("variable", List.of("Emissions|CO2", "Emissions|CO2|Land"))))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> read(WIDE, Map.of("scenario", "blank")))
                .hasMessageContaining("unit of \"Emissions|CO2\" is missing");
        assertThatThrownBy(() -> read(WIDE, Map.of("scenario", "high", "unit", "GtC/yr")))
                .hasMessageContaining("contradicts");
    }

    @Test
    void twoColumnsNeedAUnitAndWholeDistinctYears() {
        Function<double[], Dataset> years = values -> table("t", values, "x", new double[] {1, 2});

        assertThatThrownBy(() -> read(years.apply(new double[] {2000, 2001}), Map.of()))
                .hasMessageContaining("unit is required");
        assertThatThrownBy(() -> read(years.apply(new double[] {2000, 2001}), Map.of("unit", "GtCO2e")))
                .hasMessageContaining("\"GtCO2e\"");
        assertThatThrownBy(() -> read(years.apply(new double[] {2000, 2000.5}), Map.of("unit", "GtC")))
                .hasMessageContaining("2000 more than once");
        assertThatThrownBy(() -> read(years.apply(new double[] {2000, 2000.25}), Map.of("unit", "GtC")))
                .hasMessageContaining("whole numbers");
        assertThatThrownBy(() -> read(years.apply(new double[] {2000, 2001}), Map.of("unit", "GtC", "scenario", "a")))
                .hasMessageContaining("scenario does not apply");
    }

    @Test
    void whatIsConvertedOrFilledInIsWarnedOf() {
        List<String> warnings = new ArrayList<>();
        SeriesReader.read(
                "emissions",
                SeriesInput.inline(List.of(2020, 2030), List.of(1, 2), "Gt CO₂/yr"),
                Quantity.EMISSIONS,
                warnings::add);
        assertThat(warnings).isEmpty();

        SeriesReader.read(
                "emissions",
                SeriesInput.inline(List.of(2020, 2030, 2040, 2050), Arrays.asList(12.011, null, 0, null), "GtC"),
                Quantity.EMISSIONS,
                warnings::add);
        assertThat(warnings)
                .satisfiesExactly(
                        unit -> assertThat(unit).contains("emissions", "in GtC,", "GtCO₂/yr", "3.66406"),
                        gap -> assertThat(gap).contains("2030", "22.0045"),
                        end -> assertThat(end).contains("2020 to 2040"));
    }
}
