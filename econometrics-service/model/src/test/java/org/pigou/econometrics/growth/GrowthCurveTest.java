package org.pigou.econometrics.growth;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.errors;
import static org.pigou.econometrics.Data.estimates;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

class GrowthCurveTest {
    private static final Data POPULATION =
            Data.csv("t,v\n2010,6895\n1960,3040\n1970,3692\n1975,\n1980,4448\n1990,5297\n2000,6118");

    private static Result fit(Data data, Object... more) {
        return data.run(
                new GrowthCurve(),
                Stream.concat(Stream.of("time", "t", "value", "v"), Arrays.stream(more))
                        .toArray());
    }

    @Test
    void worldPopulationGivesTheReferenceFits() {
        assertNear(estimates(fit(POPULATION)), new double[] {0.217524, 19329.9}, 5e-6);
        assertNear(errors(fit(POPULATION)), new double[] {0.005629, 3063.3}, 1e-4);
        assertNear(errors(fit(POPULATION, "lags", 1)), new double[] {0.005972, 3010.6}, 1e-4);
        assertNear(estimates(fit(POPULATION, "limit", 11_000)), new double[] {0.250077}, 5e-6);
        assertNear(errors(fit(POPULATION, "limit", 11_000)), new double[] {0.006065}, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 4", "-0.1, 0.3", "2, 1.5", "0.02, 50"})
    void anExactCurveIsRecovered(double growth, double limit) {
        Data data = new Data(12)
                .with("t", i -> 5 * i)
                .with("v", i -> 1e9 * Math.pow(limit, 1 - Math.exp(-growth * i / 2 / Math.log(limit))));
        assertNear(estimates(fit(data)), new double[] {growth, 1e9 * limit}, 1e-7);
        assertNear(estimates(fit(data, "growthRate", growth)), new double[] {1e9 * limit}, 1e-7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01})
    void growthThatDoesNotSlowHasNoLimit(double acceleration) {
        assertThatThrownBy(() -> fit(
                        new Data(8).with("t", i -> 10 * i).with("v", i -> Math.exp(0.1 * i + acceleration * i * i))))
                .hasMessageContaining("Fix limit");
    }
}
