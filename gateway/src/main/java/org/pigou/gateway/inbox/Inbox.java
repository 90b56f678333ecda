package org.pigou.gateway.inbox;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.pigou.gateway.database.SqlFailures;
import org.pigou.gateway.run.RunLifecycle;
import org.pigou.messages.Ids;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.messages.Update;

/**
 * Applies the workers' updates. While the database is down they wait in Kafka; only a bad one goes to the dead letters.
 */
@Singleton
class Inbox {
    /** An outage can show itself as an odd error at first, so no update is given up at its first failure. */
    private static final int TRIES = 3;

    private final RunLifecycle runs;
    private final Updates updates;
    private final Counter deadLetters;
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    /**
     * By attempt, the reports that one has started. Each is held back for 100 ms, and dropped if the outcome arrives
     * meanwhile, which spares a short run one transaction.
     */
    private final Map<UUID, Message<String>> heldStarts = new ConcurrentHashMap<>();

    private final Executor afterHoldBack =
            CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS, Executors.newSingleThreadExecutor());

    Inbox(RunLifecycle runs, Updates updates, MeterRegistry metrics) {
        this.runs = runs;
        this.updates = updates;
        deadLetters = metrics.counter("pigou.dead.letters");
    }

    void stop(@Observes ShutdownEvent event) {
        closed.complete(null);
    }

    /** On a thread of its own, so that no flood of requests holds up the outcomes. */
    @Incoming("updates")
    @Blocking("updates")
    CompletionStage<Void> receive(Message<String> message) {
        Update update;
        try {
            update = Json.read(message.getPayload(), Update.class);
        } catch (RuntimeException failure) {
            return deadLetter(message, failure);
        }
        if (update instanceof Update.Progress start
                && start.share() == 0
                && heldStarts.putIfAbsent(start.attempt(), message) == null) {
            afterHoldBack.execute(() -> Optional.ofNullable(heldStarts.remove(start.attempt()))
                    .ifPresent(held -> applyAndAcknowledge(held, start)));
            return CompletableFuture.completedFuture(null);
        }
        if (update instanceof Update.Outcome outcome && outcome.attempt() != null) {
            Optional.ofNullable(heldStarts.remove(outcome.attempt())).ifPresent(Message::ack);
        }
        return applyAndAcknowledge(message, update);
    }

    private CompletionStage<Void> applyAndAcknowledge(Message<String> message, Update update) {
        try {
            return commitWithRetries(() -> updates.apply(update, record(message).getHeaders()))
                    ? message.ack()
                    : closed;
        } catch (RuntimeException failure) {
            return deadLetter(message, failure);
        }
    }

    /** Fails the run that the message's key names, if any, and passes the message to the dead letters. */
    private CompletionStage<Void> deadLetter(Message<String> message, RuntimeException failure) {
        Log.warnf("An update is set aside: %s", failure.toString());
        deadLetters.increment();
        Optional<UUID> run = Ids.parse(String.valueOf(record(message).getKey()));
        Problem problem = Problem.Type.INTERNAL.because(
                "The gateway could not read what the worker reported. Submit the run again.");
        return run.isEmpty() || commitWithRetries(() -> runs.fail(run.get(), problem)) ? message.nack(failure) : closed;
    }

    private static IncomingKafkaRecordMetadata<?, ?> record(Message<String> message) {
        return message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
    }

    /** False if the gateway shuts down first; the update then stays unacknowledged, and comes again. */
    private boolean commitWithRetries(Runnable change) {
        int failures = 0;
        // Not a retry policy: outages do not count as tries, and shutdown must end the pause without counting as a
        // failure.
        while (!closed.isDone()) {
            try {
                change.run();
                return true;
            } catch (RuntimeException e) {
                if (!SqlFailures.isOutage(e) && ++failures == TRIES) {
                    throw e;
                }
                Log.warnf("An update is waiting: %s", e.toString());
                closed.copy()
                        .completeOnTimeout(null, 500, TimeUnit.MILLISECONDS)
                        .join();
            }
        }
        return false;
    }
}
