package org.pigou.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.Causes;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;
import org.pigou.stack.Ports;
import org.pigou.stack.StackState;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "watch", description = "Follow the results topic: print each run as it ends.")
final class WatchCommand implements Callable<Integer> {
    @Mixin
    ClientOptions client;

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            defaultValue = "${env:PIGOU_KAFKA}",
            description = "The broker. Default: PIGOU_KAFKA, else the local stack's, else KAFKA_BOOTSTRAP_SERVERS.")
    @Nullable
    String kafka;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description =
                    "Kafka's client properties, for SASL and TLS. They override KAFKA_SECURITY_*, KAFKA_SASL_* and KAFKA_SSL_*.")
    @Nullable
    Path kafkaConfig;

    @Option(names = "--from-beginning", description = "Begin with the oldest event that Kafka still has.")
    boolean fromBeginning;

    @Option(names = "--count", paramLabel = "N", description = "Stop after N events.")
    long count = Long.MAX_VALUE;

    @Override
    public Integer call() throws IOException {
        Map<String, Object> settings =
                new HashMap<>(Map.of("allow.auto.create.topics", false, "default.api.timeout.ms", 10_000));
        settings.putAll(KafkaSettings.fromEnvironment(System.getenv()));
        if (kafkaConfig != null) {
            settings.putAll(KafkaSettings.fromFile(kafkaConfig));
        }
        String broker = kafka != null
                ? kafka
                : settings.get("bootstrap.servers") instanceof String inFile ? inFile : defaultBroker();
        // It commits nothing, so a group that the file names for another program is left alone.
        settings.remove("group.id");
        settings.putAll(Map.of(
                "bootstrap.servers",
                broker,
                "enable.auto.commit",
                false,
                "auto.offset.reset",
                fromBeginning ? "earliest" : "latest"));
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(Topics.RESULTS).stream()
                    .map(partition -> new TopicPartition(Topics.RESULTS, partition.partition()))
                    .toList();
            if (partitions.isEmpty()) {
                throw CommandException.failure("The broker at " + broker + " has no topic " + Topics.RESULTS + ".");
            }
            consumer.assign(partitions);
            partitions.forEach(consumer::position);
            Terminal.note("Watching " + Topics.RESULTS + " at " + broker);
            follow(consumer);
        } catch (KafkaException e) {
            throw CommandException.failure("Cannot read from Kafka at " + broker + ": "
                    + Causes.of(e).map(Throwable::getMessage).distinct().collect(Collectors.joining(": ")));
        }
        return 0;
    }

    private void follow(KafkaConsumer<String, String> consumer) {
        long remaining = count;
        while (remaining > 0 && !Terminal.isClosed()) {
            for (ConsumerRecord<String, String> event : consumer.poll(Duration.ofSeconds(1))) {
                if (remaining-- > 0) {
                    print(event.value());
                }
            }
        }
    }

    private void print(String run) {
        if (client.json) {
            Terminal.printJson(run);
        } else {
            Terminal.print(String.join("  ", RunText.row(Json.tree(run))).strip());
        }
    }

    private String defaultBroker() {
        String ofServices = System.getenv("KAFKA_BOOTSTRAP_SERVERS");
        return ofServices == null || StackState.live(client.data()).isPresent() ? localBroker() : ofServices;
    }

    /**
     * The local stack's broker. A gateway does not reveal its broker, so --url works only if it names the local stack.
     */
    private String localBroker() {
        return client.remote()
                .map(url -> StackState.live(client.data())
                        .filter(state -> url.replace("localhost", Ports.HOST)
                                .replaceAll("/+$", "")
                                .equals(state.gateway()))
                        .orElseThrow(() -> CommandException.usage("watch reads Kafka, not the gateway at " + url
                                + ". Name the broker with --kafka or PIGOU_KAFKA, or the stack with --data.")))
                .orElseGet(client::local)
                .kafka();
    }
}
