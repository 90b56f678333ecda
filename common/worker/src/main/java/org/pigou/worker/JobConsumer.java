package org.pigou.worker;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;

/** Takes jobs from the service's queues. A job is acknowledged only once its outcome is safe, so none is lost. */
@Singleton
class JobConsumer {
    private final String service;
    private final Computations computations;
    private final Attempts attempts;
    private final Reporter reporter;
    private final Duration timeLimit;
    private final Counter deadLetters;

    JobConsumer(
            Models models,
            Computations computations,
            Attempts attempts,
            Reporter reporter,
            MeterRegistry metrics,
            @ConfigProperty(name = "pigou.time-limit") Duration timeLimit) {
        service = models.service();
        this.computations = computations;
        this.attempts = attempts;
        this.reporter = reporter;
        this.timeLimit = timeLimit;
        deadLetters = metrics.counter("pigou.dead.letters");
        metrics.gauge("pigou.jobs.running", attempts, all -> all.running().size());
    }

    @Incoming("jobs")
    @Blocking(value = "jobs", ordered = false)
    CompletionStage<Void> takeJob(Message<String> message) {
        return take(message);
    }

    /** On threads of their own, so that no batch holds up a single run. */
    @Incoming("shards")
    @Blocking(value = "shards", ordered = false)
    CompletionStage<Void> takeShard(Message<String> message) {
        return take(message);
    }

    private CompletionStage<Void> take(Message<String> message) {
        Job job;
        try {
            job = Json.read(message.getPayload(), Job.class);
        } catch (RuntimeException unreadable) {
            return reject(message, unreadable);
        }
        Attempt attempt = new Attempt(job.run(), job.part(), timeLimit);
        if (attempts.begin(attempt)) {
            try {
                // The attempt is on record before it computes, in case it takes the worker down.
                if (attempt.isPart || reporter.deliver(Topics.UPDATES, job.run(), attempt.progressUpdate())) {
                    Optional<Update> update = attempt.perform(() -> computations.of(job, attempt), service);
                    attempts.end(attempt);
                    if (update.isPresent()) {
                        return reporter.deliver(Topics.UPDATES, job.run(), update.get()) ? message.ack() : leave();
                    }
                }
            } finally {
                attempts.end(attempt);
            }
        }
        return attempts.isClosed() ? leave() : message.ack();
    }

    /** Fails the run that the key names, if any, and passes the message to the dead letters. */
    private CompletionStage<Void> reject(Message<String> message, RuntimeException reason) {
        Log.warnf("A job cannot be read: %s", reason.toString());
        deadLetters.increment();
        Optional<UUID> run = message.getMetadata(IncomingKafkaRecordMetadata.class)
                .flatMap(record -> Topics.runOf(String.valueOf(record.getKey())));
        Problem problem =
                Problem.Type.INTERNAL.because(service + " could not read the run's message. Submit the run again.");
        if (run.isPresent()
                && !reporter.deliver(
                        Topics.UPDATES, run.get(), new Attempt(run.get(), null, timeLimit).failed(problem))) {
            return leave();
        }
        return message.nack(reason);
    }

    /** Unacknowledged, the job goes to whichever worker takes over the partition. */
    private static CompletionStage<Void> leave() {
        return CompletableFuture.completedFuture(null);
    }
}
