package org.pigou.stack;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pigou.messages.Json;

/** Tells when a stack can take runs: each worker is ready and warm, and the gateway offers every model that they name. */
final class ReadinessProbe {
    private static final int TIMEOUT_MILLISECONDS = 5000;

    private final List<Integer> gatewayPorts;
    private final String workerKey;
    private final List<Integer> workerPorts;

    ReadinessProbe(List<Integer> gatewayPorts, List<Integer> workerPorts, String workerKey) {
        this.gatewayPorts = gatewayPorts;
        this.workerKey = workerKey;
        this.workerPorts = workerPorts;
    }

    boolean everyModelIsAvailable() {
        try {
            Set<String> awaited = new HashSet<>();
            for (int port : workerPorts) {
                JsonNode health = get(port, "/q/health/ready");
                if (health.findPath("warmingUp").asBoolean()) {
                    return false;
                }
                awaited.addAll(List.of(health.findPath("models").asText().split(" ", -1)));
            }
            for (int port : gatewayPorts) {
                get(port, "/q/health/ready");
            }
            for (JsonNode model : get(gatewayPorts.get(0), "/v1/models").path("items")) {
                if (model.path("available").asBoolean()) {
                    awaited.remove(model.path("id").asText());
                }
            }
            return awaited.isEmpty();
        } catch (IOException e) {
            return false;
        }
    }

    /** Throws unless the answer is a success. */
    private JsonNode get(int port, String path) throws IOException {
        URLConnection connection =
                URI.create("http://" + Ports.HOST + ":" + port + path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestProperty("Authorization", "Bearer " + workerKey);
        connection.setRequestProperty("Accept", "application/json");
        connection.setConnectTimeout(TIMEOUT_MILLISECONDS);
        connection.setReadTimeout(TIMEOUT_MILLISECONDS);
        try (InputStream body = connection.getInputStream()) {
            return Json.MAPPER.readTree(body);
        }
    }
}
