package org.pigou.dataset;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A typed table that a model reads a column at a time. Do not change the arrays that it hands out. */
public interface Dataset {

    int rows();

    List<Column> columns();

    /** A column of numbers, with NaN where one is missing. A value may be infinite. */
    double[] numbers(String name);

    /** A column of texts or dates, with null where one is missing. */
    @Nullable
    String[] texts(String name);

    /**
     * Reads a text column as {@link #texts(String)} does, and reports the bytes that its distinct values take as they
     * are read. The listener may throw to enforce a memory limit.
     */
    default @Nullable String[] texts(String name, DoubleConsumer bytes) {
        return texts(name);
    }

    /** Reads a text column as {@link #texts(String, DoubleConsumer)} does, but coded. The codes are the caller's to change. */
    default CodedTexts codedTexts(String name, DoubleConsumer bytes) {
        return CodedTexts.of(texts(name, bytes));
    }

    /** The unit of each column that has a known one. An upload has them if its file has a row of units. */
    default Map<String, String> units() {
        return Map.of();
    }

    default Dataset withUnits(Map<String, String> units) {
        return new DatasetWithUnits(this, units);
    }

    /** A copy with every column read once and kept, for a dataset that will be read many times. */
    default Dataset inMemory() {
        Map<String, Object> arrays = new HashMap<>();
        columns()
                .forEach(column -> arrays.put(
                        column.name(),
                        column.type() == Column.Type.NUMBER ? numbers(column.name()) : texts(column.name())));
        return of(arrays, columns()).withUnits(units());
    }

    /** A dataset in memory, from arrays of doubles or strings in the map's order. */
    static Dataset of(Map<String, ?> arrays) {
        List<Column> columns = arrays.entrySet().stream()
                .map(array -> new Column(
                        array.getKey(), array.getValue() instanceof double[] ? Column.Type.NUMBER : Column.Type.TEXT))
                .toList();
        return of(arrays, columns);
    }

    private static Dataset of(Map<String, ?> arrays, List<Column> columns) {
        return new Dataset() {
            @Override
            public int rows() {
                return arrays.values().stream()
                        .mapToInt(java.lang.reflect.Array::getLength)
                        .max()
                        .orElse(0);
            }

            @Override
            public List<Column> columns() {
                return columns;
            }

            @Override
            public double[] numbers(String name) {
                return (double[]) requireNonNull(arrays.get(name), name);
            }

            @Override
            public @Nullable String[] texts(String name) {
                return (String[]) requireNonNull(arrays.get(name), name);
            }
        };
    }
}
