package org.pigou.econometrics.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.econometrics.Data.terms;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.econometrics.Data;
import org.pigou.econometrics.reform.DonaldLang;

class OddCellsTest {
    private static Data with(IntFunction<String> cell) {
        return new Data(60)
                .withText("temp", cell)
                .with("g", i -> i % 2)
                .with("t", i -> Math.floorDiv(i, 2))
                .with("x", Math::cos)
                .with("y", Math::sin);
    }

    private static Data oneErrorCell() {
        return with(i -> i == 7 || i == 8 ? "#DIV/0!" : i % 5 + ".5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"y ~ temp", "y ~ x:temp", "y ~ l(temp)", "y ~ i(g, temp)", "y ~ log(temp)", "temp ~ x"})
    void anOddCellAmongNumbersIsNamedWithItsCure(String formula) {
        assertThatThrownBy(() -> oneErrorCell().regress(formula, "panel", Map.of("unit", "g", "time", "t")))
                .hasMessageContainingAll("temp", "#DIV/0!", "option missing");
    }

    @Test
    void soItIsAmongAReformsControls() {
        assertThatThrownBy(() -> oneErrorCell()
                        .run(
                                new DonaldLang(),
                                "outcome",
                                "y",
                                "treated",
                                "g",
                                "time",
                                "t",
                                "reformTime",
                                15,
                                "controls",
                                "temp"))
                .hasMessageContainingAll("#DIV/0!", "i(temp)");
    }

    @Test
    void marksThatFillMostRowsAndDecimalCommasAreSeenToo() {
        assertThatThrownBy(() -> with(i -> i % 3 == 0 ? i + ",5" : "n.d.").regress("y ~ temp"))
                .hasMessageContaining("n.d.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#%",
                "$#.50",
                "(#,234.5)",
                "#.5 °C",
                "# mm",
                "#.5±0.2",
                "<#",
                "2#,39,886",
                "#.5",
                "1 00#",
                "#’234",
                "–#.5"
            })
    void dummiesOfQuantitiesThatAreWrittenAsTextAreWarnedOf(String form) {
        Data data = with(i -> form.replace("#", String.valueOf(1 + i % 5)));

        assertThat(data.regress("y ~ temp").warnings())
                .singleElement()
                .asString()
                .contains("\"temp\" is text", form.replace("#", "1"), "i(temp)");
        assertThat(data.regress("y ~ factor(temp)").warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"T", "007"})
    void soAreDummiesOfAFewNumbersAmongManyMarks(String mark) {
        assertThat(with(i -> i % 3 == 0 ? i % 4 + ".5" : mark)
                        .regress("y ~ temp")
                        .warnings())
                .singleElement()
                .asString()
                .contains("a dummy for each value");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zone #", "#0-64", "#5+", "2020Q#", "#1001", "# Forestry"})
    void classesAndCodesGetTheirDummiesWithoutAWord(String form) {
        assertThat(with(i -> form.replace("#", String.valueOf(i % 4)))
                        .regress("y ~ temp")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aFactorThatIsAskedForIsFitted() {
        assertThat(terms(oneErrorCell().regress("y ~ i(temp)"))).contains("temp::0.5");
        assertThat(terms(oneErrorCell().regress("y ~ factor(temp)"))).contains("factor(temp)0.5");
        assertThat(terms(oneErrorCell().regress("y ~ x | temp", "cluster", List.of("temp"))))
                .containsExactly("x");
    }

    @Test
    void wordsAndIdentifiersStayFactors() {
        assertThat(terms(with(i -> List.of("north", "south", "7").get(i % 3)).regress("y ~ temp")))
                .contains("tempsouth");
        assertThat(terms(with(i -> List.of("007", "120", "2A").get(i % 3)).regress("y ~ temp")))
                .contains("temp2A");
    }
}
