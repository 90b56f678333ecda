package org.pigou.gateway.run;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.pigou.batch.BatchRequest;
import org.pigou.gateway.outbox.OutboxMessage;
import org.pigou.messages.Job;
import org.pigou.messages.Json;

/** A run, without its result. The request, parameters and error are JSON. */
@Entity
@DynamicUpdate
public class Run extends PanacheEntityBase {
    @Id
    UUID id;

    String owner;
    String model;

    @Nullable
    String label;

    @Enumerated(EnumType.STRING)
    RunState state;

    /** As submitted. */
    String request;

    @Nullable
    String idempotencyKey;
    /** As submitted, until a worker reports every value that it used. */
    String parameters;

    @Enumerated(EnumType.STRING)
    BatchRequest.@Nullable Kind batchKind;

    /** The settings of that kind, as submitted. */
    @Nullable
    String batch;

    double progress;

    @Nullable
    String error;
    /** Ids rather than a count, so that a message delivered twice counts once. */
    List<UUID> attempts;

    @Nullable
    String buildVersion;

    @Nullable
    String buildCommit;

    @Nullable
    Double computeMilliseconds;

    /** The traceparent of its submission. */
    @Nullable
    String trace;

    /** Null if it was last sent when it was submitted. */
    @Nullable
    Instant sentAt;

    Instant submittedAt;

    @Nullable
    Instant startedAt;

    @Nullable
    Instant finishedAt;

    /** The present, as exactly as PostgreSQL keeps it, so that an event and a later read agree. */
    static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    /** The members of the request that may refer to datasets and runs. */
    Map<String, Object> inputs() {
        Map<String, Object> inputs = Json.object(request);
        inputs.remove("model");
        inputs.remove("label");
        return inputs;
    }

    @Nullable
    String batch(BatchRequest.Kind kind) {
        return kind == batchKind ? batch : null;
    }

    /** Puts a job or a shard of this run into the outbox. */
    void send(String topic, Object key, Job job) {
        OutboxMessage.send(topic, key, Json.write(job), trace);
        // To the second, which spares a new run's row a second write.
        if (Objects.requireNonNullElse(sentAt, submittedAt).plusSeconds(1).isBefore(now())) {
            sentAt = now();
        }
    }

    void noteAttempt(UUID attempt, Instant attemptStart) {
        if (!attempts.contains(attempt)) {
            attempts = Stream.concat(attempts.stream(), Stream.of(attempt)).toList();
        }
        if (startedAt == null) {
            // The worker's clock is trusted only as far as it agrees with ours.
            boolean plausible = attemptStart.isAfter(submittedAt) && attemptStart.isBefore(now());
            startedAt = plausible ? attemptStart.truncatedTo(ChronoUnit.MICROS) : now();
        }
    }
}
