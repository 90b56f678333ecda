package org.pigou.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.messages.Json;

class GatewayClientTest {
    @Test
    void anAnswerThatIsCutShortIsAskedForAgainUnderTheSameKey() throws IOException, InterruptedException {
        List<String> keys = new CopyOnWriteArrayList<>();
        byte[] run = "{\"label\": \"2 °C\"}".getBytes(StandardCharsets.UTF_8);
        HttpServer gateway = serve(exchange -> {
            keys.add(exchange.getRequestHeaders().getFirst("Idempotency-Key"));
            exchange.sendResponseHeaders(201, run.length);
            exchange.getResponseBody().write(run, 0, keys.size() == 1 ? 5 : run.length);
            exchange.getResponseBody().flush();
            exchange.getResponseBody().close();
        });
        try {
            assertThat(client(gateway).submit(Json.tree("{}")).path("label").asText())
                    .isEqualTo("2 °C");
            assertThat(keys).hasSize(2).containsOnly(keys.get(0));
        } finally {
            gateway.stop(0);
        }
    }

    @Test
    void aRefusalKeepsItsText(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("data.csv"), "x\n1\n");
        HttpServer gateway = serve(exchange -> {
            exchange.getRequestBody().readAllBytes();
            exchange.getResponseHeaders().add("WWW-Authenticate", "Bearer");
            exchange.sendResponseHeaders(401, 0);
            exchange.getResponseBody().write("{\"detail\": \"Give a key.\"}".getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        try {
            GatewayClient client = client(gateway);
            assertThat(List.<ThrowingCallable>of(
                            () -> client.get("/v1/runs"),
                            () -> client.submit(Json.tree("{}")),
                            () -> client.delete("/v1/datasets/7"),
                            () -> client.upload(file, List.of())))
                    .allSatisfy(call -> assertThatThrownBy(call)
                            .isInstanceOfSatisfying(
                                    CommandException.class,
                                    refusal -> assertThat(refusal.lines()).containsExactly("Give a key.")));
        } finally {
            gateway.stop(0);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"localhost:8080", "ftp://localhost", "http://", "http://local host", "http://localhost:99999"})
    void anAddressThatIsNoUrlIsRefused(String address) {
        assertThatThrownBy(() -> new GatewayClient(address)).isInstanceOf(CommandException.class);
    }

    private static HttpServer serve(HttpHandler handler) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", handler);
        server.start();
        return server;
    }

    private static GatewayClient client(HttpServer server) {
        return new GatewayClient("http://127.0.0.1:" + server.getAddress().getPort());
    }

    @Test
    void itWaitsForAGatewayBehindAProxy() throws IOException, InterruptedException {
        Deque<Integer> statuses = new ArrayDeque<>(List.of(502, 504, 200));
        HttpServer proxy = serve(exchange -> {
            int status = statuses.remove();
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody()
                    .write((status == 200 ? "{\"id\": \"7\"}" : "<html>Bad gateway</html>")
                            .getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        try {
            assertThat(client(proxy).poll("7").path("id").asText()).isEqualTo("7");
        } finally {
            proxy.stop(0);
        }
    }
}
