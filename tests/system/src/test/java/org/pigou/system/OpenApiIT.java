package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Api;
import org.pigou.messages.Json;

/** Real answers, against the document that the gateway serves. */
@ResourceLock(value = "shared", mode = ResourceAccessMode.READ)
class OpenApiIT {
    private final Api api = Stacks.shared().api();
    private final JsonNode document = api.get("/q/openapi?format=json");
    private final Set<String> tried = new HashSet<>();

    /** Sends the request, and holds its answer to what the document says of this operation. */
    private JsonNode check(String operationId, int status, HttpRequest.Builder request) {
        tried.add(operationId);
        HttpResponse<String> answer = api.send(request);
        JsonNode responses = operations()
                .filter(operation -> operation.path("operationId").asText().equals(operationId))
                .findFirst()
                .orElseThrow()
                .path("responses");
        JsonNode described = responses.path(status < 400 ? String.valueOf(status) : "default");
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
        assertThat(described.isObject())
                .as("%s answers %d", operationId, status)
                .isTrue();
        if (status == 204) {
            return described;
        }
        String type = answer.headers().firstValue("Content-Type").orElseThrow().replaceFirst(";.*", "");
        assertThat(described.path("content").has(type))
                .as("%s answers %s", operationId, type)
                .isTrue();
        if (!type.endsWith("json")) {
            return described;
        }
        JsonNode body = Json.tree(answer.body());
        assertThat(schema(described.path("content").path(type)).validate(body))
                .as(operationId)
                .isEmpty();
        return body;
    }

    private Schema schema(JsonNode content) {
        ObjectNode root = content.has("schema") ? content.get("schema").deepCopy() : Json.MAPPER.createObjectNode();
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(root.<ObjectNode>set("components", document.get("components")));
    }

    private Stream<JsonNode> operations() {
        return document.path("paths").valueStream().flatMap(JsonNode::valueStream);
    }

    @Test
    void everyOperationAnswersAsDocumented() throws IOException {
        String dataset = check(
                        "uploadDataset",
                        201,
                        api.request("/v1/datasets")
                                .POST(HttpRequest.BodyPublishers.ofFile(
                                        Stacks.ROOT.resolve("examples/growth-curve/population.csv"))))
                .path("id")
                .asText();
        String run = "/v1/runs/"
                + check(
                                "submitRun",
                                200,
                                api.submission("regression", Map.of("dataset", dataset, "formula", "population ~ year"))
                                        .header("Prefer", "wait=120"))
                        .path("id")
                        .asText();
        JsonNode queued = check(
                "submitRun",
                202,
                api.submission(Map.of(
                        "model", "rice", "label", "long", "ensemble", Map.of("draws", 100_000, "preset", "thesis"))));
        check(
                "cancelRun",
                200,
                api.request("/v1/runs/" + queued.path("id").asText() + "/cancel")
                        .POST(HttpRequest.BodyPublishers.noBody()));
        check(
                "submitRun",
                200,
                api.submission("dice", Map.of("warmingSpeed", 0.1)).header("Prefer", "wait=120"));
        check("submitRun", 422, api.submission("dice", Map.of("timePreference", -1)));
        check("getModel", 404, api.request("/v1/models/none"));
        String chart = check("listCharts", 200, api.request(run + "/charts"))
                .at("/items/0/name")
                .asText();
        Map.ofEntries(
                        Map.entry("listModels", "/v1/models"),
                        Map.entry("getModel", "/v1/models/dice"),
                        Map.entry("listRuns", "/v1/runs?limit=1000"),
                        Map.entry("getRun", run),
                        Map.entry("getRunRequest", run + "/request"),
                        Map.entry("followRun", run + "/events"),
                        Map.entry("listHeadlines", run + "/headlines"),
                        Map.entry("drawChart", run + "/charts/" + chart),
                        Map.entry("getTable", run + "/tables/coefficients"),
                        Map.entry("getRegressionTable", run.replace("runs/", "regression-table?run=")),
                        Map.entry("listDatasets", "/v1/datasets?limit=1000"),
                        Map.entry("getDataset", "/v1/datasets/" + dataset),
                        Map.entry("getDatasetContent", "/v1/datasets/" + dataset + "/content"),
                        Map.entry("getDatasetHead", "/v1/datasets/" + dataset + "/head"))
                .forEach((operation, path) -> check(operation, 200, api.request(path)));
        check("deleteRun", 204, api.request(run).DELETE());
        check("deleteDataset", 204, api.request("/v1/datasets/" + dataset).DELETE());

        assertThat(operations().map(operation -> operation.path("operationId").asText()))
                .containsExactlyInAnyOrderElementsOf(tried);
        assertThat(schema(document.at("/paths/~1v1~1runs/post/responses/202/content/application~1json"))
                        .validate(((ObjectNode) queued).putNull("id")))
                .isNotEmpty();
    }

    @Test
    void itNamesTheKeyAndEveryOptionOfAnUpload() {
        assertThat(document.at("/components/securitySchemes/key/scheme").asText())
                .isEqualTo("bearer");
        assertThat(document.at("/paths/~1v1~1datasets/post/parameters").findValuesAsText("name"))
                .containsExactlyInAnyOrder(
                        "name",
                        "encoding",
                        "delimiter",
                        "decimal",
                        "dates",
                        "sheet",
                        "member",
                        "headerRow",
                        "dataRow",
                        "missing");
    }

    @Test
    void aBadEscapeInAUrlGetsProblemDetails() throws IOException {
        for (String path : List.of("/v1/runs/%zz", "/v1/runs?label=100%", "/page/%")) {
            try (Socket socket =
                    new Socket(InetAddress.getLoopbackAddress(), Stacks.shared().port())) {
                socket.getOutputStream()
                        .write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                                .getBytes(StandardCharsets.UTF_8));

                assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                        .as(path)
                        .contains(" 400 ", "application/problem+json", "%25");
            }
        }
    }
}
