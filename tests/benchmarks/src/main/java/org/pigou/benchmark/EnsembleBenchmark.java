package org.pigou.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.pigou.economy.rice.Rice;
import org.pigou.harness.Api;
import org.pigou.harness.Installations;
import org.pigou.harness.TrialStack;

/** Ensembles that keep the temperature path, from submission to result. */
final class EnsembleBenchmark {
    private EnsembleBenchmark() {}

    static void measureRice(Sheet sheet, Peers peers) throws IOException {
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            Api api = StackBenchmark.upAndIdle(stack);
            DoubleSupplier ensemble = () -> Ensembles.milliseconds(api, Ensembles.rice(10_001));
            Sheet.median(8, 1, ensemble);
            Peers.Agreement central = new Peers.Agreement(
                    "centralWarming2105", new Rice().run(Map.of()).number("warming2105"), 1e-7);
            // The peer makes its own draws, so its median agrees only within the Monte Carlo error.
            Peers.Agreement median = new Peers.Agreement(
                    "medianWarming2105", Ensembles.median(api.result(Ensembles.rice(10_001)), 2105), 0.02);
            sheet.rowByTurns(
                    "RICE, 10,001 draws, warm, submission to result",
                    9,
                    ensemble,
                    () -> peers.time("rice", List.of(), central, median),
                    0.6);
        }
    }

    static void measureFair(Sheet sheet, Peers peers) throws IOException {
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            Api api = StackBenchmark.upAndIdle(stack);
            sheet.row(
                    "FaIR, 1,000 members, a new worker's first ensemble",
                    Ensembles.milliseconds(api, Ensembles.fair(1000)),
                    "ms");
            double time = Sheet.warmMedian(101, () -> Ensembles.milliseconds(api, Ensembles.fair(1000)));

            JsonNode result = api.result(Ensembles.fair(1000));
            Path members = Files.write(
                    stack.scratch().resolve("members.csv"),
                    api.bytes("/v1/datasets/" + result.at("/summary/dataset").asText() + "/content"));
            Path emissions = Files.write(
                    stack.scratch().resolve("emissions.csv"),
                    api.bytes("/v1/runs/"
                            + api.run("projection", Map.of()).path("id").asText() + "/tables/path?format=csv"));
            Sheet.Baseline peer = peers.time(
                    "fair",
                    List.of(members.toString(), emissions.toString()),
                    new Peers.Agreement("medianWarming2100", Ensembles.median(result, 2100), 1e-6));
            sheet.row("FaIR, 1,000 members, 1750 to 2100, submission to result", time, "ms", peer, 0.1);
        }
    }

    static void measureWorkers(Sheet sheet) throws IOException {
        double one = onWorkers(1);
        sheet.row(
                "DICE, 4,800 draws, on two one-thread workers",
                onWorkers(2),
                "ms",
                new Sheet.Baseline("One such worker", one),
                1 / 1.7);
    }

    private static double onWorkers(int workers) throws IOException {
        // Without the other services, whose idle workers would take their share of the second core.
        Path alone = Installations.with(Map.of("economy-service", Installations.service("economy-service")));
        try (TrialStack stack = new TrialStack(alone).with("PIGOU_JOBS_AT_ONCE", "1")) {
            Api api = stack.up(workers).api();
            // Three warm-up runs for each worker, so that each has computed as many draws before the timing.
            return Sheet.median(3 * workers, 3, () -> Ensembles.milliseconds(api, Ensembles.dice(4800)));
        }
    }
}
