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

/** Independent draws, and the distribution of each output over them. */
record Ensemble(Sample sample, int points, UnaryOperator<String> units) implements Design {
    private static final Output DATASET = new Output("dataset", "", "A row for each draw: its inputs and its summary");
    /** Cells are summarised in parallel, this many between two reports of progress. */
    private static final int CELLS_AT_ONCE = 64;

    private record Row(Cell cell, SummaryStatistics spread) {}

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
                            Reading.numberIfAny("mean", "", "The mean over draws", row -> row.spread.mean()),
                            Reading.numberIfAny("sd", "", "The standard deviation", row -> row.spread.sd())),
                    byPercentile("", "The percentile", SummaryStatistics::quantiles),
                    Stream.<Reading<Row>>of(Reading.numberIfAny(
                            "meanStandardError",
                            "",
                            "The Monte Carlo error of the mean",
                            row -> row.spread.sd() / Math.sqrt(row.spread.count()))),
                    byPercentile("StandardError", "Its Monte Carlo error", SummaryStatistics::errors),
                    Stream.<Reading<Row>>of(
                            Reading.whole(
                                    new Output("draws", "", "Draws that have this value"), row -> row.spread.count()),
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
                        row -> values.apply(row.spread)[i]));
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
    public String unit() {
        return "draw";
    }

    @Override
    public void report(ShardResults outcomes, Variation<?> variation, Result.Builder result, Monitor monitor) {
        OutputLayout layout = outcomes.layout;
        List<Row> rows = new ArrayList<>();
        for (int s = 0; s < layout.summary.size(); s++) {
            monitor.checkpoint();
            SummaryStatistics spread = SummaryStatistics.of(outcomes.summary(s));
            if (spread.count() > 0) {
                rows.add(new Row(Cell.ofSummary(layout.summary.get(s)), spread));
            }
        }
        for (int from = 0; from < layout.cells.size(); from += CELLS_AT_ONCE) {
            monitor.progress((double) from / layout.cells.size());
            rows.addAll(IntStream.range(from, Math.min(layout.cells.size(), from + CELLS_AT_ONCE))
                    .parallel()
                    .mapToObj(c -> new Row(layout.cells.get(c), outcomes.spread(c)))
                    .toList());
        }
        result.summary(SampleSettings.DRAWS, points)
                .summary(SampleSettings.FAILED, outcomes.failures())
                .dataset(DATASET, new DerivedDataset("draws", outcomes.asDatasets(names(), units)))
                .table("quantiles", Table.of(rows, QUANTILES));
        rows.forEach(row -> result.unit(row.cell.output()));
        if (outcomes.cut.stride() > 1) {
            result.warn(String.format(
                    Locale.ROOT,
                    "Draws × cells kept pass %,d, so the percentiles of tables are approximate: their ranks err by a standard deviation of at most %.2g percentage points, which their standard errors include. Means, standard deviations and summary values are exact. For exact percentiles, keep fewer outputs or years.",
                    ShardPlan.MOST_EXACT,
                    100 * outcomes.cut.rankError() / (points - outcomes.failures())));
        }
    }
}
