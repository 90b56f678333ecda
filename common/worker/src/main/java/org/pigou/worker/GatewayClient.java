package org.pigou.worker;

import dev.failsafe.Failsafe;
import dev.failsafe.RetryPolicy;
import io.quarkus.logging.Log;
import jakarta.inject.Inject;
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
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pigou.messages.Disks;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.messages.RunScope;
import org.pigou.model.Monitor;

/** Calls the gateway over HTTP, retrying for as long as it is unreachable, or until the caller's monitor throws. */
@Singleton
class GatewayClient {
    private static final RetryPolicy<Object> UNTIL_GATEWAY_ANSWERS = RetryPolicy.builder()
            .handleIf(failure -> failure instanceof IOException && !Disks.isFull(failure))
            .withDelay(Duration.ofSeconds(1))
            .withMaxRetries(-1)
            .onFailedAttempt(attempt -> Log.warnf(
                    "A job is waiting for the gateway: %s",
                    attempt.getLastException().toString()))
            .build();

    /** A download that brings nothing for this long is begun again: its gateway may have vanished without a word. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(30);

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    /** An upload may take this much longer for its size. */
    private static final long SLOWEST_BYTES_A_SECOND = 1 << 20;

    private static final int LARGEST_REFUSAL = 1 << 16;

    /** The gateway itself answered that there is no such thing. */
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
    private final Duration longestSilence;
    private final String url;

    private final Optional<String> key;

    @Inject
    GatewayClient(WorkerConfig config) {
        this(config, LONGEST_SILENCE);
    }

    GatewayClient(WorkerConfig config, Duration longestSilence) {
        this.longestSilence = longestSilence;
        url = config.gatewayUrl();
        key = config.workerKey();
    }

    HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + path)).timeout(LONGEST_WAIT);
        key.ifPresent(secret -> request.header("Authorization", "Bearer " + secret.strip()));
        Optional.ofNullable(RunScope.currentTrace()).ifPresent(trace -> request.header(RunScope.TRACE_HEADER, trace));
        return request;
    }

    /** A request on a user's behalf. The gateway then shows only that user's datasets and runs. */
    HttpRequest.Builder request(String path, String owner) {
        return request(path).header(Job.OWNER_HEADER, URLEncoder.encode(owner, StandardCharsets.UTF_8));
    }

    void put(HttpRequest.Builder request, HttpRequest.BodyPublisher body, Monitor monitor) {
        send(
                request.timeout(LONGEST_WAIT.plusSeconds(body.contentLength() / SLOWEST_BYTES_A_SECOND))
                        .PUT(body),
                InputStream::readAllBytes,
                monitor);
    }

    <T> T send(HttpRequest.Builder request, Reader<T> reader, Monitor monitor) {
        return Failsafe.with(UNTIL_GATEWAY_ANSWERS).get(() -> {
            monitor.checkpoint();
            return sendOnce(request.build(), reader, monitor);
        });
    }

    private <T> T sendOnce(HttpRequest request, Reader<T> reader, Monitor monitor)
            throws IOException, InterruptedException {
        HttpResponse<InputStream> response =
                await(http.sendAsync(request, head -> new WatchedBody(longestSilence, monitor)), monitor);
        try (InputStream body = response.body()) {
            int status = response.statusCode();
            if (status == 200 || status == 204) {
                return reader.read(body);
            }
            String failure = "HTTP " + status + " from " + request.uri();
            Optional<Problem> refusal = pigousOwn(body.readNBytes(LARGEST_REFUSAL));
            // An IOException is retried: the gateway or a proxy is busy or down, or a setting is being mended.
            if (refusal.isEmpty()) {
                throw new IOException(failure
                        + ", and not from a gateway that knows this route. If it lasts, check PIGOU_GATEWAY_URL");
            }
            throw switch (status) {
                case 404 -> throw new NotFound();
                case 401 -> new IOException(failure + ". Give workers the gateway's PIGOU_WORKER_KEY");
                case 403, 429, 503 ->
                    new IOException(failure + ": " + refusal.get().detail());
                default ->
                    throw new IllegalStateException(
                            failure + ": " + refusal.get().detail());
            };
        }
    }

    private static Optional<Problem> pigousOwn(byte[] body) {
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(body, Problem.class))
                    .filter(problem -> Arrays.stream(Problem.Type.values())
                            .anyMatch(type -> type.uri().equals(problem.type())));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static <T> T await(CompletableFuture<T> answer, Monitor monitor) throws IOException, InterruptedException {
        try {
            while (true) {
                try {
                    return answer.get(WatchedBody.CHECK_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException notYet) {
                    monitor.checkpoint();
                }
            }
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } finally {
            answer.cancel(true);
        }
    }
}
