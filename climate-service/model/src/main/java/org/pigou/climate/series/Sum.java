package org.pigou.climate.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pigou.parameter.Spelling;

/** Adds variables up, and guards against counting anything twice. */
final class Sum {
    /** REMIND and MAgPIE mark the parts that add up to a total with |+|, and those of a second breakdown with |++|. */
    private static final Pattern PLUS = Pattern.compile("\\|\\++(?=\\|)");

    private Sum() {}

    /** Whether a variable lies below another in the IAMC's hierarchy of names. */
    static boolean isPart(String variable, String total) {
        return plain(variable).startsWith(plain(total) + "|");
    }

    /** A variable that the list has twice, or beside one of its own parts. */
    static Optional<String> countedTwice(List<String> variables) {
        return variables.stream()
                .filter(variable -> variables.stream()
                                .filter(other -> plain(other).equals(plain(variable)) || isPart(other, variable))
                                .count()
                        > 1)
                .findFirst();
    }

    static String twice(String variable) {
        return "would count " + Spelling.quote(variable)
                + " twice. List each once, and never a total beside its own parts.";
    }

    /** The sum over the years that all parts have. */
    static Series of(Map<String, Series> parts, SeriesRequest request) {
        warnOfOverlap(List.copyOf(parts.keySet()), request);
        Map.Entry<String, Series> latest = parts.entrySet().stream()
                .max(Map.Entry.comparingByValue(Comparator.comparingInt(Series::firstYear)))
                .orElseThrow();
        Map.Entry<String, Series> shortest = parts.entrySet().stream()
                .min(Map.Entry.comparingByValue(Comparator.comparingInt(Series::lastYear)))
                .orElseThrow();
        int first = latest.getValue().firstYear();
        int last = shortest.getValue().lastYear();
        List<String> limits = new ArrayList<>();
        if (parts.values().stream().anyMatch(part -> part.firstYear() < first)) {
            limits.add(Spelling.quote(latest.getKey()) + " begins in " + first);
        }
        if (parts.values().stream().anyMatch(part -> part.lastYear() > last)) {
            limits.add(Spelling.quote(shortest.getKey()) + " ends in " + last);
        }
        if (first > last) {
            throw request.refusal(
                    "variable", "lists series that share no year: " + String.join(", and ", limits) + ".");
        }
        if (!limits.isEmpty()) {
            request.warn("sums variables that span different years, and keeps only those that all have: " + first
                    + " to " + last + ". " + String.join(", and ", limits) + ".");
        }
        String unit = latest.getValue().sourceUnit();
        if (request.quantity().isScaled()
                && parts.values().stream().anyMatch(part -> Units.differInPriceYear(unit, part.sourceUnit()))) {
            throw request.refusal(
                    "variable", "lists sums of money in the prices of different years. List those of one.");
        }
        return Series.sum(List.copyOf(parts.values()), first, last);
    }

    private static void warnOfOverlap(List<String> variables, SeriesRequest request) {
        for (String one : variables) {
            Optional<String> overlapping = variables.stream()
                    .filter(other -> !other.equals(one))
                    .filter(other -> one.equalsIgnoreCase("total") || areOfDifferentBreakdowns(one, other))
                    .findFirst();
            if (overlapping.isPresent()) {
                request.warn("adds " + Spelling.quote(one) + " to " + Spelling.quote(overlapping.get())
                        + ". By their names they overlap, so something may be counted twice.");
                return;
            }
        }
    }

    private static boolean areOfDifferentBreakdowns(String one, String other) {
        Matcher first = PLUS.matcher(one);
        Matcher second = PLUS.matcher(other);
        return first.find()
                && second.find()
                && one.substring(0, first.start()).equals(other.substring(0, second.start()))
                && !first.group().equals(second.group());
    }

    private static String plain(String variable) {
        return PLUS.matcher(variable).replaceAll("");
    }
}
