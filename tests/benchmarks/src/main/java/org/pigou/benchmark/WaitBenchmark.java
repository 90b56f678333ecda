package org.pigou.benchmark;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Json;

/** What a person at a terminal waits for, beside an earlier release. The two take turns, each on new data. */
final class WaitBenchmark {
    private static final int COLD_RUNS = 5;
    private static final int STACKS = 3;
    private static final int COMMANDS_ON_EACH = 5;
    private static final String ENSEMBLE = "examples/rice/thesis.json";

    private enum Row {
        NO_STACK("`pigou run dice`, with no stack up", "s", 0.4),
        RUNNING_STACK("`pigou run dice`, on a running stack", "s", 0.35),
        UP("`pigou up --detach`", "s", 1),
        FIRST_ENSEMBLE("The first ensemble, at once after that: `" + ENSEMBLE + "`", "s", 0.5),
        ROUND_TRIP("A warm round trip of `dice`, less its compute time", "ms", 1),
        MEMORY("Resident memory of the stack after all that", "GB", 1);

        final String work;
        final String unit;
        final double target;

        Row(String work, String unit, double target) {
            this.work = work;
            this.unit = unit;
            this.target = target;
        }
    }

    private final Path installation;
    private final Path cache;
    private final Map<Row, List<Double>> measured = new EnumMap<>(Row.class);

    private WaitBenchmark(Path installation, Path cache) {
        this.installation = installation;
        this.cache = cache;
    }

    /** @param peer the folder of the earlier release, which holds bin/pigou */
    static void measure(Sheet sheet, @Nullable String peer) throws IOException {
        Path cache = Files.createTempDirectory("pigou-cache");
        try {
            WaitBenchmark ours = new WaitBenchmark(TrialStack.built(), cache);
            WaitBenchmark theirs =
                    new WaitBenchmark(Path.of(String.valueOf(peer)).toAbsolutePath(), cache);
            List<WaitBenchmark> both = peer == null ? List.of(ours) : List.of(ours, theirs);
            Map<String, ?> ensemble = Json.object(
                    Files.readString(both.get(both.size() - 1).installation.resolve(ENSEMBLE)));

            sheet.row("The very first `pigou run dice`, which records class archives", ours.coldRun(), "s");
            for (WaitBenchmark side : both) {
                side.startAndStop();
            }
            for (int i = 0; i < COLD_RUNS; i++) {
                for (WaitBenchmark side : both) {
                    side.add(Row.NO_STACK, side.coldRun());
                }
            }
            for (int i = 0; i < STACKS; i++) {
                for (WaitBenchmark side : both) {
                    side.useStack(ensemble);
                }
            }
            String name = peer == null ? "Not run: no --release-peer" : "The earlier release";
            for (Row row : Row.values()) {
                sheet.row(row.work, ours.spread(row), row.unit, name, theirs.spread(row), row.target);
            }
        } finally {
            PathUtils.deleteDirectory(cache);
        }
        measureArchive(sheet);
    }

    private static void measureArchive(Sheet sheet) throws IOException {
        try (DirectoryStream<Path> archives =
                Files.newDirectoryStream(TrialStack.built().resolveSibling(""), "pigou-*.tar.gz")) {
            for (Path archive : archives) {
                sheet.row("The release archive, `" + archive.getFileName() + "`", Files.size(archive) / 1e6, "MB", 250);
            }
        }
    }

    private double coldRun() throws IOException {
        try (TrialStack stack = newStack()) {
            return runDice(stack);
        }
    }

    /** Not timed. It brings the jars into the disk's cache, and records the other services' class archives. */
    private void startAndStop() throws IOException {
        try (TrialStack stack = newStack()) {
            stack.up();
        }
    }

    private void useStack(Map<String, ?> ensemble) throws IOException {
        try (TrialStack stack = newStack()) {
            Api api = stack.api();
            add(Row.UP, Sheet.milliseconds(stack::up) / 1000);
            add(Row.FIRST_ENSEMBLE, Ensembles.milliseconds(api, ensemble) / 1000);
            for (int i = 0; i < COMMANDS_ON_EACH; i++) {
                add(Row.RUNNING_STACK, runDice(stack));
            }
            add(Row.ROUND_TRIP, Sheet.median(1000, 301, () -> StackBenchmark.overhead(api, ModelBenchmark.DICE_2016R)));
            add(Row.MEMORY, StackBenchmark.residentGigabytes(stack));
        }
    }

    /** In seconds, until the command has exited. */
    private static double runDice(TrialStack stack) {
        return Sheet.milliseconds(() -> stack.pigou("run", "dice").orThrow()) / 1000;
    }

    private TrialStack newStack() {
        return new TrialStack(installation).with("PIGOU_CACHE", cache.toString());
    }

    private void add(Row row, double value) {
        measured.computeIfAbsent(row, first -> new ArrayList<>()).add(value);
    }

    private Spread spread(Row row) {
        return Spread.of(measured.getOrDefault(row, List.of()));
    }
}
