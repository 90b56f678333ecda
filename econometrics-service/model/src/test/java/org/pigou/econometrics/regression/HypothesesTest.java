package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.estimates;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;
import org.pigou.model.Table;

/** Combinations and joint tests, against reparametrised fits and sums of squares. */
class HypothesesTest {
    private static Result combine(Data data, String formula, String expression) {
        return data.regress(
                formula,
                "panel",
                TextbookRegression.PANEL,
                "combinations",
                List.of(Map.of("name", "it", "expression", expression)));
    }

    private static double[] first(Result result, String table) {
        return new double[] {
            result.table(table).numbers("estimate")[0], result.table(table).numbers("standardError")[0]
        };
    }

    /** In y = a x + b (l(x) − x), a is the sum of the two lags' coefficients. */
    @Property(tries = 10, seed = "1")
    void aSumOfLagsHasTheErrorOfTheCoefficientThatEqualsIt(@ForAll long seed) {
        Data data = TextbookRegression.panel(seed);

        assertNear(
                first(combine(data, "y ~ l(x, 0:1) + l(x, 0:1):c | unit", "sum(c:l(x, 0:1))"), "combinations"),
                first(
                        data.regress(
                                "y ~ I(x * c) + I(d(x) * c) + l(x, 0:1) | unit", "panel", TextbookRegression.PANEL),
                        "coefficients"),
                1e-9);
    }

    @Test
    void aNonlinearCombinationFollowsTheDeltaMethod() {
        Result result = combine(
                TextbookRegression.panel(1), "y ~ x + x^2 | time", "-x / (2 * `I(x^2)`) + log(exp(x)) - sqrt(x^2)");
        double[] b = estimates(result);
        double[] v = result.table("covariance").numbers("value");
        double[] g = {-1 / (2 * b[1]) + 1 - Math.signum(b[0]), b[0] / (2 * b[1] * b[1])};

        assertNear(
                first(result, "combinations"),
                new double[] {
                    -b[0] / (2 * b[1]) + b[0] - Math.abs(b[0]),
                    Math.sqrt(g[0] * g[0] * v[0] + 2 * g[0] * g[1] * v[1] + g[1] * g[1] * v[3])
                },
                1e-12);
    }

    @Property(tries = 10, seed = "1")
    void aClassicalTestIsTheFOfTheRestrictedFit(@ForAll long seed) {
        Data data = TextbookRegression.panel(seed);
        Result full = data.regress(
                "y ~ x + z + c + I(2 * c) | unit",
                "tests",
                List.of(
                        Map.of("name", "zero", "terms", "z + c + I(2 * c)"),
                        Map.of("name", "equal", "expressions", List.of("x - z", "c - 1"))));
        double freedom = full.number("degreesOfFreedom");
        double[] expected = Stream.of("y ~ x | unit", "y ~ I(x + z) + offset(c) | unit")
                .mapToDouble(restricted ->
                        (Math.pow(data.regress(restricted).number("rmse") / full.number("rmse"), 2) - 1) * freedom / 2)
                .toArray();

        assertNear(full.table("tests").numbers("statistic"), expected, 1e-8);
        assertThat(full.table("tests").numbers("restrictions")).containsExactly(2, 2);
        // With two restrictions, the F distribution's tail has a closed form.
        assertNear(
                full.table("tests").numbers("pValue"),
                Arrays.stream(expected)
                        .map(f -> Math.pow(1 + 2 * f / freedom, -freedom / 2))
                        .toArray(),
                1e-8);
    }

    @Test
    void poissonsTestIsChiSquared() {
        Table tests = TextbookRegression.panel(1)
                .regress(
                        "count ~ z + c | unit",
                        "family",
                        "poisson",
                        "tests",
                        List.of(Map.of("name", "both", "terms", "z + c")))
                .table("tests");

        assertNear(tests.numbers("pValue"), new double[] {Math.exp(-tests.numbers("statistic")[0])}, 1e-12);
    }

    @Test
    void aSingularTestIsNullWithAWarning() {
        Result result = TextbookRegression.panel(1)
                .regress(
                        "y ~ x + z + c",
                        "cluster",
                        List.of("I(unit %% 3)"),
                        "tests",
                        List.of(
                                Map.of("name", "many", "terms", "x + z + c"),
                                Map.of("name", "twice", "expressions", List.of("x", "2 * x"))));

        assertThat(result.table("tests").numbers("pValue"))
                .hasSize(2)
                .matches(p -> Arrays.stream(p).allMatch(Double::isNaN));
        assertThat(result.warnings())
                .filteredOn(warning -> warning.contains("singular"))
                .hasSize(2);
    }

    @Test
    void anEndogenousTermIsFoundByEitherName() {
        for (String expression : List.of("fit_x", "sum(x)", "sum(fit_x)")) {
            Result result = combine(TextbookRegression.panel(1), "y ~ 1 | unit | x ~ z", expression);
            assertThat(first(result, "combinations")).isEqualTo(first(result, "coefficients"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            x + unit        @ "unit" was dropped as collinear
            sum(x + unit)   @ "unit" was dropped as collinear
            sum(x + z)      @ no term "z"
            sum(1 + x)      @ (Intercept)
            xx              @ Did you mean "x"
            I(x^2)          @ backticks
            log(w)          @ backticks
            x > 0           @ no meaning
            2               @ no coefficient
            """)
    void aRefusalNamesTheTermAndTheCure(String expression, String message) {
        assertThatThrownBy(() -> combine(TextbookRegression.panel(1), "y ~ x + x^2 + log(w) + unit | unit", expression))
                .hasMessageContainingAll("combinations", message);
    }

    @Test
    void aCombinationWithoutAValueIsNullWithAWarning() {
        Result result = combine(TextbookRegression.panel(1), "y ~ x", "log(-x^2)");

        assertThat(result.table("combinations").numbers("estimate")[0]).isNaN();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("no finite value"));
    }
}
