package org.pigou.gateway.outbox;

import io.smallrye.reactive.messaging.ce.OutgoingCloudEventMetadata;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.RunScope;

/**
 * A row of the outbox.
 *
 * @param eventType the type of a CloudEvent; null for a plain message
 */
record OutboxMessage(
        String topic,
        String key,
        @Nullable String eventType,
        String payload,
        @Nullable String trace,
        Instant createdAt) {
    static OutboxMessage of(ResultSet row) throws SQLException {
        return new OutboxMessage(
                row.getString("topic"),
                row.getString("message_key"),
                row.getString("event_type"),
                row.getString("payload"),
                row.getString("trace"),
                row.getTimestamp("created_at").toInstant());
    }

    OutboxMessage with(String other) {
        return new OutboxMessage(topic, key, eventType, other, trace, createdAt);
    }

    Message<String> forKafka() {
        Message<String> message = Message.of(payload)
                .addMetadata(OutgoingKafkaRecordMetadata.builder()
                        .withTopic(topic)
                        .withKey(key)
                        .withHeaders(RunScope.headers(trace))
                        .build());
        return eventType == null
                ? message
                : message.addMetadata(OutgoingCloudEventMetadata.builder()
                        .withId(key)
                        .withSource(URI.create("urn:pigou:gateway"))
                        .withType(eventType)
                        .withSubject(key)
                        .withTimestamp(createdAt.atZone(ZoneOffset.UTC))
                        .withDataContentType("application/json")
                        .build());
    }
}
