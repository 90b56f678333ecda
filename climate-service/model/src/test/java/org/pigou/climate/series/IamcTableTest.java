package org.pigou.climate.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.climate.series.Tables.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.dataset.Dataset;

class IamcTableTest {
    private final Tables tables = new Tables();

    private static Dataset row(String years, String values) {
        return table("Variable;Unit;" + years, "Emissions|CO2;Gt CO2/yr;" + values);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2030", "X2030", "2030.5", "2030 [YR2030]", "2030-01-01 00:00:00", "2030*", "2030 (a)"})
    void aYearIsKnownInEachSpellingAndInAnyOrder(String heading) {
        assertThat(tables.read(row("2050;" + heading + ";2020", "1;7;2")).at(2030))
                .isEqualTo(7);
        assertThat(tables.warnings).hasSize(heading.matches(".*[*)]") ? 1 : 0).allMatch(text -> text.contains(heading));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2030 target", "2O3O", "2020*"})
    void numbersUnderADoubtfulHeadingAreNotLeftOutInSilence(String heading) {
        assertThat(tables.read(row("2020;" + heading + ";2040", "2;9;4")).at(2030))
                .isEqualTo(3);
        assertThat(tables.warnings).singleElement().asString().contains("leaves out", heading);
    }

    @ParameterizedTest
    @ValueSource(strings = {"year", "period", "Time"})
    void aLongTableMayCallItsYearsOtherwise(String name) {
        Dataset tall = table(
                "variable;unit;" + name + ";value",
                "Emissions|CO2;Gt CO2 / yr;2030-01-01 00:00:00;3",
                "Emissions|CO2;Gt CO2 / yr;2020-01-01 00:00:00;5");

        assertThat(tables.read(tall).at(2025)).isEqualTo(4);
    }

    @Test
    void aBlankIsWarnedOfUnlessItLiesWithinTheScenariosOwnStep() {
        tables.read(row("2020;2025;2030;2035;2040", "5;4;3;;1"));
        assertThat(tables.warnings).isEmpty();

        for (Dataset holed : List.of(
                row("2020;2025;2030;2035", "5;;3;1"), row("2020;2030;2040", "5;;1"), row("2020;2021;2022", "5;;1"))) {
            tables.read(holed);
            assertThat(tables.warnings).singleElement().asString().contains("blank in 1");
        }
    }

    @Test
    void anOddCellMattersOnlyInARowThatIsUsed() {
        Dataset odd = table(
                "Variable;Unit;2020;2030",
                "Emissions|CO2;Gt CO2/yr;40,5;30",
                "Word;Gt CO2/yr;tbd;1",
                "Tiny;Gt CO2/yr;EPS;1",
                "Doubt;Gt CO2/yr;1.234;1",
                "Huge;Gt CO2/yr;1;-Infinity");

        assertThat(tables.read(odd).at(2020)).isEqualTo(40.5);
        assertThat(tables.warnings).isEmpty();
        assertThat(tables.read(odd, "variable", "Tiny").at(2020)).isZero();
        assertThat(tables.warnings).singleElement().asString().contains("Eps", "2020");
        assertThatThrownBy(() -> tables.read(odd, "variable", "Word"))
                .hasMessageContainingAll("\"tbd\"", "\"2020\", row 2", "missing");
        assertThatThrownBy(() -> tables.read(odd, "variable", "Doubt")).hasMessageContaining("decimal mark");
        assertThatThrownBy(() -> tables.read(odd, "variable", "Huge"))
                .hasMessageContainingAll("infinite", "\"2030\", row 5");
    }

    @Test
    void aSumNamesThePartsThatShortenIt() {
        Dataset parts = table("Variable;Unit;2010;2020;2030;2040", "Coal;Gt CO2;;1;1;1", "Land;Gt CO2;2;2;2;");

        assertThat(tables.read(parts, "variable", List.of("Coal", "Land")).at(2025))
                .isEqualTo(3);
        assertThat(tables.warnings).last().asString().contains("\"Coal\" begins in 2020", "\"Land\" ends in 2030");
    }

    @Test
    void plusSignsDoNotHideWhatIsCountedTwice() {
        Dataset marked = table(
                "Variable;Unit;2020",
                "E|+|Power;Gt CO2;8",
                "E|Power;Gt CO2;8",
                "E|Power|++|Coal;Gt CO2;4",
                "E|+|Land;Gt CO2;2",
                "E|++|Traded;Gt CO2;1");

        for (String other : List.of("E|Power", "E|Power|++|Coal")) {
            assertThatThrownBy(() -> tables.read(marked, "variable", List.of(other, "E|+|Power")))
                    .hasMessageContaining("twice");
        }
        assertThat(tables.read(marked, "variable", List.of("E|+|Power", "E|+|Land"))
                        .at(2020))
                .isEqualTo(10);
        assertThat(tables.warnings).isEmpty();
        tables.read(marked, "variable", List.of("E|+|Power", "E|++|Traded"));
        assertThat(tables.warnings).singleElement().asString().contains("counted twice");
    }

    @Test
    void rowsThatNoFieldTellsApartAreRefusedWithTheColumnThatDoes() {
        Dataset runs =
                table("variable;unit;quantile;2020", "Emissions|CO2;Gt CO2;0.05;1", "Emissions|CO2;Gt CO2;0.5;2");

        assertThatThrownBy(() -> tables.read(runs)).hasMessageContaining("differ in \"quantile\"");
    }
}
