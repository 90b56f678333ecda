package org.pigou.worker;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.api.trace.Tracer;
import io.quarkus.logging.Log;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.messages.RunScope;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;

/** Takes jobs from the service's queues. A job is acknowledged only once Kafka has its outcome, so none is lost. */
@Singleton
class JobConsumer {
    private final String service;
    private final JobRunner runner;
    private final Attempts attempts;
    private final Partitions partitions;
    private final Reporter reporter;
    private final Tracer tracer;
    private final Duration timeLimit;
    private final Counter deadLetters;

    JobConsumer(
            Models models,
            JobRunner runner,
            Attempts attempts,
            @Identifier("partitions") Partitions partitions,
            Reporter reporter,
            Tracer tracer,
            MeterRegistry metrics,
            WorkerConfig config) {
        service = models.service();
        this.runner = runner;
        this.attempts = attempts;
        this.partitions = partitions;
        this.reporter = reporter;
        this.tracer = tracer;
        timeLimit = config.timeLimit();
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
        IncomingKafkaRecordMetadata<?, ?> record =
                message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
        TopicPartition partition = new TopicPartition(record.getTopic(), record.getPartition());
        Job job;
        try {
            job = Json.read(message.getPayload(), Job.class);
        } catch (RuntimeException unreadable) {
            return reject(message, Topics.runOf(String.valueOf(record.getKey())), partition, unreadable);
        }
        if (!partitions.holds(partition)) {
            // The consumer fetched it before its partition moved to another worker, which will compute it.
            return message.ack();
        }
        Attempt attempt = new Attempt(job, partition, timeLimit);
        if (!attempts.add(attempt)) {
            return leaveUnacknowledged();
        }
        try (RunScope scope =
                new RunScope(tracer, attempt.isPart ? "compute part" : "compute", job.run(), record.getHeaders())) {
            boolean needsClaim = attempt.isPart
                    || attempts.wasStopped(job.run())
                    || partitions.mayBeRedelivered(partition, record.getOffset());
            Optional<Update> update = runner.run(job, attempt, needsClaim);
            attempt.end();
            boolean finished = update.isPresent()
                    ? reporter.deliver(Topics.UPDATES, job.run(), update.get())
                    : !(attempts.isClosed() && attempt.isStopped());
            return finished ? message.ack() : leaveUnacknowledged();
        } finally {
            attempts.remove(attempt);
        }
    }

    /** Fails the run that the key names, if any, and passes the message to the dead letters. */
    private CompletionStage<Void> reject(
            Message<String> message, Optional<UUID> run, TopicPartition partition, RuntimeException reason) {
        Log.warnf("A job cannot be read: %s", reason.toString());
        deadLetters.increment();
        if (run.isPresent()) {
            Attempt attempt =
                    new Attempt(new Job(run.get(), "", "", Map.of(), null, null, List.of()), partition, timeLimit);
            Problem problem =
                    Problem.Type.INTERNAL.because(service + " could not read the run's message. Submit the run again.");
            if (!reporter.deliver(Topics.UPDATES, run.get(), attempt.failed(problem))) {
                return leaveUnacknowledged();
            }
        }
        return message.nack(reason);
    }

    /** The job then goes to whichever worker takes over the partition. */
    private static CompletionStage<Void> leaveUnacknowledged() {
        return CompletableFuture.completedFuture(null);
    }
}
