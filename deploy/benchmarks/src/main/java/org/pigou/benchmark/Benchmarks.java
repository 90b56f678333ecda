package org.pigou.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prints Pigou's speed and memory as a Markdown table. Arguments name the sections to run (default: all), or give a
 * peer's command as {@code --dice-peer=COMMAND}.
 */
public final class Benchmarks {

    /** One group of rows. */
    interface Section {
        void measure(Sheet sheet) throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("dice", DiceBenchmark::measure);
        sections.put("rice", EconomyBenchmark::measureRice);
        sections.put("economies", EconomyBenchmark::measure);
        sections.put("ensembles", EnsembleBenchmark::measure);
        sections.put("regression", RegressionBenchmark::measure);
        sections.put("large-regression", RegressionBenchmark::measureLarge);
        sections.put("stack", StackBenchmark::measure);
        sections.put("upload", UploadBenchmark::measure);
        sections.put("load", LoadBenchmark::measure);
        sections.put("listings", LoadBenchmark::measureListings);
        sections.put("soak", Soak::measure);

        Map<String, String> peers = new HashMap<>();
        List<String> chosen = new ArrayList<>();
        for (String argument : arguments) {
            Matcher peer =
                    Pattern.compile("--(dice-peer|rice-peer|panels)=(.+)").matcher(argument);
            if (peer.matches()) {
                peers.put(peer.group(1), peer.group(2));
            } else if (sections.containsKey(argument)) {
                chosen.add(argument);
            } else {
                System.err.println("Unknown argument " + argument + ". Give sections from " + sections.keySet()
                        + ", or a command after --dice-peer=, --rice-peer= or --panels=.");
                System.exit(2);
            }
        }
        Sheet sheet = new Sheet(peers);
        for (Map.Entry<String, Section> section : sections.entrySet()) {
            if (chosen.isEmpty() || chosen.contains(section.getKey())) {
                section.getValue().measure(sheet);
            }
        }
    }
}
