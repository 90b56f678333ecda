package org.pigou.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Named columns of equal length. The table keeps the arrays it is given: do not change them afterwards. */
public final class Table {
    private final int rows;
    private final List<Output> outputs = new ArrayList<>();
    private final Map<String, Object> columns = new LinkedHashMap<>();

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

    public Table add(Output output, int[] values) {
        return add(output, values, values.length);
    }

    public Table add(Output output, boolean[] values) {
        return add(output, values, values.length);
    }

    public Table add(Output output, String[] values) {
        return add(output, values, values.length);
    }

    private Table add(Output output, Object values, int length) {
        if (length != rows) {
            throw new IllegalArgumentException(output.name() + " has " + length + " rows, not " + rows);
        }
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

    public int rows() {
        return rows;
    }

    public List<Output> outputs() {
        return Collections.unmodifiableList(outputs);
    }

    /** Each column's array, by name and in order. */
    public Map<String, Object> columns() {
        return Collections.unmodifiableMap(columns);
    }

    /** A copy of a numeric column. */
    public double[] numbers(String name) {
        Object column = columns.get(name);
        if (column instanceof double[] values) {
            return values.clone();
        }
        if (column instanceof int[] values) {
            return Arrays.stream(values).asDoubleStream().toArray();
        }
        throw new IllegalArgumentException("No numeric column " + name + " among " + columns.keySet());
    }
}
