package org.pigou.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;
import org.pigou.econometrics.regression.Regression;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;
import org.pigou.model.Monitor;
import org.pigou.model.Table;

/** y ~ x1 + x2 with one to three fixed effects, clustered by firm. */
final class RegressionBenchmark {
    private static final int MILLION = 1_000_000;
    private static final List<String> EFFECTS = List.of("worker", "worker + firm", "worker + firm + year");

    /** fixest 0.14.2's seconds of processor time, on one thread of a loaded two-core AMD EPYC. */
    private static final Map<String, List<Double>> RECORDED =
            new TreeMap<>(Map.of("easy", List.of(0.34, 0.24, 0.27), "hard", List.of(0.13, 7.6, 13.3)));

    private RegressionBenchmark() {}

    static void measure(Sheet sheet) {
        Regression model = new Regression();
        RECORDED.forEach((design, recorded) -> {
            double[][] columns = sheet.command("panels")
                    .map(command -> Panels.from(command, design, MILLION))
                    .orElseGet(() -> Panels.draw(design, MILLION));
            Dataset panel = Dataset.of(IntStream.range(0, columns.length)
                    .boxed()
                    .collect(Collectors.toMap(Panels.COLUMNS::get, c -> columns[c])));
            for (int e = 0; e < EFFECTS.size(); e++) {
                Regression.Settings settings =
                        model.resolve(request("panel", EFFECTS.get(e)), Inputs.of(Map.of("panel", panel)));
                Table fit = model.run(settings, Monitor.NONE).table("coefficients");
                String work = String.format(
                        Locale.ROOT,
                        "A million rows, %s, `%s`: x1 %.8f (%.9f), x2 %.8f",
                        design,
                        EFFECTS.get(e),
                        fit.numbers("estimate")[0],
                        fit.numbers("standardError")[0],
                        fit.numbers("estimate")[1]);
                sheet.row(
                        work,
                        Sheet.warmMedian(7, () -> processorSeconds(() -> model.run(settings, Monitor.NONE))),
                        "s",
                        "fixest, as recorded",
                        recorded.get(e));
            }
        });
    }

    static void measureLarge(Sheet sheet) throws IOException {
        try (TrialStack stack = new TrialStack(TrialStack.built()).with("PIGOU_WORKER_HEAP", "2g")) {
            Api api = stack.up().api();
            for (String design : RECORDED.keySet()) {
                double small = seconds(
                        api,
                        Panels.write(
                                Panels.draw(design, MILLION), stack.scratch().resolve("panel.csv")));
                double large = seconds(
                        api,
                        Panels.write(
                                Panels.draw(design, 10 * MILLION),
                                stack.scratch().resolve("panel.csv")));
                sheet.row(
                        "Ten million rows, " + design + ", three effects, in a worker's heap of 2 GB",
                        large,
                        "s",
                        "a million",
                        small);
            }
        }
    }

    private static double seconds(Api api, Path file) {
        String id = api.upload(file);
        return Sheet.warmMedian(
                3,
                () -> Sheet.milliseconds(() -> api.result(api.submit("regression", request(id, EFFECTS.get(2)))))
                        / 1000);
    }

    private static Map<String, Object> request(String dataset, String effects) {
        return Map.of("dataset", dataset, "formula", "y ~ x1 + x2 | " + effects, "cluster", List.of("firm"));
    }

    /** Of all threads, the collector's included. */
    private static double processorSeconds(Runnable work) {
        Supplier<Duration> used =
                () -> ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        Duration before = used.get();
        work.run();
        return used.get().minus(before).toNanos() / 1e9;
    }
}
