package org.pigou.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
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

    @Test
    void aTableOnDemandReadsOnlyTheColumnAskedFor() {
        Table table = Table.onDemand(
                List.of(1.0, 0.0), List.of(Reading.number(X, x -> x), Reading.number("inverse", "", "", x -> 1 / x)));

        assertThat(table.numbers("x")).containsExactly(1, 0);
        assertThat(table.column("y")).isNull();
        assertThatThrownBy(table::columns).hasMessageContaining("no finite value for inverse");
    }

    @Test
    void aColumnKeepsItsUnitBesideANamesake() {
        double[] one = {1};
        Result result = Result.builder()
                .table("first", new Table(1).add(X, one))
                .table("alike", new Table(1).add(X, one))
                .table("other", new Table(1).add(X.withUnit("ft"), one))
                .build();

        assertThat(result.units()).isEqualTo(Map.of("x", "m", "other.x", "ft"));
    }
}
