package org.pigou.benchmark;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.pigou.harness.TrialStack;

/** The least that a durable run could take: its request committed and sent through Kafka, and its result sent and committed. */
final class BareTrip implements AutoCloseable {
    private static final TopicPartition QUEUE = new TopicPartition("bare", 0);

    private final Connection database;
    private final KafkaProducer<String, String> producer;
    private final KafkaConsumer<String, String> consumer;

    BareTrip(TrialStack stack) throws IOException, SQLException {
        database = stack.database();
        try (Statement sql = database.createStatement()) {
            sql.execute("create table bare (body text)");
        }
        Map<String, Object> settings =
                Map.of("bootstrap.servers", stack.kafka().address(), "linger.ms", 0, "auto.offset.reset", "earliest");
        stack.kafka().create(List.of(new NewTopic(QUEUE.topic(), 1, (short) 1)));
        producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
        consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
        consumer.assign(List.of(QUEUE));
    }

    void make(String request, String result) {
        commit(request);
        hop(request);
        hop(result);
        commit(result);
    }

    private void commit(String body) {
        try (PreparedStatement insert = database.prepareStatement("insert into bare values (?)")) {
            insert.setString(1, body);
            insert.executeUpdate();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private void hop(String body) {
        var unused = producer.send(new ProducerRecord<>(QUEUE.topic(), body));
        if (consumer.poll(Duration.ofSeconds(30)).isEmpty()) {
            throw new IllegalStateException("Kafka delivered nothing");
        }
    }

    @Override
    public void close() throws SQLException {
        producer.close();
        consumer.close();
        database.close();
    }
}
