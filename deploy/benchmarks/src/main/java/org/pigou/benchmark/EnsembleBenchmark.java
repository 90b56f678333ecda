package org.pigou.benchmark;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;

/** Ensembles on a stack whose workers have 512 MB of heap, from submission to result. */
final class EnsembleBenchmark {
    private static final Map<String, Object> TEMPERATURE = Map.of("outputs", Map.of("path", List.of("temperature")));

    private EnsembleBenchmark() {}

    static void measure(Sheet sheet) throws IOException {
        try (TrialStack stack = new TrialStack(TrialStack.built()).with("PIGOU_WORKER_HEAP", "512m")) {
            Api api = stack.up().api();
            Optional<Sheet.Baseline> peer = sheet.peer("rice")
                    .map(found -> new Sheet.Baseline(
                            found.path("baseline").asText(),
                            found.path("milliseconds").asDouble() / 1000));
            sheet.row(
                    "RICE, 10,001 draws, keeping the temperature path",
                    Sheet.warmMedian(5, () -> seconds(api, 10_001, TEMPERATURE)),
                    "s",
                    peer);
            sheet.row(
                    "RICE, 10,001 draws, keeping every table",
                    Sheet.warmMedian(3, () -> seconds(api, 10_001, Map.of())),
                    "s",
                    peer);

            String large = submit(api, 1_000_000, TEMPERATURE);
            double slowest = DoubleStream.generate(() -> Sheet.milliseconds(() -> api.run("dice", Map.of())))
                    .limit(40)
                    .skip(1)
                    .max()
                    .orElseThrow();
            sheet.row("During a million draws: the slowest of 39 DICE runs", slowest, "ms");
            sheet.row("During a million draws: another 1,000", seconds(api, 1000, TEMPERATURE), "s");
            api.post("/v1/runs/" + large + "/cancel");

            double tenth = seconds(api, 100_000, TEMPERATURE);
            sheet.row(
                    "RICE, a million draws, keeping the temperature path",
                    seconds(api, 1_000_000, TEMPERATURE),
                    "s",
                    "100,000",
                    tenth);
        }
    }

    private static String submit(Api api, int draws, Map<String, Object> settings) {
        Map<String, Object> ensemble = new HashMap<>(settings);
        // A new seed, since the dataset of an old one would be stored already.
        ensemble.putAll(Map.of("draws", draws, "preset", "thesis", "seed", System.currentTimeMillis()));
        return api.submit(Map.of("model", "rice", "ensemble", ensemble));
    }

    private static double seconds(Api api, int draws, Map<String, Object> settings) {
        return Sheet.milliseconds(() -> api.result(submit(api, draws, settings))) / 1000;
    }
}
