package org.pigou.batch;

import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Dataset;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;

/** A batch's shards, read in order as one table. Only the column asked for is brought into memory. */
final class ShardResults {
    final OutputLayout layout;
    final ShardPlan plan;
    private final List<Shard> shards;
    private final int inputColumns;
    private final MessageAccumulator failures = new MessageAccumulator();
    private final MessageAccumulator warnings = new MessageAccumulator();

    /** Reads the shards, each of which has {@code inputColumns} columns of drawn values before its summary values. */
    ShardResults(List<ByteBuffer> parts, OutputLayout layout, ShardPlan plan, int inputColumns) {
        this.layout = layout;
        this.plan = plan;
        this.inputColumns = inputColumns;
        shards = IntStream.range(0, plan.shards())
                .mapToObj(i -> new Shard(parts.get(i), plan, i, inputColumns + layout.summary.size()))
                .toList();
        for (Shard shard : shards) {
            if (shard.fingerprint() != layout.fingerprint()) {
                throw ModelException.invalid(
                        List.of(new Fault(Fault.REQUEST, "The model changed while the batch ran. Submit it again.")));
            }
            shard.notes().forEach(note -> (note.failure() ? failures : warnings).add(note));
        }
    }

    int failures() {
        return failures.total();
    }

    /** A sentence for each kind of failure and warning, with its count and its first example. */
    List<String> messages(String pointNoun) {
        return Stream.concat(failures.notes().stream(), warnings.notes().stream())
                .map(note -> String.format(
                        Locale.ROOT,
                        "%d of %d %ss %s as %s %d did: %s",
                        note.count(),
                        plan.points(),
                        pointNoun,
                        note.failure() ? "failed, and are left out," : "warned",
                        pointNoun,
                        note.point(),
                        note.text()))
                .toList();
    }

    /** The summary value with this index at every point; NaN where the run failed or lacks it. */
    double[] summary(int value) {
        double[] values = new double[plan.points()];
        shards.forEach(shard -> shard.copyColumn(inputColumns + value, values, shard.firstPoint));
        return divide(values, meanWeight(value));
    }

    SummaryStatistics statistics(int cell) {
        return statisticsAsKept(cell).dividedBy(meanWeight(layout.summary.size() + cell));
    }

    /** w̄ for the output at a position of {@link Weights}; 1 if it has no weight. */
    private double meanWeight(int position) {
        int firstCell = layout.summary.size();
        return layout.weights
                .of(position)
                .map(weight -> weight < firstCell
                        ? SummaryStatistics.Moments.of(summary(weight)).mean()
                        : statisticsAsKept(weight - firstCell).mean())
                .orElse(1.0);
    }

    private static double[] divide(double[] values, double divisor) {
        Arrays.setAll(values, i -> values[i] / divisor);
        return values;
    }

    private SummaryStatistics statisticsAsKept(int cell) {
        double[] kept = new double[shards.stream().mapToInt(Shard::keptPerCell).sum()];
        int filled = 0;
        for (Shard shard : shards) {
            shard.copyCell(cell, kept, filled);
            filled += shard.keptPerCell();
        }
        return plan.stride() == 1
                ? SummaryStatistics.of(kept)
                : SummaryStatistics.of(
                        shards.stream()
                                .map(shard -> shard.moments(cell))
                                .reduce(SummaryStatistics.Moments.NONE, SummaryStatistics.Moments::plus),
                        kept,
                        plan.rankError());
    }

    /** The error message of each point; null where it succeeded. */
    @Nullable
    String[] errors() {
        return shards.stream().flatMap(shard -> Arrays.stream(errors(shard))).toArray(String[]::new);
    }

    BitSet failed() {
        BitSet failed = new BitSet();
        shards.stream()
                .flatMap(shard -> shard.notes().stream())
                .filter(Shard.Note::failure)
                .forEach(note -> failed.set(note.point()));
        return failed;
    }

    /** The table of draws, with a row for each point, in chunks of one shard that are read on demand. */
    List<Dataset> asDatasets(List<String> inputNames, UnaryOperator<String> inputUnits) {
        List<String> names = Stream.concat(
                        inputNames.stream(),
                        layout.summary.stream()
                                .map(output -> OutputLayout.withDistinctName(inputNames, output)
                                        .name()))
                .toList();
        Map<String, String> units = new HashMap<>();
        IntStream.range(0, names.size())
                .forEach(c -> units.put(
                        names.get(c),
                        c < inputColumns
                                ? inputUnits.apply(names.get(c))
                                : layout.summary.get(c - inputColumns).fullUnit()));
        units.values().removeIf(String::isEmpty);
        int[] nonEmpty = IntStream.range(0, names.size())
                .filter(c -> c < inputColumns
                        || !Arrays.stream(summary(c - inputColumns)).allMatch(Double::isNaN))
                .toArray();
        double[] divisors = IntStream.range(0, names.size())
                .mapToDouble(c -> c < inputColumns ? 1 : meanWeight(c - inputColumns))
                .toArray();
        return new AbstractList<>() {
            @Override
            public Dataset get(int index) {
                Shard shard = shards.get(index);
                Map<String, Object> columns = new LinkedHashMap<>();
                columns.put(
                        "draw",
                        IntStream.range(shard.firstPoint, shard.firstPoint + shard.points)
                                .asDoubleStream()
                                .toArray());
                for (int c : nonEmpty) {
                    double[] values = new double[shard.points];
                    shard.copyColumn(c, values, 0);
                    columns.put(names.get(c), divide(values, divisors[c]));
                }
                if (failures() > 0) {
                    columns.put("error", errors(shard));
                }
                return Dataset.of(columns).withUnits(units);
            }

            @Override
            public int size() {
                return shards.size();
            }
        };
    }

    private static @Nullable String[] errors(Shard shard) {
        @Nullable String[] errors = new String[shard.points];
        shard.notes().stream()
                .filter(Shard.Note::failure)
                .forEach(note -> errors[note.point() - shard.firstPoint] = note.text());
        return errors;
    }
}
