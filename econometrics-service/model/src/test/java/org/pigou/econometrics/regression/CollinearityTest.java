package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.estimates;
import static org.pigou.econometrics.Data.terms;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

class CollinearityTest {
    /** Twelve units in four states, over the 18 years from 2001. */
    private static Data panel() {
        Random random = new Random(1);
        return new Data(12 * 18)
                .with("unit", i -> Math.floorDiv(i, 18))
                .with("state", i -> Math.floorDiv(i, 3 * 18))
                .with("year", i -> 2001 + i % 18)
                .with("x", i -> random.nextGaussian() + Math.pow(i % 18, 2) / 50)
                .with("y", i -> random.nextGaussian());
    }

    @Test
    void quadraticTrendsInCalendarYearsAreThoseInCentredYears() {
        Result calendar = panel().regress("y ~ x + i(state, year) + i(state, I(year^2)) | unit");
        Result centred = panel().regress("y ~ x + i(state, year) + i(state, I((year - 2010)^2)) | unit");
        assertThat(calendar.warnings()).isEmpty();
        assertThat(terms(calendar)).hasSize(9);
        assertNear(new double[] {estimates(calendar)[0]}, new double[] {estimates(centred)[0]}, 1e-8);
    }

    @Test
    void onlyATermThatCentringWouldSaveGetsThatAdvice() {
        assertThat(panel().regress("y ~ year + I(year^2) + I(year^3) | unit").warnings())
                .singleElement()
                .asString()
                .contains("collinear", "I(year^3)", "centre");
        assertThat(panel().regress("y ~ year + I(year^2) + I((year - 2000)^3) | unit")
                        .warnings())
                .isEmpty();
        assertThat(panel().regress("y ~ x + year + I(3 * year - x) + state | unit")
                        .warnings())
                .singleElement()
                .asString()
                .contains("2 terms", "collinear")
                .doesNotContain("centre");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            y ~ x + y                       @ y ~ x
            y ~ y                           @ y ~ 1
            log(y^2) ~ x + I(log(y^2))      @ log(y^2) ~ x
            y ~ x + l(y, 0:1) | unit        @ y ~ x + l(y, 1) | unit
            y ~ 1 | x ~ year + y            @ y ~ 1 | x ~ year
            """)
    void theOutcomeIsNoRegressor(String formula, String without) {
        Map<String, String> panel = Map.of("unit", "unit", "time", "year");
        Result result = panel().regress(formula, "panel", panel);
        assertThat(estimates(result)).containsExactly(estimates(panel().regress(without, "panel", panel)));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("it is the outcome"));
    }
}
