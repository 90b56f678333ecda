package org.pigou.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** The table of measurements, printed as they come. */
final class Sheet {
    /** What a figure is set beside, in the same unit. Without a value, the name says why. */
    record Baseline(String name, double value) {
        static Baseline absent(String reason) {
            return new Baseline(reason, Double.NaN);
        }
    }

    Sheet() {
        System.out.printf(
                "Java %s, %d processors%n%n| Work | Pigou | Beside | Ratio | Target |%n|---|---|---|---|---|%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
    }

    void row(String work, double value, String unit) {
        System.out.printf("| %s | %s | | | |%n", work, figure(value, unit));
    }

    void skipped(String work, String reason) {
        System.out.printf("| %s | Not run: %s | | | |%n", work, reason);
    }

    void count(String work, long count) {
        System.out.printf("| %s | %d | | | |%n", work, count);
    }

    void row(String work, double value, String unit, String baseline, double baselineValue) {
        System.out.printf(
                "| %s | %s | %s | |%n",
                work, figure(value, unit), compared(value, unit, new Baseline(baseline, baselineValue)));
    }

    /** A row whose ratio to the baseline has a target. */
    void row(String work, double value, String unit, Baseline baseline, double mostRatio) {
        System.out.printf(
                "| %s | %s | %s | %s |%n",
                work,
                figure(value, unit),
                compared(value, unit, baseline),
                verdict(value / baseline.value(), mostRatio, ""));
    }

    /** A row of several measurements on each side. The ratio is that of the medians. */
    void row(String work, Spread ours, String unit, String baseline, Spread theirs, double mostRatio) {
        double ratio = ours.median() / theirs.median();
        System.out.printf(
                "| %s | %s | %s | %s |%n",
                work,
                figure(ours, unit),
                Double.isNaN(ratio)
                        ? baseline + " |"
                        : baseline + ": " + figure(theirs, unit) + " | " + figure(ratio, ""),
                verdict(ratio, mostRatio, ""));
    }

    /** A row of measurements that take turns with a peer's, so that both meet the machine at the same speed. */
    void rowByTurns(String work, int turns, DoubleSupplier measurement, Supplier<Baseline> peer, double mostRatio) {
        List<Double> ours = new ArrayList<>();
        List<Baseline> theirs = new ArrayList<>();
        for (int i = 0; i < turns; i++) {
            ours.add(measurement.getAsDouble());
            theirs.add(peer.get());
        }
        Optional<Baseline> absent =
                theirs.stream().filter(turn -> Double.isNaN(turn.value())).findFirst();
        row(
                work,
                Spread.of(ours),
                "ms",
                absent.orElse(theirs.get(0)).name(),
                Spread.of(
                        absent.isPresent()
                                ? List.of()
                                : theirs.stream().map(Baseline::value).toList()),
                mostRatio);
    }

    /** A row whose figure itself has a target. */
    void row(String work, double value, String unit, double most) {
        System.out.printf("| %s | %s | | | %s |%n", work, figure(value, unit), verdict(value, most, unit));
    }

    /** A row whose figure should reach its target. */
    void rowOfAtLeast(String work, double value, String unit, Baseline baseline, double least) {
        System.out.printf(
                "| %s | %s | %s | ≥ %s: %s |%n",
                work,
                figure(value, unit),
                compared(value, unit, baseline),
                figure(least, unit),
                value >= least ? "met" : "**missed**");
    }

    /** The median of the measurements that follow as many again for warming up. */
    static double warmMedian(int repeats, DoubleSupplier measurement) {
        return median(repeats, repeats, measurement);
    }

    static double median(int warmUps, int repeats, DoubleSupplier measurement) {
        double[] values = DoubleStream.generate(measurement)
                .limit((long) warmUps + repeats)
                .toArray();
        Arrays.sort(values, warmUps, values.length);
        return values[warmUps + repeats / 2];
    }

    static double milliseconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private static String compared(double value, String unit, Baseline baseline) {
        return Double.isNaN(baseline.value())
                ? baseline.name() + " |"
                : baseline.name() + ": " + figure(baseline.value(), unit) + " | "
                        + figure(value / baseline.value(), "");
    }

    private static String verdict(double value, double most, String unit) {
        return "≤ " + figure(most, unit) + (Double.isNaN(value) ? "" : value <= most ? ": met" : ": **missed**");
    }

    private static String figure(Spread spread, String unit) {
        return figure(spread.median(), unit) + " (" + figure(spread.least(), "") + " to "
                + figure(spread.greatest(), "") + ")";
    }

    private static String figure(double value, String unit) {
        return (new BigDecimal(value)
                                .round(new MathContext(3))
                                .stripTrailingZeros()
                                .toPlainString() + " " + unit)
                .strip();
    }
}
