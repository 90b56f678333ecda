package org.pigou.econometrics.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.econometrics.prepare.Steps.cells;
import static org.pigou.econometrics.prepare.Steps.names;
import static org.pigou.econometrics.prepare.Steps.prepare;
import static org.pigou.econometrics.prepare.Steps.step;
import static org.pigou.econometrics.prepare.Steps.warnings;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pigou.dataset.Dataset;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

class ReshapeTest {
    private static final Data WIDE = Data.csv("""
            iso,note,X1960,y1961,1962 [YR1962],1963*
            ALA,old,1,,3,4
            BOR,new,5,6,7,""");

    @Test
    void longerGoesOldRowByOldRowAndKeepsTheGaps() {
        Result result = prepare(WIDE, step("longer", "keep", List.of("iso"), "namesTo", "t", "valuesTo", "gdp"));
        assertThat(names(result)).containsExactly("iso", "t", "gdp");
        assertThat(cells(result, "iso")).containsExactly("ALA", "ALA", "ALA", "ALA", "BOR", "BOR", "BOR", "BOR");
        assertThat(cells(result, "t")).containsExactly(1960, 1961, 1962, 1963, 1960, 1961, 1962, 1963);
        assertThat(cells(result, "gdp")).containsExactly(1, null, 3, 4, 5, 6, 7, null);
        assertThat(warnings(result)).contains("dropped \"note\"", "\"1963*\" by the year alone");
    }

    @Test
    void columnsThatAreListedKeepTheirNamesAndMayBeText() {
        Result result = prepare(WIDE, step("longer", "keep", List.of(), "columns", List.of("note", "iso")));
        assertThat(cells(result, "name")).containsExactly("note", "iso", "note", "iso");
        assertThat(cells(result, "value")).containsExactly("old", "ALA", "new", "BOR");
        assertThat(warnings(prepare(WIDE, step("longer", "columns", List.of("X1960")))))
                .contains("kept as text");
    }

    @Test
    void aBlankColumnTakesTheTypeOfTheOthers() {
        Data data = new Data(1).withText("2000", i -> null).with("2001", i -> 2);
        assertThat(cells(prepare(data, step("longer")), "value")).containsExactly(null, 2);
        Data dates = new Data(1).with("2000", i -> Double.NaN).withDates("2001", i -> "2001-05");
        assertThat(cells(prepare(dates, step("longer"), step("derive", "m", "month(value)")), "m"))
                .containsExactly(null, 5);
    }

    @Test
    void longerRefusesWhatItWouldGarble() {
        assertThatThrownBy(() -> prepare(Data.csv("2000,2001\n1,2\n3,n.d."), step("longer")))
                .hasMessageContainingAll("\"2001\" holds text such as \"n.d.\"", "option missing");
        assertThatThrownBy(() -> prepare(Data.csv("2000,X2000\n1,2"), step("longer")))
                .hasMessageContaining("both headed by the year 2000");
        assertThatThrownBy(() -> prepare(Data.csv("a,b\n1,2"), step("longer"))).hasMessageContaining("Give columns");
        assertThatThrownBy(() -> prepare(WIDE, step("longer", "valuesTo", "iso")))
                .hasMessageContaining("two columns would be named \"iso\"");
    }

    @Test
    void unitsThatDifferAreDroppedWithAWarning() {
        Dataset mixed = Data.csv("2000,2001\n1,2").dataset().withUnits(Map.of("2000", "GtC", "2001", "MtC"));
        Result result = prepare(Map.of("here", mixed), step("longer"));
        assertThat(result.units()).isEmpty();
        assertThat(warnings(result)).contains("\"GtC\", \"MtC\"");
    }

    @Test
    void widerGoesByFirstAppearanceAndTellsOfWhatItDrops() {
        Data data = Data.csv("id,series,v,note\nz,pop,1,a\na,gdp,2,b\nz,gdp,3,c\n,pop,4,d\nq,,5,e");
        Result result = prepare(data, step("wider", "keep", List.of("id"), "namesFrom", "series", "valuesFrom", "v"));
        assertThat(names(result)).containsExactly("id", "pop", "gdp");
        assertThat(cells(result, "id")).containsExactly("z", "a", null, "q");
        assertThat(cells(result, "pop")).containsExactly(1, null, 4, null);
        assertThat(cells(result, "gdp")).containsExactly(3, 2, null, null);
        assertThat(warnings(result)).contains("dropped \"note\"", "1 row in which \"series\" is missing");
    }

    @Test
    void widerRefusesDuplicatesTakenNamesAndTooManyColumns() {
        Object wider = step("wider", "namesFrom", "series", "valuesFrom", "v");
        assertThatThrownBy(() -> prepare(Data.csv("id,series,v\na,gdp,1\nb,gdp,2\na,gdp,3"), wider))
                .hasMessageContainingAll("duplicate", "rows 1 and 3", "\"gdp\" for \"a\"");
        assertThatThrownBy(() -> prepare(Data.csv("id,series,v\na,id,1"), wider))
                .hasMessageContaining("two columns would be named \"id\"");
        assertThatThrownBy(() -> prepare(new Data(20_001).with("series", i -> i).with("v", i -> 1), wider))
                .hasMessageContaining("20001 columns");
    }

    @Property(tries = 30, seed = "1")
    void widerUndoesLonger(@ForAll long seed) {
        Random random = new Random(seed);
        Data data = new Data(1 + random.nextInt(30))
                .withText("id", i -> i < 4 ? null : "unit " + (99 - i / 4))
                .with("part", i -> i % 4 == 0 ? Double.NaN : i % 4 / 7.0);
        for (int year = 2000 + random.nextInt(9); year >= 2000; year--) {
            data.with("" + year, i -> random.nextInt(4) == 0 ? Double.NaN : random.nextGaussian());
        }
        Result before = prepare(data);
        Result after = prepare(data, step("longer"), step("wider", "namesFrom", "year", "valuesFrom", "value"));

        assertThat(names(after)).isEqualTo(names(before));
        names(before).forEach(name -> assertThat(cells(after, name)).isEqualTo(cells(before, name)));
        assertThat(after.warnings()).isEmpty();
    }
}
