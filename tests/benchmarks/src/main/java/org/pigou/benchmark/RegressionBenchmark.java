package org.pigou.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pigou.dataset.Inputs;
import org.pigou.econometrics.regression.Regression;
import org.pigou.model.Monitor;
import org.pigou.model.Table;

/** Regressions on data in memory, beside fixest. */
final class RegressionBenchmark {
    private static final int ROWS = 1_000_000;
    private static final String THREE_EFFECTS = "y ~ x1 + x2 | worker + firm + year";
    private static final int CUTOFF_KILOMETRES = 500;

    /** The relative tolerance between our estimate and fixest's, so that both are timed at equal accuracy. On the hard
     * design fixest stalls at 6e-6 from the exact standard error, so no tighter one can be met.
     */
    private static final double AGREEMENT = 1e-5;

    private final Sheet sheet;
    private final Peers peers;
    private final Path file;

    private RegressionBenchmark(Sheet sheet, Peers peers, Path file) {
        this.sheet = sheet;
        this.peers = peers;
        this.file = file;
    }

    static void measure(Sheet sheet, Peers peers) throws IOException {
        Path file = Files.createTempFile("panel", ".csv");
        try {
            RegressionBenchmark benchmark = new RegressionBenchmark(sheet, peers, file);
            benchmark.workersAndFirms("easy", 1);
            Map<String, Object> trends = new HashMap<>(request("panel"));
            trends.put("formula", "y ~ x1 + x2 | worker[year] + firm + year");
            benchmark.row("a million rows, easy design, with a trend for each worker", trends, "~firm", 1);
            benchmark.workersAndFirms("hard", 0.05);
            benchmark.workersAndFirms("grid", 0.1);
            benchmark.workersAndFirms("chain", 0.1);
            benchmark.conley();
        } finally {
            Files.delete(file);
        }
    }

    static Map<String, Object> request(String dataset) {
        return Map.of("dataset", dataset, "formula", THREE_EFFECTS, "cluster", List.of("firm"));
    }

    private void workersAndFirms(String design, double mostRatio) throws IOException {
        String maker = peers.commands().get("panels");
        if (maker == null) {
            Panels.write(Panels.draw(design, ROWS), file);
        } else {
            Peers.run(maker, List.of(design, String.valueOf(ROWS), file.toString()))
                    .orThrow();
        }
        row("a million rows, " + design + " design", request("panel"), "~firm", mostRatio);
    }

    private void conley() throws IOException {
        Panels.writePlaces(3000, 50, file);
        row(
                "Conley errors at " + CUTOFF_KILOMETRES + " km, 3,000 places, 50 years",
                Map.of(
                        "dataset", "panel",
                        "formula", "y ~ x1 + x2 | place + year",
                        "vcov", "conley",
                        "conley", Map.of("latitude", "lat", "longitude", "lon", "cutoff", CUTOFF_KILOMETRES)),
                "conley(" + CUTOFF_KILOMETRES + ") ~ lat + lon",
                1);
    }

    /** Times a request on the file's panel. The peer is given the same standard errors as fixest writes them. */
    private void row(String work, Map<String, Object> request, String peersVcov, double mostRatio) throws IOException {
        Regression model = new Regression();
        Regression.Settings settings = model.resolve(request, Inputs.of(Map.of("panel", Panels.read(file))));
        double time = Sheet.warmMedian(15, () -> Sheet.milliseconds(() -> model.run(settings, Monitor.NONE)));
        Table fit = model.run(settings, Monitor.NONE).table("coefficients");
        Sheet.Baseline peer = peers.time(
                "fixest",
                List.of(
                        file.toString(),
                        String.valueOf(Runtime.getRuntime().availableProcessors()),
                        settings.formula(),
                        peersVcov),
                new Peers.Agreement("estimate", fit.numbers("estimate")[0], AGREEMENT),
                new Peers.Agreement("standardError", fit.numbers("standardError")[0], AGREEMENT));
        sheet.row("Regression, " + work, time, "ms", peer, mostRatio);
    }
}
