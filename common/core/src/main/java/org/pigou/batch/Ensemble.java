package org.pigou.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.dataset.DerivedDataset;
import org.pigou.draw.Sample;
import org.pigou.draw.Variation;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;

/**
 * A Monte Carlo ensemble: one run for each draw, and the distribution of each output over the draws.
 *
 * @param units the unit of each drawn parameter, by name
 */
record Ensemble(Sample sample, int points, UnaryOperator<String> units) implements Design {
    private static final Output DATASET = new Output("dataset", "", "A row for each draw: its inputs and its summary");
    /** Cells are summarised in parallel, this many between two reports of progress. */
    private static final int CELLS_PER_BLOCK = 64;

    private record Row(Cell cell, SummaryStatistics statistics) {}

    private static final List<Reading<Row>> QUANTILES = Stream.of(
                    Stream.<Reading<Row>>of(
                            Reading.text("table", "The model's table, or summary", row -> row.cell.table()),
                            Reading.text(
                                    "variable",
                                    "Its column",
                                    row -> row.cell.output().name()),
                            Reading.wholeIfAny(
                                    Output.YEAR, row -> row.cell.key().year()),
                            Reading.text(
                                    "region",
                                    "The row's region, or other text",
                                    row -> row.cell.key().label()),
                            Reading.numberIfAny("mean", "", "The mean over draws", row -> row.statistics.mean()),
                            Reading.numberIfAny("sd", "", "The standard deviation", row -> row.statistics.sd())),
                    byPercentile("", "The percentile", SummaryStatistics::quantiles),
                    Stream.<Reading<Row>>of(Reading.numberIfAny(
                            "meanStandardError",
                            "",
                            "The Monte Carlo error of the mean",
                            row -> row.statistics.sd() / Math.sqrt(row.statistics.count()))),
                    byPercentile("StandardError", "Its Monte Carlo error", SummaryStatistics::standardErrors),
                    Stream.<Reading<Row>>of(
                            Reading.whole(
                                    new Output("draws", "", "Draws that have this value"),
                                    row -> row.statistics.count()),
                            Reading.whole(
                                    new Output(
                                            "row", "", "Tells apart, from 0, the rows that share a year and a region"),
                                    row -> row.cell.key().repeat()),
                            Reading.text(
                                    "unit",
                                    "The variable's unit",
                                    row -> row.cell.output().unit())))
            .flatMap(readings -> readings)
            .toList();

    private static Stream<Reading<Row>> byPercentile(
            String suffix, String meaning, Function<SummaryStatistics, double[]> values) {
        return IntStream.range(0, SummaryStatistics.PERCENTILES.size())
                .mapToObj(i -> Reading.numberIfAny(
                        "p" + SummaryStatistics.PERCENTILES.get(i) + suffix,
                        "",
                        meaning,
                        row -> values.apply(row.statistics)[i]));
    }

    @Override
    public List<String> names() {
        return sample.names();
    }

    @Override
    public List<?> at(int point, Variation<?> variation) {
        return variation.fit(sample.draw(point));
    }

    @Override
    public Optional<List<?>> centre(Variation<?> variation) {
        return Optional.of(variation.fit(sample.median()));
    }

    @Override
    public String pointNoun() {
        return "draw";
    }

    @Override
    public void report(ShardResults results, Variation<?> variation, Result.Builder result, Monitor monitor) {
        OutputLayout layout = results.layout;
        List<Row> rows = new ArrayList<>();
        for (int s = 0; s < layout.summary.size(); s++) {
            monitor.checkpoint();
            SummaryStatistics statistics = SummaryStatistics.of(results.summary(s));
            if (statistics.count() > 0) {
                rows.add(new Row(Cell.ofSummary(layout.summary.get(s)), statistics));
            }
        }
        for (int from = 0; from < layout.cells.size(); from += CELLS_PER_BLOCK) {
            monitor.progress((double) from / layout.cells.size());
            rows.addAll(IntStream.range(from, Math.min(layout.cells.size(), from + CELLS_PER_BLOCK))
                    .parallel()
                    .filter(c -> layout.isReported(layout.cells.get(c)))
                    .mapToObj(c -> new Row(layout.cells.get(c), results.statistics(c)))
                    .toList());
        }
        result.summary(SampleSettings.DRAWS, points)
                .summary(SampleSettings.FAILED, results.failures())
                .dataset(DATASET, new DerivedDataset("draws", results.asDatasets(names(), units)))
                .table("quantiles", Table.of(rows, QUANTILES));
        rows.forEach(row -> result.unit(row.cell.table(), row.cell.output()));
        if (results.plan.stride() > 1) {
            result.warn(String.format(
                    Locale.ROOT,
                    "Draws × cells kept pass %,d, so the percentiles of tables are approximate: their ranks err by a standard deviation of at most %.2g percentage points, which their standard errors include. Means, standard deviations and summary values are exact. For exact percentiles, keep fewer outputs or years.",
                    ShardPlan.MAX_EXACT_VALUES,
                    100 * results.plan.rankError() / (points - results.failures())));
        }
    }
}
