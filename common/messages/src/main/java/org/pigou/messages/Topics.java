package org.pigou.messages;

import dev.failsafe.Failsafe;
import dev.failsafe.FailsafeException;
import dev.failsafe.RetryPolicy;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.utils.Utils;

/** Pigou's topics. Only {@link #RESULTS} is public. */
public final class Topics {
    /** Every run that ends, as a CloudEvent keyed by run id. */
    public static final String RESULTS = "pigou.results";
    /** Progress, outcomes and heartbeats, keyed by run or worker. */
    public static final String UPDATES = "pigou.updates";
    /** The latest description of each model. */
    public static final String MODELS = "pigou.models";
    /** The ids of runs that no worker should compute any further. Every worker reads all of it. */
    public static final String STOPS = "pigou.stops";
    /** Messages that could not be read, with the reason in a header. */
    public static final String DEAD_LETTERS = "pigou.dead-letters";

    /** The consumer group of the gateways. */
    public static final String GATEWAYS = "pigou.gateway";

    /** In bytes. The setting kafka.max.request.size, in this module's configuration, must match it. */
    public static final int LARGEST_MESSAGE = 32 << 20;

    private static final System.Logger LOG = System.getLogger(Topics.class.getName());

    private static final RetryPolicy<Void> UNTIL_KAFKA_ANSWERS = RetryPolicy.<Void>builder()
            .handle(List.of(ExecutionException.class, KafkaException.class))
            .withDelay(Duration.ofSeconds(1))
            .withMaxRetries(-1)
            .onFailedAttempt(attempt -> LOG.log(
                    System.Logger.Level.WARNING,
                    "Cannot create the topics yet: "
                            + attempt.getLastException().getMessage()))
            .build();

    private Topics() {}

    /** The topic of a service's single runs, and of its batches before they are split. */
    public static String jobs(String service) {
        return "pigou.jobs." + service;
    }

    /** The topic of the shards and merges of a service's batches. */
    public static String shards(String service) {
        return "pigou.shards." + service;
    }

    /** The consumer group that reads a service's queue, as the workers' settings name it. */
    public static String groupOf(String queue) {
        return queue.replace(jobs(""), "pigou.");
    }

    /**
     * Partition keys for a run's shards: one that Kafka hashes to each partition. If the topic has another number of
     * partitions, the shards only spread less evenly.
     */
    public static List<String> lanes(UUID run, int partitions) {
        Map<Integer, String> keys = new LinkedHashMap<>();
        for (int i = 0; keys.size() < partitions; i++) {
            String key = run + "/" + i;
            keys.putIfAbsent(Utils.toPositive(Utils.murmur2(key.getBytes(StandardCharsets.UTF_8))) % partitions, key);
        }
        return List.copyOf(keys.values());
    }

    /** The run that a job's key names. */
    public static Optional<UUID> runOf(String key) {
        return Ids.parse(key.replaceFirst("/.*", ""));
    }

    /** The topics that all services share. */
    public static List<NewTopic> shared() {
        return List.of(
                topic(RESULTS, 4, Map.of()),
                topic(UPDATES, 4, Map.of()),
                topic(MODELS, 1, Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT)),
                topic(STOPS, 1, Map.of()),
                topic(DEAD_LETTERS, 1, Map.of()));
    }

    /** A service's topics of jobs and of shards. Each can keep as many workers busy as it has partitions. */
    public static List<NewTopic> queues(String service, int partitions) {
        return List.of(topic(jobs(service), partitions, Map.of()), topic(shards(service), partitions, Map.of()));
    }

    /** Creates the topics that are missing, waiting for as long as Kafka is unreachable. */
    public static void create(Map<String, Object> kafka, List<NewTopic> topics) throws InterruptedException {
        try {
            Failsafe.with(UNTIL_KAFKA_ANSWERS).run(() -> createMissing(kafka, topics));
        } catch (FailsafeException e) {
            if (e.getCause() instanceof InterruptedException interrupted) {
                throw interrupted;
            }
            throw e;
        }
    }

    private static void createMissing(Map<String, Object> kafka, List<NewTopic> topics)
            throws InterruptedException, ExecutionException {
        try (Admin admin = Admin.create(kafka)) {
            for (KafkaFuture<Void> creation :
                    admin.createTopics(topics).values().values()) {
                awaitUnlessPresent(creation);
            }
        }
    }

    private static void awaitUnlessPresent(KafkaFuture<Void> creation) throws InterruptedException, ExecutionException {
        try {
            creation.get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }

    private static NewTopic topic(String name, int partitions, Map<String, String> settings) {
        Map<String, String> all = new HashMap<>(settings);
        all.put(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(LARGEST_MESSAGE));
        return new NewTopic(name, Optional.of(partitions), Optional.empty()).configs(all);
    }
}
