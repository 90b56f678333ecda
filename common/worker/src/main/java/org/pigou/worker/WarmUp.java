package org.pigou.worker;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.pigou.batch.Batch;
import org.pigou.batch.BatchRequest;
import org.pigou.dataset.Inputs;
import org.pigou.messages.Json;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

/**
 * Rehearses the examples' ensembles while a new worker is idle, and throws the results away. Java compiles a model only
 * as it runs, so a user's first ensemble would otherwise take several times as long as the next.
 */
@Singleton
class WarmUp {
    private static final Duration PROCESSOR_TIME_FOR_EACH = Duration.ofSeconds(3);
    private static final int DRAWS_AT_ONCE = 250;

    /** This leaves the processors to the rest of the start, and to a user who was waiting for that. */
    private static final Duration PAUSE_AFTER_FIRST = Duration.ofSeconds(15);

    /** Longer than the gaps between the parts of a batch, or between a script's runs. */
    private static final Duration PAUSE_AFTER_JOB = Duration.ofSeconds(2);

    private final Models models;
    private final Attempts attempts;
    private final Thread thread = new Thread(this::run, "warm-up");
    private volatile boolean firstIsOver;

    WarmUp(Models models, Attempts attempts) {
        this.models = models;
        this.attempts = attempts;
    }

    void start(@Observes StartupEvent event, WorkerConfig config) {
        if (config.warmUp()) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Whether the first rehearsal will soon be over. Once jobs come, there is no telling when. */
    boolean isWorthAwaiting() {
        return thread.isAlive() && !firstIsOver && !attempts.hasHadAny();
    }

    private void run() {
        try {
            for (JsonNode example : ensembles()) {
                rehearse(models.get(example.path("model").asText()), example, PROCESSOR_TIME_FOR_EACH);
                if (!firstIsOver) {
                    firstIsOver = true;
                    Thread.sleep(PAUSE_AFTER_FIRST.toMillis());
                }
            }
            Log.info("Warmed up");
        } catch (Attempt.Stopped shuttingDown) {
            Log.debug("The warm-up is cut short");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * For each model, its last example that draws from a preset, and so needs no other run. The largest gain most, and go
     * first.
     */
    private List<JsonNode> ensembles() {
        Map<String, JsonNode> byModel = new TreeMap<>();
        Models.examples().values().stream()
                .filter(example -> example.path("ensemble").has("preset"))
                .forEach(example -> byModel.put(example.path("model").asText(), example));
        byModel.keySet().retainAll(models.ids());
        return byModel.values().stream()
                .sorted(Comparator.comparingInt(
                        example -> -example.at("/ensemble/draws").asInt()))
                .toList();
    }

    /** Computes about as many draws as a request's ensemble has, but for no more than this processor time. */
    void rehearse(Model<?> model, JsonNode request, Duration time) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long end = clock.getCurrentThreadCpuTime() + time.toNanos();
        Monitor whileIdle = share -> {
            attempts.awaitIdle(PAUSE_AFTER_JOB);
            long now = clock.getCurrentThreadCpuTime();
            // A negative time means that this Java does not measure it.
            if (now > end || now < 0) {
                throw new CancellationException();
            }
        };
        // Monitors of three classes. Code compiled for one class alone would be discarded at a real job's first draw.
        List<Monitor> monitors = List.of(whileIdle, share -> whileIdle.progress(share), whileIdle.part(0, 1));
        Map<String, Object> parameters = request.has("parameters")
                ? Json.object(request.get("parameters").toString())
                : Map.of();
        int pieces = request.at("/ensemble/draws").asInt() / DRAWS_AT_ONCE;
        try {
            for (int piece = 0; piece <= pieces; piece++) {
                Map<String, Object> settings =
                        Json.object(request.path("ensemble").toString());
                settings.putAll(Map.of("draws", DRAWS_AT_ONCE, "seed", piece));
                BatchRequest few = new BatchRequest(BatchRequest.Kind.ENSEMBLE, settings);
                // The example's parameters and the defaults take turns, so that the branches of both are compiled.
                Result result = new Batch(model, piece % 2 == 0 ? parameters : Map.of(), few, Inputs.NONE, whileIdle)
                        .run(monitors.get(piece % monitors.size()));
                result.tables().values().forEach(table -> Json.write(table.columns()));
            }
        } catch (CancellationException timeIsUp) {
            Log.debugf("The rehearsal of %s is cut short", model.about().id());
        }
    }
}
