package org.pigou.gateway.inbox;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.pigou.gateway.catalogue.Catalogue;
import org.pigou.gateway.database.SqlFailures;
import org.pigou.gateway.run.RunLifecycle;
import org.pigou.messages.Ids;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.messages.Update;

/** Applies the workers' updates. While the database is away they wait in Kafka; only a bad one is set aside. */
@Singleton
class Inbox {
    /** An outage can show itself as an odd error at first, so nothing is set aside at its first failure. */
    private static final int TRIES = 3;

    private final RunLifecycle runs;
    private final Catalogue catalogue;
    private final Counter deadLetters;
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    Inbox(RunLifecycle runs, Catalogue catalogue, MeterRegistry metrics) {
        this.runs = runs;
        this.catalogue = catalogue;
        deadLetters = metrics.counter("pigou.dead.letters");
    }

    void stop(@Observes ShutdownEvent event) {
        closed.complete(null);
    }

    @Incoming("updates")
    @Blocking
    CompletionStage<Void> receive(Message<String> message) {
        try {
            Update update = Json.read(message.getPayload(), Update.class);
            if (update instanceof Update.Outcome outcome && outcome.result() != null) {
                Json.requireObject(outcome.result());
            }
            return persistently(() -> apply(update)) ? message.ack() : closed;
        } catch (RuntimeException poison) {
            Log.warnf("An update is set aside: %s", poison.toString());
            deadLetters.increment();
            Optional<UUID> run = message.getMetadata(IncomingKafkaRecordMetadata.class)
                    .flatMap(record -> Ids.parse(String.valueOf(record.getKey())));
            Problem problem = Problem.Type.INTERNAL.because(
                    "The gateway could not read what the worker reported. Submit the run again.");
            return run.isEmpty() || persistently(() -> runs.fail(run.get(), problem)) ? message.nack(poison) : closed;
        }
    }

    private void apply(Update update) {
        if (update instanceof Update.Progress progress) {
            runs.advance(progress);
        } else if (update instanceof Update.Outcome outcome) {
            runs.finish(outcome);
        } else if (update instanceof Update.Split split) {
            runs.split(split);
        } else if (update instanceof Update.Presence presence) {
            catalogue.note(presence);
        } else if (update instanceof Update.ModelCard card) {
            catalogue.store(card);
        }
    }

    /** False if the gateway shuts down first; the update then stays unacknowledged, and comes again. */
    private boolean persistently(Runnable change) {
        int failures = 0;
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
