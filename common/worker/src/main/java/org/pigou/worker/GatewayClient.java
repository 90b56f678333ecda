package org.pigou.worker;

import dev.failsafe.Failsafe;
import dev.failsafe.RetryPolicy;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import org.pigou.messages.Job;
import org.pigou.messages.RunScope;
import org.pigou.model.Monitor;

/** Calls the gateway over HTTP, retrying for as long as it is unreachable, or until the caller's monitor throws. */
@Singleton
class GatewayClient {
    private static final RetryPolicy<Object> UNTIL_GATEWAY_ANSWERS = RetryPolicy.builder()
            .handleIf(failure -> failure instanceof IOException)
            .withDelay(Duration.ofSeconds(1))
            .withMaxRetries(-1)
            .onFailedAttempt(attempt -> Log.warnf(
                    "A job is waiting for the gateway: %s",
                    attempt.getLastException().toString()))
            .build();

    /** The gateway answered 404. */
    static final class NotFound extends RuntimeException {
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

    private final Optional<String> key;

    GatewayClient(WorkerConfig config) {
        url = config.gatewayUrl();
        key = config.workerKey();
    }

    HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofMinutes(1));
        key.ifPresent(secret -> request.header("Authorization", "Bearer " + secret.strip()));
        Optional.ofNullable(RunScope.currentTrace()).ifPresent(trace -> request.header(RunScope.TRACE_HEADER, trace));
        return request;
    }

    /** A request on a user's behalf. The gateway then shows only that user's datasets and runs. */
    HttpRequest.Builder request(String path, String owner) {
        return request(path).header(Job.OWNER_HEADER, URLEncoder.encode(owner, StandardCharsets.UTF_8));
    }

    void put(HttpRequest.Builder request, HttpRequest.BodyPublisher body, Monitor monitor) {
        send(request.timeout(Duration.ofMinutes(30)).PUT(body), InputStream::readAllBytes, monitor);
    }

    <T> T send(HttpRequest.Builder request, Reader<T> reader, Monitor monitor) {
        return Failsafe.with(UNTIL_GATEWAY_ANSWERS).get(() -> {
            monitor.checkpoint();
            return sendOnce(request.build(), reader);
        });
    }

    private <T> T sendOnce(HttpRequest request, Reader<T> reader) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream body = response.body()) {
            String failure = "HTTP " + response.statusCode() + " from " + request.uri();
            return switch (response.statusCode()) {
                case 200, 204 -> reader.read(body);
                case 404 -> throw new NotFound();
                // An IOException is retried: the gateway or a proxy is busy or down, or the key is being changed.
                case 429, 502, 503, 504 -> throw new IOException(failure);
                case 401 -> throw new IOException(failure + ". Give workers the gateway's PIGOU_WORKER_KEY");
                default -> throw new IllegalStateException(failure);
            };
        }
    }
}
