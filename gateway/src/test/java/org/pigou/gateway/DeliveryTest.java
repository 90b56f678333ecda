package org.pigou.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pigou.harness.Kafka;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;

/** Kafka delivers at least once, and workers can overlap. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class DeliveryTest {
    private final UUID first = UUID.randomUUID();
    private final UUID second = UUID.randomUUID();
    private FakeWorker worker;
    private String id;

    @BeforeEach
    void submit() {
        worker = new FakeWorker();
        id = FakeWorker.submit("delivery");
    }

    @Test
    void theFirstOutcomeStandsAndIsPublishedOnce() {
        worker.progress(id, first, 0.1);
        worker.progress(id, second, 0.2);
        worker.progress(id, first, 0.1);
        worker.succeed(id, second, "{\"summary\": {\"x\": 1}}");
        worker.succeed(id, first, "{\"summary\": {\"x\": 2}}");
        worker.progress(id, first, 0.5);
        worker.awaitApplied(id);

        JsonNode run = FakeWorker.ended(id);
        assertThat(run.at("/result/summary/x").asInt()).isEqualTo(1);
        assertThat(run.at("/provenance/attempts").asInt()).isEqualTo(2);
        assertThat(run.path("progress").asDouble()).isEqualTo(1);
        assertThat(worker.kafka.records(Topics.RESULTS, id)).singleElement().satisfies(event -> {
            assertThat(Stream.of("ce_specversion", "ce_id", "ce_source", "ce_type", "content-type")
                            .map(name -> Kafka.header(event, name)))
                    .containsExactly("1.0", id, "urn:pigou:gateway", "pigou.run.succeeded", "application/json");
            assertThat(Json.tree(event.value())).isEqualTo(run);
        });
    }

    @Test
    void aLateResultDoesNotUndoACancellation() {
        given().post("/v1/runs/" + id + "/cancel").then().statusCode(200);
        worker.succeed(id, first, "{}");
        worker.awaitApplied(id);

        assertThat(FakeWorker.ended(id).path("state").asText()).isEqualTo("cancelled");
        assertThat(worker.kafka.records(Topics.STOPS, id)).hasSize(1);
    }

    @Test
    void aDeletedRunStaysDeletedAndItsWorkerIsStoppedAgain() {
        given().delete("/v1/runs/" + id).then().statusCode(204);
        worker.progress(id, first, 0.5);
        worker.succeed(id, first, "{}");
        worker.awaitApplied(id);

        given().get("/v1/runs/" + id).then().statusCode(404);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> worker.kafka.records(Topics.STOPS, id).size() == 2);
    }

    @Test
    void eventsFollowTheRunToItsEnd() throws Exception {
        var request = HttpRequest.newBuilder(URI.create(
                        "http://localhost:" + io.restassured.RestAssured.port + "/v1/runs/" + id + "/events"))
                .build();
        Iterator<String> names = HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofLines())
                .body()
                .filter(line -> line.startsWith("event:"))
                .iterator();

        assertThat(names.next()).isEqualTo("event:state");
        worker.progress(id, first, 0.1);
        assertThat(names.next()).isEqualTo("event:state");
        worker.progress(id, first, 0.2);
        assertThat(names.next()).isEqualTo("event:progress");
        worker.succeed(id, first, "{}");
        assertThat(names).toIterable().containsExactly("event:state");
    }

    @Test
    void tablesTooLargeForAnEventBecomeLinks() {
        worker.succeed(
                id,
                first,
                Json.write(Map.of(
                        "tables", Map.of("big", Map.of("x", new double[400_000]), "small", Map.of("x", List.of(1))))));

        JsonNode tables = Json.tree(
                        worker.kafka.records(Topics.RESULTS, id).get(0).value())
                .at("/result/tables");

        assertThat(tables.at("/small/x")).hasSize(1);
        assertThat(Json.tree(given().get(tables.at("/big/href").asText()).asString())
                        .path("x"))
                .hasSize(400_000);
    }

    @Test
    void anUnreadableUpdateIsSetAsideAndFailsItsRun() {
        worker.succeed(id, first, "{\"cut\": ");

        assertThat(FakeWorker.ended(id).at("/error/type").asText()).isEqualTo(Problem.Type.INTERNAL.uri());
        assertThat(worker.kafka.records(Topics.DEAD_LETTERS, id)).hasSize(1);
        assertThat(given().get("/q/metrics").asString()).containsPattern("pigou_dead_letters_total [1-9]");
        worker.awaitApplied(id);
    }

    @Test
    void aJobRunsAloneAfterTwoLostAttemptsAndIsGivenUpAfterFour() {
        UUID scaledAway = UUID.randomUUID();
        worker.progress(id, scaledAway, 0.1);
        worker.report(id, new Update.UncountedAttempt(UUID.fromString(id), Job.WHOLE, scaledAway));
        worker.progress(id, first, 0.1);
        worker.awaitApplied(id);

        assertThat(List.of(
                        FakeWorker.claim(id, Job.WHOLE, second, false), FakeWorker.claim(id, Job.WHOLE, second, false)))
                .containsOnly("GO");
        assertThat(Stream.of(false, false, true, true, true)
                        .map(alone -> FakeWorker.claim(id, Job.WHOLE, UUID.randomUUID(), alone)))
                .containsExactly("ALONE", "ALONE", "GO", "GO", "GIVE_UP");
        given().post("/v1/runs/" + id + "/cancel");
        assertThat(FakeWorker.claim(id, Job.WHOLE, UUID.randomUUID(), true)).isEqualTo("DROP");
    }
}
