package org.pigou.tabular.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;

/** Completes a header from the rows around it: groups of columns, units, a second row of names, and a source. */
final class Subheadings {
    private static final int MOST_ROWS = 5;
    private static final Pattern UNITS_LABEL = Pattern.compile("(?i)[#;%!* ]*units?:?");
    private static final Pattern UNIT = Pattern.compile(
            "[(\\[].{1,60}[)\\]]|(?=.{1,60}$).*([/%‰°\\p{Sc}]|\\b([kMGP]?t ?(C|CO[2₂]\\w*)?|[kGTP]g ?C?|pp[mbt]v?|K|C|deg ?C|[kcm]?m[23²³]?|ha|[kMGT]?Wh?|[EPTG]J|USD|EUR"
                    + "|(?i:yr|years|days|millions?|billions?|thousands?|percent|persons|tonnes?|tons?|degrees))\\b).*");

    private final List<Row> below;
    private final Body body;
    private final @Nullable Integer dataRow;
    private final Set<String> warnings;
    private final Map<Integer, String> units = new HashMap<>();
    private List<String> names;
    private long last;
    private boolean twoRows;

    Subheadings(long row, List<String> names, List<Row> below, @Nullable Integer dataRow, Set<String> warnings) {
        this.names = names;
        this.below = below;
        this.dataRow = dataRow;
        this.warnings = warnings;
        body = new Body(below);
        last = row;
    }

    static boolean isUnitsLabel(String text) {
        return UNITS_LABEL.matcher(text).matches();
    }

    /** The row above the header may give units, or tell names that repeat apart. */
    void addRowAbove(Row above) {
        if (isUnitsLabel(above.text(0))) {
            addLabelledUnits(above);
        } else if (above.width() <= names.size() && areUnits(above.texts())) {
            addUnits(above);
        } else if (repeats(names) && above.width() > 1) {
            names = joined(above.texts(), names);
            noteJoined(above.number());
        }
    }

    /** Hector's and MAGICC's input files have such a row above the header. */
    void addLabelledUnits(Row row) {
        if (isUnitsLabel(row.text(0))
                && row.width() > 1
                && row.width() == names.stream().filter(name -> !name.isEmpty()).count()) {
            addUnits(row);
        }
    }

    Header header() {
        for (Row row : below.subList(0, Math.min(MOST_ROWS, below.size()))) {
            if ((dataRow != null && row.number() >= dataRow) || !(take(row) || dataRow != null)) {
                break;
            }
            last = row.number();
        }
        return new Header(dataRow == null ? last : Math.max(last, dataRow - 1), names, units, body.isNumeric(0));
    }

    /** False if the row is data. */
    private boolean take(Row row) {
        List<String> labels = body.labels(row);
        // A name that is merged over both rows stands among the units.
        List<String> others = labels.stream()
                .filter(Predicate.not(Set.copyOf(names)::contains))
                .toList();
        boolean words = !Body.hasValue(row);
        boolean gaps = IntStream.range(1, row.width())
                .anyMatch(c -> c >= names.size() || names.get(c).isEmpty());
        boolean lone = row.width() == 1 && names.size() > 1;
        if (words
                && !lone
                && !others.isEmpty()
                && (isUnitsLabel(row.text(0))
                        || 2 * others.stream().filter(UNIT.asMatchPredicate()).count() > others.size())) {
            addUnits(row);
        } else if (words && body.isMostlyLabels(row) && areUnits(names) && !row.isEmpty(0)) {
            Row above = HeldRow.of(last, names.stream().map(Grid::cell).toArray());
            names = row.texts();
            addUnits(above);
        } else if ((gaps || repeats(names))
                && !lone
                && (words
                        ? body.isMostlyLabels(row)
                        : Body.holdsYears(row)
                                && !new Body(below.subList(below.indexOf(row) + 1, below.size())).resembles(row))) {
            addLowerNames(row);
        } else if (words && lone && twoRows && names.get(0).isEmpty()) {
            // pandas puts the name of its index below a header of two rows.
            names = Stream.concat(Stream.of(row.text(0)), names.stream().skip(1))
                    .toList();
        } else if (isUnderline(row)
                || (words
                        && (lone
                                ? !labels.isEmpty() || DataRows.isNoteLabel(row.text(0))
                                : isSecondHeader(row, labels)))) {
            warnings.add("Row " + row.number() + ", below the header, was taken for a note and left out: "
                    + Allowed.quote(row.filled().findFirst().orElseThrow()) + ". If it is data, give dataRow="
                    + row.number() + "; if it is the header, headerRow.");
        } else {
            return false;
        }
        return true;
    }

    private static boolean areUnits(List<String> cells) {
        return cells.get(0).isEmpty()
                && cells.stream()
                        .allMatch(cell -> cell.isEmpty() || UNIT.matcher(cell).matches());
    }

    /** Dashes under each name, which underline it or stand for no unit. One is enough, unlike in {@link Comments#isRule}. */
    private boolean isUnderline(Row row) {
        return names.size() > 1 && row.filled().allMatch(cell -> cell.toString().matches("[-=+]+"));
    }

    /** One word above one column of numbers may be an odd cell in a row of data. */
    private boolean isSecondHeader(Row row, List<String> labels) {
        return DataRows.isNoteLabel(row.text(0))
                || (body.isMostlyLabels(row) && Set.copyOf(labels).size() > 1)
                || (!labels.isEmpty() && body.isNumeric(0) && row.isEmpty(0));
    }

    private void addLowerNames(Row row) {
        List<String> lower = row.texts();
        if (row.width() >= names.size() && !lower.subList(0, row.width()).contains("") && !repeats(lower)) {
            names = lower;
            warnings.add(Header.belowTitles(row));
        } else {
            names = joined(names, lower);
            noteJoined(last);
        }
    }

    private void addUnits(Row row) {
        for (int c = isUnitsLabel(row.text(0)) ? 1 : 0; c < Math.min(row.size(), names.size()); c++) {
            String unit = row.text(c).replaceFirst("^[(\\[](.*)[)\\]]$", "$1").strip();
            if (!unit.isEmpty() && !unit.equals(names.get(c)) && !Marks.isCertainGap(unit) && unit.length() <= 100) {
                units.put(c, unit);
            }
        }
        if (repeats(names)) {
            List<String> bare = names;
            Map<String, Long> uses = bare.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
            names = IntStream.range(0, bare.size())
                    .mapToObj(c -> uses.getOrDefault(bare.get(c), 0L) > 1 && units.containsKey(c)
                            ? bare.get(c) + " (" + units.get(c) + ")"
                            : bare.get(c))
                    .toList();
        }
        warnings.add("Row " + row.number() + " was taken for the units of the columns. If it is data, give dataRow="
                + row.number() + ".");
    }

    private void noteJoined(long upper) {
        twoRows = true;
        warnings.add(
                "Row " + upper
                        + " and the next were taken for one header, and their names joined. If that is wrong, give headerRow and dataRow.");
    }

    /** A group's name stands above its first column, and holds up to the next group or an empty column. */
    private static List<String> joined(List<String> upper, List<String> lower) {
        List<String> names = new ArrayList<>();
        String group = "";
        for (int c = 0; c < Math.max(upper.size(), lower.size()); c++) {
            String above = c < upper.size() ? upper.get(c) : "";
            String own = c < lower.size() ? lower.get(c) : "";
            // A name with nothing below it, or merged over both rows, heads one column and no group.
            boolean alone = own.isEmpty() || own.equals(above);
            group = alone ? "" : above.isEmpty() ? group : above;
            names.add(alone ? above : (group + " " + own).strip());
        }
        return names;
    }

    private static boolean repeats(List<String> names) {
        Set<String> seen = new HashSet<>();
        return names.stream().anyMatch(name -> !name.isEmpty() && !seen.add(name));
    }
}
