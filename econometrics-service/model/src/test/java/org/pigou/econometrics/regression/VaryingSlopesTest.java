package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.errors;
import static org.pigou.econometrics.Data.estimates;
import static org.pigou.econometrics.Data.terms;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

/** Varying slopes against the same regressions on explicit dummies, and against their first-order conditions. */
class VaryingSlopesTest {
    private static Data data(long seed) {
        Random random = new Random(seed);
        Data data = new Data(240)
                .with("county", i -> Math.floorDiv(i, 12))
                .with("state", i -> Math.floorDiv(i, 48))
                .with("zone", i -> random.nextInt(3))
                .with("t", i -> i % 12 - 5)
                .with("year", i -> 2001 + i % 12)
                .with("w", i -> 0.5 + random.nextDouble())
                .with("z", i -> random.nextGaussian())
                .with("u", i -> random.nextGaussian());
        data.with(
                "x",
                i -> data.get("z")[i]
                        + Math.sin(data.get("state")[i]) * Math.pow(data.get("t")[i], 2) / 9
                        + random.nextGaussian());
        data.with(
                "y",
                i -> data.get("x")[i] / 2
                        + Math.cos(data.get("county")[i]) * data.get("t")[i] / 5
                        + random.nextGaussian());
        return data.with("count", i -> Math.exp(data.get("y")[i] / 3));
    }

    private static double[] slopeOfX(Result result) {
        int row = Math.max(
                List.of(terms(result)).indexOf("x"), List.of(terms(result)).indexOf("fit_x"));
        // Dummies count only the parameters that are identified, so the errors are compared without the correction.
        double correction = 1 - result.number("parameters") / result.number("observations");
        return new double[] {estimates(result)[row], errors(result)[row] * Math.sqrt(correction)};
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            county[year]                      @ i(county, t) | county
            county[year, year^2] + year       @ i(county, t) + i(county, t^2) | county + year
            county + state[[year, year^2]]    @ i(state, t) + i(state, t^2) | county
            county[[u]]                       @ i(county, u)
            county[[u]] + zone[[t]]           @ i(county, u) + i(zone, t)
            county + county[[u]] + zone[t]    @ i(county, u) + i(zone, t) | county + zone
            state^zone[u] + year              @ i(state * 3 + zone, u) | state^zone + year
            (state^zone)[[u]] + year          @ i(state * 3 + zone, u) | year
            """)
    void slopesGiveWhatTheirDummiesGive(String effects, String dummies) {
        for (long seed = 0; seed < 3; seed++) {
            Data data = data(seed);
            for (String family : List.of("gaussian", "poisson")) {
                Object[] settings = {"weights", "w", "vcov", "hetero", "family", family};
                assertNear(
                        slopeOfX(data.regress("count ~ x | " + effects, settings)),
                        slopeOfX(data.regress("count ~ x + " + dummies, settings)),
                        1e-7);
            }
            assertNear(
                    slopeOfX(data.regress("y ~ 1 | " + effects + " | x ~ z")),
                    slopeOfX(data.regress("y ~ " + dummies + " | x ~ z")),
                    1e-7);
        }
    }

    /** Without the zones' constants, their slopes on years and squared years nearly span the constant that the counties do. */
    @Test
    void slopesAloneOnCalendarYearsKeepTheirCommonCurvature() {
        Data data = data(1).with("centred", i -> Math.pow(i % 12 - 5, 2));
        data.with("y", i -> data.get("x")[i] * 2 + 0.1 * data.get("centred")[i] + data.get("county")[i]);
        Result result = data.regress("y ~ x | county + zone[[year, year^2]]");

        assertNear(estimates(result), new double[] {2}, 1e-7);
    }

    @Test
    void slopesCountInTheParametersEvenWhenNested() {
        Data data = data(1);
        Result clustered = data.regress("y ~ x | county[year, u] + year", "cluster", List.of("county"));
        Result counted = data.regress(
                "y ~ x | county[year, u] + year", "cluster", List.of("county"), "countNestedEffects", true);

        assertThat(clustered.number("parameters")).isEqualTo(1 + 1 + 11 + 2 * 20);
        assertThat(counted.number("parameters")).isEqualTo(1 + 1 + 19 + 11 + 2 * 20);
        assertThat(clustered.table("fixedEffects").numbers("slopes")).containsExactly(2, 0);
        assertThatThrownBy(() -> data.regress("y ~ x | county", "countNestedEffects", true))
                .hasMessageContaining("only with cluster");
    }

    @Test
    void aLevelWithNoMoreRowsThanCoefficientsStaysAndFitsExactly() {
        Result result =
                data(1).regress("y ~ x | county[year, year^2]", "filter", "county > 0 | year < 2003", "fitted", true);

        assertThat(result.number("observations")).isEqualTo(230);
        assertThat(Arrays.copyOf(result.table("fitted").numbers("residual"), 2))
                .containsExactly(new double[2], within(1e-10));
    }

    @Test
    void aZeroThatASlopeFitsExactlyIsWarnedOfAndChangesNoEstimate() {
        Data data = data(1);
        data.get("count")[0] = 0;
        Result with =
                data.regress("count ~ x | county[year]", "family", "poisson", "filter", "county > 0 | year < 2003");
        Result without = data.regress("count ~ x | county[year]", "family", "poisson", "filter", "county > 0");

        assertNear(estimates(with), estimates(without), 1e-7);
        assertThat(with.warnings()).anyMatch(warning -> warning.contains("separation"));
    }

    @Test
    void slopesThatAreLeftOutAreWarnedOf() {
        assertThat(data(1).regress("y ~ x | county[year, year^2, year^3]").warnings())
                .anyMatch(warning -> warning.contains("centre"));
        assertThat(data(1).regress("y ~ x | county[state]").warnings())
                .anyMatch(warning -> warning.contains("has no effect"));
    }

    @Test
    void slopesThatSpanTheConstantAbsorbTheIntercept() {
        assertThat(terms(data(1).regress("y ~ x | county[[state + 1]] + zone[[u]]")))
                .containsExactly("x");
    }

    @Test
    void aMissingSlopeDropsItsRowAndTextIsRefused() {
        Data data = data(1).with("gappy", i -> i < 3 ? Double.NaN : i % 7).withText("name", i -> "n" + i % 3);

        assertThat(data.regress("y ~ x | county[gappy]").number("droppedMissing"))
                .isEqualTo(3);
        assertThatThrownBy(() -> data.regress("y ~ x | county[name]")).hasMessageContaining("\"name\" is text");
    }

    @Test
    void theBootstrapRefitsSlopesThatCrossItsClusters() {
        Object[] settings = {
            "cluster", List.of("state"), "bootstrap", Map.of("terms", List.of("u"), "distribution", "webb")
        };

        assertThat(data(2).regress("y ~ u | county + zone[[z]]", settings)
                        .table("coefficients")
                        .numbers("bootstrapPValue")[0])
                .isEqualTo(data(2).regress("y ~ u + i(zone, z) | county", settings)
                        .table("coefficients")
                        .numbers("bootstrapPValue")[0]);
    }
}
