package org.pigou.system;

import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;

/** A stack set up as for a team, with keys, JSON logs and traces, and with the probe as its only service. Tests may break it. */
final class TeamStack {
    static final String ALICE = "secret-of-alice";
    static final String BOB = "secret-of-bob";
    static final String WORKER = "secret-of-workers";
    static final int MOST_QUEUED = 30;
    static final int MOST_ATTEMPTS = 3;
    /** What the services have exported by OTLP, a byte to a character. */
    static final Queue<String> TRACES = new ConcurrentLinkedQueue<>();

    private static TrialStack stack;

    private TeamStack() {}

    static synchronized TrialStack get() {
        if (stack == null) {
            stack = Stacks.lasting(Stacks.only("probe-service")
                    .with("PIGOU_API_KEYS", "alice:" + ALICE + ",bob:" + BOB)
                    .with("PIGOU_API_KEY", ALICE)
                    .with("PIGOU_WORKER_KEY", WORKER)
                    .with("PIGOU_WORKER_HEAP", "128m")
                    .with("PIGOU_MOST_QUEUED", String.valueOf(MOST_QUEUED))
                    .with("PIGOU_MOST_ATTEMPTS", String.valueOf(MOST_ATTEMPTS))
                    .with("PIGOU_REQUEST_MEMORY", String.valueOf(4 << 20))
                    .with("PIGOU_DATASET_QUOTA", "1000")
                    .with("PIGOU_KEEP_RUNS", "30d")
                    .with("PIGOU_KEEP_DATASETS", "30d")
                    .with("QUARKUS_LOG_CONSOLE_JSON_ENABLED", "true")
                    .with("QUARKUS_OTEL_SDK_DISABLED", "false")
                    .with("QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "1s")
                    .with("QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf")
                    .with("QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT", collector()));
        }
        return stack;
    }

    static void awaitRunning(Api api, String id) {
        await().atMost(Duration.ofMinutes(2))
                .ignoreExceptions()
                .until(() -> api.get("/v1/runs/" + id).path("state").asText().equals("running"));
    }

    static void awaitAllPlacesFree(Api api) {
        await().atMost(Duration.ofMinutes(1)).until(() -> api.metric("pigou_request_memory_share") == 0);
    }

    private static String collector() {
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            server.createContext("/", exchange -> {
                TRACES.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1));
                exchange.sendResponseHeaders(200, -1);
                exchange.close();
            });
            server.start();
            return "http://127.0.0.1:" + server.getAddress().getPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
