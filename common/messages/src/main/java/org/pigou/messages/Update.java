package org.pigou.messages;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a worker tells the gateway. Each may arrive twice, late or out of order. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", defaultImpl = Update.Unknown.class)
@JsonSubTypes({
    @JsonSubTypes.Type(value = Update.Progress.class, name = "progress"),
    @JsonSubTypes.Type(value = Update.Outcome.class, name = "outcome"),
    @JsonSubTypes.Type(value = Update.Excuse.class, name = "excuse"),
    @JsonSubTypes.Type(value = Update.Split.class, name = "split"),
    @JsonSubTypes.Type(value = Update.Presence.class, name = "presence"),
    @JsonSubTypes.Type(value = Update.ModelCard.class, name = "model")
})
public sealed interface Update {

    /** Sent before an attempt computes anything, and as it goes on. */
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
     * @param runs of the model, in all shards
     * @param lanes the keys to send shards under
     */
    record Split(Job job, UUID attempt, int shards, int runs, List<String> lanes) implements Update {
        public Split {
            requireNonNull(job, "job");
            requireNonNull(attempt, "attempt");
            if (shards < 1 || lanes.isEmpty()) {
                throw new IllegalArgumentException("A split has shards and lanes");
            }
        }
    }

    /** A worker is taking jobs for these models; for none when it leaves. */
    record Presence(UUID worker, List<String> models, Instant at) implements Update {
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

    /** An attempt whose job has gone to another worker through no fault of its own: by scaling, or a shutdown. */
    record Excuse(UUID run, int step, UUID attempt) implements Update {}

    /** Of a kind that a later version sends. It is skipped. */
    record Unknown() implements Update {}

    /** The code that computed. */
    record Build(String version, @Nullable String commit) {
        public String describe() {
            return commit == null ? version : version + " (" + commit + ")";
        }
    }
}
