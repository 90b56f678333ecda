package org.pigou.climate.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.climate.series.Tables.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.dataset.Dataset;

class PlainTableTest {
    private static final String GT = "GtCO2/yr";

    private static final Dataset COUNTRIES = table(
            "country;year;iso_code;co2;land;note",
            "Ruritania;2001;RUR;1;0.5;",
            "Ruritania;2002;RUR;;0.5;revised",
            "Ruritania;2003;RUR;3;0.5;",
            "Côte;2001;COT;secret;1;",
            "World;2001;;20;4;",
            "World;2002;;22;4;");

    private static final Dataset INDICATORS = table(
            "Country Name;UN Country Code;Series Name;Series Code;2001 [YR2001];2002 [YR2002]",
            "Ruritania;RUR;CO2 emissions (kt);EN.CO2;1000000;2000000",
            "Ruritania;RUR;People;SP.POP;5;6",
            "Syldavia;SYL;CO2 emissions (kt);EN.CO2;3000000;4000000");

    private final Tables tables = new Tables();

    @ParameterizedTest
    @CsvSource({"co2;Time, 0", "co2;PERIOD, 0", "co2;Year (CE), 0", "co2;date, 0", "co2;Jahr, 1"})
    void yearsAreFoundAfterTheValues(String header, int warnings) {
        Series series = tables.read(table(header, "40;2020", "42;2022"), "unit", GT);

        assertThat(series.at(2021)).isEqualTo(41);
        assertThat(tables.warnings).hasSize(warnings);
    }

    @Test
    void ofTwoColumnsThatMayBothBeYearsTheFirstIsTakenWithAWarning() {
        assertThat(tables.read(table("a;b", "1960;2400", "1961;2500"), "unit", GT)
                        .at(1961))
                .isEqualTo(2500);
        assertThat(tables.warnings).singleElement().asString().contains("years from the column \"a\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ruritania", "RUR"})
    void columnsAreSummedInTheRowsOfACountry(String region) {
        Series sum = tables.read(COUNTRIES, "region", region, "variable", List.of("co2", "land"), "unit", GT);

        assertThat(sum.at(2002)).isEqualTo(2.5);
        assertThat(tables.warnings).singleElement().asString().contains("\"co2\"", "blank", "2002");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "278,154.16 | 1.5      | 278154.16",
                "278.154,16 | 1,5      | 278154.16",
                "-1 278 154 | 1        | -1278154",
                "–1’278.5   | 1        | -1278.5",
                "1'278.5    | 1        | 1278.5",
                "837.786    | 1,319.90 | 837.786"
            })
    void thousandsAreReadInAColumnThatAnotherRowHasMadeText(String cell, String other, double value) {
        Dataset parties = table("Party;2001;2002", "Chad;" + cell + ";1", "Peru;NO;2", "Mali;" + other + ";3");

        assertThat(tables.read(parties, "region", "Chad", "unit", GT).at(2001)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "1.234.567", "1.234,5"})
    void aPointIsInDoubtBesideADecimalComma(String other) {
        Dataset parties = table("Party;2001;2002", "Chad;837.786;1", "Peru;NO;2", "Mali;" + other + ";3");

        assertThatThrownBy(() -> tables.read(parties, "region", "Chad", "unit", GT))
                .hasMessageContainingAll("837.786", "in doubt");
    }

    @Test
    void theWorldIsTakenUnlessARegionIsGiven() {
        assertThat(tables.read(COUNTRIES, "variable", "co2", "unit", GT).at(2002))
                .isEqualTo(22);
        assertThat(tables.warnings).singleElement().asString().contains("World", "region");
    }

    @Test
    void whatIsAmbiguousOrAbsentIsRefusedWithItsFieldAndChoices() {
        assertThatThrownBy(() -> tables.read(COUNTRIES, "unit", GT))
                .hasMessage(
                        "emissions.variable is needed, since the table has several. Choose from \"co2\", \"land\".");
        assertThatThrownBy(() -> tables.read(COUNTRIES, "region", "Ruritanie"))
                .hasMessageContainingAll("emissions.region", "Did you mean \"Ruritania\"");
        assertThatThrownBy(() -> tables.read(COUNTRIES, "variable", "CO2"))
                .hasMessageContaining("Did you mean \"co2\"");
        assertThatThrownBy(() -> tables.read(COUNTRIES, "variable", List.of("co2", "co2"), "unit", GT))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> tables.read(COUNTRIES, "region", "Co\u0302te", "variable", "co2", "unit", GT))
                .hasMessageContainingAll("\"secret\"", "row 4");
        assertThatThrownBy(() -> tables.read(INDICATORS))
                .hasMessageContainingAll("emissions.region is needed", "\"Ruritania\", \"Syldavia\"");
        assertThatThrownBy(() -> tables.read(INDICATORS, "region", "RUR"))
                .hasMessageContainingAll("emissions.variable is needed", "\"CO2 emissions (kt)\", \"People\"");
        assertThatThrownBy(() -> tables.read(table("a;b;c", "1;2;3"))).hasMessageContaining("a column year");
        assertThatThrownBy(() -> tables.read(table("year;Chad;Peru", "2001;2;3"), "region", "Peru"))
                .hasMessageContaining("give it as variable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CO2 emissions (kt)", "CO2 emissions", "EN.CO2"})
    void anIndicatorsRowIsChosenByNameOrCode(String variable) {
        assertThat(tables.read(INDICATORS, "region", "RUR", "variable", variable, "unit", "kt CO2/yr")
                        .at(2002))
                .isCloseTo(2, within(1e-12));
        assertThatThrownBy(() -> tables.read(INDICATORS, "region", "RUR", "variable", variable, "unit", GT))
                .hasMessageContainingAll("contradicts", "\"kt CO2/yr\"");
        assertThatThrownBy(() -> tables.read(
                        INDICATORS, "region", "RUR", "variable", List.of(variable, "EN.CO2"), "unit", "kt CO2"))
                .hasMessageContaining("twice");
    }

    @Test
    void severalKeysAreJoinedByBarsAndTheUnitDecidesBetweenUnits() {
        Dataset keyed = table(
                "freq;unit;airpol;source;geo;2001",
                "A;MIO_T;CO2;ALL;AT;60",
                "A;THS_T;CO2;ALL;AT;60400",
                "A;MIO_T;CO2;FARMS;AT;2",
                "A;MIO_T;CH4;ALL;AT;1",
                "A;MIO_T;CO2;ALL;BE;90");

        assertThatThrownBy(() -> tables.read(keyed, "region", "AT", "variable", "CO2", "unit", "kt CO2"))
                .hasMessageContainingAll("matches several", "\"MIO_T|CO2|FARMS\"");
        assertThat(tables.read(keyed, "region", "AT", "variable", "CO2|ALL", "unit", "kt CO2")
                        .at(2001))
                .isCloseTo(0.0604, within(1e-15));
        assertThat(tables.read(keyed, "region", "AT", "variable", "MIO_T|CO2|FARMS", "unit", "Mt CO2")
                        .at(2001))
                .isCloseTo(0.002, within(1e-15));
    }

    @Test
    void inALongTableIndicatorsTellSeriesApartButFlagsDoNot() {
        Dataset tall = table(
                "Area;Item Code;Item;Year;Unit;Value;Flag",
                "Peru;1;Fires;2001;Gt CO2;1;E",
                "Peru;1;Fires;2002;Gt CO2;2;A",
                "Peru;2;Soils;2003;Gt CO2;9;A");

        assertThat(tables.read(tall, "variable", "Fires").at(2002)).isEqualTo(2);
        assertThatThrownBy(() -> tables.read(tall)).hasMessageContaining("emissions.variable is needed");
    }
}
