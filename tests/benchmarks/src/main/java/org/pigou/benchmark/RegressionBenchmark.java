package org.pigou.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pigou.dataset.Inputs;
import org.pigou.econometrics.regression.Regression;
import org.pigou.model.Monitor;
import org.pigou.model.Table;

/** A million rows in memory, with three fixed effects, clustered by firm. */
final class RegressionBenchmark {
    private static final int ROWS = 1_000_000;

    /** The relative tolerance between our estimate and fixest's. It is wide because fixest stops early on the hard design. */
    private static final double AGREEMENT = 2e-4;

    private RegressionBenchmark() {}

    static void measure(Sheet sheet, Peers peers) throws IOException {
        measure(sheet, peers, "easy", 1);
        measure(sheet, peers, "hard", 0.1);
    }

    static Map<String, Object> request(String dataset) {
        return Map.of("dataset", dataset, "formula", "y ~ x1 + x2 | worker + firm + year", "cluster", List.of("firm"));
    }

    private static void measure(Sheet sheet, Peers peers, String design, double mostRatio) throws IOException {
        Path file = Files.createTempFile("panel", ".csv");
        try {
            String maker = peers.commands().get("panels");
            if (maker == null) {
                Panels.write(Panels.draw(design, ROWS), file);
            } else {
                Peers.run(maker, List.of(design, String.valueOf(ROWS), file.toString()))
                        .orThrow();
            }
            Regression model = new Regression();
            Regression.Settings settings =
                    model.resolve(request("panel"), Inputs.of(Map.of("panel", Panels.read(file))));
            double time = Sheet.warmMedian(15, () -> Sheet.milliseconds(() -> model.run(settings, Monitor.NONE)));
            Table fit = model.run(settings, Monitor.NONE).table("coefficients");
            Sheet.Baseline peer = peers.time(
                    "fixest",
                    List.of(file.toString(), String.valueOf(Runtime.getRuntime().availableProcessors())),
                    new Peers.Agreement("estimate", fit.numbers("estimate")[0], AGREEMENT),
                    new Peers.Agreement("standardError", fit.numbers("standardError")[0], AGREEMENT));
            sheet.row("Regression, a million rows, " + design + " design", time, "ms", peer, mostRatio);
        } finally {
            Files.delete(file);
        }
    }
}
