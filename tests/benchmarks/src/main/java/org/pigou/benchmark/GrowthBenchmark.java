package org.pigou.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;

/** Time from submission to result, and the worker's peak memory, at one size and at ten times that. */
final class GrowthBenchmark {
    private GrowthBenchmark() {}

    static void measure(Sheet sheet) throws IOException {
        try (TrialStack stack = new TrialStack(TrialStack.built()).with("PIGOU_WORKER_HEAP", "2g")) {
            Api api = StackBenchmark.upAndIdle(stack);
            compare(
                    sheet,
                    "RICE, 100,010 draws",
                    stack.process("economy-service"),
                    times -> () -> Ensembles.milliseconds(api, Ensembles.rice(10_001 * times)));
            compare(
                    sheet,
                    "FaIR, 10,000 members",
                    stack.process("climate-service"),
                    times -> () -> Ensembles.milliseconds(api, Ensembles.fair(1000 * times)));
            compare(
                    sheet,
                    "Regression, ten million rows, hard design",
                    stack.process("econometrics-service"),
                    times -> {
                        String panel = api.upload(Panels.write(
                                Panels.draw("hard", 1_000_000 * times),
                                stack.scratch().resolve("panel.csv")));
                        Map<String, ?> request =
                                Map.of("model", "regression", "parameters", RegressionBenchmark.request(panel));
                        return () -> Ensembles.milliseconds(api, request);
                    });

            String large = api.submit(Ensembles.rice(1_000_000));
            sheet.row(
                    "During a million draws: the slowest of 39 DICE runs",
                    DoubleStream.generate(() -> Sheet.milliseconds(() -> api.run("dice", Map.of())))
                            .limit(40)
                            .skip(1)
                            .max()
                            .orElseThrow(),
                    "ms");
            sheet.row("During a million draws: another 1,000", Ensembles.milliseconds(api, Ensembles.rice(1000)), "ms");
            api.post("/v1/runs/" + large + "/cancel");
        }
    }

    private static void compare(Sheet sheet, String work, ProcessHandle worker, IntFunction<DoubleSupplier> atSize)
            throws IOException {
        double small = Sheet.median(20, 5, atSize.apply(1));
        double smallMemory = peakMegabytes(worker);
        sheet.row(work, Sheet.median(1, 3, atSize.apply(10)), "ms", "A tenth of it", small);
        sheet.row("Its worker's peak resident memory", peakMegabytes(worker), "MB", "A tenth of it", smallMemory);
    }

    /** The most resident memory that a process has had, as Linux counts it. */
    static double peakMegabytes(ProcessHandle process) throws IOException {
        return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
                .sum();
    }
}
