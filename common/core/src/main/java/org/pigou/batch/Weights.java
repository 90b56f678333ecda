package org.pigou.batch;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pigou.model.About;
import org.pigou.model.Output;

/**
 * Which of an ensemble's outputs are weighted, and by which. Shards keep x w in place of x, and the merge divides by the
 * mean of w, which no shard knows alone. A position counts the summary values first, and then the cells of tables.
 */
final class Weights {
    static final Weights NONE = new Weights(Map.of());

    /** The position of each weighted output's weight, by its own position. */
    private final Map<Integer, Integer> positions;

    private Weights(Map<Integer, Integer> positions) {
        this.positions = positions;
    }

    static Weights of(About about, List<Output> summary, List<Cell> cells) {
        List<Cell> all = Stream.concat(summary.stream().map(Cell::ofSummary), cells.stream())
                .toList();
        Map<List<Object>, Integer> byAddress = new HashMap<>();
        Map<Integer, List<Object>> wanted = new HashMap<>();
        for (int position = 0; position < all.size(); position++) {
            Cell cell = all.get(position);
            String name = cell.output().name();
            byAddress.put(List.of(cell.table(), name, cell.key()), position);
            List<Output> declared = position < summary.size() ? about.summary() : columns(about, cell.table());
            for (String weight : weightsOf(List.of(name), declared)) {
                wanted.put(position, List.of(cell.table(), weight, cell.key()));
            }
        }
        Map<Integer, Integer> positions = new HashMap<>();
        wanted.forEach((position, address) -> positions.put(
                position, requireNonNull(byAddress.get(address), () -> "The model gives no weight " + address)));
        return new Weights(positions);
    }

    /** The columns of a table that these columns of it declare as their weights. */
    static List<String> neededBy(List<?> columns, About about, String table) {
        return weightsOf(columns, columns(about, table));
    }

    private static List<Output> columns(About about, String table) {
        return about.tables().getOrDefault(table, List.of());
    }

    private static List<String> weightsOf(List<?> names, List<Output> declared) {
        return declared.stream()
                .filter(output -> names.contains(output.name()))
                .flatMap(output -> Stream.ofNullable(output.weight()))
                .toList();
    }

    /** Multiplies each weighted value of one draw by its weight. */
    void apply(double[][] columns, int firstColumn, int draw) {
        positions.forEach(
                (position, weight) -> columns[firstColumn + position][draw] *= columns[firstColumn + weight][draw]);
    }

    /** The position of an output's weight, if it has one. */
    Optional<Integer> of(int position) {
        return Optional.ofNullable(positions.get(position));
    }
}
