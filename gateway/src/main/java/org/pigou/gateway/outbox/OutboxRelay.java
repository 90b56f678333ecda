package org.pigou.gateway.outbox;

import io.agroal.api.AgroalDataSource;
import io.quarkus.logging.Log;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.ce.OutgoingCloudEventMetadata;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.pigou.gateway.GatewayConfig;
import org.pigou.gateway.catalogue.Catalogue;
import org.pigou.gateway.database.Notifications;
import org.pigou.messages.KafkaWatch;
import org.pigou.messages.RunScope;
import org.pigou.messages.Topics;

/**
 * Moves the outbox to Kafka. A row is deleted only once Kafka has it, so a crash repeats a message and never loses one.
 */
@Singleton
public class OutboxRelay implements Notifications.Listener {
    private static final int ROWS_AT_ONCE = 32;
    /** How often it looks without being notified, for rows that another gateway had locked when it died. */
    private static final int SWEEP_SECONDS = 2;

    private static final int SEND_TIMEOUT_SECONDS = 30;

    /**
     * Deletes and returns the oldest rows. Its commit need not wait for the disk: a deletion that is lost only repeats
     * the messages.
     */
    private static final String TAKE = """
            with taken as (
                delete from outbox
                where id = any (array(select id from outbox order by id limit %d for update skip locked))
                returning *)
            select *, set_config('synchronous_commit', 'off', true) from taken order by id
            """.formatted(ROWS_AT_ONCE);

    private final AgroalDataSource database;
    private final Catalogue catalogue;
    private final MutinyEmitter<String> emitter;
    private final Map<String, Object> kafka;
    private final int partitions;
    private final Semaphore wakeUps = new Semaphore(0);

    /** Not a scheduled task: it must wake the moment that a row is committed, since every run waits for it. */
    private final Thread thread = new Thread(this::run, "outbox");

    private boolean hasQueues;
    private boolean lastSendSucceeded;

    // The relay waits for each batch, which bounds the buffer.
    OutboxRelay(
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<String> emitter,
            @Identifier("default-kafka-broker") Map<String, Object> kafka,
            AgroalDataSource database,
            Catalogue catalogue,
            GatewayConfig config) {
        this.database = database;
        partitions = config.partitions();
        this.catalogue = catalogue;
        this.emitter = emitter;
        this.kafka = kafka;
    }

    void start(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event) {
        thread.setDaemon(true);
        thread.start();
    }

    void stop(@Observes ShutdownEvent event) {
        thread.interrupt();
    }

    @Override
    public String channel() {
        return "outbox_filled";
    }

    @Override
    public void onNotification(String payload) {
        wakeUps.release();
    }

    @Override
    public void catchUp() {
        wakeUps.release();
    }

    private void run() {
        try {
            Topics.create(kafka, Topics.shared());
            KafkaWatch.start(kafka, Topics.shared(), () -> Quarkus.asyncExit(KafkaWatch.EXIT_STATUS));
            while (true) {
                wakeUps.drainPermits();
                if (relayOrWarn() < ROWS_AT_ONCE) {
                    wakeUps.tryAcquire(SWEEP_SECONDS, TimeUnit.SECONDS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private int relayOrWarn() throws InterruptedException {
        try {
            if (!hasQueues) {
                // If Kafka's data were wiped, a job for a service that is down would have no topic, and would hold up
                // every later message.
                Topics.create(
                        kafka,
                        catalogue.entries().stream()
                                .map(Catalogue.Entry::service)
                                .distinct()
                                .flatMap(service -> Topics.queues(service, partitions).stream())
                                .toList());
                hasQueues = true;
            }
            return relay();
        } catch (SQLException | RuntimeException e) {
            Log.warnf("The outbox is waiting: %s", e.toString());
            Thread.sleep(500);
            return 0;
        }
    }

    /** The deletion is undone with the transaction, unless Kafka takes every message. */
    private int relay() throws SQLException {
        try (Connection connection = database.getConnection()) {
            connection.setAutoCommit(false);
            try (PreparedStatement take = connection.prepareStatement(TAKE);
                    ResultSet rows = take.executeQuery()) {
                List<Message<String>> batch = new ArrayList<>();
                while (rows.next()) {
                    batch.add(message(rows));
                }
                // After a failure, one message goes first and alone, so that few pile up in the producer while Kafka
                // is down.
                int first = lastSendSucceeded ? 0 : Math.min(1, batch.size());
                lastSendSucceeded = false;
                send(batch.subList(0, first));
                send(batch.subList(first, batch.size()));
                lastSendSucceeded = true;
                connection.commit();
                return batch.size();
            } finally {
                connection.rollback();
            }
        }
    }

    private void send(List<Message<String>> messages) {
        CompletableFuture.allOf(messages.stream()
                        .map(message -> emitter.sendMessage(message).subscribeAsCompletionStage())
                        .toArray(CompletableFuture[]::new))
                .orTimeout(SEND_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private static Message<String> message(ResultSet row) throws SQLException {
        String key = row.getString("message_key");
        String eventType = row.getString("event_type");
        Message<String> message = Message.of(row.getString("payload"))
                .addMetadata(OutgoingKafkaRecordMetadata.builder()
                        .withTopic(row.getString("topic"))
                        .withKey(key)
                        .withHeaders(RunScope.headers(row.getString("trace")))
                        .build());
        return eventType == null
                ? message
                : message.addMetadata(OutgoingCloudEventMetadata.builder()
                        .withId(key)
                        .withSource(URI.create("urn:pigou:gateway"))
                        .withType(eventType)
                        .withSubject(key)
                        .withTimestamp(
                                row.getTimestamp("created_at").toInstant().atZone(ZoneOffset.UTC))
                        .withDataContentType("application/json")
                        .build());
    }
}
