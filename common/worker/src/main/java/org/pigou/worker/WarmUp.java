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
import java.util.concurrent.CancellationException;
import org.pigou.batch.Batch;
import org.pigou.batch.BatchRequest;
import org.pigou.dataset.Inputs;
import org.pigou.messages.Json;
import org.pigou.model.Model;
import org.pigou.model.Monitor;

/**
 * Rehearses the examples' ensembles while a new worker is idle, and throws the results away. Java compiles a model only
 * as it runs, so a user's first ensemble would otherwise take several times as long as the next.
 */
@Singleton
class WarmUp {
    private static final Duration PROCESSOR_TIME_FOR_EACH = Duration.ofSeconds(1);
    private static final int DRAWS = 200;

    private final Models models;
    private final Attempts attempts;

    WarmUp(Models models, Attempts attempts) {
        this.models = models;
        this.attempts = attempts;
    }

    void start(@Observes StartupEvent event, WorkerConfig config) {
        if (config.warmUp()) {
            Thread thread = new Thread(this::run, "warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void run() {
        try {
            for (JsonNode example : ensembles()) {
                rehearse(models.get(example.path("model").asText()), example, PROCESSOR_TIME_FOR_EACH);
            }
            Log.info("Warmed up");
        } catch (Attempt.Stopped shuttingDown) {
            Log.debug("The warm-up is cut short");
        }
    }

    /** Those of this service that draw from a preset, and so need no other run. The largest gain most, and go first. */
    private List<JsonNode> ensembles() {
        return Models.examples().values().stream()
                .filter(example -> models.ids().contains(example.path("model").asText())
                        && example.path("ensemble").has("preset"))
                .sorted(Comparator.comparingInt(
                        example -> -example.at("/ensemble/draws").asInt()))
                .toList();
    }

    /** Computes a few draws of a request's ensemble again and again, for so much processor time. */
    void rehearse(Model<?> model, JsonNode request, Duration time) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long end = clock.getCurrentThreadCpuTime() + time.toNanos();
        Monitor whileIdle = share -> {
            attempts.awaitIdle();
            long now = clock.getCurrentThreadCpuTime();
            // A negative time means that this Java does not measure it.
            if (now > end || now < 0) {
                throw new CancellationException();
            }
        };
        Map<String, Object> parameters = request.has("parameters")
                ? Json.object(request.get("parameters").toString())
                : Map.of();
        try {
            for (int seed = 0; ; seed++) {
                Map<String, Object> settings =
                        Json.object(request.path("ensemble").toString());
                settings.putAll(Map.of("draws", DRAWS, "seed", seed));
                BatchRequest few = new BatchRequest(BatchRequest.Kind.ENSEMBLE, settings);
                new Batch(model, parameters, few, Inputs.NONE, whileIdle)
                        .run(whileIdle)
                        .tables()
                        .values()
                        .forEach(table -> Json.write(table.columns()));
            }
        } catch (CancellationException timeIsUp) {
            Log.debugf("Rehearsed %s", model.about().id());
        }
    }
}
