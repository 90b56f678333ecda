package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.econometrics.Data.errors;
import static org.pigou.econometrics.Data.estimates;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.model.Result;
import org.pigou.model.Table;

class SeveralOutcomesTest {
    private static Result regress(String formula) {
        return TextbookRegression.panel(1).regress(formula, "panel", TextbookRegression.PANEL);
    }

    @Test
    void eachHorizonIsItsOwnRegressionOnItsOwnRows() {
        Result projection = regress("I(f(y, 0:2) - l(y)) ~ x | unit");
        List<Result> alone = IntStream.range(0, 3)
                .mapToObj(h -> regress("I(f(y, " + h + ") - l(y)) ~ x | unit"))
                .toList();
        Table table = projection.table("outcomes");

        assertThat((String[]) table.columns().get("outcome")).endsWith("I(f(y, 2) - l(y))");
        assertThat(table.numbers("horizon")).containsExactly(0, 1, 2);
        assertThat(table.numbers("observations")).containsExactly(48, 40, 32);
        assertThat(table.numbers("estimate"))
                .isEqualTo(alone.stream().mapToDouble(fit -> estimates(fit)[0]).toArray());
        assertThat(table.numbers("standardError"))
                .isEqualTo(alone.stream().mapToDouble(fit -> errors(fit)[0]).toArray());
        assertThat(projection.summary()).isEqualTo(alone.get(0).summary());
        assertThat(projection.warnings())
                .anyMatch(warning -> warning.startsWith("For I(f(y, 2) - l(y)): Dropped 24 rows"));
    }

    @Test
    void aListOfOutcomesHasNoHorizons() {
        Table table = regress("c(y, log(count)) ~ x | unit").table("outcomes");

        assertThat(table.columns().get("horizon")).isEqualTo(new Integer[2]);
        assertThat(table.numbers("observations")).containsExactly(56, 44);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            I(f(y, 0:2) - l(y, 1:2)) @ only one lead or lag with a range
            f(y, 0:100)              @ at most 100
            f(y, c(1, 7))            @ For the outcome f(y, 7): No rows
            """)
    void aRefusalNamesTheCause(String outcome, String message) {
        assertThatThrownBy(() -> regress(outcome + " ~ x")).hasMessageContaining(message);
    }
}
