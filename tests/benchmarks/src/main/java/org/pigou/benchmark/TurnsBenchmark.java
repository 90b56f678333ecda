package org.pigou.benchmark;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;

/** One user's DICE, behind another's backlog on the same worker. */
final class TurnsBenchmark {
    private static final int BACKLOG = 500;
    private static final int BANDS = 90;

    /** A single run of the economy service that takes about a second. Its result has 1.4 MB. */
    private static final Map<String, ?> SLOW_SPATIAL_TAX = Map.of(
            "bandEdges",
            IntStream.rangeClosed(0, BANDS).map(i -> -90 + 180 * i / BANDS).toArray(),
            "populationShares",
            Collections.nCopies(BANDS, 1),
            "outputShares",
            IntStream.range(0, BANDS).map(i -> 1 + i % 3).toArray(),
            "periods",
            60,
            "transfers",
            false,
            "welfareWeights",
            "negishi");

    private TurnsBenchmark() {}

    static void measure(Sheet sheet) throws Exception {
        try (TrialStack stack = Team.stack()) {
            Api greedy = stack.up().api();
            Api modest = Team.modestUser(stack);
            modest.result(Map.of("model", "dice"));
            double alone = slowestDice(modest);
            List<String> backlog = IntStream.range(0, BACKLOG)
                    .mapToObj(i -> greedy.submit("spatial-tax", SLOW_SPATIAL_TAX))
                    .toList();
            double behind = slowestDice(modest);
            if (greedy.get("/v1/runs/" + backlog.get(BACKLOG / 2)).hasNonNull("startedAt")) {
                throw new IllegalStateException("The backlog did not last");
            }
            sheet.row("The slowest of 20 DICE runs, behind another user's " + BACKLOG + " runs", behind, "ms", 3000);
            sheet.row("The same", behind, "ms", "On an idle worker", alone);
            sheet.row(
                    "Computing time of one of those " + BACKLOG,
                    stack.number("select avg(compute_milliseconds) from run where model = 'spatial-tax'"),
                    "ms");
        }
    }

    private static double slowestDice(Api api) throws InterruptedException {
        double slowest = 0;
        for (int i = 0; i < 20; i++) {
            Thread.sleep(500);
            slowest = Math.max(slowest, Sheet.milliseconds(() -> api.result(Map.of("model", "dice"))));
        }
        return slowest;
    }
}
