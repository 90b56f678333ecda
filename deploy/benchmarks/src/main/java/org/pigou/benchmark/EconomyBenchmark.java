package org.pigou.benchmark;

import java.util.Map;
import java.util.SplittableRandom;
import org.pigou.economy.discounting.Discounting;
import org.pigou.economy.discounting.TwoPeriods;
import org.pigou.economy.growth.EndogenousGrowth;
import org.pigou.economy.rice.Rice;
import org.pigou.economy.spatial.SpatialTax;
import org.pigou.model.Model;

/** The other economies in process, from the request's values to the finished tables. */
final class EconomyBenchmark {
    private EconomyBenchmark() {}

    static void measureRice(Sheet sheet) {
        // The central parameters would flatter RICE, which starts from their solution.
        SplittableRandom random = new SplittableRandom(1);
        Rice rice = new Rice();
        double time = Sheet.warmMedian(10_000, () -> {
            Map<String, Object> request = Map.of(
                    "climateSensitivity",
                    random.nextDouble(2, 6),
                    "timePreference",
                    random.nextDouble(0.008, 0.022),
                    "worldProductivityShock",
                    random.nextGaussian(),
                    "chiProductivityShock",
                    random.nextGaussian(),
                    "liProductivityShock",
                    random.nextGaussian());
            return Sheet.milliseconds(() -> rice.run(request));
        });
        sheet.row(
                "One RICE baseline away from the central parameters, in process",
                time,
                "ms",
                sheet.peer("rice")
                        .map(peer -> new Sheet.Baseline(
                                peer.path("baseline").asText() + ", a draw",
                                peer.path("milliseconds").asDouble()
                                        / peer.path("draws").asDouble())));
    }

    static void measure(Sheet sheet) {
        row(sheet, "`discounting`", new Discounting(), Map.of(), 500);
        row(sheet, "`discounting`, infinite horizon", new Discounting(), Map.of("periods", "infinite"), 100);
        row(sheet, "`discounting-two-period`", new TwoPeriods(), Map.of(), 5000);
        row(sheet, "`endogenous-growth`, competitive", new EndogenousGrowth(), Map.of(), 200);
        row(
                sheet,
                "`endogenous-growth`, social optimum",
                new EndogenousGrowth(),
                Map.of("regime", "social-optimum"),
                200);
        row(sheet, "`spatial-tax`, 12 bands without transfers", new SpatialTax(), Map.of("transfers", false), 20);
    }

    private static void row(Sheet sheet, String work, Model<?> model, Map<String, ?> request, int repeats) {
        sheet.row(
                work + ", in process",
                Sheet.warmMedian(repeats, () -> Sheet.milliseconds(() -> model.run(request))),
                "ms");
    }
}
