package org.pigou.climate.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.pigou.dataset.YearHeading;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** Collects one series's years and values, refuses bad ones, and warns of the gaps that it fills. */
final class Points {
    private static final int FURTHEST_YEAR = 1_000_000;

    private final SeriesRequest request;
    /** What a warning, and what a refusal, begins with. */
    private final String partWarned;

    private final String partRefused;
    private final Units.Settled unit;

    private final NavigableMap<Integer, Double> values = new TreeMap<>();
    private final Set<Integer> seen = new HashSet<>();
    private final NavigableSet<Integer> blank = new TreeSet<>();
    private final List<String> footnoted = new ArrayList<>();

    /**
     * @param variable is named in messages if it is one of several that are summed
     * @param unit of the values as they come
     */
    Points(SeriesRequest request, String variable, Units.Settled unit) {
        this(request, request.variables().size() > 1 ? named(variable) : "", true, unit);
    }

    private Points(SeriesRequest request, String part, boolean inWarnings, Units.Settled unit) {
        this.request = request;
        partWarned = inWarnings ? part : "";
        partRefused = part;
        this.unit = unit;
    }

    /** For a reader that names the variable in its warnings by itself. */
    static Points ofOneAmongSeveral(SeriesRequest request, String variable, Units.Settled unit) {
        return new Points(request, named(variable), false, unit);
    }

    private static String named(String variable) {
        return "(" + Spelling.quote(variable) + ") ";
    }

    /** Adds one point. Its year may be whole or a mid-year label, and a value of NaN is a gap. */
    void add(double yearLabel, double value) {
        if (!(Math.abs(yearLabel) <= FURTHEST_YEAR) || 2 * yearLabel != Math.rint(2 * yearLabel)) {
            throw notAYear(Allowed.quote(yearLabel));
        }
        int year = (int) Math.floor(yearLabel);
        if (!seen.add(year)) {
            throw refusal("has the year " + year + " more than once. Keep one value a year.");
        }
        if (Double.isNaN(value)) {
            blank.add(year);
        } else {
            requirePossible(year, value);
            values.put(year, unit.factor() * value);
        }
    }

    private void requirePossible(int year, double value) {
        boolean isMoney = request.quantity().isGeometric();
        if (isMoney ? value <= 0 : request.quantity() == Quantity.POPULATION && value < 0) {
            throw refusal("is " + Allowed.quote(value) + " in " + year
                    + ", but must be above 0. Mend the value or, if it marks a gap, leave it blank.");
        }
    }

    void add(String label, YearHeading year, double value) {
        add(year.year(), value);
        if (!year.footnote().isEmpty() && !Double.isNaN(value)) {
            footnoted.add(label);
        }
    }

    /** Notes a gap, which another row may yet fill. */
    void addBlank(int year) {
        blank.add(year);
    }

    /**
     * Scenarios are reported every five or ten years, at steps that widen with time, and a table of several has the
     * years of them all. So a blank within such a step is no gap in the data.
     */
    void forgetBlanksWithinScenarioSteps() {
        int shortestLater = 10;
        for (int end : values.descendingKeySet().headSet(values.isEmpty() ? 0 : values.firstKey())) {
            int start = requireNonNull(values.lowerKey(end));
            if (end - start <= shortestLater) {
                shortestLater = end - start;
                if (start % 5 == 0 && end % 5 == 0) {
                    blank.subSet(start, end).clear();
                }
            }
        }
    }

    Series series() {
        if (values.isEmpty()) {
            throw refusal("has no values.");
        }
        if (values.lastKey() - values.firstKey() > Series.LONGEST_SPAN) {
            throw refusal("runs from " + values.firstKey() + " to " + values.lastKey() + ", but may span at most "
                    + Series.LONGEST_SPAN + " years.");
        }
        Series series = Series.through(values, request.quantity().isGeometric(), unit.text());
        blank.removeAll(values.keySet());
        SortedSet<Integer> gaps = blank.subSet(series.firstYear(), series.lastYear());
        if (!gaps.isEmpty()) {
            warn(String.format(
                    Locale.ROOT,
                    "is blank in %d of its years, which are filled %s: the first, %d, with %.6g.",
                    gaps.size(),
                    request.quantity().isGeometric() ? "at steady rates of growth" : "along straight lines",
                    gaps.first(),
                    series.at(gaps.first())));
        }
        if (gaps.size() < blank.size()) {
            warn("is blank at an end, so it runs only from " + series.firstYear() + " to " + series.lastYear() + ".");
        }
        if (!footnoted.isEmpty()) {
            warn("uses years that carry a footnote in the table: " + Spelling.list(footnoted) + ".");
        }
        return series;
    }

    ModelException notAYear(String label) {
        return refusal(
                label.isEmpty()
                        ? "has a value without a year."
                        : "has the year " + Allowed.quote(label)
                                + ". Years must be whole numbers, mid-year labels such as 2020.5, or dates on 1 January.");
    }

    private void warn(String remark) {
        request.warn(partWarned + remark);
    }

    private ModelException refusal(String complaint) {
        return request.refusal(partRefused + complaint);
    }
}
