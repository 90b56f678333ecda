package org.pigou.messages;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a worker tells the gateway. Each may arrive twice, late or out of order. The names in JSON never change, since
 * workers and gateways of different versions run side by side during an upgrade.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", defaultImpl = Update.Unknown.class)
@JsonSubTypes({
    @JsonSubTypes.Type(value = Update.Progress.class, name = "progress"),
    @JsonSubTypes.Type(value = Update.Outcome.class, name = "outcome"),
    @JsonSubTypes.Type(value = Update.UncountedAttempt.class, name = "excuse"),
    @JsonSubTypes.Type(value = Update.Split.class, name = "split"),
    @JsonSubTypes.Type(value = Update.Heartbeat.class, name = "presence"),
    @JsonSubTypes.Type(value = Update.ModelCard.class, name = "model")
})
public sealed interface Update {

    /** Sent before an attempt computes anything, and then as the share of the work that is done rises from 0 to 1. */
    record Progress(UUID run, UUID attempt, double share, Instant startedAt) implements Update {
        public Progress {
            requireNonNull(run, "run");
            requireNonNull(attempt, "attempt");
        }
    }

    /**
     * The end of an attempt, with either a result or an error.
     *
     * @param attempt null if the worker gave the run up without trying
     * @param parameters every value used, unless the attempt failed before they were known
     * @param result JSON, which the gateway passes on as it is
     */
    record Outcome(
            UUID run,
            @Nullable UUID attempt,
            @Nullable Map<String, Object> parameters,
            @Nullable String result,
            @Nullable Problem error,
            Build build,
            Instant startedAt,
            double computeMilliseconds)
            implements Update {
        public Outcome {
            requireNonNull(run, "run");
            requireNonNull(build, "build");
            if ((result == null) == (error == null)) {
                throw new IllegalArgumentException("An outcome has either a result or an error");
            }
        }
    }

    /**
     * A batch has been checked, and cut into shards.
     *
     * @param runs how often the model runs, in all shards together
     * @param partitionKeys the Kafka keys under which a gateway of release 0.1.0 sends shards, one for each partition
     */
    record Split(
            Job job,
            UUID attempt,
            int shards,
            int runs,
            @JsonProperty("lanes") List<String> partitionKeys) implements Update {
        public Split {
            requireNonNull(job, "job");
            requireNonNull(attempt, "attempt");
            if (shards < 1 || partitionKeys.isEmpty()) {
                throw new IllegalArgumentException("A split has shards and partition keys");
            }
        }
    }

    /**
     * A worker is alive, and takes jobs for these models. Its last heartbeat, at shutdown, lists none.
     *
     * @param jobsAtOnce 0 from a worker of release 0.1.0
     */
    record Heartbeat(
            UUID worker,
            List<String> models,
            Instant at,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) int jobsAtOnce) implements Update {
        public static final Duration INTERVAL = Duration.ofSeconds(3);
    }

    /**
     * A model as the catalogue shows it.
     *
     * @param parameters its JSON Schema
     * @param details the rest, which the gateway passes on without reading it
     */
    record ModelCard(
            String id, String title, String service, Map<String, Object> parameters, Map<String, Object> details)
            implements Update {
        public ModelCard {
            requireNonNull(id, "id");
            requireNonNull(parameters, "parameters");
            requireNonNull(details, "details");
        }
    }

    /**
     * An attempt that must not count against its run's limit: its job went to another worker through scaling or a
     * shutdown, not a crash.
     */
    record UncountedAttempt(UUID run, int step, UUID attempt) implements Update {}

    /** A kind of update that only a later version knows. The gateway skips it. */
    record Unknown() implements Update {}

    /** The version and git commit of the worker that computed a result. */
    record Build(String version, @Nullable String commit) {
        public String describe() {
            return commit == null ? version : version + " (" + commit + ")";
        }
    }
}
