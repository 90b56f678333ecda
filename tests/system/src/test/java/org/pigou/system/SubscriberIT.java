package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Api;
import org.pigou.harness.Kafka;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Json;

/** The results topic, as its AsyncAPI document and the example of a subscriber see it. It runs beside WorkerIT. */
@ResourceLock(value = "shared", mode = ResourceAccessMode.READ)
class SubscriberIT {
    private final Api api = Stacks.shared().api();

    @Test
    void eventsOfEveryKindFollowTheDocument() throws IOException {
        JsonNode document = new YAMLMapper().readTree(api.bytes("/asyncapi.yaml"));
        String cancelled = api.submit(Map.of(
                "model", "rice", "ensemble", Map.of("draws", 100_000, "preset", "thesis", "years", List.of(2105))));
        api.post("/v1/runs/" + cancelled + "/cancel");
        String large = api.submit(Map.of(
                "model",
                "discounting-two-period",
                "sweep",
                Map.of("reserve", Map.of("from", 100, "to", 900, "steps", 10_000))));
        Map<String, String> runs = Map.of(
                api.submit("dice", Map.of()),
                "socialCostOfCarbon",
                api.submit("dice", Map.of("warmingSpeed", 0.1)),
                "\"pointer\"",
                cancelled,
                "\"cancelled\"",
                large,
                "\"href\"");
        Schema payload = schema(document, "payload");

        runs.forEach((id, sign) -> {
            var event = Stacks.kafka()
                    .records(document.at("/channels/results/address").asText(), id)
                    .get(0);
            ObjectNode headers = Json.MAPPER.createObjectNode();
            event.headers().forEach(header -> headers.put(header.key(), Kafka.header(event, header.key())));
            ObjectNode run = (ObjectNode) Json.tree(event.value());

            assertThat(event.value()).contains(sign);
            assertThat(schema(document, "headers").validate(headers)).isEmpty();
            assertThat(payload.validate(run)).isEmpty();
            assertThat(run.fieldNames()).toIterable().allMatch(document.at("/components/schemas/run/properties")::has);
            assertThat(payload.validate(run.put("state", "running"))).isNotEmpty();
        });
    }

    @Test
    void theExampleOfASubscriberPrintsARun() throws IOException {
        String id = api.submit("energy-balance", Map.of());
        Process subscriber = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        TrialStack.built().resolve("lib/*").toString(),
                        Stacks.ROOT.resolve("examples/clients/Subscriber.java").toString(),
                        Stacks.kafka().address())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES).execute(subscriber::destroyForcibly);
        try {
            assertThat(subscriber
                            .inputReader(StandardCharsets.UTF_8)
                            .lines()
                            .filter(line -> line.startsWith(id))
                            .findFirst()
                            .orElseThrow())
                    .contains("succeeded", "equilibriumTemperature");
        } finally {
            subscriber.destroy();
        }
    }

    private static Schema schema(JsonNode document, String part) {
        ObjectNode root =
                document.at("/components/messages/runEnded").path(part).deepCopy();
        root.set("components", document.get("components"));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(root);
    }
}
