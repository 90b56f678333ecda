package org.pigou.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.pigou.harness.Api;
import org.pigou.harness.Outcome;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Json;

/** The local stack: its start, its memory, and what it adds to a run. */
final class StackBenchmark {
    private StackBenchmark() {}

    static void measure(Sheet sheet) throws Exception {
        // The first start records the class archives.
        new TrialStack(TrialStack.built()).up().close();
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            sheet.row(
                    "`pigou up` on new data, until every model is available",
                    Sheet.milliseconds(stack::up) / 1000,
                    "s",
                    25);
            awaitRehearsals(stack);
            sheet.row("Resident memory of all its processes, idle", residentGigabytes(stack), "GB", 2);
            try (BareTrip bare = new BareTrip(stack)) {
                roundTrip(sheet, stack.api(), bare, "energy-balance", Map.of("years", 20));
                roundTrip(sheet, stack.api(), bare, "dice", Map.of("vintage", "2016R"));
            }
            sheet.row("Resident memory after those runs", residentGigabytes(stack), "GB", 2);
        }
    }

    /** Starts the stack, and waits out its workers' rehearsals, which would take processor time from a peer. */
    static Api upAndIdle(TrialStack stack) throws IOException {
        awaitRehearsals(stack.up());
        return stack.api();
    }

    private static void awaitRehearsals(TrialStack stack) throws IOException {
        Instant deadline = Instant.now().plus(Duration.ofMinutes(2));
        for (String service : List.of("climate-service", "economy-service")) {
            while (!Files.readString(stack.data().resolve("logs/" + service + ".log"))
                    .contains("Warmed up")) {
                if (Instant.now().isAfter(deadline)) {
                    throw new IllegalStateException(service + " has not warmed up");
                }
                LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
            }
        }
    }

    private static void roundTrip(Sheet sheet, Api api, BareTrip bare, String model, Map<String, ?> parameters) {
        Map<String, ?> request = Map.of("model", model, "parameters", parameters);
        String sent = Json.write(request);
        String received = api.run(model, parameters).toString();
        sheet.row(
                "A warm round trip of `" + model + "` (" + received.length() / 1000 + " kB), less its compute time",
                Sheet.median(2000, 500, () -> overhead(api, request)),
                "ms",
                new Sheet.Baseline(
                        "Two commits and two hops, bare",
                        Sheet.median(2000, 500, () -> Sheet.milliseconds(() -> bare.make(sent, received)))),
                3);
    }

    /** The time from submission to result less the compute time, in milliseconds. */
    static double overhead(Api api, Map<String, ?> request) {
        long start = System.nanoTime();
        HttpResponse<String> response = api.send(api.submission(request).header("Prefer", "wait=60"));
        double elapsed = (System.nanoTime() - start) / 1e6;
        JsonNode run = Json.tree(response.body());
        if (!run.hasNonNull("result")) {
            throw new IllegalStateException(response.body());
        }
        return elapsed - run.at("/provenance/computeMilliseconds").asDouble();
    }

    /** The resident memory of all the stack's processes. Shared pages count once for each, so it errs high. */
    static double residentGigabytes(TrialStack stack) {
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
