package org.pigou.gateway.run;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.background.Loop;
import org.pigou.gateway.database.Notifications;
import org.pigou.gateway.database.Sql;
import org.pigou.messages.Ids;
import org.pigou.messages.Json;

/**
 * Follows runs for their waits and event streams, whichever gateway changes them. Those hold no thread or connection,
 * and a run is read once for all that follow it.
 */
@Singleton
class RunWatch {
    /** How often every followed run is looked at, in case a notification was lost or cannot be heard. */
    private static final Duration POLL = Duration.ofMillis(500);

    /** A stream repeats itself this often, so that proxies keep it open. */
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);

    /** A run without its result, as an event carries it. */
    record Snapshot(RunState state, String json) {}

    /** All that changes in a run before it ends. */
    private record Stamp(RunState state, double progress, int attempts) {}

    private static final class EventStream {
        final MultiEmitter<? super Snapshot> emitter;

        @Nullable
        Stamp sent;

        Instant sentAt = Instant.EPOCH;

        EventStream(MultiEmitter<? super Snapshot> emitter) {
            this.emitter = emitter;
        }
    }

    private final RunQueries queries;
    private final Sql sql;
    private final Notifications notifications;
    private final Followers<CompletableFuture<Optional<RunView>>> waits = new Followers<>();
    private final Followers<EventStream> streams = new Followers<>();
    private final Set<UUID> changed = ConcurrentHashMap.newKeySet();
    private final Loop loop = new Loop("Following runs", POLL, this::look);
    private Instant polledAt = Instant.EPOCH;
    private volatile boolean closing;

    RunWatch(RunQueries queries, Sql sql, Notifications notifications) {
        this.queries = queries;
        this.sql = sql;
        this.notifications = notifications;
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    /** Answers every wait and ends every stream, so that clients move on to another gateway and this one can drain. */
    void close(@Observes ShutdownDelayInitiatedEvent event) {
        closing = true;
        loop.wake();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.stop();
    }

    /** Completes once the run has ended or the time is up. It holds the run if that need not be read again. */
    Uni<Optional<RunView>> end(UUID id, Duration longest) {
        CompletableFuture<Optional<RunView>> wait = new CompletableFuture<>();
        waits.add(id, wait);
        lookSoon(id);
        return Uni.createFrom()
                .completionStage(wait.completeOnTimeout(Optional.empty(), longest.toMillis(), TimeUnit.MILLISECONDS))
                .onTermination()
                .invoke(() -> waits.remove(id, wait));
    }

    /** The run now and after each change, until it ends or is deleted. A slow reader gets only the latest. */
    Multi<Snapshot> follow(UUID id) {
        return Multi.createFrom()
                .emitter(
                        emitter -> {
                            EventStream stream = new EventStream(emitter);
                            streams.add(id, stream);
                            emitter.onTermination(() -> streams.remove(id, stream));
                            lookSoon(id);
                        },
                        BackPressureStrategy.LATEST);
    }

    void onEnded(@Observes(during = TransactionPhase.AFTER_SUCCESS) RunView ended) {
        waits.of(ended.id()).forEach(wait -> wait.complete(Optional.of(ended)));
    }

    void onChanged(@Observes(during = TransactionPhase.AFTER_SUCCESS) RunLifecycle.Changing change) {
        Run run = change.run();
        notifications.send(run.id + " " + run.state.name());
        if (streams.has(run.id)) {
            lookSoon(run.id);
        }
    }

    void onNotification(@Observes Notifications.Received received) {
        String[] idAndState = received.payload().split(" ", 2);
        Ids.parse(idAndState[0])
                .filter(id ->
                        streams.has(id) || (waits.has(id) && !received.payload().endsWith(RunState.RUNNING.name())))
                .ifPresent(this::lookSoon);
    }

    private void lookSoon(UUID id) {
        changed.add(id);
        loop.wake();
    }

    private void look() {
        Set<UUID> ids = new HashSet<>(changed);
        changed.removeAll(ids);
        if (closing || !polledAt.plus(POLL).isAfter(Instant.now())) {
            polledAt = Instant.now();
            ids.addAll(waits.runs());
            ids.addAll(streams.runs());
        }
        Map<UUID, Stamp> stamps = closing || ids.isEmpty() ? Map.of() : stamps(ids);
        ids.forEach(id -> tell(id, stamps.get(id)));
    }

    private Map<UUID, Stamp> stamps(Set<UUID> ids) {
        return sql
                .rows(
                        row -> Map.entry(
                                row.getObject(1, UUID.class),
                                new Stamp(RunState.valueOf(row.getString(2)), row.getDouble(3), row.getInt(4))),
                        "select id, state, progress, cardinality(attempts) from run where id = any (?)",
                        (Object) ids.toArray(UUID[]::new))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Without a stamp, the run can be followed no further. */
    private void tell(UUID id, @Nullable Stamp stamp) {
        if (stamp == null || stamp.state().isFinal()) {
            waits.of(id).forEach(wait -> wait.complete(Optional.empty()));
        }
        Instant now = Instant.now();
        List<EventStream> due = streams.of(id).stream()
                .filter(stream -> stamp == null
                        || !stamp.equals(stream.sent)
                        || stream.sentAt.plus(KEEP_ALIVE).isBefore(now))
                .toList();
        Optional<RunView> run = stamp == null || due.isEmpty() ? Optional.empty() : queries.withoutResult(id);
        if (run.isPresent()) {
            RunView view = run.get();
            Snapshot snapshot = new Snapshot(view.state(), Json.write(view));
            for (EventStream stream : due) {
                stream.sent = new Stamp(
                        view.state(), view.progress(), view.provenance().attempts());
                stream.sentAt = now;
                stream.emitter.emit(snapshot);
            }
        }
        if (run.isEmpty() || run.get().state().isFinal()) {
            due.forEach(stream -> stream.emitter.complete());
        }
    }
}
