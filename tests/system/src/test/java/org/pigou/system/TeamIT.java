package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Api;
import org.pigou.harness.Kafka;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.RunScope;
import org.pigou.messages.Topics;

/** Access, quotas, and what an operator sees. */
@ResourceLock("team")
class TeamIT {
    private final TrialStack stack = TeamStack.get();
    private final Api alice = stack.api();
    private final Api bob = alice.as(TeamStack.BOB);

    @TempDir
    Path folder;

    @Test
    void onlyThePageAndHealthAreOpenAndWorkersAndUsersKeepToTheirOwnRoutes() {
        String internal = "/internal/runs/" + UUID.randomUUID() + "/shards/0";
        for (String path : List.of(
                "/v1/models", "/v1/runs", "/v1/datasets", "//v1/runs", "/page/../v1/runs", "/%761/runs", internal)) {
            assertThat(List.of(
                            status(alice.as(null), path),
                            status(alice.as("wrong"), path),
                            status(alice.as("alice:" + TeamStack.ALICE), path)))
                    .as(path)
                    .containsOnly(401);
        }
        assertThat(List.of(status(alice.as(null), "/"), status(alice.as(null), "/q/health")))
                .containsOnly(200);
        assertThat(status(alice, internal)).isEqualTo(401);
        assertThat(status(alice.as(TeamStack.WORKER), "/v1/runs")).isEqualTo(403);
    }

    @Test
    void aUserSeesAndChainsOnlyTheirOwn() throws IOException {
        String dataset = upload(alice);
        HttpRequest.Builder twice =
                alice.submission("probe", Map.of("dataset", dataset)).header("Idempotency-Key", "same");
        String run = alice.json(twice).path("id").asText();
        assertThat(alice.ended(run).path("owner").asText()).isEqualTo("alice");
        String own = bob.json(bob.submission("probe", Map.of()).header("Idempotency-Key", "same"))
                .path("id")
                .asText();
        bob.result(own);

        for (String rest : List.of("", "/request", "/events", "/tables/path", "/charts", "/charts/any")) {
            assertThat(bob.send(bob.request("/v1/runs/" + run + rest).header(Job.OWNER_HEADER, "alice"))
                            .body())
                    .as(rest)
                    .contains("There is no run");
        }
        assertThat(Stream.of(
                        "/v1/runs/" + own + "/charts?with=" + run,
                        "/v1/regression-table?run=" + run,
                        "/v1/datasets/" + dataset,
                        "/v1/datasets/" + dataset + "/content",
                        "/v1/datasets/" + dataset + "/head"))
                .allMatch(path -> status(bob, path) == 404);
        assertThat(Stream.of(
                        bob.request("/v1/runs/" + run).DELETE(),
                        bob.request("/v1/datasets/" + dataset).DELETE(),
                        bob.request("/v1/runs/" + run + "/cancel").POST(HttpRequest.BodyPublishers.noBody())))
                .allMatch(request -> bob.send(request).statusCode() == 404);
        assertThat(bob.get("/v1/runs").toString() + bob.get("/v1/datasets"))
                .contains(own)
                .doesNotContain(run, dataset);
        assertThatThrownBy(() -> bob.submit(
                        "probe", Map.of("dataset", dataset, "seconds", Map.of("run", run, "summary", "waited"))))
                .hasMessageContainingAll("There is no dataset", "There is no run");
        // The gateway does not look for datasets in a sweep, and the worker has this one cached: it must still refuse.
        assertThat(bob.ended(bob.submit(Map.of("model", "probe", "sweep", Map.of("dataset", List.of(dataset)))))
                        .at("/error/detail")
                        .asText())
                .contains("There is no dataset");
    }

    @Test
    void quotasAreEachUsersOwn() throws IOException {
        List<HttpResponse<String>> answers = IntStream.range(0, TeamStack.MOST_QUEUED + 5)
                .parallel()
                .mapToObj(i -> bob.send(bob.submission("probe", Map.of("seconds", 3000))))
                .toList();
        String others = alice.submit("probe", Map.of());
        answers.stream()
                .filter(answer -> answer.statusCode() == 202)
                .forEach(answer ->
                        bob.post(answer.headers().firstValue("Location").orElseThrow() + "/cancel"));

        assertThat(answers)
                .filteredOn(answer -> answer.statusCode() != 202)
                .hasSize(5)
                .allSatisfy(answer -> {
                    assertThat(answer.body()).contains("429", "PIGOU_MOST_QUEUED");
                    assertThat(answer.headers().firstValue("Retry-After")).isPresent();
                });
        alice.result(others);
        // Of the 1,000 bytes, the file takes 142 and its table 568.
        Path file = Files.writeString(folder.resolve("large.csv"), "x\n" + "1\n".repeat(70));
        Path other = Files.writeString(folder.resolve("other.csv"), "y\n" + "1\n".repeat(70));
        bob.upload(file);
        bob.upload(file);
        assertThatThrownBy(() -> bob.upload(other)).hasMessageContainingAll("413", "PIGOU_DATASET_QUOTA");
        alice.upload(other);
    }

    @Test
    void moreRequestsThanFitGet429AndTheRoomComesBack() {
        String id = alice.submit("probe", Map.of("seconds", 3000));
        List<CompletableFuture<HttpResponse<String>>> waits = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> alice.send(alice.request("/v1/runs/" + id).header("Prefer", "wait=5")),
                        work -> new Thread(work).start()))
                .limit(100)
                .toList();

        assertThat(waits.stream().map(wait -> wait.join().statusCode())).containsOnly(200, 429);
        alice.post("/v1/runs/" + id + "/cancel");
        TeamStack.awaitAllPlacesFree(alice);
    }

    @Test
    void oneTraceRunsThroughHttpAndKafkaAndTheLogsNameTheRunButNoSecret() throws IOException {
        String trace = UUID.randomUUID().toString().replace("-", "");
        String id = alice.json(alice.submission("probe", Map.of())
                        .header(RunScope.TRACE_HEADER, "00-" + trace + "-00f067aa0ba902b7-01"))
                .path("id")
                .asText();
        alice.result(id);

        assertThat(Kafka.header(stack.kafka().records(Topics.RESULTS, id).get(0), RunScope.TRACE_HEADER))
                .contains(trace);
        String bytes = new String(HexFormat.of().parseHex(trace), StandardCharsets.ISO_8859_1);
        for (String span : List.of("POST /v1/runs", "compute", "finish")) {
            // In OTLP, a span's name follows its ids.
            Pattern exported = Pattern.compile(Pattern.quote(bytes) + ".{10,40}" + span, Pattern.DOTALL);
            await(span)
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> TeamStack.TRACES.stream().anyMatch(exported.asPredicate()));
        }
        for (String service : List.of("gateway", "probe-service")) {
            String log = Files.readString(stack.data().resolve("logs/" + service + ".log"));
            assertThat(log.lines()
                            .filter(line -> line.contains(id))
                            .map(line -> Json.tree(line).at("/mdc/run").asText()))
                    .contains(id);
            assertThat(log).doesNotContain("secret-of");
        }
        assertThat(alice.metric("pigou_run_compute_seconds_count{model=\"probe\""))
                .isPositive();
    }

    @Test
    void theAgeOfTheQueueIsMeasured() {
        String source = alice.submit("probe", Map.of("seconds", 3000));
        alice.submit("probe", Map.of("seconds", Map.of("run", source, "summary", "waited")));

        await().atMost(Duration.ofSeconds(30))
                .until(() -> alice.metric("pigou_queue_age_seconds{model=\"probe\"") > 1
                        && alice.metric("pigou_runs_unfinished{") == 2);
        alice.post("/v1/runs/" + source + "/cancel");
    }

    @Test
    void retentionDeletesWhatIsOldUnlessARunNeedsIt() throws IOException, SQLException {
        List<String> runs = Stream.generate(
                        () -> alice.run("probe", Map.of()).path("id").asText())
                .limit(3)
                .toList();
        List<String> datasets = List.of(upload(alice), upload(alice), upload(alice));
        String busy = alice.submit("probe", Map.of("seconds", 3000));
        alice.submit(Map.of(
                "model",
                "probe",
                "parameters",
                Map.of("dataset", datasets.get(1)),
                "sweep",
                Map.of(
                        "seconds",
                        Stream.of(runs.get(1), busy)
                                .map(run -> Map.of("run", run, "summary", "waited"))
                                .toList())));
        try (Connection database = stack.database();
                Statement sql = database.createStatement()) {
            sql.execute(String.format(
                    "update run set finished_at = now() - interval '31 days' where id in ('%s', '%s'); update dataset set stored_at = now() - interval '31 days' where id in ('%s', '%s')",
                    runs.get(0), runs.get(1), datasets.get(0), datasets.get(1)));
        }

        await().atMost(Duration.ofSeconds(30)).untilAsserted(() -> {
            assertThat(runs.stream().map(id -> status(alice, "/v1/runs/" + id))).containsExactly(404, 200, 200);
            assertThat(datasets.stream().map(id -> status(alice, "/v1/datasets/" + id)))
                    .containsExactly(404, 200, 200);
        });
        alice.post("/v1/runs/" + busy + "/cancel");
    }

    private String upload(Api user) throws IOException {
        return user.upload(Files.writeString(folder.resolve("small.csv"), "x\n1\n"));
    }

    private static int status(Api user, String path) {
        return user.send(user.request(path)).statusCode();
    }
}
