package org.pigou.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.pigou.harness.Outcome;
import org.pigou.messages.Json;

/** The table of measurements, printed as they come. */
final class Sheet {
    private final Map<String, String> commands;

    Sheet(Map<String, String> commands) {
        this.commands = commands;
        System.out.printf(
                "Java %s, %d processors%n%n| Work | Pigou | Beside | Ratio |%n|---|---|---|---|%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
    }

    /** What an argument such as --panels=COMMAND gave. */
    Optional<String> command(String option) {
        return Optional.ofNullable(commands.get(option));
    }

    /** The first line of JSON that the section's peer prints, if one was given. */
    Optional<JsonNode> peer(String section) {
        return command(section + "-peer")
                .map(command -> Json.tree(Outcome.of(new ProcessBuilder("/bin/sh", "-c", command))
                        .orThrow()
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow()));
    }

    /** What a figure is set beside. */
    record Baseline(String name, double value) {}

    void row(String work, double value, String unit, Optional<Baseline> peer) {
        peer.ifPresentOrElse(
                baseline -> row(work, value, unit, baseline.name(), baseline.value()),
                () -> row(work + " (no peer given)", value, unit));
    }

    void row(String work, double value, String unit) {
        System.out.printf("| %s | %s | | |%n", work, figure(value, unit));
    }

    void row(String work, double value, String unit, String baseline, double baselineValue) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s: %s | %.2f |%n",
                work,
                figure(value, unit),
                baseline,
                figure(baselineValue, unit),
                value / baselineValue);
    }

    /** The median of the measurements that follow as many again for warming up. */
    static double warmMedian(int repeats, DoubleSupplier measurement) {
        double[] values = DoubleStream.generate(measurement).limit(2L * repeats).toArray();
        Arrays.sort(values, repeats, values.length);
        return values[repeats + repeats / 2];
    }

    static double milliseconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private static String figure(double value, String unit) {
        return new BigDecimal(value).round(new MathContext(3)).toPlainString() + " " + unit;
    }
}
