package org.pigou.gateway.outbox;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.database.Sql;

/** Stores messages in the caller's transaction, which also makes the change that they tell of. */
@Singleton
public class Outbox {
    /** A CDI event, on which the relay acts once the transaction is committed. */
    record Filled() {}

    private final Sql sql;
    private final Event<Filled> filled;

    Outbox(Sql sql, Event<Filled> filled) {
        this.sql = sql;
        this.filled = filled;
    }

    public void send(String topic, Object key, String payload, @Nullable String trace) {
        store(new OutboxMessage(topic, key.toString(), null, payload, trace, Instant.now()));
    }

    /** Stores a CloudEvent. Its key is its id too: a run ends only once, so subscribers can recognise a repeat. */
    public void publish(String topic, UUID key, String eventType, String payload, @Nullable String trace) {
        store(new OutboxMessage(topic, key.toString(), eventType, payload, trace, Instant.now()));
    }

    void store(OutboxMessage message) {
        sql.change(
                "insert into outbox (topic, message_key, event_type, payload, trace, created_at) values (?, ?, ?, ?, ?, ?)",
                message.topic(),
                message.key(),
                message.eventType(),
                message.payload(),
                message.trace(),
                message.createdAt());
        filled.fire(new Filled());
    }
}
