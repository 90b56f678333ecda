package org.pigou.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;

/** Ensembles of social costs and of impacts, from submission to result. The yardstick is FaIR on its 841 members. */
final class DamageBenchmark {
    private static final int COUNTRIES = 165;
    private static final int REPEATS = 5;

    private DamageBenchmark() {}

    static void measure(Sheet sheet, Peers peers, @Nullable String fairFiles) throws IOException {
        Sheet.Baseline yardstick = fairFiles == null
                ? Sheet.Baseline.absent("Not run: no --fair-files")
                : new PublishedFiles(Path.of(fairFiles)).ask(peers).baseline();
        Path file = Files.createTempFile("countries", ".csv");
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            Api api = StackBenchmark.upAndIdle(stack);
            Map<String, ?> costs = Map.of("outputs", Map.of("costs", List.of("socialCost", "certaintyEquivalent")));
            sheet.row(
                    "10,000 draws of epa-outline to 2300, keeping the costs",
                    time(api, () -> Ensembles.socialCost(costs)),
                    "ms",
                    yardstick,
                    1);
            sheet.row(
                    "The same, keeping every table",
                    time(api, () -> Ensembles.socialCost(Map.of())),
                    "ms",
                    yardstick,
                    1);
            String countries = api.upload(Files.writeString(file, countries()));
            sheet.row(
                    "1,000 draws of impacts on 165 countries, keeping every table",
                    time(api, () -> Ensembles.impacts(countries)),
                    "ms",
                    yardstick,
                    0.5);
        } finally {
            Files.delete(file);
        }
    }

    private static double time(Api api, Supplier<Map<String, ?>> request) {
        return Sheet.median(2, REPEATS, () -> Ensembles.milliseconds(api, request.get()));
    }

    /** A panel of invented countries, as large as that of Burke, Hsiang and Miguel. */
    private static String countries() {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("country,year,temperature,pattern,population,gdpPerCapita,growth\n");
        for (int i = 0; i < COUNTRIES; i++) {
            double temperature = 29.0 * i / COUNTRIES;
            for (int year = 1956; year <= 2010; year++) {
                table.append(String.format(
                        Locale.ROOT,
                        "C%d,%d,%.2f,1.2,40000000,%.0f,%.4f\n",
                        i,
                        year,
                        temperature + 0.5 * random.nextGaussian(),
                        40_000 * Math.exp(-temperature / 8),
                        0.02 + 0.03 * random.nextGaussian()));
            }
        }
        return table.toString();
    }
}
