package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pigou.catalogue.Catalogue;
import org.pigou.catalogue.Setting;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Json;
import org.pigou.model.Model;

/** What was written against a release keeps working, and what it stored opens whole. */
@EnabledIfSystemProperty(named = "thorough", matches = "true", disabledReason = "It takes over a minute")
@ResourceLock("own stack")
class PromisesIT {
    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Stacks.ROOT.resolve("tests/system/src/test/releases"))) {
            return folders.sorted().toList();
        }
    }

    private static List<JsonNode> lines(Path file) throws IOException {
        List<JsonNode> lines = Files.readAllLines(file).stream().map(Json::tree).toList();
        assertThat(lines).isNotEmpty();
        return lines;
    }

    @ParameterizedTest
    @MethodSource("releases")
    void whatItAcceptedIsNotRefused(Path release) throws IOException {
        List<String> refused = new ArrayList<>();
        for (JsonNode setting : lines(release.resolve(ReleaseRecorder.ACCEPTED))) {
            Model<?> model = Catalogue.model(setting.path("model").asText());
            Json.object(setting.path("moves").toString()).forEach((name, value) -> {
                Map<String, Object> request =
                        Json.object(setting.path("parameters").toString());
                request.put(name, value);
                if (!Setting.isAccepted(model, request)) {
                    refused.add(model.about().id() + " " + request);
                }
            });
        }
        assertThat(refused).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsStoreOpensWholeAndItsNamesAreAllThere(Path release) throws Exception {
        try (TrialStack stack = new TrialStack(TrialStack.built()).brief()) {
            ReleasedStore.restore(Files.readAllLines(release.resolve(ReleaseRecorder.STORE)), stack.data());
            Api api = stack.up().api();

            for (JsonNode answer : lines(release.resolve(ReleaseRecorder.ANSWERS))) {
                String path = answer.path("path").asText();
                String body = api.send(api.request(path)).body();
                if (path.contains("format=")) {
                    assertThat(body).as(path).isEqualTo(answer.path("body").asText());
                } else {
                    assertHolds(path, Json.tree(answer.path("body").asText()), Json.tree(body), 0);
                }
            }
            // Had the stored idempotency key been lost, this would make a new run, and get 202.
            assertThat(api.send(api.submission(ReleaseRecorder.KEYED)
                                    .header("Idempotency-Key", ReleaseRecorder.IDEMPOTENCY_KEY))
                            .statusCode())
                    .isEqualTo(200);
            itsDrawsKeepTheirUnits(api);

            assertThat(Files.readAllLines(release.resolve(ReleaseRecorder.NAMES)))
                    .filteredOn(Predicate.not(ReleasedNames.of(stack, TrialStack.built())::contains))
                    .as("names that are gone")
                    .isEmpty();

            for (JsonNode outcome : lines(release.resolve(ReleaseRecorder.OUTCOMES))) {
                String run = outcome.path("run").asText();
                assertHolds(run, outcome.path("tables"), api.result(run).path("tables"), 1e-6);
            }
        }
    }

    private static void itsDrawsKeepTheirUnits(Api api) {
        String rice = api.get("/v1/runs?label=draws").at("/items/0/id").asText();
        Map<String, ?> price =
                Map.of("type", "empirical", "dataset", Map.of("run", rice), "column", "socialCostOfCarbon");
        assertThat(api.result(Map.of(
                                "model",
                                "dice",
                                "parameters",
                                Map.of("policy", "prescribed"),
                                "ensemble",
                                Map.of("draw", 0, "distributions", Map.of("carbonPrice", price))))
                        .at("/warnings/0")
                        .asText())
                .contains("US$/tC.", "factor of 0.272921");
    }

    /** An object may have gained members, and nothing else may differ. */
    private static void assertHolds(String path, JsonNode then, JsonNode now, double tolerance) {
        if (then.isObject()) {
            then.forEachEntry((name, member) -> assertHolds(path + "/" + name, member, now.path(name), tolerance));
        } else if (then.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(then.size());
            IntStream.range(0, then.size())
                    .forEach(i -> assertHolds(path + "/" + i, then.get(i), now.path(i), tolerance));
        } else if (then.isDouble() && now.isDouble()) {
            assertThat(now.asDouble())
                    .as(path)
                    .isCloseTo(then.asDouble(), within(tolerance * (1 + Math.abs(then.asDouble()))));
        } else {
            assertThat(now).as(path).isEqualTo(then);
        }
    }
}
