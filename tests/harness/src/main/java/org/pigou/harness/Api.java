package org.pigou.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.Json;

/** The gateway's routes, with nothing retried. */
public final class Api {
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final String url;

    private final @Nullable String key;

    public Api(String url, @Nullable String key) {
        this.url = url;
        this.key = key;
    }

    /** A client of the same gateway that sends this API key. */
    public Api as(@Nullable String other) {
        return new Api(url, other);
    }

    public String url() {
        return url;
    }

    public HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofMinutes(5));
        authorization().ifPresent(value -> request.header("Authorization", value));
        return request;
    }

    Optional<String> authorization() {
        return Optional.ofNullable(key).map(secret -> "Bearer " + secret);
    }

    public HttpResponse<String> send(HttpRequest.Builder request) {
        return send(request, HttpResponse.BodyHandlers.ofString());
    }

    /** The body of the answer to a GET, whatever its status. */
    public byte[] bytes(String path) {
        return send(request(path), HttpResponse.BodyHandlers.ofByteArray()).body();
    }

    private <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
        try {
            return http.send(request.build(), body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public HttpRequest.Builder submission(String model, Map<String, ?> parameters) {
        return submission(Map.of("model", model, "parameters", parameters));
    }

    public HttpRequest.Builder submission(Map<String, ?> run) {
        return request("/v1/runs").POST(HttpRequest.BodyPublishers.ofString(Json.write(run)));
    }

    /** Submits a run, and returns its id without waiting for it. */
    public String submit(String model, Map<String, ?> parameters) {
        return json(submission(model, parameters)).path("id").asText();
    }

    public String submit(Map<String, ?> request) {
        return json(submission(request)).path("id").asText();
    }

    /** Uploads a file, and returns the id of its dataset. */
    public String upload(Path file) {
        return upload(file, "");
    }

    public String upload(Path file, String query) {
        try {
            return json(request("/v1/datasets" + query).POST(HttpRequest.BodyPublishers.ofFile(file)))
                    .path("id")
                    .asText();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The run once it has ended, or after two minutes. */
    public JsonNode ended(String id) {
        return json(request("/v1/runs/" + id).header("Prefer", "wait=120"));
    }

    /** The result of a run that must succeed, within ten minutes. */
    public JsonNode result(String id) {
        return result(request("/v1/runs/" + id));
    }

    /** Submits a run that must succeed within ten minutes, and returns its result. */
    public JsonNode result(Map<String, ?> run) {
        return result(submission(run));
    }

    private JsonNode result(HttpRequest.Builder request) {
        JsonNode run = json(request.timeout(Duration.ofMinutes(11)).header("Prefer", "wait=600"));
        if (!run.hasNonNull("result")) {
            throw new IllegalStateException(run.toString());
        }
        return run.get("result");
    }

    /** The value of the first metric whose line begins so, or 0. */
    public double metric(String start) {
        return send(request("/q/metrics"))
                .body()
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .findFirst()
                .orElse(0);
    }

    public JsonNode run(String model, Map<String, ?> parameters) {
        return ended(submit(model, parameters));
    }

    public JsonNode get(String path) {
        return json(request(path));
    }

    public JsonNode post(String path) {
        return json(request(path).POST(HttpRequest.BodyPublishers.noBody()));
    }

    public JsonNode json(HttpRequest.Builder request) {
        HttpResponse<String> response = send(request);
        if (response.statusCode() >= 300) {
            throw new IllegalStateException("HTTP " + response.statusCode() + ": " + response.body());
        }
        return Json.tree(response.body());
    }
}
