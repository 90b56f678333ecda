package org.pigou.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class GatewayClientTest {
    @Test
    void itWaitsForAGatewayBehindAProxy() throws IOException, InterruptedException {
        Deque<Integer> statuses = new ArrayDeque<>(List.of(502, 504, 200));
        HttpServer proxy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        proxy.createContext("/", exchange -> {
            int status = statuses.remove();
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody()
                    .write((status == 200 ? "{\"id\": \"7\"}" : "<html>Bad gateway</html>")
                            .getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        proxy.start();
        try {
            assertThat(new GatewayClient(
                                    "http://127.0.0.1:" + proxy.getAddress().getPort())
                            .poll("7")
                            .path("id")
                            .asText())
                    .isEqualTo("7");
        } finally {
            proxy.stop(0);
        }
    }
}
