package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Api;
import org.pigou.harness.Stalled;
import org.pigou.harness.TrialStack;

/** Whatever one user does, another is served. */
@ResourceLock("team")
class SharingIT {
    private final TrialStack stack = TeamStack.get();
    private final Api alice = stack.api();
    private final Api bob = alice.as(TeamStack.BOB);

    @TempDir
    Path folder;

    @AfterEach
    void cancelWhatIsLeft() {
        try {
            TeamStack.awaitAllPlacesFree(alice);
        } finally {
            bob.get("/v1/runs")
                    .path("items")
                    .forEach(run -> bob.post("/v1/runs/" + run.path("id").asText() + "/cancel"));
        }
    }

    @Test
    void aRunPassesAnotherUsersBacklogOfLongRuns() {
        List<String> backlog = Stream.generate(() -> bob.submit("probe", Map.of("seconds", 3000)))
                .limit(20)
                .toList();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> bob.get("/v1/runs?state=running").path("items").size() == 2);

        assertThat(alice.run("probe", Map.of())
                        .at("/result/summary/othersUnderWay")
                        .asInt())
                .isEqualTo(2);
        assertThat(bob.get("/v1/runs?state=queued").path("items")).hasSize(backlog.size() - 2);
    }

    @Test
    void aBatchPassesAnotherUsersManyBatches() {
        for (int i = 0; i < 12; i++) {
            bob.submit(Map.of(
                    "model",
                    "probe",
                    "ensemble",
                    Map.of(
                            "draws",
                            100_000,
                            "distributions",
                            Map.of("seconds", Map.of("type", "uniform", "min", 0.1, "max", 0.2)))));
        }
        await().atMost(Duration.ofMinutes(1))
                .until(() -> alice.metric("pigou_jobs_unfinished{service=\"probe-service\"") > 12 * 12);

        assertThat(alice.ended(alice.submit(Map.of(
                                "model",
                                "probe",
                                "sweep",
                                Map.of("seconds", Map.of("from", 0.02, "to", 0.03, "steps", 40)))))
                        .path("state")
                        .asText())
                .isEqualTo("succeeded");
    }

    @Test
    @SuppressWarnings("try") // Two of them need only stay open.
    void stalledUploadsStreamsAndSignInsLeaveRoomForOthersAndForWorkers() throws IOException {
        String endless = bob.submit("probe", Map.of("seconds", 3000));
        try (Stalled uploads = new Stalled(bob, 17, "POST /v1/datasets", "Content-Length: 500");
                Stalled streams = new Stalled(bob, 200, "GET /v1/runs/" + endless + "/events");
                Stalled small = new Stalled(bob.as(null), 100, "POST /v1/sign-in", "Content-Length: 100");
                Stalled large = new Stalled(bob.as(null), 3, "POST /v1/sign-in", "Content-Length: 10000000")) {
            assertThat(streams.statuses()).containsOnly(200, 429);
            assertThat(large.statuses()).containsOnly(413);

            String dataset = alice.upload(Files.writeString(folder.resolve("small.csv"), "x\n1\n"));
            alice.result(alice.submit("probe", Map.of("dataset", dataset)));
            assertThat(alice.as(null).get("/v1/sign-in").has("authorizationUrl"))
                    .isTrue();
            assertThat(alice.get("/q/health").path("status").asText()).isEqualTo("UP");
        }
    }

    @Test
    void clientsThatHangUpKeepNoPlaceAndAreNoFault() throws IOException {
        String endless = bob.submit("probe", Map.of("seconds", 3000));
        new Stalled(bob, 4, "POST /v1/datasets", "Content-Length: 500").close();
        // Some of these leave just as their first event is written.
        for (int i = 0; i < 300; i++) {
            try (Stalled stream = new Stalled(bob, 1, "GET /v1/runs/" + endless + "/events")) {
                assertThat(stream.statuses()).isSubsetOf(200, 429);
            }
        }

        TeamStack.awaitAllPlacesFree(alice);
        assertThat(Files.readString(stack.data().resolve("logs/gateway.log")))
                .doesNotContain("IOException: io.vertx.core.http.HttpClosedException");
    }

    @Test
    void aRefusalsReasonIsLogged() throws IOException {
        alice.send(alice.as("not-a-secret-of-anyone").request("/v1/runs"));

        assertThat(Files.readString(stack.data().resolve("logs/gateway.log"))).contains("not in PIGOU_API_KEYS");
        assertThat(Files.readString(stack.data().resolve("logs/supervisor.log")))
                .contains("local user can read all runs from Kafka");
    }
}
