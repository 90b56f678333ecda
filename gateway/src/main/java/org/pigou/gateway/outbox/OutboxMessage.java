package org.pigou.gateway.outbox;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A message that is committed with the change it tells of, and relayed to Kafka afterwards. */
@Entity
@Table(name = "outbox")
public class OutboxMessage extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String topic;
    String messageKey;
    /** The type of a CloudEvent; null for a plain message. */
    @Nullable
    String eventType;

    String payload;

    @Nullable
    String trace;

    Instant createdAt;

    public static void send(String topic, Object key, String payload, @Nullable String trace) {
        store(topic, key, null, payload, trace);
    }

    /** Stores a CloudEvent. Its key is its id too: a run ends only once, so subscribers can recognise a repeat. */
    public static void publish(String topic, UUID key, String eventType, String payload, @Nullable String trace) {
        store(topic, key, eventType, payload, trace);
    }

    private static void store(
            String topic, Object key, @Nullable String eventType, String payload, @Nullable String trace) {
        OutboxMessage message = new OutboxMessage();
        message.topic = topic;
        message.messageKey = key.toString();
        message.eventType = eventType;
        message.payload = payload;
        message.trace = trace;
        message.createdAt = Instant.now();
        message.persist();
    }
}
