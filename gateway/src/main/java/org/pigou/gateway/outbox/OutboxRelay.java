package org.pigou.gateway.outbox;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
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
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.pigou.gateway.catalogue.Catalogue;
import org.pigou.gateway.database.Notifications;
import org.pigou.messages.KafkaWatch;
import org.pigou.messages.RunScope;
import org.pigou.messages.Topics;

/** Moves the outbox to Kafka. A row goes only once Kafka has it, so a crash repeats a message and never loses one. */
@Singleton
public class OutboxRelay implements Notifications.Listener {
    private static final int BATCH = 32;
    /** For rows that another gateway had locked when it died. */
    private static final int SWEEP_SECONDS = 2;

    private static final int SEND_SECONDS = 30;

    private final Catalogue catalogue;
    private final MutinyEmitter<String> emitter;
    private final Map<String, Object> kafka;
    private final int partitions;
    private final Semaphore work = new Semaphore(0);
    private final Thread thread = new Thread(this::run, "outbox");

    private boolean hasQueues;

    // The relay waits for each batch, which bounds the buffer.
    OutboxRelay(
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<String> emitter,
            @Identifier("default-kafka-broker") Map<String, Object> kafka,
            Catalogue catalogue,
            @ConfigProperty(name = "pigou.partitions") int partitions) {
        this.partitions = partitions;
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
    public void heard(String payload) {
        work.release();
    }

    @Override
    public void catchUp() {
        work.release();
    }

    private void run() {
        try {
            Topics.create(kafka, Topics.shared());
            KafkaWatch.start(kafka, Topics.shared(), () -> Quarkus.asyncExit(KafkaWatch.EXIT_STATUS));
            while (true) {
                work.drainPermits();
                if (relayOrWarn() < BATCH) {
                    work.tryAcquire(SWEEP_SECONDS, TimeUnit.SECONDS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private int relayOrWarn() throws InterruptedException {
        try {
            if (!hasQueues) {
                // After a wipe, a job for a service that is down would have no topic, and hold up every message behind
                // it.
                Topics.create(
                        kafka,
                        catalogue.entries().stream()
                                .map(Catalogue.Entry::service)
                                .distinct()
                                .flatMap(service -> Topics.queues(service, partitions).stream())
                                .toList());
                hasQueues = true;
            }
            return QuarkusTransaction.requiringNew().call(this::relay);
        } catch (RuntimeException e) {
            Log.warnf("The outbox is waiting: %s", e.toString());
            Thread.sleep(500);
            return 0;
        }
    }

    /** The deletion is undone with the transaction, unless Kafka takes every message. */
    private int relay() {
        List<?> batch = OutboxMessage.getEntityManager()
                .createNativeQuery("""
                        with taken as (
                            delete from outbox
                            where id in (select id from outbox order by id limit :batch for update skip locked)
                            returning *)
                        select * from taken order by id
                        """, OutboxMessage.class)
                .setParameter("batch", BATCH)
                .getResultList();
        if (!batch.isEmpty()) {
            // The first goes alone, so that little piles up in the producer while Kafka is away.
            send(batch.subList(0, 1));
            send(batch.subList(1, batch.size()));
        }
        return batch.size();
    }

    private void send(List<?> rows) {
        CompletableFuture.allOf(rows.stream()
                        .map(row -> emitter.sendMessage(message((OutboxMessage) row))
                                .subscribeAsCompletionStage())
                        .toArray(CompletableFuture[]::new))
                .orTimeout(SEND_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private static Message<String> message(OutboxMessage row) {
        Message<String> message = Message.of(row.payload)
                .addMetadata(OutgoingKafkaRecordMetadata.builder()
                        .withTopic(row.topic)
                        .withKey(row.messageKey)
                        .withHeaders(RunScope.headers(row.trace))
                        .build());
        return row.eventType == null
                ? message
                : message.addMetadata(OutgoingCloudEventMetadata.builder()
                        .withId(row.messageKey)
                        .withSource(URI.create("urn:pigou:gateway"))
                        .withType(row.eventType)
                        .withSubject(row.messageKey)
                        .withTimestamp(row.createdAt.atZone(ZoneOffset.UTC))
                        .withDataContentType("application/json")
                        .build());
    }
}
