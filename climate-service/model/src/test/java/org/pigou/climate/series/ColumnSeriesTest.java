package org.pigou.climate.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.model.Memo;
import org.pigou.parameter.SeriesInput;

class ColumnSeriesTest {
    private static final Dataset TRIALS = Tables.table(
            "trial;year;gdp;people (millions)", "2;2020;100;10", "1;2020;50;5", "1;2040;200;7", "2;2040;900;30");

    private final List<String> warnings = new ArrayList<>();

    private Series read(Dataset table, Quantity quantity, Integer sample, Map<String, Object> fields) {
        return new Samples(sample, new Memo(), warnings::add)
                .read("it", new SeriesInput(fields, table, Map.of()), quantity);
    }

    private Series gdp(String unit) {
        return read(TRIALS, Quantity.OUTPUT, 1, Map.of("column", "gdp", "sampleColumn", "trial", "unit", unit));
    }

    @Test
    void moneyGrowsSteadilyBetweenItsYearsAndPeopleAlongALine() {
        assertThat(gdp("Billion US$2005/yr").at(2030)).isCloseTo(100e9, within(1e-3));
        assertThat(read(TRIALS, Quantity.POPULATION, 2, Map.of("column", "people (millions)", "sampleColumn", "trial"))
                        .at(2030))
                .isEqualTo(20e6);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "US$ billion",
                "bn USD/yr",
                "10^9 $",
                "Mio. EUR",
                "$M",
                "1000 US$",
                "thousand million US$",
                "US$ per capita"
            })
    void aUnitThatIsNotReadAsItWasMeantGetsAWarning(String unit) {
        gdp(unit);
        assertThat(warnings).singleElement().asString().contains(unit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "trillion 2020 US$/yr",
                "billion USD_2010/yr",
                "US$2000",
                "millions of 2011 dollars a year",
                "EUR"
            })
    void aPlainUnitGetsNone(String unit) {
        assertThat(gdp(unit).sourceUnit()).isEqualTo(unit);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aHeadingGivesItsScaleOrLeavesItToTheRequest() {
        Dataset table = Tables.table("year;gdp_billion_USD;gdp (US$2005)", "2020;3;3");
        assertThat(read(table, Quantity.OUTPUT, null, Map.of("column", "gdp_billion_USD"))
                        .at(2020))
                .isEqualTo(3e9);
        assertThat(read(table, Quantity.OUTPUT, null, Map.of("column", "gdp_billion_USD", "unit", "billion US$2005/yr"))
                        .sourceUnit())
                .isEqualTo("billion US$2005/yr");
        assertThat(warnings).isEmpty();
        assertThat(read(table, Quantity.OUTPUT, null, Map.of("column", "gdp (US$2005)", "unit", "billion US$2005/yr"))
                        .at(2020))
                .isEqualTo(3e9);
        assertThat(warnings).singleElement().asString().contains("is taken to be in billion");
    }

    @Test
    void aScaleInTheRequestDoesNotExcuseAnotherYearOfPrices() {
        Dataset table = Tables.table("year;gdp (US$2005)", "2020;3");
        assertThatThrownBy(() -> read(
                        table, Quantity.OUTPUT, null, Map.of("column", "gdp (US$2005)", "unit", "billion US$2020/yr")))
                .hasMessageContainingAll("contradicts", "US$2005");
    }

    @Test
    void whatCannotBeReadIsRefusedByName() {
        assertThatThrownBy(() -> read(TRIALS, Quantity.OUTPUT, 3, Map.of("column", "gdp", "sampleColumn", "trial")))
                .hasMessageContainingAll("sample 3", "2 samples, from 1 to 2");
        assertThatThrownBy(() -> read(TRIALS, Quantity.OUTPUT, null, Map.of("column", "gdp", "sampleColumn", "trial")))
                .hasMessageContaining("sample is needed");
        assertThatThrownBy(() -> read(TRIALS, Quantity.OUTPUT, 1, Map.of("column", "gdp", "sampleColumn", "trial")))
                .hasMessageContaining("it.unit is required");
        assertThatThrownBy(() -> read(TRIALS, Quantity.OUTPUT, null, Map.of("column", "GDP")))
                .hasMessageContainingAll("it.column", "Did you mean \"gdp\"");
        assertThatThrownBy(() -> read(TRIALS, Quantity.OUTPUT, null, Map.of("column", "gdp", "unit", "$")))
                .hasMessageContaining("more than once");
        assertThatThrownBy(() -> read(
                        TRIALS,
                        Quantity.POPULATION,
                        1,
                        Map.of("column", "people (millions)", "sampleColumn", "trial", "unit", "thousand")))
                .hasMessageContaining("contradicts");
        assertThatThrownBy(() -> new Tables().read(TRIALS, "column", "gdp", "sampleColumn", "trial"))
                .hasMessageContaining("sampleColumn does not apply");
    }

    @Test
    void aBadCellIsNamedByItsRowInTheWholeTableAndSpoilsOnlyItsSample() {
        Dataset table = Tables.table("trial;year;value", "1;2020;1", "1;2021;2", "2;2020;3", "2;2021;oops");
        assertThat(read(table, Quantity.WARMING, 1, Map.of("sampleColumn", "trial"))
                        .at(2021))
                .isEqualTo(2);
        assertThatThrownBy(() -> read(table, Quantity.WARMING, 2, Map.of("sampleColumn", "trial")))
                .hasMessageContainingAll("oops", "row 4");
    }

    @Test
    void aRunGivesAnyColumnInTheUnitThatItReports() {
        SeriesInput run = new SeriesInput(
                Map.of("run", "r", "column", "industry"),
                Tables.table("year;emissions;industry", "2020;9;3", "2025;9;4"),
                Map.of("industry", "GtC/yr"));
        assertThat(SeriesReader.read("emissions", run, Quantity.EMISSIONS).at(2020))
                .isCloseTo(3 * 44.009 / 12.011, within(1e-12));
    }

    @Test
    void eachColumnOfATableOfSamplesIsFetchedOnceWhateverTheOrderOfItsRows() {
        Random random = new Random(1);
        List<Integer> order = new ArrayList<>(IntStream.range(0, 600).boxed().toList());
        Collections.shuffle(order, random);
        List<String> fetched = new ArrayList<>();
        Dataset shuffled = Dataset.of(Map.of(
                "trial", order.stream().mapToDouble(i -> Math.floorDiv(i, 3)).toArray(),
                "year", order.stream().mapToDouble(i -> 2020 + i % 3).toArray(),
                "value", order.stream().mapToDouble(i -> i).toArray()));
        Dataset table = new Dataset() {
            @Override
            public int rows() {
                return shuffled.rows();
            }

            @Override
            public List<Column> columns() {
                return shuffled.columns();
            }

            @Override
            public double[] numbers(String name) {
                fetched.add(name);
                return shuffled.numbers(name);
            }

            @Override
            public String[] texts(String name) {
                fetched.add(name);
                return shuffled.texts(name);
            }
        };
        Memo memo = new Memo();
        SeriesInput input = new SeriesInput(Map.of("column", "value", "sampleColumn", "trial"), table, Map.of());
        for (int sample = 0; sample < 200; sample++) {
            assertThat(new Samples(sample, memo, warnings::add)
                            .read("it", input, Quantity.WARMING)
                            .at(2022))
                    .isEqualTo(3 * sample + 2);
        }
        assertThat(fetched).containsExactlyInAnyOrder("trial", "year", "value");
    }
}
