package org.pigou.economy.dice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.climate.projection.Projection;
import org.pigou.model.Table;

/** The projection and the economy are built from the same parts. */
class SharedClimateTest {

    @ParameterizedTest
    @CsvSource({
        "2007, none, dice-2007",
        "2013R, none, dice-2013R",
        "2016R, none, dice-2016R",
        "2023, none, dice-2023",
        "2007, thesis, bio-dice"
    })
    void aRunsEmissionsAndOtherForcingGiveBackItsClimate(String vintage, String biosphere, String climate) {
        Table economy = new Dice()
                .run(Map.of("vintage", vintage, "biosphere", biosphere))
                .table("path");
        Function<String, List<Double>> column =
                name -> Arrays.stream(economy.numbers(name)).boxed().toList();

        Table projected = new Projection()
                .run(Map.of(
                        "climate", climate,
                        "emissions",
                                Map.of(
                                        "year",
                                        column.apply("year"),
                                        "value",
                                        column.apply("emissions"),
                                        "unit",
                                        "GtCO₂/yr"),
                        "otherForcing", Map.of("year", column.apply("year"), "value", column.apply("otherForcing"))))
                .table("path");

        // The listing of 2007 ends on an empty atmosphere.
        int rows = economy.rows() - (vintage.equals("2007") ? 1 : 0);
        for (String name : List.of("concentration", "temperature")) {
            assertThat(Arrays.copyOf(projected.numbers(name), rows))
                    .containsExactly(Arrays.copyOf(economy.numbers(name), rows), within(1e-9));
        }
    }
}
