package org.pigou.worker;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.api.trace.Tracer;
import io.quarkus.logging.Log;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.pigou.messages.Job;
import org.pigou.messages.JobHeader;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.messages.RunScope;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;
import org.pigou.messages.WaitingRoom;

/** Takes jobs from the service's queues. A job is acknowledged only once Kafka has its outcome, so none is lost. */
@Singleton
class JobConsumer {
    /** More than compute at once: see {@link FairScheduler}. */
    private static final int SHARD_THREADS = 48;

    private final String service;
    private final JobRunner runner;
    private final Attempts attempts;
    private final Partitions partitions;
    private final Reporter reporter;
    private final GatewayStore gateway;
    private final Tracer tracer;
    private final Duration timeLimit;
    private final Counter deadLetters;
    private final ExecutorService threads = Executors.newCachedThreadPool(
            new ThreadFactoryBuilder().setNameFormat("job-%d").setDaemon(true).build());
    private final WaitingRoom runs;
    private final WaitingRoom shards = new WaitingRoom(withSpare(SHARD_THREADS, SHARD_THREADS));

    JobConsumer(
            Models models,
            JobRunner runner,
            Attempts attempts,
            @Identifier("partitions") Partitions partitions,
            Reporter reporter,
            GatewayStore gateway,
            Tracer tracer,
            MeterRegistry metrics,
            WorkerConfig config) {
        service = models.service();
        this.runner = runner;
        this.attempts = attempts;
        this.partitions = partitions;
        this.reporter = reporter;
        this.gateway = gateway;
        this.tracer = tracer;
        timeLimit = config.timeLimit();
        runs = new WaitingRoom(withSpare(config.jobsAtOnce(), 1));
        deadLetters = metrics.counter("pigou.dead.letters");
        metrics.gauge("pigou.jobs.running", attempts, all -> all.running().size());
    }

    /** A user who has no job under way may take a spare thread, and so does not wait behind others' long jobs. */
    private static WaitingRoom.Rule withSpare(int threads, int spare) {
        return (own, all) -> all < threads + (own == 0 ? spare : 0);
    }

    /** It takes all that Kafka has, in order to choose among the users. The gateway sends only a few of each. */
    @Incoming("jobs")
    CompletionStage<Void> takeJob(Message<String> message) {
        return take(message, runs);
    }

    /** On threads of their own, so that no batch holds up a single run. */
    @Incoming("shards")
    CompletionStage<Void> takeShard(Message<String> message) {
        return take(message, shards);
    }

    private CompletionStage<Void> take(Message<String> message, WaitingRoom room) {
        try {
            room.add(new Delivery(message, Json.read(message.getPayload(), JobHeader.class)));
        } catch (RuntimeException unreadable) {
            threads.execute(() -> reject(message, unreadable));
        }
        return CompletableFuture.completedFuture(null);
    }

    /** A job's message. If it is never acknowledged, the job goes to whichever worker takes over the partition. */
    private final class Delivery implements WaitingRoom.Waiting {
        private final Message<String> message;
        private final JobHeader header;
        private final TopicPartition partition;
        private final Optional<Partitions.Assignment> assignment;

        Delivery(Message<String> message, JobHeader header) {
            this.message = message;
            this.header = header;
            partition = partitionOf(message);
            assignment = partitions.assignment(partition);
        }

        @Override
        public String owner() {
            return header.owner();
        }

        /** If the run is wanted after all, as after a restore, the gateway finds it lost and sends it again. */
        @Override
        public boolean dropIfUnwanted() {
            boolean unwanted = hasMoved() || attempts.wasStopped(header.run());
            if (unwanted) {
                message.ack();
            }
            return unwanted;
        }

        @Override
        public void begin(Runnable leave) {
            threads.execute(() -> {
                try {
                    run();
                } finally {
                    leave.run();
                }
            });
        }

        private void run() {
            try {
                if (hasMoved() || job().map(this::compute).orElse(true)) {
                    message.ack();
                }
            } catch (Attempt.Stopped shuttingDown) {
                Log.debugf("Run %s is left for another worker", header.run());
            } catch (RuntimeException failure) {
                reject(message, failure);
            }
        }

        /** Whether its partition has been assigned afresh, so that Kafka delivers it again. */
        private boolean hasMoved() {
            return assignment.isEmpty() || !assignment.equals(partitions.assignment(partition));
        }

        /** Empty if it came by reference, and is no longer wanted. */
        private Optional<Job> job() {
            return header.storedStep() == null
                    ? Optional.of(Json.read(message.getPayload(), Job.class))
                    : gateway.job(header.run(), header.storedStep(), share -> attempts.requireOpen());
        }

        /** False if this worker shuts down before the job is done. */
        private boolean compute(Job job) {
            Attempt attempt = new Attempt(job, partition, timeLimit);
            attempts.add(attempt);
            try (RunScope scope = new RunScope(
                    tracer,
                    attempt.isPart ? "compute part" : "compute",
                    job.run(),
                    record(message).getHeaders())) {
                boolean needsClaim = attempt.isPart
                        || attempts.wasStopped(job.run())
                        || assignment
                                .orElseThrow()
                                .mayHaveDelivered(record(message).getOffset());
                Optional<Update> update = runner.run(job, attempt, needsClaim);
                attempt.end();
                return update.isPresent()
                        ? reporter.deliver(Topics.UPDATES, job.run(), update.get())
                        : !(attempts.isClosed() && attempt.isStopped());
            } finally {
                attempts.remove(attempt);
            }
        }
    }

    /** Fails the run that the key names, if any, and passes the message to the dead letters. */
    private void reject(Message<String> message, RuntimeException reason) {
        Log.warnf("A job cannot be read: %s", reason.toString());
        deadLetters.increment();
        Optional<UUID> run = Topics.runOf(String.valueOf(record(message).getKey()));
        if (run.isPresent()) {
            Attempt attempt = new Attempt(
                    new Job(run.get(), "", "", Map.of(), null, null, List.of()), partitionOf(message), timeLimit);
            Problem problem =
                    Problem.Type.INTERNAL.because(service + " could not read the run's message. Submit the run again.");
            if (!reporter.deliver(Topics.UPDATES, run.get(), attempt.failed(problem))) {
                return;
            }
        }
        message.nack(reason);
    }

    private static IncomingKafkaRecordMetadata<?, ?> record(Message<String> message) {
        return message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
    }

    private static TopicPartition partitionOf(Message<String> message) {
        return new TopicPartition(record(message).getTopic(), record(message).getPartition());
    }
}
