package org.pigou.gateway.run;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A run, without its result. The request, parameters and error are JSON. */
@Entity
@DynamicUpdate
public class Run extends PanacheEntityBase {
    @Id
    UUID id;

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

    Instant submittedAt;

    @Nullable
    Instant startedAt;

    @Nullable
    Instant finishedAt;

    /** The present, as exactly as PostgreSQL keeps it, so that an event and a later read agree. */
    static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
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
