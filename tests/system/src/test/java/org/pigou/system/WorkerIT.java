package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Api;
import org.pigou.harness.Kafka;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;

/** The runtime that every service shares, seen through the probe. It computes two jobs at once. */
@ResourceLock(value = "shared", mode = ResourceAccessMode.READ)
@Order(1) // It mostly waits, so others should be computing meanwhile.
class WorkerIT {
    private final Api api = Stacks.shared().api();

    @Test
    void cancellingFreesTheWorkerAndDropsWhatWaits() {
        List<String> busy = List.of(start(3000), start(3000));
        List<String> waiting =
                List.of(api.submit("probe", Map.of("seconds", 3000)), api.submit("probe", Map.of("seconds", 3000)));

        Stream.concat(waiting.stream(), busy.stream()).forEach(id -> api.post("/v1/runs/" + id + "/cancel"));

        // Had any of the four cancelled runs gone on, this run would wait for the time limit.
        JsonNode next =
                api.json(api.submission("probe", Map.of()).header("Prefer", "wait=" + Stacks.TIME_LIMIT_SECONDS / 2));
        assertThat(next.path("state").asText()).isEqualTo("succeeded");
        assertThat(Kafka.header(
                        Stacks.kafka().records(Topics.RESULTS, busy.get(0)).get(0), "ce_type"))
                .isEqualTo("pigou.run.cancelled");
    }

    /** The jobs fill the worker, and outlast both SmallRye's minute for an acknowledgement and Kafka's limit between polls. */
    @Test
    void longJobsKeepTheirPartitionsReportProgressAndMeetTheTimeLimit() {
        String lasting = start(Stacks.TIME_LIMIT_SECONDS - 3);
        String endless = start(3000);
        List<String> behind =
                Stream.generate(() -> api.submit("probe", Map.of())).limit(20).toList();

        List<JsonNode> events = api.send(api.request("/v1/runs/" + lasting + "/events"))
                .body()
                .lines()
                .filter(line -> line.startsWith("data:"))
                .map(line -> Json.tree(line.substring("data:".length())))
                .toList();

        assertThat(events.stream()
                        .map(event -> event.path("progress").asDouble())
                        .distinct()
                        .toList())
                .isSorted()
                .hasSizeGreaterThan(10)
                .endsWith(1.0);
        assertThat(api.ended(lasting).at("/provenance/attempts").asInt()).isEqualTo(1);
        assertThat(api.ended(endless).at("/error/detail").asText()).contains("time limit of 70 s", "PIGOU_TIME_LIMIT");
        assertThat(behind)
                .allSatisfy(
                        id -> assertThat(api.ended(id).path("state").asText()).isEqualTo("succeeded"));
    }

    @Test
    void poisonGoesToTheDeadLettersAndFailsItsRun() {
        Kafka kafka = Stacks.kafka();
        String victim = start(3000);

        kafka.send(Topics.jobs("probe-service"), "nobody's", null);
        kafka.send(Topics.jobs("probe-service"), victim, "{\"run\": 7");

        assertThat(api.ended(victim).at("/error/detail").asText()).contains("could not read");
        assertThat(Kafka.header(kafka.records(Topics.DEAD_LETTERS, victim).get(0), "dead-letter-reason"))
                .contains("UUID");
        assertThat(kafka.records(Topics.DEAD_LETTERS, "nobody's")).hasSize(1);
        assertThat(api.run("probe", Map.of()).path("state").asText()).isEqualTo("succeeded");
    }

    @Test
    void failuresAreToldApart() {
        assertThat(error("dice", Map.of("vintage", "2016R", "maxTemperature", 2))
                        .path("type")
                        .asText())
                .endsWith(":infeasible");
        assertThat(error("probe", Map.of("ending", "exception")).path("type").asText())
                .endsWith(":internal");
        assertThat(error("probe", Map.of("ending", "not-a-number"))
                        .path("detail")
                        .asText())
                .contains("no finite value for waited");
        JsonNode invalid = error("dice", Map.of("warmingSpeed", 0.1));
        assertThat(invalid.path("type").asText()).endsWith(":invalid-input");
        assertThat(invalid.at("/errors/0/pointer").asText()).isEqualTo("#/parameters/warmingSpeed");
    }

    private JsonNode error(String model, Map<String, ?> parameters) {
        JsonNode run = api.run(model, parameters);
        assertThat(run.path("state").asText()).isEqualTo("failed");
        assertThat(run.path("result").isNull()).isTrue();
        return run.path("error");
    }

    private String start(int seconds) {
        String id = api.submit("probe", Map.of("seconds", seconds));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.get("/v1/runs/" + id).path("state").asText().equals("running"));
        return id;
    }
}
