package org.pigou.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.gateway.http.Problems;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class RoutesTest {
    private FakeWorker worker;

    @BeforeEach
    void announce() {
        worker = new FakeWorker();
    }

    @Test
    void anAcceptedRunIsQueuedForItsService() {
        var response = given().contentType("application/x-www-form-urlencoded")
                .body("{\"model\": \"toy\", \"parameters\": {\"rate\": 0.25}}")
                .post("/v1/runs");
        String id = response.path("id");

        response.then().statusCode(202).header("Location", "/v1/runs/" + id);
        assertThat(Json.read(
                        worker.kafka
                                .records(Topics.jobs(FakeWorker.SERVICE), id)
                                .get(0)
                                .value(),
                        Job.class))
                .isEqualTo(new Job(UUID.fromString(id), "local", "toy", Map.of("rate", 0.25), null, null, List.of()));
    }

    @Test
    void everyFaultIsListedAndNothingIsStored() {
        JsonNode problem = problem(
                422,
                given().body(
                                "{\"model\": \"toy\", \"label\": \"refused\", \"lable\": 1, \"parameters\": {\"rate\": 1e999, \"yeers\": 3, \"years\": 2.5}}")
                        .post("/v1/runs")
                        .then());

        assertThat(problem.findValuesAsText("pointer"))
                .containsExactly("#/lable", "#/parameters/rate", "#/parameters/yeers", "#/parameters/years");
        assertThat(problem.path("detail").asText())
                .contains("Did you mean \"label\"?", "from 0 to 1", "Did you mean \"years\"?", "whole number");
        assertThat(given().get("/v1/runs?label=refused").jsonPath().getList("items"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "400 | '' | empty",
                "400 | {\"model\": | not valid JSON",
                "400 | {\"model\": \"toy\"} {} | not valid JSON",
                "400 | {\"model\": \"toy\", \"model\": \"toy\"} | Duplicate",
                "400 | {\"model\": \"toy\", \"parameters\": {\"rate\": NaN}} | NaN",
                "422 | null | must be an object",
                "422 | [] | must be an object",
                "422 | {} | model is required",
                "422 | {\"model\": \"tou\"} | Did you mean \"toy\"?",
                "422 | {\"model\": \"a\\u0000\"} | There is no model",
                "422 | {\"model\": \"toy\", \"parameters\": 3} | parameters must be an object",
                "422 | {\"model\": \"toy\", \"label\": \"a\\u0000\"} | NUL",
                "422 | {\"model\": \"toy\", \"label\": \"\\ud800\"} | surrogate"
            })
    void badBodiesAreRefusedWithTheirCause(int status, String body, String cause) {
        assertThat(problem(status, given().body(body).post("/v1/runs").then())
                        .path("detail")
                        .asText())
                .contains(cause);
    }

    @Test
    void limitsAreNamed() {
        assertThat(problem(
                                413,
                                given().body(" ".repeat(1_100_000))
                                        .post("/v1/runs")
                                        .then())
                        .path("detail")
                        .asText())
                .contains("1048576");
        assertThat(problem(
                                400,
                                given().body("[".repeat(10_000))
                                        .post("/v1/runs")
                                        .then())
                        .path("detail")
                        .asText())
                .contains("depth", "32");
    }

    @ParameterizedTest
    @CsvSource({
        "404, /v1/runs/nonsense",
        "404, /v1/runs/00000000-0000-0000-0000-000000000000",
        "404, /v1/runs/00000000-0000-0000-0000-000000000000/events",
        "404, /v1/models/nonsense",
        "404, /v2",
        "422, /v1/runs?limit=0",
        "422, /v1/runs?limit=x",
        "422, /v1/runs?state=done",
        "422, /v1/runs?cursor=1",
        "400, /v1/runs?label=%00"
    })
    void badAddressesGetProblemDetails(int status, String path) {
        assertThat(problem(status, given().urlEncodingEnabled(false).get(path).then())
                        .path("detail")
                        .asText())
                .isNotBlank();
    }

    @Test
    void foreignSitesAreKeptOut() {
        problem(
                403,
                given().header("Origin", "https://example.org")
                        .body("{\"model\": \"toy\"}")
                        .post("/v1/runs")
                        .then());
        problem(
                403,
                given().header("Host", "localhost.example.org").get("/v1/runs").then());
    }

    @Test
    void oneKeyMakesOneRunHoweverManyAskAtOnce() {
        List<CompletableFuture<String>> submissions = IntStream.range(0, 8)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> given().header("Idempotency-Key", i % 2 == 0 ? "k" : "\"k\"")
                                .body("{\"model\": \"toy\"}")
                                .post("/v1/runs")
                                .then()
                                .statusCode(202)
                                .extract()
                                .<String>path("id"),
                        task -> new Thread(task).start()))
                .toList();

        assertThat(submissions.stream().map(CompletableFuture::join).distinct()).hasSize(1);
        problem(
                422,
                given().header("Idempotency-Key", "k")
                        .body("{\"model\": \"toy\", \"label\": \"other\"}")
                        .post("/v1/runs")
                        .then());
    }

    @Test
    void aWaitThatRunsOutLeavesTheRunQueued() {
        given().header("Prefer", "respond-async, wait=1")
                .body("{\"model\": \"toy\"}")
                .post("/v1/runs")
                .then()
                .statusCode(202)
                .header("Preference-Applied", "wait=1");
        given().header("Prefer", "wait=soon")
                .body("{\"model\": \"toy\"}")
                .post("/v1/runs")
                .then()
                .statusCode(202);
    }

    @Test
    void listingsPageFromTheNewest() {
        String label = "x' or '1'='1";
        List<String> ids =
                Stream.generate(() -> FakeWorker.submit(label)).limit(3).toList();

        var first = given().queryParams("label", label, "model", "toy", "state", "queued", "limit", 2)
                .get("/v1/runs")
                .jsonPath();
        var second = given().queryParams("label", label, "cursor", first.getString("next"))
                .get("/v1/runs")
                .jsonPath();

        assertThat(first.getList("items.id")).containsExactly(ids.get(2), ids.get(1));
        assertThat(second.getList("items.id")).containsExactly(ids.get(0));
        assertThat(second.getString("next")).isNull();
    }

    @Test
    void tablesLeaveAsCsvInWhichTextStaysText() {
        String id = FakeWorker.submit("tables");
        problem(409, given().get("/v1/runs/" + id + "/tables/t").then());
        worker.succeed(
                id,
                UUID.randomUUID(),
                "{\"tables\": {\"t\": {\"=name\": [\"@a,b\", null], \"value\": [-0.5, 0.1234567890123456]}}}");
        FakeWorker.ended(id);

        assertThat(given().get("/v1/runs/" + id + "/tables/t?format=csv").asString())
                .isEqualTo("'=name,value\r\n\"'@a,b\",-0.5\r\n,0.1234567890123456\r\n");
        problem(404, given().get("/v1/runs/" + id + "/tables/u").then());
        problem(422, given().get("/v1/runs/" + id + "/tables/t?format=doc").then());
    }

    @Test
    void aModelIsAvailableWhileAWorkerSaysSo() {
        UUID id = UUID.randomUUID();
        worker.report(id.toString(), new Update.Heartbeat(id, List.of("toy"), Instant.now(), 2));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> given().get("/v1/models").path("items[0].available"));

        worker.report(id.toString(), new Update.Heartbeat(id, List.of(), Instant.now(), 2));
        // A longer wait would pass merely because the first heartbeat had grown old.
        await().atMost(Duration.ofSeconds(10))
                .until(() -> !given().get("/v1/models/toy").<Boolean>path("available"));
    }

    @Test
    void answersHaveTheHeadersThatClientsAndProxiesNeed() {
        String id = FakeWorker.submit("headers");
        given().post("/v1/runs/" + id + "/cancel");
        String dataset = given().contentType("application/octet-stream")
                .queryParam("name", "données \"1\".csv")
                .body("x\n1\n".getBytes(StandardCharsets.UTF_8))
                .post("/v1/datasets")
                .path("id");

        problem(405, given().put("/v1/runs/" + id).then().header("Allow", "DELETE, GET, HEAD, OPTIONS"));
        given().get("/v1/runs/" + id + "/events")
                .then()
                .header("Cache-Control", "no-cache")
                .header("X-Accel-Buffering", "no");
        assertThat(given().get("/v1/datasets/" + dataset + "/content").header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"donn_es__1_.csv\"; filename*=UTF-8''donn%C3%A9es%20_1_.csv");
    }

    @Test
    void refusedRequestsAreCountedByTheirRoute() {
        for (int i = 0; i < 150; i++) {
            given().header("Host", "example.org").request("STRANGE" + i % 2, "/v1/secret-" + i);
            given().header("Host", "example.org").get("/v1/runs/secret-" + i);
        }
        given().get("/v1/runs/none/tables/none");

        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(given().get("/q/metrics").asString())
                        .contains("status=\"403\",uri=\"/v1/runs/{id}\"", "uri=\"/v1/runs/{id}/tables/{name}\"")
                        .doesNotContain("secret", "STRANGE"));
    }

    @Test
    void operatorsGetHealthMetricsAndOpenApi() {
        FakeWorker.submit("counted");

        given().get("/q/health").then().statusCode(200);
        assertThat(given().get("/q/metrics").asString()).contains("pigou_runs_submitted_total{model=\"toy\"}");
        assertThat(given().get("/q/openapi").asString())
                .contains("/v1/runs/{id}/events", "Idempotency-Key", Problems.MEDIA_TYPE);
    }

    private static JsonNode problem(int status, ValidatableResponse response) {
        JsonNode problem = Json.tree(response.statusCode(status)
                .contentType(Problems.MEDIA_TYPE)
                .extract()
                .asString());
        assertThat(problem.path("status").asInt()).isEqualTo(status);
        return problem;
    }
}
