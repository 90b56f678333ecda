package org.pigou.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;

/** Uploads a panel at two sizes, into the gateway's heap of 512 MB. */
final class UploadBenchmark {
    private static final int MILLION_ROWS = 1_000_000;
    private static final long LARGE_BYTES = 500_000_000;
    private static final double MOST_TIMES_PANDAS = 4;

    /** Time in proportion to the bytes, with room for the noise of one run. */
    private static final double MOST_TIMES_PROPORTION = 1.25;

    private UploadBenchmark() {}

    static void measure(Sheet sheet, Peers peers) throws IOException {
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            StackBenchmark.upAndIdle(stack);
            Api api = stack.api();
            Path small = panel(stack.scratch().resolve("small.csv"), MILLION_ROWS);
            double multiple = (double) LARGE_BYTES / Files.size(small);
            double first = Sheet.warmMedian(5, () -> uploadAndDelete(api, small));
            sheet.row(
                    "Uploading a million rows of CSV",
                    first,
                    "ms",
                    peers.time("csv", List.of(small.toString()), new Peers.Agreement("rows", MILLION_ROWS, 0)),
                    MOST_TIMES_PANDAS);

            api.upload(small);
            sheet.row(
                    "Uploading the same file again",
                    Sheet.warmMedian(5, () -> uploadAndDelete(api, small)),
                    "ms",
                    "The first time",
                    first);

            Path large = panel(stack.scratch().resolve("large.csv"), (int) (multiple * MILLION_ROWS));
            sheet.row(
                    "Uploading 500 MB of CSV, in a heap of 512 MB",
                    uploadAndDelete(api, large),
                    "ms",
                    new Sheet.Baseline("The million rows, in proportion", multiple * first),
                    MOST_TIMES_PROPORTION);
        }
    }

    /** Milliseconds from the first byte to the answer. Without the deletion, the next upload would not be read. */
    private static double uploadAndDelete(Api api, Path file) {
        AtomicReference<String> id = new AtomicReference<>();
        double milliseconds = Sheet.milliseconds(() -> id.set(api.upload(file)));
        if (api.send(api.request("/v1/datasets/" + id.get()).DELETE()).statusCode() != 204) {
            throw new IllegalStateException("The dataset was not deleted");
        }
        return milliseconds;
    }

    static Path panel(Path file, int rows) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("worker,firm,year,wage,hours,tenure\n");
            for (int row = 0; row < rows; row++) {
                out.write(random.nextInt(1_000_000) + ",firm " + random.nextInt(50_000) + ","
                        + random.nextInt(1990, 2020) + "," + random.nextDouble() + "," + random.nextInt(6000) / 100.0
                        + "," + random.nextInt(40) + "\n");
            }
        }
        return file;
    }
}
