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
    final ShardPlan cut;
    private final List<Shard> shards;
    private final int inputs;
    private final MessageAccumulator failures = new MessageAccumulator();
    private final MessageAccumulator warnings = new MessageAccumulator();

    /** So many inputs come before the summary values. */
    ShardResults(List<ByteBuffer> parts, OutputLayout layout, ShardPlan cut, int inputs) {
        this.layout = layout;
        this.cut = cut;
        this.inputs = inputs;
        shards = IntStream.range(0, cut.shards())
                .mapToObj(i -> new Shard(parts.get(i), cut, i, inputs + layout.summary.size()))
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

    /** Each kind of failure and warning, with how often it came. */
    List<String> explain(String unit) {
        return Stream.concat(failures.notes().stream(), warnings.notes().stream())
                .map(note -> String.format(
                        Locale.ROOT,
                        "%d of %d %ss %s as %s %d did: %s",
                        note.count(),
                        cut.points(),
                        unit,
                        note.failure() ? "failed, and are left out," : "warned",
                        unit,
                        note.point(),
                        note.text()))
                .toList();
    }

    /** One summary value at every point. */
    double[] summary(int value) {
        double[] values = new double[cut.points()];
        shards.forEach(shard -> shard.copyColumn(inputs + value, values, shard.first));
        return values;
    }

    SummaryStatistics spread(int cell) {
        double[] kept = new double[shards.stream().mapToInt(Shard::kept).sum()];
        int filled = 0;
        for (Shard shard : shards) {
            shard.copyCell(cell, kept, filled);
            filled += shard.kept();
        }
        return cut.stride() == 1
                ? SummaryStatistics.of(kept)
                : SummaryStatistics.of(
                        shards.stream()
                                .map(shard -> shard.moments(cell))
                                .reduce(SummaryStatistics.Moments.NONE, SummaryStatistics.Moments::plus),
                        kept,
                        cut.rankError());
    }

    /** Why each point failed, where it did. */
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

    /** A row for each point, a shard at a time. */
    List<Dataset> asDatasets(List<String> inputNames, UnaryOperator<String> inputUnits) {
        List<String> names = Stream.concat(
                        inputNames.stream(),
                        layout.summary.stream()
                                .map(output ->
                                        OutputLayout.beside(inputNames, output).name()))
                .toList();
        Map<String, String> units = new HashMap<>();
        IntStream.range(0, names.size())
                .forEach(c -> units.put(
                        names.get(c),
                        c < inputs
                                ? inputUnits.apply(names.get(c))
                                : layout.summary.get(c - inputs).fullUnit()));
        units.values().removeIf(String::isEmpty);
        int[] filled = IntStream.range(0, names.size())
                .filter(c -> c < inputs || !Arrays.stream(summary(c - inputs)).allMatch(Double::isNaN))
                .toArray();
        return new AbstractList<>() {
            @Override
            public Dataset get(int index) {
                Shard shard = shards.get(index);
                Map<String, Object> columns = new LinkedHashMap<>();
                columns.put(
                        "draw",
                        IntStream.range(shard.first, shard.first + shard.count)
                                .asDoubleStream()
                                .toArray());
                for (int c : filled) {
                    double[] values = new double[shard.count];
                    shard.copyColumn(c, values, 0);
                    columns.put(names.get(c), values);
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
        @Nullable String[] errors = new String[shard.count];
        shard.notes().stream()
                .filter(Shard.Note::failure)
                .forEach(note -> errors[note.point() - shard.first] = note.text());
        return errors;
    }
}
