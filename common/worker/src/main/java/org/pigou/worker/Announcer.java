package org.pigou.worker;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;

/** Keeps the gateway informed: of the models once, then of this worker's presence and its runs' progress. */
@Singleton
@Identifier("announcer")
class Announcer implements KafkaConsumerRebalanceListener {
    private static final Duration TICK = Duration.ofMillis(200);

    private final UUID worker = UUID.randomUUID();
    private final Models models;
    private final Attempts attempts;
    private final Reporter reporter;
    private final Map<String, Object> kafka;
    private final int partitions;
    private final Set<Consumer<?, ?>> queuesJoined = ConcurrentHashMap.newKeySet();
    private final CountDownLatch joined = new CountDownLatch(2);
    private final Thread thread = new Thread(this::run, "announcer");
    private volatile boolean announced;

    Announcer(
            Models models,
            Attempts attempts,
            Reporter reporter,
            @Identifier("default-kafka-broker") Map<String, Object> kafka,
            @ConfigProperty(name = "pigou.partitions") int partitions) {
        this.models = models;
        this.attempts = attempts;
        this.reporter = reporter;
        this.kafka = kafka;
        this.partitions = partitions;
    }

    void start(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event) {
        thread.setDaemon(true);
        thread.start();
    }

    /** Jobs under way are left for another worker, or for this one's next start. */
    void stop(@Observes ShutdownEvent event) {
        attempts.close();
        thread.interrupt();
        CompletableFuture.runAsync(() ->
                        reporter.deliver(Topics.UPDATES, worker, new Update.Presence(worker, List.of(), Instant.now())))
                .completeOnTimeout(null, 1, TimeUnit.SECONDS)
                .join();
        reporter.close();
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> assigned) {
        if (queuesJoined.add(consumer)) {
            joined.countDown();
        }
    }

    boolean hasAnnounced() {
        return announced;
    }

    private void run() {
        try {
            List<NewTopic> topics = new ArrayList<>(Topics.shared());
            topics.addAll(Topics.queues(models.service(), partitions));
            Topics.create(kafka, topics);
            models.cards().forEach(card -> reporter.deliver(Topics.MODELS, card.id(), card));
            joined.await();
            announced = true;
            beat();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Reports progress when it changes, and in any case with each presence, which lets the gateway repeat a stop. */
    private void beat() throws InterruptedException {
        Set<Update.Progress> reported = Set.of();
        for (long tick = 0; ; tick++) {
            if (tick % Update.Presence.INTERVAL.dividedBy(TICK) == 0) {
                reporter.deliver(Topics.UPDATES, worker, new Update.Presence(worker, models.ids(), Instant.now()));
                reported = Set.of();
            }
            Set<Update.Progress> current = attempts.running().stream()
                    .filter(attempt -> !attempt.isPart)
                    .map(Attempt::progressUpdate)
                    .collect(Collectors.toSet());
            for (Update.Progress progress : current) {
                if (!reported.contains(progress)) {
                    reporter.deliver(Topics.UPDATES, progress.run(), progress);
                }
            }
            reported = current;
            Thread.sleep(TICK.toMillis());
        }
    }
}
