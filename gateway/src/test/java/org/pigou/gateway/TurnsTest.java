package org.pigou.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.agroal.api.AgroalDataSource;
import io.quarkus.arc.Arc;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pigou.gateway.database.Sql;
import org.pigou.messages.Job;
import org.pigou.messages.JobHeader;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;
import org.pigou.parameter.SchemaCheck;

/** What the gateway lets into Kafka, and what it keeps back. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class TurnsTest {
    private static final String QUEUE = Topics.jobs(FakeWorker.SERVICE);

    /** For each partition, one more than a worker computes at once. */
    private static final int SENT_AT_ONCE = 3 * Servers.PARTITIONS;

    @Inject
    Sql sql;

    private FakeWorker worker;

    @BeforeEach
    void announce() {
        worker = new FakeWorker();
    }

    private List<String> sent() {
        return sql.column(String.class, "select run_id::text from job where lane is not null order by place");
    }

    private static int backlog() {
        return given().get("/q/backlog/" + FakeWorker.SERVICE).path("unfinished");
    }

    @Test
    void aBacklogWaitsInTheDatabaseAndFillsEveryPartition() {
        List<String> runs =
                Stream.generate(() -> FakeWorker.submit("backlog")).limit(21).toList();

        assertThat(sent()).isEqualTo(runs.subList(0, SENT_AT_ONCE));
        assertThat(sent().stream()
                        .collect(Collectors.groupingBy(
                                run -> worker.kafka.records(QUEUE, run).get(0).partition(), Collectors.counting())))
                .isEqualTo(Map.of(0, 3L, 1, 3L));
        await().atMost(Duration.ofMinutes(1)).until(() -> backlog() == 21);

        for (String run : runs.subList(1, runs.size())) {
            assertThat(sent()).contains(run).hasSizeLessThanOrEqualTo(SENT_AT_ONCE);
            given().post("/v1/runs/" + run + "/cancel");
        }
        // Kafka's lag would be 21, since the first is unfinished.
        await().atMost(Duration.ofMinutes(1)).until(() -> backlog() == 1);
    }

    @Test
    void whatAnEarlierGatewayEndsGivesUpItsTurn() {
        List<String> runs = Stream.generate(() -> FakeWorker.submit("mixed"))
                .limit(SENT_AT_ONCE + 1)
                .toList();

        sql.change(
                "update run set state = 'CANCELLED', finished_at = now() where id = ?", UUID.fromString(runs.get(0)));

        assertThat(worker.kafka.records(QUEUE, runs.get(SENT_AT_ONCE))).hasSize(1);
    }

    @Test
    void aLargeJobGoesByReferenceAndItsEventIsCut() {
        double[] values = new double[262_000];
        String run = given().body(
                        Json.write(Map.of("model", "toy", "parameters", Map.of("series", Map.of("values", values)))))
                .post("/v1/runs")
                .path("id");
        String job = "/internal/runs/" + run + "/jobs/" + Job.WHOLE;

        assertThat(Json.read(worker.kafka.records(QUEUE, run).get(0).value(), JobHeader.class))
                .isEqualTo(new JobHeader(UUID.fromString(run), "local", Job.WHOLE));
        assertThat(Json.tree(given().get(job).asString()).at("/parameters/series/values"))
                .hasSize(values.length);

        given().post("/v1/runs/" + run + "/cancel");

        given().get(job).then().statusCode(404);
        assertThat(Json.tree(worker.kafka.records(Topics.RESULTS, run).get(0).value())
                        .at("/parameters/series/href")
                        .asText())
                .isEqualTo("/v1/runs/" + run);
    }

    @Test
    void aRunEndsWithoutTheLockOfOneThatWaitsForIt() throws SQLException {
        String first = FakeWorker.submit("first");
        String second = given().body(
                        Json.write(Map.of("model", "toy", "parameters", Map.of("series", Map.of("run", first)))))
                .post("/v1/runs")
                .path("id");

        // This is what a run holds that names the second and then the first.
        try (Connection other =
                        Arc.container().select(AgroalDataSource.class).get().getConnection();
                Statement lock = other.createStatement()) {
            other.setAutoCommit(false);
            lock.execute("select from run where id = '" + second + "' for share");
            worker.succeed(first, UUID.randomUUID(), "{}");
            assertThat(FakeWorker.ended(first).path("state").asText()).isEqualTo("succeeded");
            other.rollback();
        }
        assertThat(worker.kafka.records(QUEUE, second)).hasSize(1);
    }

    @Test
    void theCatalogueFollowsTheWorkers() {
        UUID id = UUID.randomUUID();
        worker.kafka.send(
                Topics.MODELS,
                "old",
                Json.write(
                        new Update.ModelCard("old", "", FakeWorker.SERVICE, SchemaCheck.object(Map.of()), Map.of())));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> given().get("/v1/models/old").statusCode() == 200);
        String run = given().body("{\"model\": \"old\"}").post("/v1/runs").path("id");
        worker.succeed(run, id, "{}");

        worker.report(id.toString(), new Update.Heartbeat(id, List.of("toy", "forgotten"), Instant.now(), 2));

        assertThat(worker.kafka.records(Topics.STOPS, id.toString()).get(0).value())
                .isEqualTo(Topics.announceAgain(id));
        assertThat(given().get("/v1/models").jsonPath().getList("items.id")).containsExactly("toy");
        FakeWorker.ended(run);
        given().get("/v1/runs/" + run + "/charts").then().statusCode(200);
        worker.report(id.toString(), new Update.Heartbeat(id, List.of(), Instant.now(), 2));
        worker.awaitApplied(id.toString());
    }
}
