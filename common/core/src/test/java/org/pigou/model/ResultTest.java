package org.pigou.model;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultTest {
    private static final Output X = new Output("x", "m", "");

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void onlyFiniteNumbersGetIn(double value) {
        assertThatThrownBy(() -> Result.builder().summary(X, value).build())
                .hasMessageContaining("no finite value for x");
        assertThatThrownBy(() -> new Table(2).add(X, new double[] {1, value}))
                .hasMessageContaining("no finite value for x");
    }
}
