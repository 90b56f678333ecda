package org.pigou.worker;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.pigou.messages.Json;
import org.pigou.messages.RunScope;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;

/** Sends updates to the gateway. */
@ApplicationScoped
class Reporter {
    private final MutinyEmitter<String> emitter;
    private final GatewayStore gateway;
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    // Each sender waits for its message, which bounds the buffer.
    Reporter(
            @Channel("updates") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<String> emitter,
            GatewayStore gateway) {
        this.gateway = gateway;
        this.emitter = emitter;
    }

    /**
     * Returns true once Kafka has the update, or the gateway itself if it is too large for Kafka, however long that
     * takes. False if this worker shuts down first.
     */
    boolean deliver(String topic, Object key, Update update) {
        String json = Json.write(update);
        return Topics.fits(json) ? send(topic, key, json) : handOver(json);
    }

    private boolean handOver(String update) {
        try {
            gateway.report(update, share -> {
                if (closed.isDone()) {
                    throw new Attempt.Stopped();
                }
            });
            return true;
        } catch (Attempt.Stopped shuttingDown) {
            return false;
        }
    }

    private boolean send(String topic, Object key, String update) {
        Message<String> message = Message.of(update)
                .addMetadata(OutgoingKafkaRecordMetadata.builder()
                        .withTopic(topic)
                        .withKey(key.toString())
                        .withHeaders(RunScope.headers(RunScope.currentTrace()))
                        .build());
        // Not a retry policy: shutdown must end both the send and the pause at once, without interrupting a job's
        // thread.
        while (!closed.isDone()) {
            try {
                CompletableFuture<Void> sent = emitter.sendMessage(message).subscribeAsCompletionStage();
                CompletableFuture.anyOf(sent, closed).join();
                return sent.isDone() && !sent.isCompletedExceptionally();
            } catch (RuntimeException e) {
                Log.warnf("Kafka has not taken an update on %s; trying again: %s", key, e.toString());
                closed.copy().completeOnTimeout(null, 1, TimeUnit.SECONDS).join();
            }
        }
        return false;
    }

    void close() {
        closed.complete(null);
    }

    /** Tells the gateway, without waiting, not to count this attempt. If the message is lost, the attempt counts. */
    CompletableFuture<Boolean> reportUncounted(Attempt attempt) {
        return CompletableFuture.supplyAsync(
                () -> deliver(
                        Topics.UPDATES,
                        attempt.run,
                        new Update.UncountedAttempt(attempt.run, attempt.step, attempt.id)),
                Infrastructure.getDefaultWorkerPool());
    }
}
