package org.pigou.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.pigou.draw.Sample;
import org.pigou.draw.Variation;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;

/**
 * Sobol's shares of the variance of each summary value. A draw is run as it is (A), as its twin (B), and once for each
 * factor with that factor alone taken from the twin. Source: Saltelli et al. (2010), table 2, rows (b) and (f).
 */
record Sensitivity(Sample sample, int draws) implements Design {
    private static final double Z_95 = 1.959963984540054;

    private record Share(double value, double error) {
        /** mean(part) / mean(whole), and its standard error by the delta method. */
        static Share of(double[] part, double[] whole) {
            double variance = StatUtils.mean(whole);
            double value = StatUtils.mean(part) / variance;
            double[] influence = IntStream.range(0, part.length)
                    .mapToDouble(i -> (part[i] - value * whole[i]) / variance)
                    .toArray();
            return new Share(value, Math.sqrt(StatUtils.variance(influence) / part.length));
        }
    }

    private record Row(String variable, String parameter, Share first, Share total) {}

    private static final List<Reading<Row>> INDICES = Stream.of(
                    Stream.of(
                            Reading.text("variable", "A value of the summary", Row::variable),
                            Reading.text(
                                    "parameter", "A parameter, or several that are drawn together", Row::parameter)),
                    withBounds("firstOrder", "The share of variance that the parameter causes alone", Row::first),
                    withBounds("total", "The share that it causes alone and with others", Row::total))
            .flatMap(readings -> readings)
            .toList();

    private static Stream<Reading<Row>> withBounds(String name, String meaning, Function<Row, Share> share) {
        return Stream.of(
                Reading.numberIfAny(name, "", meaning, row -> share.apply(row).value),
                Reading.numberIfAny(
                        name + "Lower",
                        "",
                        "Its 95 % interval begins here",
                        row -> share.apply(row).value - Z_95 * share.apply(row).error),
                Reading.numberIfAny(
                        name + "Upper",
                        "",
                        "And ends here",
                        row -> share.apply(row).value + Z_95 * share.apply(row).error));
    }

    static Sensitivity of(Sample sample, BatchRequest request) {
        Sensitivity design = new Sensitivity(sample, SampleSettings.count(request));
        if ((long) design.draws * design.runsPerDraw() > BatchCheck.MOST_RUNS) {
            throw request.refuse(
                    "draws",
                    "Each draw takes " + design.runsPerDraw() + " runs, and a batch may have " + BatchCheck.MOST_RUNS
                            + ". Lower draws to " + BatchCheck.MOST_RUNS / design.runsPerDraw() + ".");
        }
        return design;
    }

    @Override
    public List<String> names() {
        return sample.names();
    }

    @Override
    public int points() {
        return draws * runsPerDraw();
    }

    @Override
    public List<?> at(int point, Variation<?> variation) {
        int run = point % runsPerDraw();
        return variation.fit(sample.draw(point / runsPerDraw(), factor -> run == 1 || run == factor + 2));
    }

    @Override
    public Optional<List<?>> centre(Variation<?> variation) {
        return Optional.of(variation.fit(sample.median()));
    }

    @Override
    public String unit() {
        return "run";
    }

    @Override
    public void report(ShardResults outcomes, Variation<?> variation, Result.Builder result, Monitor monitor) {
        int width = runsPerDraw();
        List<Row> rows = new ArrayList<>();
        for (int s = 0; s < outcomes.layout.summary.size(); s++) {
            monitor.checkpoint();
            double[] y = outcomes.summary(s);
            int[] starts = complete(point -> Double.isNaN(y[point]));
            double mean = SummaryStatistics.Moments.of(Arrays.stream(starts)
                            .flatMap(a -> IntStream.of(a, a + 1))
                            .mapToDouble(point -> y[point])
                            .toArray())
                    .mean();
            double[] variance = Arrays.stream(starts)
                    .mapToDouble(a -> (Math.pow(y[a] - mean, 2) + Math.pow(y[a + 1] - mean, 2)) / 2)
                    .toArray();
            for (int mixed = 2; mixed < width && starts.length > 1; mixed++) {
                int ab = mixed;
                boolean varies = StatUtils.mean(variance) > 0;
                Function<IntToDoubleFunction, Share> share = part -> varies
                        ? Share.of(Arrays.stream(starts).mapToDouble(part).toArray(), variance)
                        : new Share(Double.NaN, Double.NaN);
                rows.add(new Row(
                        outcomes.layout.summary.get(s).name(),
                        String.join(", ", sample.factors().get(ab - 2).names()),
                        share.apply(a -> (y[a + 1] - mean) * (y[a + ab] - y[a])),
                        share.apply(a -> Math.pow(y[a + ab] - y[a], 2) / 2)));
            }
        }

        result.summary(SampleSettings.DRAWS, draws)
                .summary(SampleSettings.FAILED, draws - complete(outcomes.failed()::get).length)
                .summary(new Output("runs", "", "Runs of the model"), points())
                .table("indices", Table.of(rows, INDICES));
    }

    /** The first point of each draw none of whose runs is missing. */
    private int[] complete(IntPredicate missing) {
        return IntStream.range(0, draws)
                .map(draw -> draw * runsPerDraw())
                .filter(first -> IntStream.range(first, first + runsPerDraw()).noneMatch(missing))
                .toArray();
    }

    private int runsPerDraw() {
        return sample.factors().size() + 2;
    }
}
