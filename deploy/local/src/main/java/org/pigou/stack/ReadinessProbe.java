package org.pigou.stack;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pigou.messages.Json;

/** Tells when a stack can take runs: each worker is ready, and the gateway offers every model that they name. */
final class ReadinessProbe {
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final List<Integer> gatewayPorts;
    private final String workerKey;
    private final List<Integer> workerPorts;

    ReadinessProbe(List<Integer> gatewayPorts, List<Integer> workerPorts, String workerKey) {
        this.gatewayPorts = gatewayPorts;
        this.workerKey = workerKey;
        this.workerPorts = workerPorts;
    }

    boolean everyModelIsAvailable() throws InterruptedException {
        try {
            Set<String> awaited = new HashSet<>();
            for (int port : workerPorts) {
                awaited.addAll(List.of(
                        get(port, "/q/health/ready").findPath("models").asText().split(" ", -1)));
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

    private JsonNode get(int port, String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://" + Ports.HOST + ":" + port + path))
                .header("Authorization", "Bearer " + workerKey)
                .timeout(Duration.ofSeconds(5))
                .build();
        HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IOException("Not ready");
        }
        return Json.MAPPER.readTree(response.body());
    }
}
