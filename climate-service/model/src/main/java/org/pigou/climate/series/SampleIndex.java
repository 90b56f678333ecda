package org.pigou.climate.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** The rows of each sample in a table of many paths. Each column is fetched once, for all the samples. */
final class SampleIndex {
    private final Dataset table;
    private final List<Column> others;

    /** The samples' numbers, in order. */
    private final double[] samples;

    /** The table's rows, sample by sample. */
    private final int[] rows;

    /** Where each sample begins among them and, after the last, where they end. */
    private final int[] starts;

    private final Map<String, Object> fetched = new ConcurrentHashMap<>();

    SampleIndex(Dataset table, Column column, SeriesRequest request) {
        this.table = table;
        others = table.columns().stream().filter(other -> !other.equals(column)).toList();
        Values values = new Values(table, column, null);
        double[] sampleOf = new double[table.rows()];
        Arrays.setAll(sampleOf, row -> values.at(row, request));
        // A sample's rows mostly stand together, so this leaves few to sort.
        samples = IntStream.range(0, sampleOf.length)
                .filter(row -> !Double.isNaN(sampleOf[row]) && (row == 0 || sampleOf[row] != sampleOf[row - 1]))
                .mapToDouble(row -> sampleOf[row] + 0.0)
                .distinct()
                .sorted()
                .toArray();
        int[] positions = Arrays.stream(sampleOf).mapToInt(this::position).toArray();
        starts = new int[samples.length + 1];
        Arrays.stream(positions).filter(position -> position >= 0).forEach(position -> starts[position + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        rows = new int[starts[samples.length]];
        int[] next = starts.clone();
        for (int row = 0; row < positions.length; row++) {
            if (positions[row] >= 0) {
                rows[next[positions[row]]++] = row;
            }
        }
        if (rows.length < table.rows()) {
            request.warn("leaves out the " + (table.rows() - rows.length) + " rows that are blank in "
                    + Spelling.quote(column.name()) + ".");
        }
    }

    /** One sample's rows, without the column that numbers them. */
    Optional<Dataset> of(int sample) {
        int position = position(sample);
        return position < 0
                ? Optional.empty()
                : Optional.of(new Sample(starts[position], starts[position + 1] - starts[position]));
    }

    /** Such as "3 samples, from 1 to 3". */
    String describe() {
        return samples.length == 0
                ? "no samples"
                : samples.length + " samples, from " + Allowed.quote(samples[0]) + " to "
                        + Allowed.quote(samples[samples.length - 1]);
    }

    /** Negative if there is no such sample. Adding 0 turns −0 into 0. */
    private int position(double sample) {
        return Arrays.binarySearch(samples, sample + 0.0);
    }

    final class Sample implements Dataset {
        private final int start;
        private final int size;

        private Sample(int start, int size) {
            this.start = start;
            this.size = size;
        }

        int rowInTable(int row) {
            return rows[start + row];
        }

        @Override
        public int rows() {
            return size;
        }

        @Override
        public List<Column> columns() {
            return others;
        }

        @Override
        public Map<String, String> units() {
            return table.units();
        }

        @Override
        public double[] numbers(String name) {
            double[] all = (double[]) fetched.computeIfAbsent(name, table::numbers);
            return IntStream.range(0, size)
                    .mapToDouble(row -> all[rowInTable(row)])
                    .toArray();
        }

        @Override
        public @Nullable String[] texts(String name) {
            String[] all = (String[]) fetched.computeIfAbsent(name, table::texts);
            return IntStream.range(0, size)
                    .mapToObj(row -> all[rowInTable(row)])
                    .toArray(String[]::new);
        }
    }
}
