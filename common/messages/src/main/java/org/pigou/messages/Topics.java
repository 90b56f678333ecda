package org.pigou.messages;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.utils.Utils;

/** Pigou's topics. Only {@link #RESULTS} is public. */
public final class Topics {
    /** Every run that ends, as a CloudEvent keyed by run id. */
    public static final String RESULTS = "pigou.results";
    /** Progress, outcomes and heartbeats, keyed by run or worker. */
    public static final String UPDATES = "pigou.updates";
    /** The latest description of each model. */
    public static final String MODELS = "pigou.models";
    /** The ids of runs that no worker should compute any further, and {@link #announceAgain}. Every worker reads all of it. */
    public static final String STOPS = "pigou.stops";
    /** Messages that could not be read, with the reason in a header. */
    public static final String DEAD_LETTERS = "pigou.dead-letters";

    /** The consumer group of the gateways. */
    public static final String GATEWAYS = "pigou.gateway";

    /** In bytes. Kafka's default limit is 1 MiB, and a dead letter needs room for its reason. */
    private static final int LARGEST_MESSAGE = 900_000;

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

    /** A key for a run's job that Kafka hashes to this partition of so many. */
    public static String key(UUID run, int partition, int partitions) {
        return IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> run + "/" + i)
                .filter(key ->
                        Utils.toPositive(Utils.murmur2(key.getBytes(StandardCharsets.UTF_8))) % partitions == partition)
                .findFirst()
                .orElseThrow();
    }

    /** Whether a job or an update can go through Kafka. A larger one goes over HTTP. */
    public static boolean fits(String message) {
        return message.length() <= LARGEST_MESSAGE
                && message.getBytes(StandardCharsets.UTF_8).length <= LARGEST_MESSAGE;
    }

    /** The message on {@link #STOPS} that asks a worker to announce its models again. */
    public static String announceAgain(UUID worker) {
        return "announce " + worker;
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

    private static NewTopic topic(String name, int partitions, Map<String, String> settings) {
        return new NewTopic(name, Optional.of(partitions), Optional.empty()).configs(settings);
    }
}
