package org.pigou.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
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
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final int TRIES_BEFORE_TELLING = 3;

    /** Busy, or a proxy's words for a gateway that is down or slow. */
    private static final Set<Integer> PASSING = Set.of(429, 502, 503, 504);

    /** One try at a call. */
    private interface Try {
        Call.Answer make() throws IOException, InterruptedException;
    }

    private final String url;
    private volatile boolean everAnswered;

    GatewayClient(String url) {
        this.url = url.replaceAll("/+$", "");
        if (!isHttp(this.url)) {
            throw CommandException.usage("\"" + url + "\" is no gateway's URL. Write it like http://localhost:8080.");
        }
    }

    private static boolean isHttp(String url) {
        try {
            URI address = new URI(url);
            return address.getHost() != null
                    && address.getPort() <= 65_535
                    && List.of("http", "https")
                            .contains(String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT));
        } catch (URISyntaxException e) {
            return false;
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
        return send(() -> call(path).send("GET", ""));
    }

    JsonNode post(String path) throws InterruptedException {
        return json(send(() -> call(path).send("POST", "")));
    }

    void delete(String path) throws InterruptedException {
        send(() -> call(path).send("DELETE", ""));
    }

    /** Submits a run, and waits up to a second for it to end. The idempotency key keeps a retry from duplicating it. */
    JsonNode submit(JsonNode run) throws InterruptedException {
        Call call = call("/v1/runs")
                .header("Idempotency-Key", UUID.randomUUID().toString())
                .header("Prefer", "wait=1");
        return json(send(() -> call.send("POST", Json.write(run))));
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
        JsonNode dataset =
                json(send(() -> call("/v1/datasets?" + query.substring(1)).upload(file)));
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
        return json(send(() -> call(runPath(id)).header("Prefer", "wait=1").send("GET", ""), true));
    }

    private Call call(String path) {
        Call call = new Call(URI.create(url + path));
        Optional.ofNullable(System.getenv("PIGOU_API_KEY"))
                .filter(key -> !key.isBlank())
                .ifPresent(key -> call.header("Authorization", "Bearer " + key.strip()));
        return call;
    }

    private String send(Try request) throws InterruptedException {
        return send(request, false);
    }

    private String send(Try request, boolean outlastsOutage) throws InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        for (int tries = 1; ; tries++) {
            try {
                Call.Answer response = request.make();
                everAnswered = true;
                int status = response.status();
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
                boolean neverReached = !everAnswered && e instanceof ConnectException;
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
