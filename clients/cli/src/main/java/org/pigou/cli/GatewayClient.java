package org.pigou.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.pigou.chart.Figure;
import org.pigou.chart.Headline;
import org.pigou.messages.Json;

/**
 * A client of the HTTP API. Every call is safe to repeat, so it retries for a minute while the gateway is busy or
 * restarting. It fails at once if the address has never answered.
 */
final class GatewayClient {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final int TRIES_BEFORE_TELLING = 3;
    private static final Duration UPLOAD_TIMEOUT = Duration.ofHours(1);

    /** Busy, or a proxy's words for a gateway that is down or slow. */
    private static final Set<Integer> PASSING = Set.of(429, 502, 503, 504);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private final String url;
    private volatile boolean everAnswered;

    GatewayClient(String url) {
        this.url = url.replaceAll("/+$", "");
        try {
            HttpRequest.newBuilder(URI.create(this.url));
        } catch (IllegalArgumentException e) {
            throw CommandException.usage("\"" + url + "\" is no gateway's URL. Write it like http://localhost:8080.");
        }
    }

    /** Percent-encodes text for use as one segment of a path, or one value of a query. */
    static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    static String runPath(String id) {
        return "/v1/runs/" + encode(id);
    }

    JsonNode get(String path) throws InterruptedException {
        return json(text(path));
    }

    String text(String path) throws InterruptedException {
        return send(request(path));
    }

    JsonNode post(String path) throws InterruptedException {
        return json(send(request(path).POST(HttpRequest.BodyPublishers.noBody())));
    }

    void delete(String path) throws InterruptedException {
        send(request(path).DELETE());
    }

    /** Submits a run, and waits up to a second for it to end. The idempotency key keeps a retry from duplicating it. */
    JsonNode submit(JsonNode run) throws InterruptedException {
        return json(send(request("/v1/runs")
                .header("Content-Type", "application/json")
                .header("Idempotency-Key", UUID.randomUUID().toString())
                .header("Prefer", "wait=1")
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(run)))));
    }

    /** Uploads a file, and prints each guess that the gateway made in reading it. A retry at worst stores it twice. */
    JsonNode upload(Path file, List<String> options) throws IOException, InterruptedException {
        if (!Files.isRegularFile(file)) {
            throw CommandException.usage("There is no file " + file + ".");
        }
        StringBuilder query = new StringBuilder(
                options.stream().anyMatch(option -> option.startsWith("name="))
                        ? ""
                        : "&name=" + encode(String.valueOf(file.getFileName())));
        for (String option : options) {
            Map.Entry<String, String> pair = RequestDraft.split(option);
            query.append('&').append(encode(pair.getKey())).append('=').append(encode(pair.getValue()));
        }
        JsonNode dataset = json(send(request("/v1/datasets?" + query.substring(1))
                .timeout(UPLOAD_TIMEOUT)
                .header("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofFile(file))));
        dataset.path("warnings").forEach(warning -> Terminal.note(file.getFileName() + ": " + warning.asText()));
        return dataset;
    }

    /** The run's figures; empty unless it succeeded. */
    List<Figure> figures(JsonNode run) throws InterruptedException {
        return run.hasNonNull("result")
                ? List.of(Json.MAPPER.convertValue(
                        get(runPath(run.path("id").asText()) + "/charts").path("items"), Figure[].class))
                : List.of();
    }

    /** What the run leads with; empty unless it succeeded, and at a gateway too old to know the route. */
    List<Headline> headlines(JsonNode run) throws InterruptedException {
        try {
            return run.hasNonNull("result")
                    ? List.of(Json.MAPPER.convertValue(
                            get(runPath(run.path("id").asText()) + "/headlines").path("items"), Headline[].class))
                    : List.of();
        } catch (CommandException e) {
            return List.of();
        }
    }

    /** Fetches the run, waiting up to a second for it to end. The run is stored, so any outage is worth waiting out. */
    JsonNode poll(String id) throws InterruptedException {
        return json(send(request(runPath(id)).header("Prefer", "wait=1"), true));
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + path)).timeout(TIMEOUT);
        Optional.ofNullable(System.getenv("PIGOU_API_KEY"))
                .filter(key -> !key.isBlank())
                .ifPresent(key -> request.header("Authorization", "Bearer " + key.strip()));
        return request;
    }

    private String send(HttpRequest.Builder request) throws InterruptedException {
        return send(request, false);
    }

    private String send(HttpRequest.Builder request, boolean outlastsOutage) throws InterruptedException {
        Instant deadline = Instant.now().plus(TIMEOUT);
        for (int tries = 1; ; tries++) {
            try {
                HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
                everAnswered = true;
                int status = response.statusCode();
                if (status < 300) {
                    return response.body();
                }
                if (!PASSING.contains(status)
                        || (!outlastsOutage && Instant.now().isAfter(deadline))) {
                    throw PASSING.contains(status) && !response.body().contains("urn:pigou:problem")
                            ? CommandException.failure("A proxy at " + url + " has answered " + status
                                    + " for a minute. Check that Pigou is up behind it.")
                            : new CommandException(
                                    status < 500 ? Pigou.BAD_USAGE : Pigou.FAILED,
                                    RunText.problem(json(response.body())));
                }
                if (tries == TRIES_BEFORE_TELLING) {
                    Terminal.note("Waiting for the gateway: " + url + " answers " + status + ".");
                }
            } catch (IOException e) {
                boolean neverReached = !everAnswered
                        && (e instanceof ConnectException
                                || e instanceof java.net.http.HttpConnectTimeoutException
                                || e instanceof javax.net.ssl.SSLException);
                if (neverReached || Instant.now().isAfter(deadline)) {
                    throw CommandException.failure(
                            "No gateway answers at " + url + ". Check the address, and that Pigou is up.");
                }
            }
            Thread.sleep(1000);
        }
    }

    private JsonNode json(String body) {
        try {
            return Json.tree(body);
        } catch (UncheckedIOException e) {
            throw CommandException.failure("What answers at " + url + " is not a Pigou gateway.");
        }
    }
}
