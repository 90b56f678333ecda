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
 * Variance-based sensitivity analysis: the first-order and total Sobol indices of each summary value y.
 *
 * <p>Each draw has two independent samples, A and B. With k factors it takes k + 2 runs, in this order: A, B, and for
 * each factor i the mixture ABᵢ, which is A with factor i taken from B. With V the variance of y, the first-order index
 * is mean[(y(B) − mean y) (y(ABᵢ) − y(A))] / V, and the total index is mean[(y(ABᵢ) − y(A))²] / 2V. Source: Saltelli et
 * al. (2010), table 2, rows (b) and (f).
 */
record Sensitivity(Sample sample, int draws) implements Design {
    /** The standard normal's 97.5th percentile, for two-sided 95 % intervals. */
    private static final double Z_95 = 1.959963984540054;

    private record SobolIndex(double value, double standardError) {
        /** The ratio of two means over the draws, with its standard error by the delta method. */
        static SobolIndex of(double[] numerator, double[] denominator) {
            double variance = StatUtils.mean(denominator);
            double value = StatUtils.mean(numerator) / variance;
            double[] influence = IntStream.range(0, numerator.length)
                    .mapToDouble(i -> (numerator[i] - value * denominator[i]) / variance)
                    .toArray();
            return new SobolIndex(value, Math.sqrt(StatUtils.variance(influence) / numerator.length));
        }
    }

    private record Row(String variable, String parameter, SobolIndex firstOrder, SobolIndex total) {}

    private static final List<Reading<Row>> INDICES = Stream.of(
                    Stream.of(
                            Reading.text("variable", "A value of the summary", Row::variable),
                            Reading.text(
                                    "parameter", "A parameter, or several that are drawn together", Row::parameter)),
                    withBounds("firstOrder", "The share of variance that the parameter causes alone", Row::firstOrder),
                    withBounds("total", "The share that it causes alone and with others", Row::total))
            .flatMap(readings -> readings)
            .toList();

    private static Stream<Reading<Row>> withBounds(String name, String meaning, Function<Row, SobolIndex> index) {
        return Stream.of(
                Reading.numberIfAny(name, "", meaning, row -> index.apply(row).value),
                Reading.numberIfAny(
                        name + "Lower",
                        "",
                        "Its 95 % interval begins here",
                        row -> index.apply(row).value - Z_95 * index.apply(row).standardError),
                Reading.numberIfAny(
                        name + "Upper",
                        "",
                        "And ends here",
                        row -> index.apply(row).value + Z_95 * index.apply(row).standardError));
    }

    static Sensitivity of(Sample sample, BatchRequest request) {
        Sensitivity design = new Sensitivity(sample, SampleSettings.draws(request));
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
        // Run 0 of a draw is A, run 1 is B, and run i + 2 takes only factor i from B.
        int run = point % runsPerDraw();
        return variation.fit(sample.draw(point / runsPerDraw(), factor -> run == 1 || run == factor + 2));
    }

    @Override
    public Optional<List<?>> centre(Variation<?> variation) {
        return Optional.of(variation.fit(sample.median()));
    }

    @Override
    public String pointNoun() {
        return "run";
    }

    @Override
    public void report(ShardResults results, Variation<?> variation, Result.Builder result, Monitor monitor) {
        int width = runsPerDraw();
        List<Row> rows = new ArrayList<>();
        for (int s = 0; s < results.layout.summary.size(); s++) {
            monitor.checkpoint();
            double[] y = results.summary(s);
            int[] starts = completeDraws(point -> Double.isNaN(y[point]));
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
                Function<IntToDoubleFunction, SobolIndex> index = numerator -> varies
                        ? SobolIndex.of(
                                Arrays.stream(starts).mapToDouble(numerator).toArray(), variance)
                        : new SobolIndex(Double.NaN, Double.NaN);
                // Point a is a draw's run A, a + 1 its run B, and a + ab its mixture for this factor.
                rows.add(new Row(
                        results.layout.summary.get(s).name(),
                        String.join(", ", sample.factors().get(ab - 2).names()),
                        index.apply(a -> (y[a + 1] - mean) * (y[a + ab] - y[a])),
                        index.apply(a -> Math.pow(y[a + ab] - y[a], 2) / 2)));
            }
        }

        result.summary(SampleSettings.DRAWS, draws)
                .summary(SampleSettings.FAILED, draws - completeDraws(results.failed()::get).length)
                .summary(new Output("runs", "", "Runs of the model"), points())
                .table("indices", Table.of(rows, INDICES));
    }

    /** The first point of each draw whose runs all gave a value. */
    private int[] completeDraws(IntPredicate missing) {
        return IntStream.range(0, draws)
                .map(draw -> draw * runsPerDraw())
                .filter(first -> IntStream.range(first, first + runsPerDraw()).noneMatch(missing))
                .toArray();
    }

    private int runsPerDraw() {
        return sample.factors().size() + 2;
    }
}
