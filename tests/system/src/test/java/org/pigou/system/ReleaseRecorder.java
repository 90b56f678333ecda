package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.pigou.catalogue.Catalogue;
import org.pigou.catalogue.Setting;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Json;

/** Writes down what a release offers and stores, for {@link PromisesIT} to hold later ones to. docs/compatibility.md says when. */
final class ReleaseRecorder {
    static final String NAMES = "names.txt";
    static final String ACCEPTED = "accepted.jsonl";
    static final String STORE = "store.jsonl";
    static final String ANSWERS = "answers.jsonl";
    static final String OUTCOMES = "outcomes.jsonl";

    static final String IDEMPOTENCY_KEY = "kept";
    static final Map<String, Object> KEYED =
            Map.of("model", "energy-balance", "label", "=1+1, \"2 °C\"", "parameters", Map.of("years", 2));

    private static final String FILE = """
            city;day;x;y
            Åre;2020-01-31;1,5;2
            "a;b";2020-02-29;2;4,5
            ;2020-03-31;;5
            Åre;2020-04-30;4;7
            """;

    /** Runs only when it is given the folder to write to. */
    @Test
    @EnabledIfSystemProperty(named = "record", matches = ".+")
    void record() throws Exception {
        Path folder = Files.createDirectories(Stacks.ROOT.resolve(System.getProperty("record")));
        Files.write(folder.resolve(ACCEPTED), accepted());
        try (TrialStack stack = new TrialStack(TrialStack.built()).up()) {
            Api api = stack.api();
            Files.write(
                    folder.resolve(ANSWERS),
                    finishedWork(stack).stream()
                            .map(path -> Json.write(new TreeMap<>(Map.of(
                                    "path",
                                    path,
                                    "body",
                                    api.send(api.request(path)).body()))))
                            .toList());
            List<String> unfinished = unfinishedWork(api);
            try (Connection database = stack.database()) {
                Files.write(folder.resolve(STORE), ReleasedStore.dump(database));
            }
            assertThat(unfinished)
                    .allMatch(id -> api.get("/v1/runs/" + id).path("finishedAt").isNull());
            Files.write(
                    folder.resolve(OUTCOMES),
                    unfinished.stream()
                            .map(id -> Json.write(new TreeMap<>(
                                    Map.of("run", id, "tables", api.result(id).path("tables")))))
                            .toList());
            Files.write(folder.resolve(NAMES), ReleasedNames.of(stack, TrialStack.built()));
        }
    }

    /** For each setting of each model, one other value that each parameter may take. */
    private static List<String> accepted() {
        return Catalogue.models().stream()
                .flatMap(model -> Setting.all(model).stream())
                .map(setting -> Json.write(new TreeMap<>(Map.of(
                        "model",
                        setting.model().about().id(),
                        "parameters",
                        setting.request(),
                        "moves",
                        setting.gentleMoves()))))
                .toList();
    }

    /** Runs that ended in each way, and datasets of both kinds. Returns the paths that read them. */
    private static List<String> finishedWork(TrialStack stack) throws IOException {
        Api api = stack.api();
        String uploaded = api.upload(Files.writeString(stack.scratch().resolve("file.csv"), FILE), "?name=file.csv");
        String ensemble = api.submit(Map.of(
                "model",
                "rice",
                "label",
                "draws",
                "ensemble",
                Map.of("draws", 4, "preset", "thesis", "vary", List.of("climate-sensitivity"), "outputs", Map.of())));
        String derived = api.result(ensemble).at("/summary/dataset").asText();
        String cancelled = api.submit("dice", Map.of("policy", "robust", "worlds", 1000));
        api.post("/v1/runs/" + cancelled + "/cancel");
        String regression = api.submit("regression", Map.of("dataset", uploaded, "formula", "y ~ x"));
        List<String> runs = List.of(
                ensemble,
                cancelled,
                regression,
                api.json(api.submission(KEYED).header("Idempotency-Key", IDEMPOTENCY_KEY))
                        .path("id")
                        .asText(),
                api.submit("dice", Map.of("maxTemperature", 1)),
                api.submit(Map.of("model", "discounting-two-period", "sweep", Map.of("reserve", List.of(100, 400)))));
        runs.forEach(api::ended);
        return Stream.of(
                        runs.stream().flatMap(id -> Stream.of("/v1/runs/" + id, "/v1/runs/" + id + "/request")),
                        Stream.of(uploaded, derived)
                                .flatMap(id -> Stream.of("", "/content?format=csv", "/head")
                                        .map(rest -> "/v1/datasets/" + id + rest)),
                        Stream.of(
                                "/v1/datasets/" + uploaded + "/content?format=original",
                                "/v1/runs/" + regression + "/tables/coefficients?format=csv",
                                "/v1/runs?model=regression"))
                .flatMap(paths -> paths)
                .toList();
    }

    /** An ensemble with some shards done, a run that waits for it, and a single run under way. */
    private static List<String> unfinishedWork(Api api) {
        Map<String, ?> impatience = Map.of("timePreference", Map.of("type", "uniform", "min", 0.01, "max", 0.02));
        String ensemble = api.submit(Map.of(
                "model",
                "dice",
                "parameters",
                Map.of("vintage", "2013R", "policy", "robust", "worlds", 4),
                "ensemble",
                Map.of("draws", 96, "outputs", Map.of(), "distributions", impatience)));
        String waiting = api.submit(
                "energy-balance",
                Map.of("years", 2, "concentrationRatio", Map.of("run", ensemble, "summary", "draws")));
        await().pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofMinutes(1))
                .until(() -> api.get("/v1/runs/" + ensemble).path("progress").asDouble() > 0.15);
        return List.of(
                ensemble, waiting, api.submit("dice", Map.of("vintage", "2013R", "policy", "robust", "worlds", 30)));
    }
}
