package org.pigou.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.harness.Api;
import org.pigou.harness.Outcome;
import org.pigou.harness.TrialStack;

/** Small runs at a steady rate, and listings as the stored runs grow. */
final class LoadBenchmark {
    private static final int RATE = 100;
    private static final Map<String, ?> SMALL = Map.of("years", 20);

    private LoadBenchmark() {}

    static void measure(Sheet sheet) throws Exception {
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            Api api = StackBenchmark.upAndIdle(stack);
            submitSteadily(api, RATE / 2, 40);
            awaitAll(stack);
            double before = liveMegabytes(stack);
            double processor = processorSeconds(stack);
            Instant start = Instant.now();
            submitSteadily(api, RATE, 60);
            awaitAll(stack);
            String since = " from run where state = 'SUCCEEDED' and submitted_at >= '" + start + "'";
            double runs = stack.number("select count(*)" + since);
            sheet.row(
                    "Small runs finished a second, for a minute",
                    runs / (Duration.between(start, Instant.now()).toMillis() / 1e3),
                    "a second",
                    "offered",
                    RATE);
            sheet.row(
                    "Their processor time, in all processes",
                    1e3 * (processorSeconds(stack) - processor) / runs,
                    "ms a run");
            sheet.row(
                    "Their wait from submission to result, 99th percentile",
                    stack.number(
                            "select 1000 * percentile_cont(0.99) within group (order by extract(epoch from finished_at - submitted_at))"
                                    + since),
                    "ms");
            sheet.row(
                    "Live heap of the gateway and the worker after that minute",
                    liveMegabytes(stack),
                    "MB",
                    "before it",
                    before);
            for (String model : List.of("energy-balance", "dice")) {
                double size = storedBytes(stack);
                // The requests differ a little, as real ones do.
                IntStream.range(0, 500)
                        .forEach(i -> api.submit(
                                model,
                                Map.of(
                                        model.equals("dice") ? "climateSensitivity" : "concentrationRatio",
                                        2 + i / 500.0)));
                awaitAll(stack);
                sheet.row(
                        "PostgreSQL's growth for a run of `" + model + "`",
                        (storedBytes(stack) - size) / 500 / 1e3,
                        "kB");
            }
        }
    }

    static void measureListings(Sheet sheet) throws Exception {
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            Api api = StackBenchmark.upAndIdle(stack);
            api.run("dice", Map.of());
            // The oldest id is 0, so the cursor is deep in either case.
            List<String> queries = List.of(
                    "",
                    "?model=rice",
                    "?state=failed",
                    "?model=rice&state=failed&limit=5",
                    "?state=running",
                    "?label=l7&limit=5",
                    "?cursor=00000000-0000-7000-8000-000000000200");
            copyRuns(stack, 0, 1000);
            List<Double> few =
                    queries.stream().map(query -> listing(api, query)).toList();
            copyRuns(stack, 1000, 1_000_000);
            for (int i = 0; i < queries.size(); i++) {
                sheet.row(
                        "`GET /v1/runs" + queries.get(i).replaceFirst("cursor=.*", "cursor=…")
                                + "` among a million runs",
                        listing(api, queries.get(i)),
                        "ms",
                        "a thousand",
                        few.get(i));
            }
        }
    }

    /** Submits so many runs a second by the clock, whether or not earlier answers have come. */
    private static void submitSteadily(Api api, int rate, int seconds) throws InterruptedException, ExecutionException {
        ScheduledExecutorService clients = Executors.newScheduledThreadPool(16);
        try {
            for (Future<String> submission : IntStream.range(0, rate * seconds)
                    .mapToObj(i -> clients.schedule(
                            () -> api.submit("energy-balance", SMALL), 1_000_000L * i / rate, TimeUnit.MICROSECONDS))
                    .toList()) {
                submission.get();
            }
        } finally {
            clients.shutdownNow();
        }
    }

    private static void awaitAll(TrialStack stack) {
        for (String state : List.of("queued", "running")) {
            stack.api()
                    .get("/v1/runs?limit=1000&state=" + state)
                    .path("items")
                    .forEach(run -> stack.api().result(run.path("id").asText()));
        }
    }

    /** The live heap of the gateway and the climate worker, after the full collection that a class histogram forces. */
    private static double liveMegabytes(TrialStack stack) {
        return Stream.of("gateway", "climate-service")
                .mapToDouble(name -> {
                    String histogram = Outcome.of(new ProcessBuilder(
                                    Path.of(System.getProperty("java.home"), "bin/jcmd")
                                            .toString(),
                                    String.valueOf(stack.process(name).pid()),
                                    "GC.class_histogram"))
                            .orThrow()
                            .out()
                            .strip();
                    return Double.parseDouble(histogram.substring(histogram.lastIndexOf(' '))) / 1e6;
                })
                .sum();
    }

    private static double processorSeconds(TrialStack stack) {
        return stack.processes().stream()
                        .flatMap(process -> process.info().totalCpuDuration().stream())
                        .mapToLong(Duration::toMillis)
                        .sum()
                / 1e3;
    }

    private static double storedBytes(TrialStack stack) throws IOException, SQLException {
        return stack.number("select pg_total_relation_size('run') + pg_total_relation_size('run_result')");
    }

    /** Fills the table of runs with copies of its first row. They need no results, which listings never read. */
    private static void copyRuns(TrialStack stack, int from, int to) throws IOException, SQLException {
        try (Connection database = stack.database();
                Statement sql = database.createStatement()) {
            sql.execute(String.format(Locale.ROOT, """
                    insert into run (id, model, label, state, request, parameters, progress, attempts, submitted_at, started_at, finished_at)
                    select ('00000000-0000-7000-8000-' || lpad(to_hex(i), 12, '0'))::uuid, case when i %% 7 = 0 then 'rice' else model end, 'l' || i %% 100,
                        case when i %% 19 = 0 then 'FAILED' else state end, request, parameters, progress, attempts, submitted_at, started_at, finished_at
                    from (select * from run order by id desc limit 1) first, generate_series(%d, %d) i;
                    analyze run
                    """, from, to - 1));
            sql.execute("checkpoint");
        }
    }

    private static double listing(Api api, String query) {
        return Sheet.warmMedian(500, () -> Sheet.milliseconds(() -> api.get("/v1/runs" + query)));
    }
}
