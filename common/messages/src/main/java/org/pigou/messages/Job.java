package org.pigou.messages;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pigou.batch.BatchRequest;

/**
 * A run for a worker to compute, with the parameters as the user gave them.
 *
 * @param part null until a worker has split the batch
 */
public record Job(
        UUID run,
        String model,
        Map<String, Object> parameters,
        @Nullable BatchRequest batch,
        @Nullable Part part) {
    /**
     * One shard of a batch, or the merging of them all.
     *
     * @param attempt the one that split the batch
     * @param lane which of the batch's keys it was sent under
     * @param shard null for the merge
     */
    public record Part(UUID attempt, int lane, @Nullable Integer shard) {}

    public Job {
        requireNonNull(run, "run");
        requireNonNull(model, "model");
        requireNonNull(parameters, "parameters");
        if (part != null) {
            requireNonNull(batch, "batch");
        }
    }

    public Job with(Part other) {
        return new Job(run, model, parameters, batch, other);
    }
}
