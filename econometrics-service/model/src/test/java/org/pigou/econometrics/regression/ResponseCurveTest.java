package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.estimates;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

class ResponseCurveTest {
    private static Data data() {
        Random random = new Random(3);
        Data data = new Data(600)
                .with("unit", i -> Math.floorDiv(i, 20))
                .with("time", i -> i % 20)
                .with("poor", i -> Math.floorDiv(i, 20) % 2)
                .withText("region", i -> i < 300 ? "north" : "south")
                .with("t", i -> 1 + 29 * random.nextDouble());
        data.with("z", i -> data.get("t")[i] + random.nextGaussian());
        return data.with("y", i -> Math.sin(data.get("t")[i] / 8) + data.get("unit")[i] + random.nextGaussian() / 5);
    }

    private static Result curve(Data data, String terms, Map<String, ?> hold, Double... values) {
        return data.regress(
                "y ~ " + terms,
                "panel",
                TextbookRegression.PANEL,
                "response",
                Map.of("variable", "t", "values", List.of(values), "reference", 13, "hold", hold));
    }

    private static double[] column(Result result, String table, String name) {
        return result.table(table).numbers(name);
    }

    /** A curve made from its own values' basis, or from the coefficients' errors alone, would differ between these. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "poly(t, 3)",
                "poly(t, 3, raw = TRUE)",
                "poly(t / 7 + 2000, degree = 3)",
                "I(t - 13) + (t - 13)^2 + (t - 13)^3"
            })
    void aCubicsCurveDoesNotDependOnItsBasis(String terms) {
        Result plain = curve(data(), "t + t^2 + t^3 | unit", Map.of(), 2.0, 20.0, 40.0);
        Result other = curve(data(), terms + " | unit", Map.of(), 2.0, 20.0, 40.0);

        for (String table : List.of("response", "marginalEffects")) {
            for (String name : List.of("estimate", "standardError")) {
                assertNear(column(other, table, name), column(plain, table, name), 1e-8);
            }
        }
        assertThat(other.warnings()).anyMatch(warning -> warning.contains("outside"));
    }

    /** The truncated powers of Hastie, Tibshirani and Friedman (2009), eqs. 5.4 and 5.5. */
    @Test
    void aNaturalSplineGivesTheCurveOfItsTruncatedPowers() {
        Function<Integer, String> d = knot -> "(pmax(t - " + knot + ", 0)^3 - pmax(t - 27, 0)^3)/(27 - " + knot + ")";
        Result powers = curve(
                data(),
                "t + I(" + d.apply(4) + " - " + d.apply(20) + ") + I(" + d.apply(10) + " - " + d.apply(20) + ") | unit",
                Map.of(),
                0.0,
                10.0,
                24.0,
                35.0);
        Result spline = curve(
                data(), "ns(t, knots = c(20, 10), Boundary.knots = c(4, 27)) | unit", Map.of(), 0.0, 10.0, 24.0, 35.0);

        assertNear(column(spline, "response", "estimate"), column(powers, "response", "estimate"), 1e-9);
        assertNear(
                column(spline, "marginalEffects", "standardError"),
                column(powers, "marginalEffects", "standardError"),
                1e-9);
    }

    @Test
    void theBandClosesAtTheReferenceAndTheLevelDoesNotMatter() {
        Data data = data();
        Result result = curve(data, "t + t^2 | unit", Map.of(), 13.0, 20.0);
        double[] y = data.get("y");
        Result shifted = curve(data.with("y", i -> y[i] + 50), "t + t^2 | unit", Map.of(), 13.0, 20.0);

        for (String name : List.of("estimate", "standardError", "lower", "upper")) {
            assertThat(column(result, "response", name)[0]).isZero();
            assertNear(column(shifted, "response", name), column(result, "response", name), 1e-9);
        }
        assertThat(column(result, "response", "pValue")[0]).isNaN();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pmin(t, 20) + pmax(t - 20, 0)",
                "t + ifelse(t > 20, t - 20, 0)",
                "t + I((t > 20) * (t - 20))",
                "abs(t - 20) + abs(20 - t):poor + log(t)",
                "sqrt(t) + exp(-t/9) + log1p(t) + asinh(t):poor + I(2^(t/9)) + I(log10(t)/t)",
                "I(t %% 10) + floor(t/10) + I(t %/% 3)",
                "i(cut(t, c(0, 10, 20, 30), right = FALSE))*t",
                "ns(log(t), 3):region + l(t, 1:2) + d(t^2) + l(y)",
                "1 | unit | t + t^2 ~ z + z^2"
            })
    void theMarginalEffectIsTheCurvesSlopeFromTheRight(String terms) {
        double step = 1e-6;
        Result result = curve(data(), terms, Map.of("poor", 1, "region", "south"), 7.5, 7.5 + step, 20.0, 20 + step);
        double[] response = column(result, "response", "estimate");
        double[] marginal = column(result, "marginalEffects", "estimate");

        assertNear(
                new double[] {marginal[0], marginal[2]},
                new double[] {(response[1] - response[0]) / step, (response[3] - response[2]) / step},
                1e-4);
    }

    @Test
    void aLastingChangeSumsTheLagsAndMovesNoDifference() {
        Result result = curve(data(), "l(t, 0:1) + f(t):poor + d(t, 2) + l(y) | unit", Map.of("poor", 3), 15.0);
        double[] b = estimates(result);

        assertNear(column(result, "response", "estimate"), new double[] {2 * (b[0] + b[1] + 3 * b[4])}, 1e-12);
    }

    @Test
    void aBinWithoutDataHasNoResponse() {
        Result result = curve(
                data(),
                "i(cut(t, c(-5, 0, 10, 20, 30)), ref = '(10, 20]') | unit",
                Map.of(),
                -1.0,
                10.0,
                20.0,
                30.0,
                31.0);
        double[] b = estimates(result);

        assertThat(column(result, "response", "estimate")).containsExactly(Double.NaN, b[0], 0, b[1], Double.NaN);
        assertThat(column(result, "marginalEffects", "estimate")).containsExactly(Double.NaN, 0, 0, 0, Double.NaN);
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("lacks an estimate") && warning.contains("-1, 31"));
    }

    @Test
    void whatTheCurveLeavesOutIsWarnedOf() {
        assertThat(curve(data(), "t + I(2 * t) + offset(t/9)", Map.of("poor", 1), 5.0)
                        .warnings())
                .anyMatch(warning -> warning.contains("those dropped: \"I(2 * t)\""))
                .anyMatch(warning -> warning.contains("leaves out the offset"))
                .anyMatch(warning -> warning.contains("hold's poor has no effect"));
        assertThat(curve(data(), "d(t)", Map.of(), 5.0).warnings())
                .anyMatch(warning -> warning.contains("0 throughout"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            t*poor               @ region @ north @ depends on poor too. Give its value in hold
            t*poor               @ poor   @ one   @ must be a number
            t*region             @ region @ east  @ no level
            t                    @ regoin @ east  @ Did you mean "region"
            t                    @ t      @ east  @ cannot fix t
            z                    @ region @ north @ no regressor depends on t
            t^2 | unit[t]        @ region @ north @ a slope on it
            t | floor(t/5)       @ region @ north @ the fixed effect floor(t/5)
            log(abs(t - 13))     @ region @ north @ another reference
            """)
    void aRefusalNamesTheCause(String terms, String held, String level, String message) {
        assertThatThrownBy(() -> curve(data(), terms, Map.of(held, level), 5.0))
                .hasMessageContainingAll("In response", message);
    }

    @Test
    void valuesMayBeARange() {
        Result result = data().regress(
                        "y ~ t",
                        "response",
                        Map.of("variable", "t", "values", Map.of("from", 2, "to", 2.3, "steps", 4), "reference", 13));

        assertThat(column(result, "response", "value")).containsExactly(2, 2.1, 2.2, 2.3);
    }

    @Test
    void aMalformedResponseIsRefusedWithEveryFault() {
        Map<String, ?> response = Map.of(
                "variable", "t", "values", Map.of("from", 0, "to", 1, "steps", 1001), "hold", Map.of("poor", true));

        assertThatThrownBy(() -> data().regress("y ~ t", "response", response))
                .hasMessageContainingAll(
                        "steps must be a whole number from 2 to 1000",
                        "reference is required",
                        "hold's \"poor\" must be a number");
    }
}
