package org.pigou.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.gases.AllGases;
import org.pigou.climate.gases.GasClimate;
import org.pigou.harness.Api;
import org.pigou.harness.Outcome;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Json;
import org.pigou.model.Monitor;

/** The calibrated ensemble of all species, from 1750 to 2100, beside FaIR. */
final class AllGasesBenchmark {
    /** In K and W/m², and relative in concentrations. */
    private static final double AGREEMENT = 1e-6;

    private static final Pattern GENERATION = Pattern.compile("generation +total (\\d+)K");

    private final Sheet sheet;
    private final Peers peers;
    private final PublishedFiles files;
    private final GasClimate climate;

    private AllGasesBenchmark(Sheet sheet, Peers peers, PublishedFiles files) {
        this.sheet = sheet;
        this.peers = peers;
        this.files = files;
        climate = new GasClimate(files.climate(), warning -> {});
    }

    static void measure(Sheet sheet, Peers peers, @Nullable String folder) throws IOException {
        if (folder == null) {
            sheet.skipped("All gases", "no --fair-files");
            return;
        }
        AllGasesBenchmark benchmark = new AllGasesBenchmark(sheet, peers, new PublishedFiles(Path.of(folder)));
        benchmark.allMembers();
        benchmark.oneMember();
        benchmark.layout();
    }

    /** Prints the milliseconds that stepping all members takes. A JVM of its own can run without vector instructions. */
    public static void main(String[] arguments) {
        GasClimate climate = new GasClimate(new PublishedFiles(Path.of(arguments[0])).climate(), warning -> {});
        System.out.println(Sheet.warmMedian(101, () -> Sheet.milliseconds(climate::warming)));
    }

    private void allMembers() throws IOException {
        double time;
        double heap;
        double resident;
        JsonNode path;
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            Api api = StackBenchmark.upAndIdle(stack);
            Map<String, ?> request = Map.of("model", "all-gases", "parameters", files.request(api::upload));
            sheet.row("All gases, 841 members, a new worker's first run", Ensembles.milliseconds(api, request), "ms");
            time = Sheet.warmMedian(21, () -> Ensembles.milliseconds(api, request));
            heap = heapMegabytes(stack.process("climate-service"));
            resident = GrowthBenchmark.peakMegabytes(stack.process("climate-service"));
            path = api.result(request).at("/tables/path");
        }
        Peers.Answer fair = files.ask(peers);
        Sheet.Baseline baseline = agreed(fair, climate, path);
        sheet.row("All gases, 841 members, submission to result", time, "ms", baseline, 1.0 / 20);
        sheet.row("Their worker's whole heap, used or not", heap, "MB", 200);
        sheet.row(
                "Their worker's peak resident memory",
                resident,
                "MB",
                fair.name(),
                fair.values().path("megabytes").asDouble(Double.NaN));
    }

    private void oneMember() {
        int label = climate.members().get(0);
        AllGases model = new AllGases();
        AllGases.Settings settings = files.settings(Map.of("member", label));
        double run = Sheet.warmMedian(
                2001, () -> Sheet.milliseconds(() -> climate.member(label).experiment()));
        double whole = Sheet.warmMedian(201, () -> Sheet.milliseconds(() -> model.run(settings, Monitor.NONE)));
        JsonNode path = Json.MAPPER.valueToTree(
                model.run(settings, Monitor.NONE).table("path").columns());
        Sheet.Baseline baseline = agreed(files.ask(peers, String.valueOf(label)), climate.member(label), path);
        sheet.row("All gases, one member, in process, from assembled inputs", run, "ms", baseline, 1.0 / 100);
        sheet.row(
                "The same, from reading the tables to the whole result",
                whole,
                "ms",
                baseline.name(),
                baseline.value());
    }

    private void layout() {
        double together = stepping("-XX:+UseSuperWord");
        sheet.row(
                "Stepping 841 members side by side",
                together,
                "ms",
                "Without vector instructions",
                stepping("-XX:-UseSuperWord"));
        List<GasClimate> each = climate.members().stream().map(climate::member).toList();
        sheet.row(
                "The same",
                together,
                "ms",
                "One member after another",
                Sheet.warmMedian(11, () -> Sheet.milliseconds(() -> each.forEach(GasClimate::warming))));
    }

    private double stepping(String option) {
        ProcessBuilder java = new ProcessBuilder(
                tool("java"),
                "-XX:+UseSerialGC",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                AllGasesBenchmark.class.getName(),
                files.folder().toString());
        return Double.parseDouble(Outcome.of(java).orThrow().out());
    }

    /** The peer's time, if it agrees in every year on each member's warming, and on the medians in the table path. */
    private Sheet.Baseline agreed(Peers.Answer fair, GasClimate members, JsonNode path) {
        if (fair.values().isMissingNode()) {
            return fair.baseline();
        }
        double[][] warming = members.warming();
        double gap = IntStream.range(0, warming.length)
                .mapToDouble(row -> Math.max(
                        largestGap(warming[row], fair.values().path("warming").path(row)),
                        largestGap(path, fair.values(), row)))
                .max()
                .orElseThrow();
        if (!Double.isNaN(gap)) {
            sheet.row(
                    "Largest difference from FaIR, in " + members.members().size() + " of the members",
                    gap,
                    "",
                    AGREEMENT);
        }
        return gap <= AGREEMENT ? fair.baseline() : Sheet.Baseline.absent("Not comparable: the results differ");
    }

    private static double largestGap(double[] ours, JsonNode theirs) {
        return IntStream.range(0, ours.length)
                .mapToDouble(m -> Math.abs(ours[m] - theirs.path(m).asDouble(Double.NaN)))
                .max()
                .orElseThrow();
    }

    private static double largestGap(JsonNode ours, JsonNode theirs, int row) {
        return Stream.of("forcing", "concentration", "ch4Concentration", "n2oConcentration")
                .mapToDouble(column -> {
                    double own = ours.path(column).path(row).asDouble(Double.NaN);
                    double gap = Math.abs(own - theirs.path(column).path(row).asDouble(Double.NaN));
                    return column.equals("forcing") ? gap : gap / own;
                })
                .max()
                .orElseThrow();
    }

    /** All that the collector has taken for the heap. It grows with need, so it is above the most that was in use. */
    private static double heapMegabytes(ProcessHandle worker) {
        String heap = Outcome.of(new ProcessBuilder(tool("jcmd"), String.valueOf(worker.pid()), "GC.heap_info"))
                .orThrow()
                .out();
        return GENERATION
                .matcher(heap)
                .results()
                .mapToDouble(generation -> Long.parseLong(generation.group(1)) * 1024 / 1e6)
                .reduce(Double::sum)
                .orElseThrow();
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
