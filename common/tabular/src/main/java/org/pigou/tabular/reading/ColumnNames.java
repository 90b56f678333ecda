package org.pigou.tabular.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pigou.parameter.Allowed;
import org.pigou.tabular.TableException;

/** The final name of each column of a file; none for a column that is left out. */
final class ColumnNames {
    private static final List<String> IAMC =
            List.of("Model", "Scenario", "Region", "Variable", "Unit", "Year", "Value");
    private static final Pattern YEAR = Pattern.compile("[Xx]?(\\d{4}(?:[.,]5)?)(?:\\.0)?");
    /** What readr and pandas call a first column that had no name. */
    private static final Set<String> INDEX = Set.of("", "...1", "Unnamed: 0");

    private static final String REPEATS = "Names that repeat were numbered, such as ";
    /** An unnamed index from here up may be years or county codes. One that starts lower numbers rows. */
    static final int LEAST_MEANINGFUL_INDEX = 1000;

    static final int LONGEST = 500;

    private ColumnNames() {}

    static List<Optional<String>> of(Header header, List<ColumnProfile> profiles, Set<String> warnings) {
        boolean iamc = isIamc(header.names());
        List<String> given = iamc ? standardised(header.names(), warnings) : header.names();
        List<Optional<String>> names = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        Set<String> all = Set.copyOf(given);
        for (int c = 0; c < given.size(); c++) {
            Optional<String> name = name(
                    Texts.composed(given.get(c)).replaceAll("\\s*[\\r\\n\\x00]\\s*", " "),
                    c,
                    profiles.get(c),
                    warnings);
            if (name.isPresent() && name.get().length() > LONGEST) {
                throw TableException.invalid("The name of column " + (c + 1) + " has more than " + LONGEST
                        + " characters. Check the delimiter and headerRow.");
            }
            names.add(name.map(wanted -> unused(wanted, uses, all, iamc, warnings)));
        }
        return names;
    }

    /** The second column of one name gets _2, and so on. A scenario cannot have two values for one year. */
    private static String unused(
            String name, Map<String, Integer> uses, Set<String> given, boolean iamc, Set<String> warnings) {
        if (uses.merge(name, 1, Integer::sum) == 1) {
            return name;
        }
        if (iamc) {
            throw TableException.invalid(
                    "Two columns of this IAMC table are named " + Allowed.quote(name) + ". Rename or remove one.");
        }
        String numbered = name + "_" + uses.get(name);
        while (given.contains(numbered)) {
            numbered = name + "_" + uses.merge(name, 1, Integer::sum);
        }
        if (warnings.stream().noneMatch(warning -> warning.startsWith(REPEATS))) {
            warnings.add(REPEATS + Allowed.quote(numbered) + " for a second " + Allowed.quote(name)
                    + ". If the wrong row was taken for the header, give headerRow.");
        }
        return numbered;
    }

    private static Optional<String> name(String given, int position, ColumnProfile profile, Set<String> warnings) {
        if (position == 0 && INDEX.contains(given) && profile.countsRows && profile.filled > 0) {
            warnings.add("The unnamed first column only counts the rows, and was left out.");
            return Optional.empty();
        }
        if (given.equals("__index_level_0__")
                && profile.numbers.cells == profile.filled
                && profile.extremes.whole
                && profile.extremes.lowest >= 0
                && profile.extremes.lowest < LEAST_MEANINGFUL_INDEX) {
            warnings.add("pandas' unnamed index was taken for row numbers, and left out. To keep it, give it a name.");
            return Optional.empty();
        }
        if (!given.isEmpty()) {
            return Optional.of(given);
        }
        if (profile.filled == 0) {
            return Optional.empty();
        }
        warnings.add("Columns without a name were named by their position, such as \"column1\".");
        return Optional.of("column" + (position + 1));
    }

    private static boolean isIamc(List<String> names) {
        Set<String> lower =
                names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        return lower.containsAll(List.of("variable", "unit"))
                && (lower.contains("scenario") || lower.contains("region"))
                && (lower.containsAll(List.of("year", "value"))
                        || names.stream().anyMatch(YEAR.asMatchPredicate()));
    }

    private static List<String> standardised(List<String> names, Set<String> warnings) {
        List<String> standard = names.stream()
                .map(name -> {
                    Matcher year = YEAR.matcher(name);
                    return year.matches()
                            ? year.group(1).replace(',', '.')
                            : IAMC.stream()
                                    .filter(name::equalsIgnoreCase)
                                    .findFirst()
                                    .orElse(name);
                })
                .toList();
        if (!standard.equals(names)) {
            warnings.add(
                    "The file was taken for an IAMC table, and its header spelt the standard way, as in Scenario and 2020.");
        }
        return standard;
    }
}
