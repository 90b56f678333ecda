package org.pigou.reproduce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The verdicts of some sections of the report, counted. */
public record Total(String id, String title, List<Section> sections) {

    /** One for each paper, then one for the papers together, and last that of DICE's listings, which are no paper. */
    public static List<Total> byPaper(List<Section> sections) {
        Map<Paper.Work, List<Section>> works = sections.stream()
                .collect(Collectors.groupingBy(
                        section -> section.paper.work(), LinkedHashMap::new, Collectors.toList()));
        List<Section> listings = works.remove(Paper.Work.DICE);
        List<Total> totals = new ArrayList<>();
        works.forEach((work, own) -> totals.add(of(work, own)));
        if (works.size() > 1) {
            totals.add(new Total(
                    "papers",
                    "The papers together",
                    works.values().stream().flatMap(List::stream).toList()));
        }
        if (listings != null) {
            totals.add(of(Paper.Work.DICE, listings));
        }
        return totals;
    }

    private static Total of(Paper.Work work, List<Section> sections) {
        return new Total(work.id, work.title, sections);
    }

    public Map<String, Long> counts() {
        return count(sections);
    }

    /** The number of rows with each verdict, by its label. */
    public static Map<String, Long> count(List<Section> sections) {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (Check.Verdict verdict : Check.Verdict.values()) {
            counts.put(
                    verdict.label,
                    sections.stream()
                            .flatMap(Section::checks)
                            .filter(check -> check.verdict() == verdict)
                            .count());
        }
        return counts;
    }
}
