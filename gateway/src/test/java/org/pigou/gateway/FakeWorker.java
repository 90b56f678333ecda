package org.pigou.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.arc.Arc;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.config.ConfigProvider;
import org.pigou.gateway.outbox.KafkaTopics;
import org.pigou.harness.Kafka;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;
import org.pigou.parameter.SchemaCheck;

/** Stands in for a worker: it announces a model, and reports what the test tells it to. */
final class FakeWorker {
    static final String SERVICE = "fake-service";

    final Kafka kafka = new Kafka(ConfigProvider.getConfig().getValue("kafka.bootstrap.servers", String.class));

    FakeWorker() {
        clearQueue();
        if (given().get("/v1/models/toy").statusCode() != 200) {
            Map<String, Object> schema = SchemaCheck.object(Map.of(
                    "rate",
                    Map.of("type", "number", "minimum", 0, "maximum", 1),
                    "years",
                    Map.of("type", "integer"),
                    "series",
                    Map.of("type", "object")));
            kafka.send(
                    Topics.MODELS,
                    "toy",
                    Json.write(new Update.ModelCard("toy", "A toy", SERVICE, schema, Map.of("source", "None"))));
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> given().get("/v1/models/toy").statusCode() == 200);
            KafkaTopics topics = Arc.container().select(KafkaTopics.class).get();
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> topics.partitions(Topics.shards(SERVICE)) == Servers.PARTITIONS);
        }
    }

    static String submit(String label) {
        return given().body(Json.write(Map.of("model", "toy", "label", label)))
                .post("/v1/runs")
                .then()
                .statusCode(202)
                .extract()
                .path("id");
    }

    /** Cancels what earlier tests left unfinished, since it would take the user's turns. */
    private static void clearQueue() {
        for (String state : List.of("queued", "running")) {
            given().get("/v1/runs?limit=1000&state=" + state)
                    .jsonPath()
                    .<String>getList("items.id")
                    .forEach(id -> given().post("/v1/runs/" + id + "/cancel"));
        }
    }

    static JsonNode ended(String id) {
        return Json.tree(
                given().header("Prefer", "wait=60").get("/v1/runs/" + id).asString());
    }

    void progress(String run, UUID attempt, double share) {
        report(run, new Update.Progress(UUID.fromString(run), attempt, share, Instant.now()));
    }

    void succeed(String run, UUID attempt, String result) {
        report(
                run,
                new Update.Outcome(
                        UUID.fromString(run),
                        attempt,
                        Map.of("rate", 0.5),
                        result,
                        null,
                        new Update.Build("1.2.3", null),
                        Instant.now(),
                        2));
    }

    void report(String key, Update update) {
        String json = Json.write(update);
        if (Topics.fits(json)) {
            kafka.send(Topics.UPDATES, key, json);
        } else {
            given().body(json).put("/internal/updates").then().statusCode(204);
        }
    }

    /**
     * Returns once the gateway has applied all that was sent under the key, since a key's messages keep their order.
     */
    void awaitApplied(String key) {
        String marker = submit("marker");
        report(
                key,
                new Update.Outcome(
                        UUID.fromString(marker),
                        UUID.randomUUID(),
                        null,
                        "{}",
                        null,
                        new Update.Build("1.2.3", null),
                        Instant.now(),
                        0));
        assertThat(ended(marker).path("state").asText()).isEqualTo("succeeded");
    }

    static String claim(String run, int step, UUID attempt, boolean alone) {
        return given().put("/internal/runs/" + run + "/claims/" + attempt + "?step=" + step + "&alone=" + alone)
                .path("verdict");
    }
}
