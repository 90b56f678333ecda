package org.pigou.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.pigou.harness.Api;
import org.pigou.harness.Kafka;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;

/** Submits mixed runs to two gateways while every process is killed in turn, and then checks that none was lost. */
final class Soak {
    private static final int RUNS = 2000;
    private static final int CLIENTS = 8;
    private static final Duration BETWEEN_KILLS = Duration.ofSeconds(15);
    private static final Duration LIMIT = Duration.ofMinutes(15);

    private final TrialStack stack;
    private final List<Api> gateways;
    private final Instant deadline = Instant.now().plus(LIMIT);

    private Soak(TrialStack stack) {
        this.stack = stack;
        gateways = stack.status()
                .path("gateways")
                .valueStream()
                .map(url -> new Api(url.asText(), null))
                .toList();
    }

    static void measure(Sheet sheet) throws Exception {
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            new Soak(stack.up(2, 2)).run(sheet);
        }
    }

    private void run(Sheet sheet) throws Exception {
        String panel = stack.api().upload(TrialStack.built().resolve("examples/damages/synthetic-panel.csv"));
        List<Map<String, ?>> requests = requests(stack.api(), panel);
        List<Map<String, ?>> lasting = lasting(panel);
        List<JsonNode> undisturbed = undisturbed(requests);
        List<JsonNode> undisturbedLasting = undisturbed(lasting);
        List<String> names = stack.status().path("processes").findValuesAsText("name");
        Duration span = BETWEEN_KILLS.multipliedBy(names.size() + 4);
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        List<String> ids = new ArrayList<>();
        List<String> hit;
        try {
            Instant start = Instant.now();
            List<Future<String>> submissions = IntStream.range(0, RUNS)
                    .mapToObj(i -> clients.submit(() -> {
                        Thread.sleep(Math.max(
                                0,
                                Duration.between(
                                                Instant.now(),
                                                start.plus(span.multipliedBy(i).dividedBy(RUNS)))
                                        .toMillis()));
                        return submit(i, requests.get(i % requests.size()), "soak-" + i);
                    }))
                    .toList();
            hit = killInTurn(names, lasting);
            for (Future<String> submission : submissions) {
                ids.add(submission.get());
            }
        } finally {
            clients.shutdownNow();
        }
        List<JsonNode> runs = ended(ids);
        List<JsonNode> hitRuns = ended(hit);
        check(runs, undisturbed);
        check(hitRuns, undisturbedLasting);
        require(
                stack.number("select count(*) from run where idempotency_key is not null") == RUNS + hit.size(),
                "A repeated submission made a second run");
        sheet.count(
                "Soak: runs checked after " + names.size() + " kills, none lost, doubled or changed",
                runs.size() + hit.size());
        sheet.count(
                "Soak: those that took more than one attempt",
                Stream.concat(runs.stream(), hitRuns.stream())
                        .filter(run -> run.at("/provenance/attempts").asInt() > 1)
                        .count());
    }

    private List<JsonNode> undisturbed(List<Map<String, ?>> requests) {
        return requests.stream().map(stack.api()::submit).toList().stream()
                .map(id -> essence(stack.api().ended(id)))
                .toList();
    }

    private String submit(int gateway, Map<String, ?> request, String key) throws InterruptedException {
        return persistently(gateway, api -> api.json(api.submission(request).header("Idempotency-Key", key)))
                .path("id")
                .asText();
    }

    private List<JsonNode> ended(List<String> ids) throws InterruptedException {
        List<JsonNode> runs = new ArrayList<>();
        for (String id : ids) {
            JsonNode run;
            do {
                run = persistently(runs.size(), api -> api.ended(id));
            } while (!run.hasNonNull("finishedAt"));
            runs.add(run);
        }
        return runs;
    }

    /** Most runs end too soon to be hit, so each kill comes while all three services are busy with some that last. Returns their ids. */
    private List<String> killInTurn(List<String> names, List<Map<String, ?>> lasting) throws InterruptedException {
        List<String> hit = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Thread.sleep(BETWEEN_KILLS.toMillis());
            List<String> round;
            do {
                for (Map<String, ?> request : lasting) {
                    hit.add(submit(i, request, "hit-" + hit.size()));
                }
                round = hit.subList(hit.size() - lasting.size(), hit.size());
            } while (!areUnderWayTogether(round));
            // Processes of one name keep their order, so each has its turn.
            int twin = Collections.frequency(names.subList(0, i), names.get(i));
            require(stack.processes(names.get(i)).get(twin).destroyForcibly(), names.get(i) + " could not be killed");
        }
        return hit;
    }

    /** Waits until all of these runs have begun, and one has made progress. False, once all have ended, if one ends before that. */
    private boolean areUnderWayTogether(List<String> ids) throws InterruptedException {
        while (true) {
            List<JsonNode> runs = new ArrayList<>();
            for (String id : ids) {
                runs.add(persistently(0, api -> api.get("/v1/runs/" + id)));
            }
            if (runs.stream().anyMatch(run -> run.hasNonNull("finishedAt"))) {
                ended(ids);
                return false;
            }
            if (runs.stream().allMatch(run -> run.hasNonNull("startedAt"))
                    && runs.stream().anyMatch(run -> run.path("progress").asDouble() > 0)) {
                return true;
            }
            Thread.sleep(20);
        }
    }

    private void check(List<JsonNode> runs, List<JsonNode> undisturbed) throws Exception {
        while (stack.number("select count(*) from outbox") > 0) {
            requireTime();
            Thread.sleep(200);
        }

        Map<String, List<ConsumerRecord<String, String>>> events =
                stack.kafka().records(Topics.RESULTS).stream().collect(Collectors.groupingBy(ConsumerRecord::key));
        for (int i = 0; i < runs.size(); i++) {
            JsonNode run = runs.get(i);
            String id = run.path("id").asText();
            require(
                    essence(run).equals(undisturbed.get(i % undisturbed.size())),
                    "Run " + id + " differs from an undisturbed one: " + run.path("error"));
            List<ConsumerRecord<String, String>> own = events.getOrDefault(id, List.of());
            require(!own.isEmpty(), "Run " + id + " has no event");
            require(
                    own.stream()
                            .allMatch(event -> Kafka.header(event, "ce_id").equals(id)
                                    && Json.tree(event.value()).equals(run)),
                    "Run " + id + " has an event that tells of another end");
        }
    }

    /** The mix of requests, for every service: single, batched, chained, on a dataset, and failing. */
    private static List<Map<String, ?>> requests(Api api, String panel) {
        String economy = api.submit("dice", Map.of());
        List<Map<String, ?>> requests = new ArrayList<>();
        for (int i = 1; i <= 4; i++) {
            Map<String, ?> climate = Map.of("climateSensitivity", 2 + i / 2.0);
            requests.addAll(List.of(
                    Map.of("model", "dice", "parameters", climate),
                    Map.of("model", "rice", "parameters", climate),
                    Map.of("model", "projection", "parameters", climate),
                    Map.of(
                            "model",
                            "projection",
                            "parameters",
                            Map.of("emissions", Map.of("run", economy), "endYear", 2100 + i)),
                    Map.of(
                            "model",
                            "regression",
                            "parameters",
                            Map.of(
                                    "dataset",
                                    panel,
                                    "formula",
                                    "log(output) ~ I(warming^" + i + ") | country + year"))));
        }
        requests.addAll(List.of(
                Map.of("model", "dice", "parameters", Map.of("vintage", "2016R", "maxTemperature", 2)),
                Map.of("model", "rice", "ensemble", Map.of("draws", 600, "preset", "thesis", "years", List.of(2105))),
                Map.of("model", "energy-balance", "sweep", Map.of("concentrationRatio", List.of(1.5, 2, 3)))));
        return requests;
    }

    /** One for each service, which lasts until a kill hits it. They are batches, whose shards reach both of its workers. */
    private static List<Map<String, ?>> lasting(String panel) {
        List<String> formulas = IntStream.rangeClosed(1, 24)
                .mapToObj(i -> "log(output) ~ warming + I((warming + " + i + ")^2) | country + year")
                .toList();
        Map<String, ?> bootstraps = Map.of(
                "model",
                "regression",
                "parameters",
                Map.of(
                        "dataset",
                        panel,
                        "formula",
                        formulas.get(0),
                        "cluster",
                        List.of("country"),
                        "bootstrap",
                        Map.of("replications", 100_000)),
                "sweep",
                Map.of("formula", formulas));
        return List.of(Ensembles.dice(1000), Ensembles.fair(20_000), bootstraps);
    }

    /** Calls as a careful client would: it tries the gateways by turns until one answers. */
    private JsonNode persistently(int first, Function<Api, JsonNode> call) throws InterruptedException {
        for (int attempt = first; ; attempt++) {
            requireTime();
            try {
                return call.apply(gateways.get(attempt % gateways.size()));
            } catch (UncheckedIOException away) {
                Thread.sleep(200);
            } catch (IllegalStateException refused) {
                require(
                        String.valueOf(refused.getMessage()).matches("(?s)HTTP (429|503).*"),
                        String.valueOf(refused.getMessage()));
                Thread.sleep(200);
            }
        }
    }

    private static JsonNode essence(JsonNode run) {
        return ((ObjectNode) run).deepCopy().retain("state", "parameters", "result", "error");
    }

    private void requireTime() {
        require(Instant.now().isBefore(deadline), "Runs were still unfinished after " + LIMIT.toMinutes() + " minutes");
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new AssertionError(otherwise);
        }
    }
}
