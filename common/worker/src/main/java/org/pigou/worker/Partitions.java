package org.pigou.worker;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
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

    /** Each partition's end offset when it was assigned here. Only a job below that can have been delivered before. */
    private final Map<TopicPartition, Long> endsAtAssignment = new ConcurrentHashMap<>();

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
            endsAtAssignment.putAll(consumer.endOffsets(assigned, OFFSETS_TIMEOUT));
        } catch (KafkaException e) {
            assigned.forEach(partition -> endsAtAssignment.put(partition, Long.MAX_VALUE));
        }
        if (queuesJoined.add(consumer)) {
            joined.countDown();
        }
    }

    /** Jobs under way go on, since they may well end before the new owner's copies. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A rebalance must not wait for Kafka.
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> revoked) {
        revoked.forEach(endsAtAssignment::remove);
        attempts.running().stream()
                .filter(attempt -> revoked.contains(attempt.partition))
                .forEach(reporter::reportUncounted);
    }

    /** Returns once this worker has joined its service's queues of runs and of shards. */
    void awaitJoining() throws InterruptedException {
        joined.await();
    }

    boolean holds(TopicPartition partition) {
        return endsAtAssignment.containsKey(partition);
    }

    boolean mayBeRedelivered(TopicPartition partition, long offset) {
        return offset < endsAtAssignment.getOrDefault(partition, Long.MAX_VALUE);
    }
}
