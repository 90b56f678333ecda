package org.pigou.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;

/** Uploads a panel at two sizes, into the gateway's heap of 512 MB. */
final class UploadBenchmark {
    private static final int MEGABYTE = 1_000_000;

    private UploadBenchmark() {}

    static void measure(Sheet sheet) throws IOException {
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            stack.up();
            Path small = panel(stack.scratch().resolve("small.csv"), 50);
            Path large = panel(stack.scratch().resolve("large.csv"), 500);
            double smallSeconds = Sheet.warmMedian(3, () -> seconds(stack.api(), small));
            sheet.row(
                    "Uploading 500 MB of CSV, in a heap of 512 MB",
                    seconds(stack.api(), large),
                    "s",
                    "50 MB",
                    smallSeconds);
        }
    }

    private static double seconds(Api api, Path file) {
        return Sheet.milliseconds(() -> api.upload(file)) / 1000;
    }

    private static Path panel(Path file, int megabytes) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("worker,firm,year,wage,hours,tenure\n");
            for (long written = 0; written < (long) megabytes * MEGABYTE; ) {
                String row = random.nextInt(1_000_000) + ",firm " + random.nextInt(50_000) + ","
                        + random.nextInt(1990, 2020) + "," + random.nextDouble() + "," + random.nextInt(6000) / 100.0
                        + "," + random.nextInt(40) + "\n";
                out.write(row);
                written += row.length();
            }
        }
        return file;
    }
}
