package org.pigou.gateway.dataset;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.pigou.messages.DatasetInfo;

/** Reads the beginning of a dataset's numeric columns. */
@Singleton
public class DatasetColumns {
    private final Datasets datasets;
    private final DatasetParts parts;

    DatasetColumns(Datasets datasets, DatasetParts parts) {
        this.datasets = datasets;
        this.parts = parts;
    }

    /**
     * The first rows of those named columns that the dataset has, with NaN for a missing cell. Empty if it was deleted.
     */
    public Map<String, double[]> head(String id, List<String> names, int rows) {
        Map<String, double[]> found = new HashMap<>();
        datasets.find(id).ifPresent(info -> {
            List<String> all =
                    info.columns().stream().map(DatasetInfo.ColumnInfo::name).toList();
            Map<Integer, DoubleStream.Builder> wanted = new HashMap<>();
            names.stream().filter(all::contains).forEach(name -> wanted.put(all.indexOf(name), DoubleStream.builder()));
            try {
                parts.readRows(
                        info,
                        rows,
                        row -> wanted.forEach((column, values) ->
                                values.add(row[column] instanceof Double number ? number : Double.NaN)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            wanted.forEach((column, values) ->
                    found.put(all.get(column), values.build().toArray()));
        });
        return found;
    }
}
