package org.pigou.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pigou.batch.BatchRequest.Kind;
import org.pigou.dataset.Inputs;
import org.pigou.draw.Prior;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.model.Table;

class BatchTest {
    private static final Map<String, Object> STANDARD_NORMAL = Map.of("x1", Prior.normal(0, 1));

    private static Batch batch(Kind kind, Map<String, Object> parameters, Map<String, Object> settings) {
        return new Batch(new Ishigami(), parameters, new BatchRequest(kind, settings), Inputs.NONE, Monitor.NONE);
    }

    private static Result ensemble(Map<String, Object> settings) {
        return batch(Kind.ENSEMBLE, Map.of(), settings).run(Monitor.NONE);
    }

    private static double[] drawn(Result result, String column) {
        return result.datasets().get("dataset").chunks().stream()
                .flatMapToDouble(chunk -> Arrays.stream(chunk.numbers(column)))
                .toArray();
    }

    @Test
    void sobolIndicesAreThoseOfIshigamisFunction() {
        Map<String, Object> minusPiToPi = Map.of("type", "uniform", "min", -Math.PI, "max", Math.PI);
        Table indices = batch(
                        Kind.SENSITIVITY,
                        Map.of(),
                        Map.of(
                                "draws",
                                8192,
                                "distributions",
                                Map.of("x1", minusPiToPi, "x2", minusPiToPi, "x3", minusPiToPi)))
                .run(Monitor.NONE)
                .table("indices");

        Map.of("firstOrder", new double[] {0.3139, 0.4424, 0}, "total", new double[] {0.5576, 0.4424, 0.2437})
                .forEach((name, exact) -> {
                    assertThat(indices.numbers(name)).containsExactly(exact, within(0.01));
                    for (int i = 0; i < 3; i++) {
                        assertThat(exact[i])
                                .isBetween(indices.numbers(name + "Lower")[i], indices.numbers(name + "Upper")[i]);
                        assertThat(indices.numbers(name + "Upper")[i] - indices.numbers(name + "Lower")[i])
                                .isLessThan(0.08);
                    }
                });
    }

    @Test
    void quantilesAreThoseOfTheDrawsAndAnyDrawCanBeRunAlone() {
        Result result = ensemble(Map.of("draws", 1001, "distributions", STANDARD_NORMAL, "years", List.of(2001)));
        double[] x = drawn(result, "x1");
        double[] sorted = Arrays.stream(x).sorted().toArray();
        Table quantiles = result.table("quantiles");

        assertThat((String[]) quantiles.columns().get("table")).containsExactly("summary", "path");
        assertThat(quantiles.numbers("p5")[1]).isEqualTo(sorted[50] + 1);
        assertThat(quantiles.numbers("sd")[1]).isCloseTo(Math.sqrt(StatUtils.variance(x)), within(1e-12));
        assertThat(Batch.resolveDraw(
                                new Ishigami(),
                                Map.of(),
                                new BatchRequest(
                                        Kind.ENSEMBLE,
                                        Map.of("draws", 1001, "distributions", STANDARD_NORMAL, "draw", 777)),
                                Inputs.NONE)
                        .x1())
                .isEqualTo(x[777]);
    }

    @Test
    void standardErrorsMatchTheStandardDeviationOverSeeds() {
        List<Table> tables = IntStream.range(0, 150)
                .mapToObj(seed -> ensemble(Map.of("draws", 600, "seed", seed, "distributions", STANDARD_NORMAL))
                        .table("quantiles"))
                .toList();
        for (String name : List.of("mean", "p5", "p50")) {
            double sdOverSeeds = Math.sqrt(StatUtils.variance(
                    tables.stream().mapToDouble(table -> table.numbers(name)[1]).toArray()));

            assertThat(tables.stream()
                            .mapToDouble(table -> table.numbers(name + "StandardError")[1])
                            .average()
                            .orElseThrow())
                    .as(name)
                    .isCloseTo(sdOverSeeds, withinPercentage(20));
        }
    }

    @Test
    void pastTheExactLimitQuantilesKeepWithinTheirStatedError() {
        int draws = 60_000;
        Result result = batch(
                        Kind.ENSEMBLE, Map.of("rows", 1400), Map.of("draws", draws, "distributions", STANDARD_NORMAL))
                .run(Monitor.NONE);
        double[] sorted = Arrays.stream(drawn(result, "x1")).sorted().toArray();
        double stated =
                Double.parseDouble(result.warnings().get(0).replaceAll(".*at most ([\\d.]+) percentage.*", "$1")) / 100;
        Table quantiles = result.table("quantiles");

        assertThat(quantiles.numbers("mean")[1]).isCloseTo(StatUtils.mean(sorted), within(1e-12));
        assertThat(quantiles.numbers("sd")[1]).isCloseTo(Math.sqrt(StatUtils.variance(sorted)), within(1e-12));
        for (int percentile : SummaryStatistics.PERCENTILES) {
            double[] values = quantiles.numbers("p" + percentile);
            double[] rankErrors = IntStream.range(0, 1400)
                    .mapToDouble(t ->
                            Math.abs(Arrays.binarySearch(sorted, values[1 + t] - t) + 0.5) / draws - percentile / 100.0)
                    .toArray();

            assertThat(Math.sqrt(StatUtils.sumSq(rankErrors) / 1400)).isLessThan(stated);
        }
    }

    @Test
    void failedDrawsAreCountedAndExplained() {
        Result result = ensemble(Map.of("distributions", Map.of("x1", Prior.normal(0, 6), "x3", Prior.normal(4.5, 2))));
        double[] x1 = drawn(result, "x1");
        double[] x3 = drawn(result, "x3");
        long failures = IntStream.range(0, 1000)
                .filter(i -> Math.abs(x1[i]) > 10 || x3[i] > 4)
                .count();

        assertThat(result.number("failedDraws")).isEqualTo((double) failures);
        assertThat(result.table("quantiles").numbers("draws")).containsOnly(1000.0 - failures);
        assertThat(result.warnings())
                .hasSize(2)
                .anyMatch(warning -> warning.contains("x1 must be"))
                .anyMatch(warning -> warning.contains("infeasible"));
    }

    @Test
    void rowsAreMatchedByYearWhereTablesDifferInLength() {
        Result result = ensemble(Map.of(
                "distributions",
                Map.of("rows", Map.of("type", "uniform", "min", 1, "max", 5), "weights[0]", Prior.normal(7, 1))));

        assertThat(result.table("quantiles").numbers("draws")[3]).isEqualTo((double)
                Arrays.stream(drawn(result, "rows")).filter(rows -> rows >= 3).count());
        assertThat(result.warnings())
                .satisfiesExactly(
                        rows -> assertThat(rows).contains("rows that the central run lacks"),
                        rounded -> assertThat(rounded).contains("rows takes whole numbers"));
    }

    @Test
    void aSweepIsTheCrossProductAndKeepsItsFailures() {
        Map<String, Object> axes =
                new TreeMap<>(Map.of("x1", Map.of("from", 0, "to", 0.3, "steps", 4), "x3", List.of(0, 5)));
        Table sweep = batch(Kind.SWEEP, Map.of(), axes).run(Monitor.NONE).table("sweep");

        assertThat(sweep.numbers("x1")).containsExactly(0, 0, 0.1, 0.1, 0.2, 0.2, 0.3, 0.3);
        assertThat(sweep.numbers("y")[4]).isEqualTo(Math.sin(0.2));
        assertThat(sweep.numbers("y")[5]).isNaN();
        assertThat(((String[]) sweep.columns().get("error"))[5]).contains("x3 is 5");
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(
                        Kind.ENSEMBLE,
                        Map.of("distributions", Map.of("x1", Prior.normal(11, 1))),
                        "At the median of its distribution, x1 must be"),
                Arguments.of(
                        Kind.ENSEMBLE,
                        Map.of("distributions", Map.of("xx1", Prior.normal(0, 1))),
                        "Did you mean \"x1\""),
                Arguments.of(
                        Kind.ENSEMBLE,
                        Map.of("distributions", Map.of("x1", Map.of("type", "normal", "mean", 0))),
                        "sd is required"),
                Arguments.of(
                        Kind.ENSEMBLE,
                        Map.of("distributions", Map.of("x1", Prior.truncated(Prior.normal(0, 0.1), 5, 6))),
                        "next to nothing"),
                Arguments.of(
                        Kind.ENSEMBLE, Map.of("distributions", Map.of("weights", Prior.normal(0, 1))), "weights[0]"),
                Arguments.of(
                        Kind.ENSEMBLE,
                        Map.of("distributions", STANDARD_NORMAL, "draws", 2_000_001),
                        "from 1 to 2000000"),
                Arguments.of(Kind.ENSEMBLE, Map.of("distributions", STANDARD_NORMAL, "years", List.of(1999)), "1999"),
                Arguments.of(
                        Kind.ENSEMBLE,
                        Map.of("distributions", STANDARD_NORMAL, "outputs", Map.of("path", List.of("lime"))),
                        "Did you mean \"line\""),
                Arguments.of(Kind.ENSEMBLE, Map.of("preset", "thesis"), "no preset"),
                Arguments.of(
                        Kind.SENSITIVITY,
                        Map.of("distributions", STANDARD_NORMAL, "draws", 1_000_000),
                        "Lower draws to 666666"),
                Arguments.of(Kind.SWEEP, Map.of("x1", List.of(0, 11)), "x1[1] must be"),
                Arguments.of(
                        Kind.SWEEP,
                        Map.of("x1", List.of(0, 1), "x2", Map.of("from", 0, "to", 1, "steps", 6000)),
                        "at most 10000 points"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void badRequestsAreRefusedBeforeAnyShard(Kind kind, Map<String, Object> settings, String message) {
        assertThatThrownBy(() -> batch(kind, Map.of(), settings))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
    }
}
