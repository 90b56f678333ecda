package org.pigou.gateway.dataset;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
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
    public Map<String, double[]> head(String id, List<String> names, int mostRows, int mostCells) {
        Map<String, double[]> found = new HashMap<>();
        datasets.find(id).ifPresent(info -> {
            List<String> all =
                    info.columns().stream().map(DatasetInfo.ColumnInfo::name).toList();
            int[] wanted = names.stream()
                    .mapToInt(all::indexOf)
                    .filter(column -> column >= 0)
                    .toArray();
            int rows = Math.min(Math.min(info.rows(), mostRows), mostCells / Math.max(1, wanted.length));
            double[][] values = new double[wanted.length][rows];
            AtomicInteger next = new AtomicInteger();
            try {
                parts.readRows(info, rows, cells -> {
                    int row = next.getAndIncrement();
                    for (int c = 0; c < wanted.length; c++) {
                        values[c][row] = cells[wanted[c]] instanceof Double number ? number : Double.NaN;
                    }
                });
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            IntStream.range(0, wanted.length).forEach(c -> found.put(all.get(wanted[c]), values[c]));
        });
        return found;
    }
}
