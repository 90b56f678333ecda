package org.pigou.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prints Pigou's speed and memory as a Markdown table. docs/performance.md explains the arguments. */
public final class Benchmarks {
    private static final Pattern OPTION =
            Pattern.compile("--((?:dice|rice|fair|all-gases|fixest|groupby|csv|release)-peer|panels|fair-files)=(.+)");

    /** One group of rows. */
    interface Section {
        void measure(Sheet sheet) throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, String> commands = new HashMap<>();
        Peers peers = new Peers(commands);
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("wait", sheet -> WaitBenchmark.measure(sheet, commands.get("release-peer")));
        sections.put("dice", sheet -> ModelBenchmark.measureDice(sheet, peers));
        sections.put("rice", sheet -> EnsembleBenchmark.measureRice(sheet, peers));
        sections.put("fair", sheet -> EnsembleBenchmark.measureFair(sheet, peers));
        sections.put("all-gases", sheet -> AllGasesBenchmark.measure(sheet, peers, commands.get("fair-files")));
        sections.put("damages", sheet -> DamageBenchmark.measure(sheet, peers, commands.get("fair-files")));
        sections.put("regression", sheet -> RegressionBenchmark.measure(sheet, peers));
        sections.put("prepare", sheet -> PrepareBenchmark.measure(sheet, peers));
        sections.put("upload", sheet -> UploadBenchmark.measure(sheet, peers));
        sections.put("workers", EnsembleBenchmark::measureWorkers);
        sections.put("stack", StackBenchmark::measure);
        sections.put("turns", TurnsBenchmark::measure);
        sections.put("abuse", AbuseBenchmark::measure);
        sections.put("outbox", OutboxBenchmark::measure);
        List<String> withTargets = List.copyOf(sections.keySet());
        sections.put("models", ModelBenchmark::measure);
        sections.put("growth", GrowthBenchmark::measure);

        sections.put("load", LoadBenchmark::measure);
        sections.put("listings", LoadBenchmark::measureListings);
        sections.put("image", ImageBenchmark::measure);
        sections.put("soak", Soak::measure);

        List<String> chosen = new ArrayList<>();
        for (String argument : arguments) {
            Matcher option = OPTION.matcher(argument);
            if (option.matches()) {
                commands.put(option.group(1), option.group(2));
            } else if (sections.containsKey(argument)) {
                chosen.add(argument);
            } else {
                System.err.println(
                        "Unknown argument " + argument + ". Give sections from " + sections.keySet()
                                + ", or a command after --dice-peer=, --rice-peer=, --fair-peer=, --all-gases-peer=, --fixest-peer=, --groupby-peer=, --csv-peer= or --panels=, or a folder after --release-peer= or --fair-files=.");
                System.exit(2);
            }
        }
        Sheet sheet = new Sheet();
        for (String name : chosen.isEmpty() ? withTargets : chosen) {
            Objects.requireNonNull(sections.get(name)).measure(sheet);
        }
    }
}
