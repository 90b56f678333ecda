package org.pigou.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pigou.messages.Json;

/** No answer grows without bound, and none within the limits is refused for want of memory. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class AnswerSizeTest {
    private FakeWorker worker;

    @BeforeEach
    void announce() {
        worker = new FakeWorker();
    }

    /** The sizes of a listing's pages, after checking that each item is whole. */
    private static List<Integer> pages(String listing, String pointer, int length) {
        List<Integer> pages = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = Json.tree(given().get(listing + "&cursor=" + cursor)
                    .then()
                    .statusCode(200)
                    .extract()
                    .asString());
            pages.add((int) page.path("items")
                    .valueStream()
                    .filter(item -> item.at(pointer).size() == length)
                    .count());
            cursor = page.path("next").textValue();
        }
        return pages;
    }

    private String succeeded(Map<String, ?> request, Map<String, ?> result) {
        String id = given().body(Json.write(request)).post("/v1/runs").path("id");
        worker.succeed(id, UUID.randomUUID(), Json.write(result));
        FakeWorker.ended(id);
        return id;
    }

    @Test
    void aPageOfRunsEndsAtItsBytesAndDropsNoField() {
        String request = Json.write(Map.of(
                "model",
                "toy",
                "label",
                "wide",
                "parameters",
                Map.of("series", Map.of("values", List.of("x".repeat(1_000_000))))));
        for (int i = 0; i < 10; i++) {
            given().body(request).post("/v1/runs").then().statusCode(202);
        }

        // A run is stored as its request and as its parameters, so 16 MiB hold eight.
        assertThat(pages("/v1/runs?label=wide", "/parameters/series/values", 1)).containsExactly(8, 2);
    }

    @Test
    void soDoesAPageOfDatasets() {
        String names = IntStream.range(0, 5000)
                .mapToObj(column -> "c".repeat(200) + column)
                .collect(Collectors.joining(","));
        byte[] file = (names + "\n" + "1,".repeat(4999) + "1\n").getBytes(StandardCharsets.UTF_8);
        List<String> ids = Stream.generate(() -> given().contentType("application/octet-stream")
                        .body(file)
                        .post("/v1/datasets")
                        .<String>path("id"))
                .limit(5)
                .toList();

        assertThat(pages("/v1/datasets?limit=1000", "/columns", 5000)).startsWith(3, 2);
        ids.forEach(id -> given().delete("/v1/datasets/" + id));
    }

    @Test
    void twentyLargeRegressionsMakeATable() {
        String run = succeeded(
                Map.of("model", "toy"),
                Map.of(
                        "tables",
                        Map.of(
                                "coefficients", Map.of("term", List.of("warming"), "estimate", List.of(0.25)),
                                "covariance", Map.of("value", Collections.nCopies(350_000, Math.PI)))));

        assertThat(given().queryParam("run", Collections.nCopies(20, run))
                        .get("/v1/regression-table")
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString())
                .contains("(20)", "warming", "0.2500");
    }

    @Test
    void chartsOfVeryManyPointsAreThinnedAndSaySo() {
        double[] values = IntStream.range(0, 150_000).asDoubleStream().toArray();
        String run = succeeded(
                Map.of("model", "toy", "sweep", Map.of("rate", List.of(0, 1), "years", List.of(1, 2))),
                Map.of(
                        "tables",
                        Map.of(
                                "sweep",
                                Map.of(
                                        "rate",
                                        values,
                                        "years",
                                        new int[values.length],
                                        "a",
                                        values,
                                        "b",
                                        values,
                                        "c",
                                        values))));

        JsonNode figures =
                Json.tree(given().get("/v1/runs/" + run + "/charts").asString()).path("items");

        assertThat(figures.findValuesAsText("title")).contains("A: one point in 2");
        assertThat(figures.findValues("rows")).hasSize(3).allMatch(rows -> rows.size() == 75_000);
    }
}
