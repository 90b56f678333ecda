package org.pigou.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;

/** The gateway's side of a batch, with the test as its worker. */
@QuarkusTest
class ShardsTest {
    private static final String TOPIC = Topics.shards(FakeWorker.SERVICE);

    private static int finish(String run, int shard) {
        return given().body(new byte[] {(byte) shard})
                .put("/internal/runs/" + run + "/shards/" + shard + "?runs=10&milliseconds=1&build=v" + shard)
                .statusCode();
    }

    private static boolean wanted(String run, int shard) {
        return FakeWorker.claim(run, shard, UUID.randomUUID(), false).equals("GO");
    }

    @Test
    void shardsGoOutAWindowAtATimeCountOnceAndGoWithTheirRun() {
        FakeWorker worker = new FakeWorker();
        String run = given().body("{\"model\": \"toy\", \"sweep\": {\"rate\": [0, 1]}}")
                .post("/v1/runs")
                .path("id");
        Job job = Json.read(
                worker.kafka
                        .records(Topics.jobs(FakeWorker.SERVICE), run)
                        .get(0)
                        .value(),
                Job.class);
        Update.Split split = new Update.Split(job, UUID.randomUUID(), 4, 40, List.of(run));
        Supplier<List<Integer>> released = () -> worker.kafka.records(TOPIC, run).stream()
                .map(record -> Json.read(record.value(), Job.class).part().shard())
                .toList();
        worker.report(run, split);
        worker.report(run, split);
        worker.awaitApplied(run);

        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(released.get()).containsExactlyInAnyOrder(0, 1));
        assertThat(List.of(finish(run, 0), finish(run, 0))).containsOnly(204);
        assertThat(given().get("/v1/runs/" + run).jsonPath().getDouble("progress"))
                .isEqualTo(0.25);
        assertThat(List.of(wanted(run, 0), wanted(run, 1))).containsExactly(false, true);

        assertThat(List.of(finish(run, 1), finish(run, 2), finish(run, 3))).containsOnly(204);
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(released.get()).containsExactlyInAnyOrder(0, 1, 2, 3, null));
        assertThat(given().get("/internal/runs/" + run + "/shards/1").asByteArray())
                .containsExactly(1);

        assertThat(worker.kafka.records(TOPIC, run).stream()
                        .map(record -> Json.read(record.value(), Job.class).part())
                        .filter(part -> part.shard() == null)
                        .flatMap(part -> part.builds().stream()))
                .containsExactly("v0", "v1", "v2", "v3");

        given().post("/v1/runs/" + run + "/cancel");
        assertThat(wanted(run, 5)).isFalse();
        assertThat(finish(run, 1)).isEqualTo(404);
        assertThat(given().get("/internal/runs/" + run + "/shards/1").statusCode())
                .isEqualTo(404);
    }
}
