package org.pigou.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pigou.gateway.http.Problems;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.messages.Topics;

/** Datasets, and runs that need them or other runs. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class InputsTest {
    private static final byte[] FILE = "name;value\n=1+1;-0,5\n".getBytes(StandardCharsets.UTF_8);

    private FakeWorker worker;

    @BeforeEach
    void announce() {
        worker = new FakeWorker();
    }

    private static String submit(Map<String, ?> parameters) {
        return given().body(Json.write(Map.of("model", "toy", "parameters", parameters)))
                .post("/v1/runs")
                .then()
                .statusCode(202)
                .extract()
                .path("id");
    }

    @Test
    void aFileIsStoredTypedBesideItsOriginal() {
        String raw = given().contentType("application/octet-stream")
                .body(FILE)
                .post("/v1/datasets?name=a\"b.csv")
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        var form = given().multiPart("file", "form.csv", FILE)
                .multiPart("decimal", "comma")
                .post("/v1/datasets")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();

        assertThat(form.getString("name")).isEqualTo("form.csv");
        assertThat(form.getList("columns.type")).containsExactly("text", "number");
        assertThat(given().get("/v1/datasets?limit=2").jsonPath().getList("items.id"))
                .containsExactly(form.getString("id"), raw);
        assertThat(given().get("/v1/datasets/" + raw + "/content?format=csv").asString())
                .isEqualTo("name,value\r\n'=1+1,-0.5\r\n");
        assertThat(given().get("/v1/datasets/" + raw + "/content?format=original")
                        .asByteArray())
                .isEqualTo(FILE);
    }

    @Test
    void aBodyThatSaysItIsTooLargeIsRefusedBeforeItIsSent() throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), io.restassured.RestAssured.port)) {
            socket.getOutputStream()
                    .write("POST /v1/datasets HTTP/1.1\r\nHost: localhost\r\nContent-Length: 1073741825\r\n\r\n"
                            .getBytes(StandardCharsets.US_ASCII));

            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
                            .lines()
                            .takeWhile(line -> !line.isEmpty())
                            .collect(Collectors.joining("\n")))
                    .contains("413", Problems.MEDIA_TYPE);
        }
    }

    @Test
    void aDatasetStaysWhileARunNeedsIt() {
        String dataset = given().body(FILE)
                .contentType("application/octet-stream")
                .post("/v1/datasets")
                .path("id");
        String run = submit(Map.of("series", Map.of("dataset", dataset)));

        assertThat(given().delete("/v1/datasets/" + dataset)
                        .then()
                        .statusCode(409)
                        .extract()
                        .asString())
                .contains(run);
        given().post("/v1/runs/" + run + "/cancel");
        given().delete("/v1/datasets/" + dataset).then().statusCode(204);
        assertThat(given().body(Json.write(
                                Map.of("model", "toy", "parameters", Map.of("series", Map.of("dataset", dataset)))))
                        .post("/v1/runs")
                        .then()
                        .statusCode(422)
                        .extract()
                        .asString())
                .contains("#/parameters/series/dataset");
    }

    @Test
    void aRunWaitsForTheNumberThatItTakesFromAnother() {
        String source = FakeWorker.submit("source");
        String follower = submit(Map.of("rate", Map.of("run", source, "summary", "x")));
        String mistaken = submit(Map.of("rate", Map.of("run", source, "summary", "y")));
        given().delete("/v1/runs/" + source).then().statusCode(409);

        worker.succeed(source, UUID.randomUUID(), "{\"summary\": {\"x\": 0.75}}");

        assertThat(worker.kafka.records(Topics.jobs(FakeWorker.SERVICE), follower))
                .singleElement()
                .satisfies(job -> assertThat(Json.read(job.value(), Job.class).parameters())
                        .isEqualTo(Map.of("rate", 0.75)));
        assertThat(FakeWorker.ended(mistaken).at("/error/detail").asText()).contains("no number or dataset \"y\"");
    }

    @Test
    void aFailureRunsDownTheChain() {
        String source = FakeWorker.submit("source");
        String middle = submit(Map.of("series", Map.of("run", source)));
        String last = submit(Map.of("series", Map.of("run", middle)));

        given().post("/v1/runs/" + source + "/cancel");

        assertThat(FakeWorker.ended(middle).at("/error/detail").asText()).contains(source, "cancelled");
        assertThat(FakeWorker.ended(last).at("/error/detail").asText()).contains(middle, "failed");
        given().body(Json.write(Map.of("model", "toy", "parameters", Map.of("series", Map.of("run", last)))))
                .post("/v1/runs")
                .then()
                .statusCode(200);
        given().delete("/v1/runs/" + last).then().statusCode(204);
    }

    @Test
    void anUploadNeedsNoContentType() throws Exception {
        HttpRequest upload = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + io.restassured.RestAssured.port + "/v1/datasets"))
                .POST(HttpRequest.BodyPublishers.ofByteArray(FILE))
                .build();

        assertThat(HttpClient.newHttpClient()
                        .send(upload, HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(201);
    }
}
