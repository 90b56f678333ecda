package org.pigou.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.model.Monitor;

/** The client, against a server that plays a wrong address, a proxy, or a gateway that vanishes. */
class GatewayClientTest {
    private final Deque<HttpHandler> script = new ConcurrentLinkedDeque<>();
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> script.remove().handle(exchange));
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void answer(int status, String body) {
        script.add(exchange -> {
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
    }

    private void fallSilentHalfway() {
        script.add(exchange -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().write('x');
            exchange.getResponseBody().flush();
        });
    }

    private String fetch(Duration longestSilence, Monitor monitor) {
        GatewayClient client = new GatewayClient(
                TestConfig.with(Map.of(
                        "pigou.gateway-url",
                        "http://127.0.0.1:" + server.getAddress().getPort())),
                longestSilence);
        return client.send(
                client.request("/any"), body -> new String(body.readAllBytes(), StandardCharsets.UTF_8), monitor);
    }

    @Test
    void onlyPigousOwnNotFoundCounts() {
        answer(404, "<html>Not found</html>");
        answer(404, Json.write(new Problem("about:blank", "Not Found", 404, "No route", List.of())));
        answer(404, Json.write(Problem.Type.NOT_FOUND.because("There is no run")));

        assertThatThrownBy(() -> fetch(Duration.ofHours(1), share -> {})).isInstanceOf(GatewayClient.NotFound.class);
        assertThat(script).isEmpty();
    }

    @Test
    void aDownloadThatFallsSilentIsBegunAgain() {
        fallSilentHalfway();
        answer(200, "whole ".repeat(100_000));

        assertThat(fetch(Duration.ofSeconds(1), share -> {})).isEqualTo("whole ".repeat(100_000));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aStopEndsTheWaitForTheHeadOrTheBody(boolean halfway) {
        if (halfway) {
            fallSilentHalfway();
        } else {
            script.add(exchange -> {});
        }
        AtomicInteger checks = new AtomicInteger();

        assertThatThrownBy(() -> fetch(Duration.ofHours(1), share -> {
                    if (checks.incrementAndGet() > 5) {
                        throw new Attempt.Stopped();
                    }
                }))
                .isInstanceOf(Attempt.Stopped.class);
    }
}
