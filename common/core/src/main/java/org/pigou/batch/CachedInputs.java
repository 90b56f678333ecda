package org.pigou.batch;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;

/** Fetches each input once for all the runs of a batch, and reads each column of a small dataset once. */
final class CachedInputs implements Inputs {
    private static final long MAX_CELLS_IN_MEMORY = 2_000_000;

    private final Inputs source;
    private final Map<String, Dataset> datasets = new ConcurrentHashMap<>();
    private final Map<String, RunTables> runs = new ConcurrentHashMap<>();

    CachedInputs(Inputs source) {
        this.source = source;
    }

    @Override
    public Dataset dataset(String id) {
        return datasets.computeIfAbsent(id, key -> {
            Dataset dataset = source.dataset(id);
            return (long) dataset.rows() * dataset.columns().size() > MAX_CELLS_IN_MEMORY
                    ? dataset
                    : dataset.inMemory();
        });
    }

    @Override
    public RunTables run(String id) {
        return runs.computeIfAbsent(id, source::run);
    }
}
