package org.pigou.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Named columns of equal length. The table keeps the arrays it is given: do not change them afterwards. */
public final class Table {
    private final int rows;
    private final List<Output> outputs = new ArrayList<>();
    private final Map<String, Object> columns = new LinkedHashMap<>();

    /** Reads the column at a position, while {@link #columns} has yet to be filled in. */
    private @Nullable IntFunction<Object> pending;

    public Table(int rows) {
        this.rows = rows;
    }

    public Table add(Output output, double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw ModelException.notFinite(output.name());
            }
        }
        return add(output, values, values.length);
    }

    /** A column in which NaN stands for a value that does not exist, and becomes null. */
    public Table addWithGaps(Output output, double[] values) {
        if (Arrays.stream(values).anyMatch(Double::isInfinite)) {
            throw ModelException.notFinite(output.name());
        }
        return add(output, Arrays.stream(values).mapToObj(Table::orNull).toArray(Double[]::new), values.length);
    }

    static @Nullable Double orNull(double value) {
        return Double.isNaN(value) ? null : value;
    }

    public Table add(Output output, @Nullable Integer[] values) {
        return add(output, values, values.length);
    }

    public Table add(Output output, @Nullable Boolean[] values) {
        return add(output, values, values.length);
    }

    public Table add(Output output, int[] values) {
        return add(output, values, values.length);
    }

    public Table add(Output output, boolean[] values) {
        return add(output, values, values.length);
    }

    public Table add(Output output, @Nullable String[] values) {
        return add(output, values, values.length);
    }

    private Table add(Output output, Object values, int length) {
        if (length != rows) {
            throw new IllegalArgumentException(output.name() + " has " + length + " rows, not " + rows);
        }
        materialise();
        outputs.add(output);
        columns.put(output.name(), values);
        return this;
    }

    /** A table with a row for each item. */
    public static <T> Table of(List<T> items, List<Reading<T>> readings) {
        Table table = new Table(items.size());
        readings.forEach(reading -> reading.addTo(table, items));
        return table;
    }

    /**
     * A table with a row for each item, whose values are read only when they are asked for. This spares the many ensembles
     * that keep few of its columns, or none. The items must not change.
     */
    public static <T> Table onDemand(List<T> items, List<Reading<T>> readings) {
        Table table = new Table(items.size());
        for (Reading<T> reading : readings) {
            table.outputs.add(reading.output());
        }
        table.pending = position -> of(items, readings.subList(position, position + 1))
                .columns
                .values()
                .iterator()
                .next();
        return table;
    }

    public int rows() {
        return rows;
    }

    public List<Output> outputs() {
        return Collections.unmodifiableList(outputs);
    }

    /** Each column's array, by name and in order. */
    public Map<String, Object> columns() {
        materialise();
        return Collections.unmodifiableMap(columns);
    }

    /** One column's array; null if there is no such column. Unlike {@link #columns}, it reads no other column. */
    public synchronized @Nullable Object column(String name) {
        for (int c = 0; pending != null && c < outputs.size(); c++) {
            if (outputs.get(c).name().equals(name)) {
                return pending.apply(c);
            }
        }
        return columns.get(name);
    }

    /** A copy of a numeric or boolean column: NaN where a value is missing, 1 for true and 0 for false. */
    public double[] numbers(String name) {
        Object column = column(name);
        if (column instanceof double[] values) {
            return values.clone();
        }
        if (column instanceof int[] values) {
            return Arrays.stream(values).asDoubleStream().toArray();
        }
        if (column instanceof boolean[] values) {
            return IntStream.range(0, rows)
                    .mapToDouble(row -> values[row] ? 1 : 0)
                    .toArray();
        }
        if (column instanceof Number[] values) {
            return Arrays.stream(values)
                    .mapToDouble(value -> value == null ? Double.NaN : value.doubleValue())
                    .toArray();
        }
        throw new IllegalArgumentException(
                "No numeric column " + name + " among " + columns().keySet());
    }

    private synchronized void materialise() {
        if (pending != null) {
            for (int c = 0; c < outputs.size(); c++) {
                columns.put(outputs.get(c).name(), pending.apply(c));
            }
            pending = null;
        }
    }
}
