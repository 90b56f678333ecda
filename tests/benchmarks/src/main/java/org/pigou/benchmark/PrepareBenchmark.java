package org.pigou.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;

/** Daily readings to county-years, on a worker with a heap of 2 GB, beside pandas. */
final class PrepareBenchmark {
    private static final int COUNTIES = 2500;
    private static final int DAYS = 4000;

    /** The two add a year's values in different ways, and so differ by rounding. */
    private static final double AGREEMENT = 1e-12;

    private static final List<Map<String, ?>> STEPS = List.of(
            Map.of("derive", Map.of("year", "year(date)")),
            Map.of(
                    "aggregate",
                    Map.of(
                            "by",
                            List.of("county", "year"),
                            "values",
                            Map.of("temp", "mean(temp)", "heat", "sum(pmax(temp - 20, 0))", "rain", "sum(rain)"))));

    private PrepareBenchmark() {}

    static void measure(Sheet sheet, Peers peers) throws IOException {
        try (TrialStack stack = new TrialStack(TrialStack.built()).with("PIGOU_WORKER_HEAP", "2g")) {
            Api api = StackBenchmark.upAndIdle(stack);
            Path file = write(stack.scratch().resolve("weather.csv"));
            Map<String, ?> request = Map.of("dataset", api.upload(file), "steps", STEPS);
            double time = Sheet.warmMedian(
                    5,
                    () -> api.run("prepare", request)
                            .at("/provenance/computeMilliseconds")
                            .asDouble(Double.NaN));
            JsonNode result = api.run("prepare", request).path("result");
            Sheet.Baseline peer = peers.time(
                    "groupby",
                    List.of(file.toString()),
                    new Peers.Agreement("rows", result.at("/summary/rows").asDouble(), 0),
                    new Peers.Agreement("heat", result.at("/tables/head/heat/0").asDouble(), AGREEMENT));
            sheet.row("Preparing ten million daily rows as county-years, in a heap of 2 GB", time, "ms", peer, 2);
        }
    }

    /** The rows go day by day, as weather is published. Counties have five-digit codes, which are text. */
    private static Path write(Path file) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        String[] counties = new String[COUNTIES];
        for (int county = 0; county < COUNTIES; county++) {
            counties[county] = String.format(Locale.ROOT, "%05d", 1001 + 20 * county);
        }
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("county,date,temp,rain\n");
            for (int day = 0; day < DAYS; day++) {
                String date = LocalDate.of(2010, 1, 1).plusDays(day).toString();
                double season = 14 - 11 * Math.cos(2 * Math.PI * day / 365.25);
                for (String county : counties) {
                    out.write(county + "," + date + "," + Math.round(10 * random.nextGaussian(season, 4)) / 10.0 + ","
                            + Math.round(30 * random.nextExponential()) / 10.0 + "\n");
                }
            }
        }
        return file;
    }
}
