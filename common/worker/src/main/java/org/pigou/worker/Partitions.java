package org.pigou.worker;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** The partitions that this worker holds, and which of their jobs another worker may have begun. */
@Singleton
@Identifier("partitions")
class Partitions implements KafkaConsumerRebalanceListener {
    private static final Duration OFFSETS_TIMEOUT = Duration.ofSeconds(5);

    /**
     * One spell of holding a partition.
     *
     * @param end the partition's end offset when the spell began
     */
    record Assignment(UUID spell, long end) {
        Assignment(long end) {
            this(UUID.randomUUID(), end);
        }

        /** Whether Kafka may have delivered the job at this offset before. */
        boolean mayHaveDelivered(long offset) {
            return offset < end;
        }
    }

    private final Map<TopicPartition, Assignment> held = new ConcurrentHashMap<>();

    private final Set<Consumer<?, ?>> queuesJoined = ConcurrentHashMap.newKeySet();
    /** Counts the two consumers: that of jobs, and that of shards. */
    private final CountDownLatch joined = new CountDownLatch(2);

    private final Attempts attempts;
    private final Reporter reporter;

    Partitions(Attempts attempts, Reporter reporter) {
        this.attempts = attempts;
        this.reporter = reporter;
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> assigned) {
        try {
            consumer.endOffsets(assigned, OFFSETS_TIMEOUT)
                    .forEach((partition, end) -> held.put(partition, new Assignment(end)));
        } catch (KafkaException e) {
            assigned.forEach(partition -> held.put(partition, new Assignment(Long.MAX_VALUE)));
        }
        if (queuesJoined.add(consumer)) {
            joined.countDown();
        }
    }

    /** Jobs under way go on, since they may well end before the new owner's copies. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A rebalance must not wait for Kafka.
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> revoked) {
        revoked.forEach(held::remove);
        attempts.running().stream()
                .filter(attempt -> revoked.contains(attempt.partition))
                .forEach(reporter::reportUncounted);
    }

    /** Returns once this worker has joined its service's queues of runs and of shards. */
    void awaitJoining() throws InterruptedException {
        joined.await();
    }

    Optional<Assignment> assignment(TopicPartition partition) {
        return Optional.ofNullable(held.get(partition));
    }
}
