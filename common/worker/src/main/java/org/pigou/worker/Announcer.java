package org.pigou.worker;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.NewTopic;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.pigou.messages.TopicWatch;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;

/** Keeps the gateway informed: of the models, at the start and on request, and of this worker's heartbeat and its runs' progress. */
@Singleton
class Announcer {
    private static final Duration PROGRESS_INTERVAL = Duration.ofMillis(200);

    private final UUID worker = UUID.randomUUID();
    private final Models models;
    private final Attempts attempts;
    private final Reporter reporter;
    private final TopicWatch topics;
    private final Partitions assignment;
    private final Duration drain;
    private final int jobsAtOnce;

    /** Not Quarkus's scheduler, which ticks only once a second: progress goes out five times as often. */
    private final Thread thread = new Thread(this::run, "announcer");

    private final AtomicBoolean askedAgain = new AtomicBoolean();
    private volatile boolean announced;

    Announcer(
            Models models,
            Attempts attempts,
            Reporter reporter,
            @Identifier("default-kafka-broker") Map<String, Object> kafka,
            @Identifier("partitions") Partitions assignment,
            WorkerConfig config) {
        this.assignment = assignment;
        drain = config.drain();
        jobsAtOnce = config.jobsAtOnce();
        this.models = models;
        this.attempts = attempts;
        this.reporter = reporter;
        List<NewTopic> wanted = Stream.concat(
                        Topics.shared().stream(), Topics.queues(models.service(), config.partitions()).stream())
                .toList();
        topics = new TopicWatch(kafka, () -> wanted, () -> Quarkus.asyncExit(TopicWatch.EXIT_STATUS));
    }

    void start(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event) {
        topics.start();
        thread.setDaemon(true);
        thread.start();
    }

    /** Jobs that do not end in time are left for another worker, or for this one's next start. */
    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        List<CompletableFuture<?>> lastUpdates = new ArrayList<>();
        attempts.drain(drain).forEach(attempt -> lastUpdates.add(reporter.reportUncounted(attempt)));
        thread.interrupt();
        topics.stop();
        lastUpdates.add(CompletableFuture.runAsync(() -> reporter.deliver(
                Topics.UPDATES, worker, new Update.Heartbeat(worker, List.of(), Instant.now(), jobsAtOnce))));
        CompletableFuture.allOf(lastUpdates.toArray(CompletableFuture[]::new))
                .completeOnTimeout(null, 2, TimeUnit.SECONDS)
                .join();
        reporter.close();
    }

    boolean hasAnnounced() {
        return announced;
    }

    Optional<String> trouble() {
        return topics.trouble();
    }

    @Incoming("stops")
    void obey(String message) {
        if (Topics.announceAgain(worker).equals(message)) {
            askedAgain.set(true);
        } else {
            attempts.stop(message);
        }
    }

    private void announceModels() {
        models.cards().forEach(card -> reporter.deliver(Topics.MODELS, card.id(), card));
    }

    private void run() {
        try {
            topics.awaitAll();
            announceModels();
            assignment.awaitJoining();
            announced = true;
            reportUntilInterrupted();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Reports progress when it changes, and with each heartbeat in any case: the gateway answers progress of a
     * cancelled run by repeating its stop.
     */
    private void reportUntilInterrupted() throws InterruptedException {
        Set<Update.Progress> reported = Set.of();
        for (long tick = 0; ; tick++) {
            if (askedAgain.getAndSet(false)) {
                announceModels();
            }
            if (tick % Update.Heartbeat.INTERVAL.dividedBy(PROGRESS_INTERVAL) == 0) {
                reporter.deliver(
                        Topics.UPDATES, worker, new Update.Heartbeat(worker, models.ids(), Instant.now(), jobsAtOnce));
                reported = Set.of();
            }
            Set<Update.Progress> current = attempts.running().stream()
                    .filter(attempt -> attempt.isComputing() && !attempt.isPart)
                    .map(Attempt::progressUpdate)
                    .collect(Collectors.toSet());
            for (Update.Progress progress : current) {
                if (!reported.contains(progress)) {
                    reporter.deliver(Topics.UPDATES, progress.run(), progress);
                }
            }
            reported = current;
            Thread.sleep(PROGRESS_INTERVAL.toMillis());
        }
    }
}
