package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.harness.Api;
import org.pigou.harness.Kafka;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;

/** Each process dies in turn, and no accepted run is lost. The supervisor brings the process back. */
@Isolated
class FaultIT {
    private static final Map<String, Object> DICE = Map.of("vintage", "2013R");

    private final TrialStack stack = Stacks.shared();
    private final Api api = stack.api();

    @Test
    void aRunSubmittedWhileItsServiceIsDeadFinishes() {
        JsonNode undisturbed = api.run("dice", DICE).path("result");
        kill("economy-service");

        assertThat(survivor(api.submit("dice", DICE)).path("result")).isEqualTo(undisturbed);
    }

    @Test
    void aRunWhoseGatewayDiesAfterAcceptingItFinishes() {
        ProcessHandle gateway = stack.process("gateway");
        HttpRequest.Builder submission = api.submission("dice", DICE).header("Idempotency-Key", "before-the-crash");
        String id = api.json(submission).path("id").asText();
        gateway.destroyForcibly();

        survivor(id);
        assertThat(api.json(submission).path("id").asText()).isEqualTo(id);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRunWhoseWorkerEndsMidwayIsTriedAgain(boolean killed) {
        ProcessHandle worker = stack.process("probe-service");
        String id = api.submit("probe", Map.of("seconds", 4));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.get("/v1/runs/" + id).path("state").asText().equals("running"));
        assertThat(killed ? worker.destroyForcibly() : worker.destroy()).isTrue();

        assertThat(survivor(id).at("/provenance/attempts").asInt()).isEqualTo(2);
    }

    @Test
    void runsAreAcceptedWhileKafkaIsDead() {
        kill("kafka");

        HttpResponse<String> accepted = api.send(api.submission("dice", DICE));

        assertThat(accepted.statusCode()).isEqualTo(202);
        survivor(Json.tree(accepted.body()).path("id").asText());
    }

    @Test
    void anOutcomeWaitsForPostgres() {
        String id = api.submit("probe", Map.of("seconds", 1));
        kill("postgres");

        await().atMost(Duration.ofMinutes(1)).until(() -> {
            HttpResponse<String> read = api.send(api.request("/v1/runs/" + id));
            assertThat(read.statusCode()).isIn(200, 503);
            assertThat(read.headers().firstValue("Retry-After").isPresent()).isEqualTo(read.statusCode() == 503);
            return read.statusCode() == 200;
        });
        survivor(id);
    }

    private void kill(String name) {
        ProcessHandle process = stack.process(name);
        process.destroyForcibly();
        process.onExit().orTimeout(30, TimeUnit.SECONDS).join();
    }

    private JsonNode survivor(String id) {
        JsonNode run = await().atMost(Duration.ofMinutes(3))
                .ignoreExceptions()
                .until(() -> api.ended(id), ended -> ended.hasNonNull("finishedAt"));
        assertThat(run.path("state").asText()).isEqualTo("succeeded");
        assertThat(Stacks.kafka().records(Topics.RESULTS, id)).allSatisfy(event -> {
            assertThat(Kafka.header(event, "ce_id")).isEqualTo(id);
            assertThat(Json.tree(event.value())).isEqualTo(run);
        });
        return run;
    }
}
