package org.pigou.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.stream.Collectors;
import org.pigou.harness.Api;
import org.pigou.harness.Outcome;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Json;

/** The local stack: its start, its memory, and what it adds to a run. */
final class StackBenchmark {
    private StackBenchmark() {}

    static void measure(Sheet sheet) throws IOException, InterruptedException {
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            sheet.row(
                    "`pigou up` on new data, until every model is available",
                    Sheet.milliseconds(stack::up) / 1000,
                    "s");
            Thread.sleep(5000);
            sheet.row("Resident memory of all its processes, idle", residentGigabytes(stack), "GB");
            Api api = stack.api();
            sheet.row("DICE-2016R over HTTP, less its compute time", Sheet.warmMedian(300, () -> overhead(api)), "ms");
            sheet.row("Resident memory after those 600 runs", residentGigabytes(stack), "GB");
        }
    }

    private static double overhead(Api api) {
        long start = System.nanoTime();
        HttpResponse<String> response =
                api.send(api.submission("dice", Map.of("vintage", "2016R")).header("Prefer", "wait=60"));
        double elapsed = (System.nanoTime() - start) / 1e6;
        JsonNode run = Json.tree(response.body());
        if (!run.hasNonNull("result")) {
            throw new IllegalStateException(response.body());
        }
        return elapsed - run.at("/provenance/computeMilliseconds").asDouble();
    }

    /** Shared pages count once for each process, so this errs high. */
    private static double residentGigabytes(TrialStack stack) {
        String ids = stack.processes().stream()
                .map(process -> String.valueOf(process.pid()))
                .collect(Collectors.joining(","));
        return Outcome.of(new ProcessBuilder("ps", "-o", "rss=", "-p", ids))
                        .orThrow()
                        .out()
                        .lines()
                        .mapToLong(line -> Long.parseLong(line.strip()))
                        .sum()
                * 1024
                / 1e9;
    }
}
