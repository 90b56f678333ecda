package org.pigou.gateway.outbox;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.pigou.gateway.background.Loop;
import org.pigou.gateway.database.Sql;
import org.pigou.messages.Causes;

/**
 * Moves the outbox to Kafka. A row is deleted only once Kafka has it, so a crash repeats a message and never loses one.
 *
 * <p>No message holds up the rest. A topic that is missing is passed over, and one that has failed is left to a second
 * thread until it takes a message again.
 */
@Singleton
class OutboxRelay {
    private static final int ROWS_AT_ONCE = 32;

    /** How often it looks without being woken, for the rows of a gateway that has died. */
    private static final Duration SWEEP = Duration.ofSeconds(1);

    private static final int SEND_TIMEOUT_SECONDS = 30;

    /**
     * Deletes and returns the oldest rows of some topics. Its commit need not wait for the disk: a deletion that is lost
     * only repeats the messages.
     */
    private static final String TAKE = """
            with taken as (
                delete from outbox
                where id = any (array(select id from outbox where %s order by id limit %d for update skip locked))
                returning *)
            select *, set_config('synchronous_commit', 'off', true) from taken order by id
            """;

    private static final String TAKE_ALL_BUT = TAKE.formatted("topic <> all (?)", ROWS_AT_ONCE);
    private static final String TAKE_ONE_OF = TAKE.formatted("topic = ?", 1);

    private final Sql sql;
    private final Outbox outbox;
    private final KafkaTopics topics;
    private final MutinyEmitter<String> emitter;
    private final Counter deadLetters;
    private final Set<String> failing = ConcurrentHashMap.newKeySet();
    private final Loop sending = new Loop("The outbox", SWEEP, this::relayOldest);
    private final Loop retrying = new Loop("The outbox's retry", SWEEP, this::retryFailing);

    // The relay waits for each batch, which bounds the buffer.
    OutboxRelay(
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<String> emitter,
            Sql sql,
            Outbox outbox,
            KafkaTopics topics,
            MeterRegistry metrics) {
        this.emitter = emitter;
        this.sql = sql;
        this.outbox = outbox;
        this.topics = topics;
        deadLetters = metrics.counter("pigou.dead.letters");
    }

    void start(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event) {
        sending.start();
        retrying.start();
    }

    void stop(@Observes ShutdownEvent event) {
        sending.stop();
        retrying.stop();
    }

    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Outbox.Filled filled) {
        sending.wake();
    }

    private void relayOldest() {
        String[] passedOver =
                Stream.concat(failing.stream(), topics.missing().stream()).toArray(String[]::new);
        if (topics.haveBeenSought() && relay(TAKE_ALL_BUT, passedOver).size() == ROWS_AT_ONCE) {
            sending.wake();
        }
    }

    /** One message at a time, so that few pile up in the producer while Kafka is down. */
    private void retryFailing() {
        for (String topic : Set.copyOf(failing)) {
            if (!topics.missing().contains(topic) && !relay(TAKE_ONE_OF, topic).contains(false)) {
                failing.remove(topic);
                sending.wake();
            }
        }
    }

    /** For each row taken, whether its topic works. */
    private List<Boolean> relay(String take, Object selection) {
        return QuarkusTransaction.requiringNew().call(() -> {
            List<OutboxMessage> batch = sql.rows(OutboxMessage::of, take, selection);
            List<CompletableFuture<Void>> sent = batch.stream()
                    .map(message -> emitter.sendMessage(message.forKafka())
                            .subscribeAsCompletionStage()
                            .orTimeout(SEND_TIMEOUT_SECONDS, TimeUnit.SECONDS))
                    .toList();
            return IntStream.range(0, batch.size())
                    .mapToObj(i -> settle(batch.get(i), sent.get(i)))
                    .toList();
        });
    }

    /** Puts the message back unless Kafka has taken it, or never will. False if its topic has failed. */
    private boolean settle(OutboxMessage message, CompletableFuture<Void> sent) {
        try {
            sent.join();
            return true;
        } catch (CompletionException e) {
            if (Causes.find(e, RecordTooLargeException.class).isPresent()) {
                cutOrDrop(message);
                return true;
            }
            Log.warnf("The outbox is waiting for %s: %s", message.topic(), String.valueOf(e.getCause()));
            failing.add(message.topic());
            outbox.store(message);
            return false;
        }
    }

    /** A job that is dropped counts as lost by Kafka, and so is sent again, by reference. */
    private void cutOrDrop(OutboxMessage message) {
        String payload = message.payload();
        String cut = message.eventType() == null ? payload : ResultEvent.halved(payload);
        Log.warnf(
                "Kafka takes no message of %d characters on %s. That of %s is %s",
                payload.length(), message.topic(), message.key(), cut.equals(payload) ? "dropped" : "cut");
        if (cut.equals(payload)) {
            deadLetters.increment();
        } else {
            outbox.store(message.with(cut));
        }
    }
}
