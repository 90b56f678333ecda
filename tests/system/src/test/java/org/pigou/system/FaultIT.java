package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Api;
import org.pigou.harness.Kafka;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;

/** Each thing goes wrong in turn, and no accepted run is lost. The supervisor brings a process back. */
@ResourceLock("team")
class FaultIT {
    private static final Map<String, Object> BATCH = Map.of(
            "model",
            "probe",
            "ensemble",
            Map.of(
                    "draws",
                    2000,
                    "distributions",
                    Map.of("seconds", Map.of("type", "uniform", "min", 0.001, "max", 0.002))));

    private final TrialStack stack = TeamStack.get();
    private final Api api = stack.api();

    /** The tests share a stack, so runs left by a failed test must not block the next. */
    @AfterEach
    void cancelWhatIsLeft() {
        api.get("/v1/runs")
                .path("items")
                .forEach(run -> api.post("/v1/runs/" + run.path("id").asText() + "/cancel"));
    }

    @Test
    void aKilledWorkersRunsAreTriedAgainAndItsShardsCountOnce() {
        String batch = startBatch();
        String single = start(4);
        kill("probe-service");
        String later = api.submit("probe", Map.of());

        assertThat(survivor(single).at("/provenance/attempts").asInt()).isEqualTo(2);
        assertThat(wholeBatch(batch).at("/provenance/attempts").asInt()).isEqualTo(2);
        assertThat(survivor(later).at("/provenance/attempts").asInt()).isEqualTo(1);
    }

    @Test
    void aRunThatKillsItsWorkerFailsAndThoseBesideItSucceed() {
        String innocent = start(3);
        String killer = api.submit("probe", Map.of("ending", "out-of-memory"));
        String behind = api.submit("probe", Map.of());

        JsonNode failed = ended(killer);
        assertThat(failed.at("/error/detail").asText())
                .contains("each of " + TeamStack.MOST_ATTEMPTS + " attempts", "memory");
        assertThat(failed.at("/provenance/attempts").asInt()).isEqualTo(TeamStack.MOST_ATTEMPTS);
        survivor(innocent);
        survivor(behind);
        assertThat(api.metric("pigou_runs_failed_total{model=\"probe\",type=\"limit-exceeded\""))
                .isPositive();
    }

    @Test
    void aWorkerThatIsToldToStopFinishesWhatItCanAndCostsTheRestNoAttempt() throws Exception {
        String lasting = start(3000);
        ProcessHandle worker = stack.process("probe-service");
        String brief = start(2);
        worker.destroy();

        assertThat(survivor(brief).at("/provenance/attempts").asInt()).isEqualTo(1);
        await().atMost(Duration.ofMinutes(2)).until(() -> attempts(lasting) == 2);
        // The attempt that the shutdown interrupted does not count; only the one under way does.
        assertThat(unexcusedAttempts(lasting)).isEqualTo(1);
        api.post("/v1/runs/" + lasting + "/cancel");
    }

    @Test
    void rebalancesUseUpNoAttemptsAndTheRunCanStillBeCancelled() throws Exception {
        String id = start(3000);
        try (Admin admin =
                Admin.create(Map.of("bootstrap.servers", stack.kafka().address()))) {
            // The worker loses its partitions, and gets the job again when it rejoins.
            admin.removeMembersFromConsumerGroup(
                            Topics.groupOf(Topics.jobs("probe-service")), new RemoveMembersFromConsumerGroupOptions())
                    .all()
                    .get();
        }
        await().atMost(Duration.ofMinutes(1)).until(() -> attempts(id) == 2 && unexcusedAttempts(id) == 1);

        api.post("/v1/runs/" + id + "/cancel");
        assertThat(ended(id).path("state").asText()).isEqualTo("cancelled");
        survivor(api.submit("probe", Map.of()));
    }

    @Test
    void aRunWhoseGatewayDiesBetweenCommitAndPublishFinishes() throws SQLException, IOException {
        HttpRequest.Builder submission =
                api.submission("probe", Map.of()).header("Idempotency-Key", "before-the-crash");
        ProcessHandle gateway = stack.process("gateway");
        String id;
        try (Connection database = stack.database();
                Statement sql = database.createStatement()) {
            // The relay deletes a row as it takes it, so this keeps every message in the outbox.
            sql.execute(
                    "create function hold() returns trigger language plpgsql as 'begin return null; end'; create trigger hold before delete on outbox for each row execute function hold()");
            id = api.json(submission).path("id").asText();
            gateway.destroyForcibly();
            gateway.onExit().join();
            sql.execute("drop function hold cascade");
        }

        survivor(id);
        assertThat(api.json(submission).path("id").asText()).isEqualTo(id);
    }

    @Test
    void aGatewayDrainsAndStartsOnALaterVersionsSchema() throws Exception {
        try (Connection database = stack.database();
                Statement sql = database.createStatement()) {
            sql.execute("alter table run add column later text");
            sql.execute(
                    "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'pigou', now(), 0, true)");
        }
        ProcessHandle gateway = stack.process("gateway");
        String id = start(6);
        CompletableFuture<JsonNode> wait =
                CompletableFuture.supplyAsync(() -> api.ended(id), work -> new Thread(work).start());
        await().atMost(Duration.ofMinutes(1)).until(() -> api.metric("pigou_request_memory_share") > 0);
        gateway.destroy();

        assertThat(wait.join().path("state").asText()).isEqualTo("running");
        survivor(id);
    }

    @Test
    void runsAreAcceptedWhileKafkaIsDeadAndNoServiceRestarts() {
        List<ProcessHandle> services = List.of(stack.process("gateway"), stack.process("probe-service"));
        kill("kafka");
        HttpResponse<String> accepted = api.send(api.submission("probe", Map.of()));

        assertThat(accepted.statusCode()).isEqualTo(202);
        survivor(Json.tree(accepted.body()).path("id").asText());
        assertThat(services).allMatch(ProcessHandle::isAlive);
    }

    @Test
    void unfinishedRunsAreSentAgainWhenKafkaIsWiped() throws IOException {
        ProcessHandle broker = stack.process("kafka");
        String batch = startBatch();
        List<String> singles = List.of(start(5), start(5), api.submit("probe", Map.of()));
        String chained = api.submit("probe", Map.of("seconds", Map.of("run", singles.get(2), "summary", "waited")));
        // Kafka's data are taken away before the kill, since the supervisor starts the next broker at once.
        Files.move(stack.data().resolve("kafka/data"), stack.scratch().resolve("wiped"));
        broker.destroyForcibly();

        singles.forEach(this::survivor);
        wholeBatch(batch);
        survivor(chained);
        assertThat(api.metric("pigou_runs_resent_total")).isPositive();
    }

    @Test
    void anOutcomeWaitsForPostgres() {
        String id = api.submit("probe", Map.of("seconds", 1));
        kill("postgres");

        await().atMost(Duration.ofMinutes(1)).until(() -> {
            HttpResponse<String> answer = api.send(api.submission("probe", Map.of()));
            assertThat(answer.statusCode()).isIn(202, 503);
            assertThat(answer.headers().firstValue("Retry-After").isPresent()).isEqualTo(answer.statusCode() == 503);
            return answer.statusCode() == 202
                    && survivor(Json.tree(answer.body()).path("id").asText()).isObject();
        });
        survivor(id);
    }

    @Test
    void repeatedAndLateMessagesChangeNothing() {
        Kafka kafka = stack.kafka();
        String done = api.submit("probe", Map.of());
        JsonNode first = survivor(done);
        String cancelled = start(3000);
        api.post("/v1/runs/" + cancelled + "/cancel");
        String deleted = api.submit("probe", Map.of());
        survivor(deleted);
        api.send(api.request("/v1/runs/" + deleted).DELETE());

        List<String> late = kafka.records(Topics.UPDATES, done).stream()
                .map(ConsumerRecord::value)
                .collect(Collectors.toList());
        Collections.reverse(late);
        String marker = start(3000);
        for (String id : List.of(done, cancelled, deleted, marker)) {
            // All go under one key, so Kafka keeps their order, and the marker run's updates come last.
            late.forEach(update -> kafka.send(Topics.UPDATES, marker, update.replace(done, id)));
        }
        ended(marker);

        assertThat(api.get("/v1/runs/" + done)).isEqualTo(first);
        assertThat(api.get("/v1/runs/" + cancelled).path("state").asText()).isEqualTo("cancelled");
        assertThat(api.send(api.request("/v1/runs/" + deleted)).statusCode()).isEqualTo(404);
    }

    @Test
    void messagesOfAnotherVersionAreSkippedOrFailByName() throws IOException, SQLException {
        Kafka kafka = stack.kafka();
        String batch;
        try (Connection database = stack.database();
                Statement sql = database.createStatement()) {
            batch = startBatch();
            sql.execute("select from run where id = '" + batch
                    + "' for update; update split_run set builds = builds || '{0.0.1}'");
        }
        kafka.send(Topics.UPDATES, batch, "{\"type\": \"of-a-later-version\"}");
        ObjectNode job = (ObjectNode) Json.tree(
                kafka.records(Topics.jobs("probe-service"), batch).get(0).value());
        assertThat(wholeBatch(batch).at("/result/warnings").toString()).contains("different versions", "0.0.1");

        String id = start(3000);
        job.put("run", id)
                .put("novelty", true)
                .putNull("batch")
                .withObjectProperty("parameters")
                .put("newParameter", 1);
        kafka.send(Topics.jobs("probe-service"), id, job.toString());
        assertThat(ended(id).at("/error/errors/0/pointer").asText()).isEqualTo("#/parameters/newParameter");
    }

    private String start(int seconds) {
        String id = api.submit("probe", Map.of("seconds", seconds));
        TeamStack.awaitRunning(api, id);
        return id;
    }

    private String startBatch() {
        String id = api.submit(BATCH);

        await().atMost(Duration.ofMinutes(2))
                .until(() -> api.get("/v1/runs/" + id).path("progress").asDouble() > 0);
        return id;
    }

    private JsonNode wholeBatch(String id) {
        JsonNode run = survivor(id);
        assertThat(run.at("/result/tables/quantiles/draws/0").asInt()).isEqualTo(2000);
        // The draws are uniform from 1 to 2 ms, so their mean is 1.5 ms.
        assertThat(run.at("/result/tables/quantiles/mean/0").asDouble()).isCloseTo(0.0015, within(3e-5));
        return run;
    }

    private int attempts(String id) {
        return api.get("/v1/runs/" + id).at("/provenance/attempts").asInt();
    }

    private double unexcusedAttempts(String id) throws IOException, SQLException {
        return stack.number("select count(*) from attempt where not excused and run_id = '" + id + "'");
    }

    private void kill(String name) {
        ProcessHandle process = stack.process(name);
        process.destroyForcibly();
        process.onExit().orTimeout(30, TimeUnit.SECONDS).join();
    }

    private JsonNode ended(String id) {
        return await().atMost(Duration.ofMinutes(2))
                .ignoreExceptions()
                .until(() -> api.ended(id), ended -> ended.hasNonNull("finishedAt"));
    }

    private JsonNode survivor(String id) {
        JsonNode run = ended(id);
        assertThat(run.path("state").asText()).as("%s", run).isEqualTo("succeeded");
        assertThat(stack.kafka().records(Topics.RESULTS, id)).allSatisfy(event -> {
            assertThat(Kafka.header(event, "ce_id")).isEqualTo(id);
            assertThat(Json.tree(event.value())).isEqualTo(run);
        });
        return run;
    }
}
