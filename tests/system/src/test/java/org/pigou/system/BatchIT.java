package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Topics;

/** Ensembles on real workers. */
@ResourceLock("shared")
class BatchIT {
    private final Api api = Stacks.shared().api();

    private static Map<String, Object> probes(int draws, double seconds) {
        return Map.of(
                "model",
                "probe",
                "ensemble",
                Map.of(
                        "draws",
                        draws,
                        "distributions",
                        Map.of("seconds", Map.of("type", "uniform", "min", seconds / 2, "max", seconds))));
    }

    private static void awaitProgress(Api api, String id, double share) {
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(50))
                .until(() -> api.get("/v1/runs/" + id).path("progress").asDouble() > share);
    }

    @Test
    void theResultIsTheSameOnOneWorkerAndOnTwoOfWhichOneIsKilled() throws IOException {
        Map<String, Object> request = Map.of(
                "model", "rice", "ensemble", Map.of("draws", 12_000, "preset", "thesis", "years", List.of(2105)));
        JsonNode undisturbed = api.result(api.submit(request));

        try (TrialStack stack = Stacks.only("economy-service").up(2)) {
            ProcessHandle victim = stack.process("economy-service");
            String id = stack.api().submit(request);
            awaitProgress(stack.api(), id, 0.1);
            victim.destroyForcibly();

            assertThat(stack.api().get("/v1/runs/" + id).path("progress").asDouble())
                    .isLessThan(1);
            assertThat(stack.api().result(id)).isEqualTo(undisturbed);
        }
        // Von Below (2011), chapter 4, reports a median warming of 5.2 °C.
        assertThat(undisturbed.at("/tables/quantiles/p50/0").asDouble()).isCloseTo(5.21, within(0.03));
        assertThat(api.get("/v1/datasets/" + undisturbed.at("/summary/dataset").asText())
                        .path("rows")
                        .asInt())
                .isEqualTo(12_000);
    }

    /** Each shard of the large ensemble would take minutes. */
    @Test
    void aLargeEnsembleLetsOthersPassAndStopsWhenCancelled() {
        String large = api.submit(probes(100_000, 0.1));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Stacks.kafka()
                                .records(Topics.shards("probe-service"), Topics.key(UUID.fromString(large), 11, 12))
                                .size()
                        == 1);

        assertThat(api.run("probe", Map.of()).path("state").asText()).isEqualTo("succeeded");
        assertThat(api.result(api.submit(probes(40, 0.01))).at("/summary/draws").asInt())
                .isEqualTo(40);
        assertThat(api.get("/v1/runs/" + large).path("progress").asDouble()).isZero();

        api.post("/v1/runs/" + large + "/cancel");
        await().atMost(Duration.ofSeconds(30))
                .until(() -> api.run("probe", Map.of())
                                .at("/result/summary/othersUnderWay")
                                .asInt(-1)
                        == 0);
    }

    @Test
    void oneDrawRunsAloneAndABadBlockIsRefusedAtOnce() {
        Map<String, Object> ensemble = new HashMap<>(Map.of("draws", 1, "seed", 5, "preset", "nordhaus-2018"));
        JsonNode median = api.result(api.submit(Map.of("model", "dice", "ensemble", ensemble)))
                .at("/tables/quantiles/p50/0");
        ensemble.put("draw", 0);

        assertThat(api.result(api.submit(Map.of("model", "dice", "ensemble", ensemble)))
                        .at("/summary/socialCostOfCarbon"))
                .isEqualTo(median);
        ensemble.put("draws", 1e9);
        assertThatThrownBy(() -> api.submit(Map.of("model", "dice", "ensemble", ensemble)))
                .hasMessageContainingAll("422", "#/ensemble/draws");
    }
}
