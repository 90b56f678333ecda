package org.pigou.gateway.maintenance;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Where a topic ended at some moment, and whether a consumer group has got that far. */
record EndOffsets(String group, Map<TopicPartition, Long> ends) {
    static EndOffsets now(Admin admin, String topic, String group) throws ExecutionException, InterruptedException {
        List<TopicPartition> partitions =
                requireNonNull(admin.describeTopics(List.of(topic))
                                .allTopicNames()
                                .get()
                                .get(topic))
                        .partitions()
                        .stream()
                        .map(partition -> new TopicPartition(topic, partition.partition()))
                        .toList();
        return new EndOffsets(group, offsets(admin, partitions, OffsetSpec.latest()));
    }

    /** Records that Kafka has deleted for their age will never be read, and so count as consumed. */
    boolean areConsumed(Admin admin) throws ExecutionException, InterruptedException {
        Map<TopicPartition, Long> starts = offsets(admin, ends.keySet(), OffsetSpec.earliest());
        Map<TopicPartition, OffsetAndMetadata> committed = admin.listConsumerGroupOffsets(group)
                .partitionsToOffsetAndMetadata()
                .get();
        return ends.entrySet().stream()
                .allMatch(end -> end.getValue()
                        <= Math.max(
                                starts.getOrDefault(end.getKey(), 0L),
                                Optional.ofNullable(committed.get(end.getKey()))
                                        .map(OffsetAndMetadata::offset)
                                        .orElse(0L)));
    }

    private static Map<TopicPartition, Long> offsets(
            Admin admin, Collection<TopicPartition> partitions, OffsetSpec which)
            throws ExecutionException, InterruptedException {
        return admin
                .listOffsets(partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> which)))
                .all()
                .get()
                .entrySet()
                .stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, found -> found.getValue().offset()));
    }
}
