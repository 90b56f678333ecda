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
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.pigou.batch.BatchRequest;
import org.pigou.gateway.database.TimeOrderedIds;
import org.pigou.messages.Json;
import org.pigou.messages.RunScope;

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

    /** The whole request, as submitted. */
    String request;

    @Nullable
    String idempotencyKey;
    /** As submitted, until a worker reports every value that it used. */
    String parameters;

    @Enumerated(EnumType.STRING)
    BatchRequest.@Nullable Kind batchKind;

    /** The settings of the ensemble, sweep or sensitivity analysis, as submitted; null for a single run. */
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

    Instant submittedAt;

    @Nullable
    Instant startedAt;

    @Nullable
    Instant finishedAt;

    /** A queued run, not yet stored. */
    static Run submitted(String owner, RunRequest request, @Nullable String idempotencyKey) {
        Run run = new Run();
        run.id = TimeOrderedIds.next();
        run.owner = owner;
        run.trace = RunScope.currentTrace();
        run.model = request.model();
        run.label = request.label();
        run.state = RunState.QUEUED;
        run.request = Json.write(request);
        run.idempotencyKey = idempotencyKey;
        run.parameters = Json.write(request.parameters());
        run.attempts = List.of();
        run.submittedAt = now();
        return run;
    }

    /** The present, as exactly as PostgreSQL keeps it, so that an event and a later read agree. */
    static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    public UUID id() {
        return id;
    }

    /** Whether it is an ensemble, a sweep or a sensitivity analysis. */
    public boolean isBatch() {
        return batch != null;
    }

    public boolean isRunning() {
        return state == RunState.RUNNING;
    }

    public void markRunning() {
        state = RunState.RUNNING;
    }

    /** The share of the work that is done. It never falls, since reports can arrive out of order. */
    public void advanceTo(double share) {
        progress = Math.max(progress, share);
    }

    /** The share of a batch's model runs whose shards are stored. */
    public void countShards(double share) {
        progress = share;
    }

    public List<UUID> attempts() {
        return attempts;
    }

    public @Nullable String trace() {
        return trace;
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

    /** Counts an attempt that begins now. */
    public void noteAttempt(UUID attempt) {
        noteAttempt(attempt, now());
    }

    /** Counts an attempt, once however often it is reported. The first gives the run its start time. */
    public void noteAttempt(UUID attempt, Instant attemptStart) {
        if (!attempts.contains(attempt)) {
            attempts = Stream.concat(attempts.stream(), Stream.of(attempt)).toList();
        }
        if (startedAt == null) {
            // The worker's clock may be wrong, so its time is used only if it lies between the submission and now.
            boolean plausible = attemptStart.isAfter(submittedAt) && attemptStart.isBefore(now());
            startedAt = plausible ? attemptStart.truncatedTo(ChronoUnit.MICROS) : now();
        }
    }
}
