package org.pigou.dataset;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A dataset with the units of its columns. */
record DatasetWithUnits(Dataset table, Map<String, String> units) implements Dataset {
    @Override
    public int rows() {
        return table.rows();
    }

    @Override
    public List<Column> columns() {
        return table.columns();
    }

    @Override
    public double[] numbers(String name) {
        return table.numbers(name);
    }

    @Override
    public @Nullable String[] texts(String name) {
        return table.texts(name);
    }

    @Override
    public @Nullable String[] texts(String name, DoubleConsumer bytes) {
        return table.texts(name, bytes);
    }

    @Override
    public CodedTexts codedTexts(String name, DoubleConsumer bytes) {
        return table.codedTexts(name, bytes);
    }
}
