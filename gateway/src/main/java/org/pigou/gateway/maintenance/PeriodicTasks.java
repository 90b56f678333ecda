package org.pigou.gateway.maintenance;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.quarkus.logging.Log;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.concurrent.ExecutionException;
import org.pigou.gateway.catalogue.Catalogue;
import org.pigou.gateway.outbox.KafkaTopics;
import org.pigou.gateway.turns.Turns;

/** What every gateway does in the background. Each task is safe while other gateways do the same. */
@Singleton
@Startup // So that a bad retention setting stops the gateway at once.
class PeriodicTasks {
    private static final String INTERVAL = "2s";

    private interface Task {
        void run() throws ExecutionException, InterruptedException;
    }

    private final LostRuns lostRuns;
    private final QueueMetrics queueMetrics;
    private final Retention retention;
    private final Turns turns;
    private final Catalogue catalogue;
    private final KafkaTopics topics;

    PeriodicTasks(
            LostRuns lostRuns,
            QueueMetrics queueMetrics,
            Retention retention,
            Turns turns,
            Catalogue catalogue,
            KafkaTopics topics) {
        this.turns = turns;
        this.catalogue = catalogue;
        this.topics = topics;
        this.lostRuns = lostRuns;
        this.queueMetrics = queueMetrics;
        this.retention = retention;
    }

    @Scheduled(every = INTERVAL, delayed = INTERVAL, concurrentExecution = SKIP)
    void resendLostRuns() {
        warnIfFailing("LostRuns", lostRuns::resend);
    }

    @Scheduled(every = INTERVAL, delayed = INTERVAL, concurrentExecution = SKIP)
    void refreshQueueMetrics() {
        warnIfFailing("QueueMetrics", queueMetrics::refresh);
    }

    @Scheduled(every = INTERVAL, delayed = INTERVAL, concurrentExecution = SKIP)
    void deleteExpired() {
        warnIfFailing("Retention", retention::deleteExpired);
    }

    @Scheduled(every = INTERVAL, concurrentExecution = SKIP)
    void followServices() {
        warnIfFailing("KafkaTopics", () -> topics.serve(catalogue.services()));
    }

    @Scheduled(every = INTERVAL, delayed = INTERVAL, concurrentExecution = SKIP)
    void sweepTurns() {
        warnIfFailing("Turns", turns::sweep);
    }

    /** Tasks fail throughout an outage of PostgreSQL or Kafka, and the scheduler would log a stack trace each time. */
    private static void warnIfFailing(String name, Task task) {
        try {
            task.run();
        } catch (ExecutionException | RuntimeException e) {
            Log.warnf("%s is waiting: %s", name, e.toString());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
