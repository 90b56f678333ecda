package org.pigou.econometrics.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.DerivedDataset;
import org.pigou.model.Output;
import org.pigou.model.Table;

/** A table too long for a result. Its cells are read when asked for, so it is never in memory whole. */
public final class LazyTable {
    private static final int ROWS_PER_CHUNK = 1 << 14;
    private static final int MOST_SHOWN = 10_000;
    private static final int MOST_CELLS_SHOWN = 200_000;

    private final int rows;
    private final List<Output> outputs = new ArrayList<>();
    private final Map<String, IntToDoubleFunction> numbers = new HashMap<>();
    private final Map<String, IntFunction<@Nullable String>> texts = new HashMap<>();

    private final Set<String> dates = new HashSet<>();

    public LazyTable(int rows) {
        this.rows = rows;
    }

    public LazyTable number(Output output, IntToDoubleFunction cell) {
        outputs.add(output);
        numbers.put(output.name(), cell);
        return this;
    }

    public LazyTable text(Output output, IntFunction<@Nullable String> cell) {
        outputs.add(output);
        texts.put(output.name(), cell);
        return this;
    }

    /** Adds a column that is copied from an input. The source gives the input's row for each row of this table. */
    public LazyTable copy(Output output, Values input, IntUnaryOperator source) {
        if (input instanceof Numbers column) {
            return number(output, row -> column.values()[source.applyAsInt(row)]);
        }
        Levels levels = input.levels();
        if (levels.isDate()) {
            dates.add(output.name());
        }
        IntUnaryOperator level = row -> levels.codes()[source.applyAsInt(row)];
        return levels.isText()
                ? text(output, row -> level.applyAsInt(row) < 0 ? null : levels.label(level.applyAsInt(row)))
                : number(output, row -> levels.number(level.applyAsInt(row)));
    }

    public boolean has(String name) {
        return numbers.containsKey(name) || texts.containsKey(name);
    }

    /** The first rows, as many as a result shows, with a warning if there are more. */
    public Table head(String name, Workspace workspace) {
        Table head = first(MOST_SHOWN);
        if (head.rows() < rows) {
            workspace.warn("The table " + name + " holds only the first " + head.rows() + " of " + rows
                    + " rows. The summary's " + name + "Dataset has them all.");
        }
        return head;
    }

    /** So many of the first rows, or fewer if they would be too many cells for a result. */
    public Table first(int most) {
        Dataset head = chunk(0, Math.min(rows, Math.min(most, MOST_CELLS_SHOWN / outputs.size())));
        Table table = new Table(head.rows());
        for (Output output : outputs) {
            if (texts.containsKey(output.name())) {
                table.add(output, head.texts(output.name()));
            } else {
                Cells.add(table, output, head.numbers(output.name()));
            }
        }
        return table;
    }

    /** All the rows, as a dataset that is read a chunk at a time. */
    public DerivedDataset whole(String name) {
        return new DerivedDataset(
                name,
                IntStream.rangeClosed(0, rows / ROWS_PER_CHUNK)
                        .mapToObj(i -> chunk(i * ROWS_PER_CHUNK, Math.min(rows, (i + 1) * ROWS_PER_CHUNK)))
                        .toList());
    }

    private Column.Type type(String name) {
        return dates.contains(name)
                ? Column.Type.DATE
                : texts.containsKey(name) ? Column.Type.TEXT : Column.Type.NUMBER;
    }

    private Dataset chunk(int from, int to) {
        return new Dataset() {
            @Override
            public int rows() {
                return to - from;
            }

            @Override
            public List<Column> columns() {
                return outputs.stream()
                        .map(output -> new Column(output.name(), type(output.name())))
                        .toList();
            }

            @Override
            public Map<String, String> units() {
                return outputs.stream()
                        .filter(output -> !output.unit().isEmpty())
                        .collect(Collectors.toMap(Output::name, Output::unit));
            }

            @Override
            public double[] numbers(String name) {
                return IntStream.range(from, to)
                        .mapToDouble(requireNonNull(numbers.get(name)))
                        .toArray();
            }

            @Override
            public @Nullable String[] texts(String name) {
                return IntStream.range(from, to)
                        .mapToObj(requireNonNull(texts.get(name)))
                        .toArray(String[]::new);
            }
        };
    }
}
