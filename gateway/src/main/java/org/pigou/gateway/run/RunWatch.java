package org.pigou.gateway.run;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pigou.gateway.database.Notifications;

/** Follows runs without holding a thread or a connection, whichever gateway changes them. */
@Singleton
public class RunWatch implements Notifications.Listener {
    /** A stream repeats itself this often, so that proxies keep it open. */
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);

    private record Watcher(boolean endOnly, Consumer<Optional<RunView>> wake) {}

    private final RunQueries queries;
    private final Map<String, Set<Watcher>> watchers = new HashMap<>();

    private volatile boolean closing;

    RunWatch(RunQueries queries) {
        this.queries = queries;
    }

    /** The run once it has ended, or as it is when the time is up. */
    Uni<RunView> ended(UUID id, Duration wait) {
        return ended(id, wait, Duration.ZERO);
    }

    /**
     * Waits for a run that was just accepted. It will rarely end before this listens, so the first read of the database
     * is put off, and a short run needs none.
     */
    Uni<RunView> ended(RunView accepted, Duration wait) {
        return accepted.state().isFinal()
                ? Uni.createFrom().item(accepted)
                : ended(accepted.id(), wait, Duration.ofMillis(100));
    }

    private Uni<RunView> ended(UUID id, Duration wait, Duration firstReadDelay) {
        Uni<RunView> read = offThread(() -> queries.withResult(id));
        return changes(id, true, firstReadDelay)
                .onItem()
                .transformToUniAndConcatenate(
                        known -> known.map(Uni.createFrom()::item).orElse(read))
                .filter(run -> run.state().isFinal() || closing)
                .toUni()
                .ifNoItem()
                .after(wait)
                .recoverWithUni(read);
    }

    /** The run now and after each change, until it ends or is deleted. */
    Multi<RunView> follow(UUID id) {
        Multi<Optional<RunView>> ticks = Multi.createFrom()
                .ticks()
                .startingAfter(KEEP_ALIVE)
                .every(KEEP_ALIVE)
                .onOverflow()
                .drop()
                .map(tick -> Optional.empty());
        return Multi.createBy()
                .merging()
                .withRequests(1)
                .streams(changes(id, false, Duration.ZERO), ticks)
                .onItem()
                .transformToUniAndConcatenate(change -> offThread(() -> queries.withoutResult(id)))
                // An empty item after the final state ends the stream.
                .concatMap(run ->
                        run.filter(view -> view.state().isFinal() || closing).isPresent()
                                ? Multi.createFrom().items(run, Optional.<RunView>empty())
                                : Multi.createFrom().item(run))
                .select()
                .first(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    /** Answers the waits for a run that this gateway ended, without reading it again. Streams hear of it as usual. */
    void onEnded(@Observes(during = TransactionPhase.AFTER_SUCCESS) RunView ended) {
        wake(
                () -> watchers.getOrDefault(ended.id().toString(), Set.of()).stream()
                        .filter(Watcher::endOnly),
                Optional.of(ended));
    }

    /** Answers every wait and ends every stream, so that clients move on to another gateway and this one can drain. */
    void close(@Observes ShutdownDelayInitiatedEvent event) {
        closing = true;
        catchUp();
    }

    @Override
    public String channel() {
        return "run_changed";
    }

    @Override
    public void onNotification(String payload) {
        String id = payload.substring(0, payload.indexOf(' '));
        boolean ended = !payload.endsWith(RunState.RUNNING.name());
        wake(
                () -> watchers.getOrDefault(id, Set.of()).stream().filter(watcher -> ended || !watcher.endOnly()),
                Optional.empty());
    }

    @Override
    public void catchUp() {
        wake(() -> watchers.values().stream().flatMap(Set::stream), Optional.empty());
    }

    private void wake(Supplier<Stream<Watcher>> selection, Optional<RunView> known) {
        List<Watcher> selected;
        synchronized (this) {
            selected = selection.get().toList();
        }
        selected.forEach(watcher -> watcher.wake().accept(known));
    }

    /**
     * An item for each change of the run, holding the run if it need not be read again. One more comes after listening
     * has begun, so that no earlier change is missed.
     */
    private Multi<Optional<RunView>> changes(UUID id, boolean endOnly, Duration firstReadDelay) {
        return Multi.createFrom()
                .emitter(
                        emitter -> {
                            Watcher watcher = new Watcher(endOnly, emitter::emit);
                            add(id.toString(), watcher);
                            Future<?> firstRead = Infrastructure.getDefaultWorkerPool()
                                    .schedule(
                                            () -> emitter.emit(Optional.empty()),
                                            firstReadDelay.toMillis(),
                                            TimeUnit.MILLISECONDS);
                            emitter.onTermination(() -> {
                                firstRead.cancel(false);
                                remove(id.toString(), watcher);
                            });
                        },
                        BackPressureStrategy.LATEST);
    }

    private synchronized void add(String id, Watcher watcher) {
        watchers.computeIfAbsent(id, key -> new HashSet<>()).add(watcher);
    }

    private synchronized void remove(String id, Watcher watcher) {
        watchers.computeIfPresent(id, (key, others) -> others.remove(watcher) && others.isEmpty() ? null : others);
    }

    private static <T> Uni<T> offThread(Supplier<T> read) {
        // Not runSubscriptionOn, which would interrupt a read whose client has left, and so break its connection.
        return Uni.createFrom()
                .completionStage(() -> CompletableFuture.supplyAsync(read, Infrastructure.getDefaultWorkerPool()));
    }
}
