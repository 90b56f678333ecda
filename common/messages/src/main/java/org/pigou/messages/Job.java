package org.pigou.messages;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pigou.batch.BatchRequest;

/**
 * A run for a worker to compute, with the parameters as the user gave them.
 *
 * @param owner the user whose datasets and runs it may read
 * @param batch null for a single run
 * @param part the shard or the merge to compute; null until a worker has split the batch
 * @param origins where values were taken from other runs' summaries; those values are still in their runs' units
 */
public record Job(
        UUID run,
        String owner,
        String model,
        Map<String, Object> parameters,
        @Nullable BatchRequest batch,
        @Nullable Part part,
        List<Origin> origins) {
    /** The user of a gateway without keys. */
    public static final String LOCAL_USER = "local";
    /** Names, in a worker's request to the gateway, the user that it works for. */
    public static final String OWNER_HEADER = "Pigou-Owner";
    /** The step that is a single run, or the splitting of a batch. A shard's step is its number. */
    public static final int WHOLE = -1;

    /** The step that merges a batch's shards. */
    private static final int MERGE = -2;

    /**
     * One shard of a batch, or the merging of them all.
     *
     * @param attempt the attempt that split the batch
     * @param keyIndex the partition key under which a gateway of release 0.1.0 would send the next shard
     * @param shard its number, or null for the merge
     * @param builds for the merge, the versions of Pigou that computed the shards
     */
    public record Part(
            UUID attempt,
            @JsonProperty("lane") int keyIndex,
            @Nullable Integer shard,
            List<String> builds) {
        public Part {
            builds = Objects.requireNonNullElse(builds, List.of());
        }
    }

    /**
     * A summary value that the gateway filled in.
     *
     * @param pointer where the request named the run, as a {@link org.pigou.parameter.Reference} gives it
     */
    public record Origin(String pointer, String run, String summary, String unit) {}

    public Job {
        origins = Objects.requireNonNullElse(origins, List.of());
        requireNonNull(run, "run");
        owner = Objects.requireNonNullElse(owner, LOCAL_USER);
        requireNonNull(model, "model");
        requireNonNull(parameters, "parameters");
        if (part != null) {
            requireNonNull(batch, "batch");
        }
    }

    public Job with(Part other) {
        return new Job(run, owner, model, parameters, batch, other, origins);
    }

    /** The step of the run that this job is. The gateway counts attempts for each step separately. */
    public int step() {
        return part == null ? WHOLE : Objects.requireNonNullElse(part.shard(), MERGE);
    }
}
