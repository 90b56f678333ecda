package org.pigou.worker;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.pigou.model.Monitor;

/** Calls the gateway, waiting for as long as it is away. The monitor can stop the waiting. */
@Singleton
class GatewayClient {
    /** The gateway knows of no such thing. */
    static final class Unknown extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Reads an answer. It is called again if it fails halfway. */
    interface Reader<T> {
        T read(InputStream body) throws IOException;
    }

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private final String url;

    GatewayClient(@ConfigProperty(name = "pigou.gateway-url") String url) {
        this.url = url;
    }

    <T> T get(String path, Reader<T> reader, Monitor monitor) {
        return persistently(
                HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofMinutes(1)), reader, monitor);
    }

    void put(String path, HttpRequest.BodyPublisher body, Monitor monitor) {
        persistently(
                HttpRequest.newBuilder(URI.create(url + path))
                        .timeout(Duration.ofMinutes(30))
                        .PUT(body),
                InputStream::readAllBytes,
                monitor);
    }

    private <T> T persistently(HttpRequest.Builder request, Reader<T> reader, Monitor monitor) {
        while (true) {
            monitor.checkpoint();
            try {
                return send(request.build(), reader);
            } catch (IOException e) {
                Log.warnf("A job is waiting for the gateway: %s", e.toString());
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(e);
            }
        }
    }

    private <T> T send(HttpRequest request, Reader<T> reader) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream body = response.body()) {
            String failure = "HTTP " + response.statusCode() + " from " + request.uri();
            return switch (response.statusCode()) {
                case 200, 204 -> reader.read(body);
                case 404 -> throw new Unknown();
                // Only a gateway or proxy that says it is away is worth waiting for.
                case 502, 503, 504 -> throw new IOException(failure);
                default -> throw new IllegalStateException(failure);
            };
        }
    }
}
