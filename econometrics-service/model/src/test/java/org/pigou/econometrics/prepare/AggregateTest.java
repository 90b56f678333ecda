package org.pigou.econometrics.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.econometrics.prepare.Steps.cells;
import static org.pigou.econometrics.prepare.Steps.names;
import static org.pigou.econometrics.prepare.Steps.object;
import static org.pigou.econometrics.prepare.Steps.prepare;
import static org.pigou.econometrics.prepare.Steps.step;
import static org.pigou.econometrics.prepare.Steps.warnings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

class AggregateTest {
    private static final Data DATA = Data.csv("g,x,w\nz,1,3\na,,1\nz,5,1\n,7,0\nz,6,");

    private static Result aggregate(Data data, Object... values) {
        return prepare(data, step("aggregate", "by", List.of("g"), "values", object(values)));
    }

    @Test
    void skipsMissingValuesAndSaysHowMany() {
        Result result = aggregate(
                DATA,
                "sum",
                "sum(x)",
                "mean",
                "mean(x, w)",
                "min",
                "min(x)",
                "sd",
                "sd(x)",
                "n",
                "count(x)",
                "rows",
                "count(1)");
        assertThat(cells(result, "g")).containsExactly("z", "a", null);
        assertThat(cells(result, "sum")).containsExactly(12, null, 7);
        assertThat(cells(result, "mean")).containsExactly(2, null, null);
        assertThat(cells(result, "min")).containsExactly(1, null, 7);
        assertThat(cells(result, "sd")).containsExactly(Math.sqrt(7), null, null);
        assertThat(cells(result, "n")).containsExactly(3, 0, 1);
        assertThat(cells(result, "rows")).containsExactly(3, 1, 1);
        assertThat(warnings(result))
                .contains(
                        "sum(x), skipped 1 missing value. It is missing in 1 group",
                        "mean(x, w), skipped 2 missing values",
                        "count(x), skipped 1 missing value",
                        "weights are all 0",
                        "of a single value",
                        "\"g\" is missing in 1 group");
    }

    @Test
    void daysBecomeYearsWithTheirFirstAndLastDates() {
        List<String> days = List.of("2001-07-02", "2000-12-31", "2001-01-05");
        Result result = prepare(
                new Data(3).withDates("day", days::get),
                step("derive", "g", "year(day)"),
                step("aggregate", "by", List.of("g"), "values", object("first", "min(day)", "last", "max(day)")),
                step("derive", "month", "month(last)"));
        assertThat(cells(result, "first")).containsExactly("2001-01-05", "2000-12-31");
        assertThat(cells(result, "month")).containsExactly(7, 12);
    }

    @Test
    void aSmallSpreadAboutALargeMeanKeepsItsDigits() {
        Data data = new Data(3).with("g", i -> 0).with("x", i -> 1e12 + i).with("flat", i -> 0.1);
        Result result = aggregate(data, "sd", "sd(x)", "none", "sd(flat)");
        assertThat(cells(result, "sd")).containsExactly(1);
        assertThat(cells(result, "none")).containsExactly(0);
    }

    @Test
    void refusesWhatIsNoStatistic() {
        Map.of(
                        "median(x)", "sum, mean, min, max, sd or count",
                        "sum(x) / sum(w)", "derive in the next step",
                        "n()", "count(1)",
                        "sum(x, w)", "sum takes 1 argument",
                        "mean(x, na.rm = TRUE)", "always skipped",
                        "mean(g)", "is text",
                        "max(g)", "add it to by",
                        "mean(x, w - 1)", "must not be negative")
                .forEach((value, advice) ->
                        assertThatThrownBy(() -> aggregate(DATA, "v", value)).hasMessageContainingAll("\"v\"", advice));
        assertThatThrownBy(() -> aggregate(DATA, "g", "sum(x)")).hasMessageContaining("not in by");
    }

    @Property(tries = 30, seed = "3")
    void agreesWithEachGroupTakenAlone(@ForAll long seed) {
        Random random = new Random(seed);
        int range = 1 + random.nextInt(10);
        int rows = 1 + random.nextInt(300);
        Data data = new Data(rows)
                .with("a", i -> random.nextInt(range))
                .with("b", i -> random.nextInt(9) == 0 ? Double.NaN : random.nextInt(9) / 4.0)
                .with("x", i -> random.nextInt(5) == 0 ? Double.NaN : random.nextGaussian());
        Map<List<Double>, DescriptiveStatistics> groups = new LinkedHashMap<>();
        for (int row = 0; row < rows; row++) {
            DescriptiveStatistics group = groups.computeIfAbsent(
                    List.of(data.get("a")[row], data.get("b")[row]), key -> new DescriptiveStatistics());
            if (!Double.isNaN(data.get("x")[row])) {
                group.addValue(data.get("x")[row]);
            }
        }

        Map<String, Object> values = new LinkedHashMap<>();
        List.of("count", "sum", "mean", "min", "max", "sd").forEach(f -> values.put(f, f + "(x)"));
        Result result = prepare(data, step("aggregate", "by", List.of("a", "b"), "values", values));
        assertThat(result.number("rows")).isEqualTo(groups.size());
        int row = 0;
        for (var group : groups.entrySet()) {
            DescriptiveStatistics x = group.getValue();
            int at = row++;
            assertThat(names(result).stream()
                            .mapToDouble(name -> result.table("head").numbers(name)[at])
                            .toArray())
                    .usingComparatorWithPrecision(1e-12)
                    .containsExactly(
                            group.getKey().get(0),
                            group.getKey().get(1),
                            (double) x.getN(),
                            x.getN() == 0 ? Double.NaN : x.getSum(),
                            x.getMean(),
                            x.getMin(),
                            x.getMax(),
                            x.getN() < 2 ? Double.NaN : x.getStandardDeviation());
        }
    }
}
