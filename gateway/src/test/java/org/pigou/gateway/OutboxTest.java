package org.pigou.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.admin.NewTopic;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;
import org.pigou.gateway.database.Sql;
import org.pigou.gateway.outbox.Outbox;
import org.pigou.gateway.outbox.ResultEvent;
import org.pigou.harness.Kafka;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;

/** What Kafka and PostgreSQL may refuse, or be slow at, holds up nothing else. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class OutboxTest {
    @Inject
    Outbox outbox;

    @Inject
    Sql sql;

    private final Kafka kafka = new Kafka(ConfigProvider.getConfig().getValue("kafka.bootstrap.servers", String.class));

    @Test
    void noTransactionNotifies() {
        assertThat(
                        sql.column(
                                String.class,
                                "select proname::text from pg_proc join pg_trigger on tgfoid = pg_proc.oid where prosrc ilike '%notify%'"))
                .isEmpty();
    }

    @Test
    void aChangeThatIsNotNotifiedStillEndsAWait() {
        new FakeWorker();
        String id = FakeWorker.submit("silent");
        CompletableFuture<String> events = CompletableFuture.supplyAsync(
                () -> given().get("/v1/runs/" + id + "/events").asString(), work -> new Thread(work).start());
        CompletableFuture<JsonNode> wait = CompletableFuture.supplyAsync(
                () -> Json.tree(given().header("Prefer", "wait=600")
                        .get("/v1/runs/" + id)
                        .asString()),
                work -> new Thread(work).start());
        await().pollDelay(Duration.ofSeconds(1)).until(() -> !wait.isDone());

        sql.change("update run set state = 'CANCELLED', finished_at = now() where id = ?", UUID.fromString(id));

        assertThat(wait).succeedsWithin(Duration.ofMinutes(1));
        assertThat(events).succeedsWithin(Duration.ofMinutes(1)).asString().contains("\"cancelled\"");
    }

    @Test
    void neitherATooLargeMessageNorATopicThatFailsHoldsUpTheRest() {
        // No producer may write to Kafka's own topic.
        outbox.send("__consumer_offsets", "refused", "x", null);
        outbox.send(Topics.STOPS, "too large", "x".repeat(1_100_000), null);
        for (int i = 0; i < 40; i++) {
            outbox.send("__consumer_offsets", "refused", "x", null);
        }
        outbox.send(Topics.STOPS, "behind them", "x", null);

        assertThat(kafka.records(Topics.STOPS, "behind them")).hasSize(1);
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(sql.column(
                                String.class,
                                "select message_key from outbox where message_key in ('refused', 'too large')"))
                        .hasSize(41)
                        .containsOnly("refused"));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> sql.change("delete from outbox where message_key = 'refused'") == 0);
    }

    @Test
    void anEventIsCutToWhatItsTopicTakes() {
        kafka.create(List.of(new NewTopic("strict", 1, (short) 1).configs(Map.of("max.message.bytes", "300000"))));
        UUID id = UUID.randomUUID();

        outbox.publish(
                "strict",
                id,
                "pigou.run.failed",
                Json.write(Map.of("id", id, "parameters", Map.of("large", new double[100_000], "small", 1))),
                null);

        assertThat(Json.tree(kafka.records("strict", id.toString()).get(0).value())
                        .path("parameters"))
                .isEqualTo(Json.tree("{\"large\": {\"href\": \"/v1/runs/" + id + "\"}, \"small\": 1}"));
    }

    @Test
    void anEventLosesTablesThenParametersAndItsBatchButOnlyIfItMust() {
        Map<String, Object> run = new HashMap<>(Map.of(
                "id", "7",
                "parameters", Map.of("series", new double[130_000], "rate", 0.5),
                "ensemble", Map.of("values", new double[125_000])));
        String fitting = Json.write(run);
        run.put("ensemble", Map.of("values", new double[200_000]));
        run.put("result", Map.of("tables", Map.of("path", Map.of("x", new double[1000]))));

        JsonNode cut = Json.tree(ResultEvent.fitted(Json.write(run)));

        assertThat(ResultEvent.fitted(fitting)).hasSizeGreaterThan(1_000_000).isEqualTo(fitting);
        assertThat(List.of(
                        cut.at("/ensemble/href").asText(),
                        cut.at("/result/tables/path/href").asText()))
                .containsExactly("/v1/runs/7", "/v1/runs/7/tables/path");
        assertThat(cut.at("/parameters/series")).hasSize(130_000);
    }
}
