package org.pigou.climate.series;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/** Collects one series's years and values, refuses bad ones, and warns of the gaps that it fills. */
final class Points {
    private static final Pattern NEW_YEAR = Pattern.compile("(\\d{4})-01(?:-01)?");
    private static final int FURTHEST_YEAR = 1_000_000;

    private final String parameter;
    private final NavigableMap<Integer, Double> values = new TreeMap<>();
    private final Set<Integer> seen = new HashSet<>();

    private final NavigableSet<Integer> blank = new TreeSet<>();
    private final Consumer<String> warnings;

    Points(String parameter, Consumer<String> warnings) {
        this.warnings = warnings;
        this.parameter = parameter;
    }

    /** The year that a label means, if any: 2020, 2020.5, 2020-01 and 2020-01-01 all mean 2020. */
    static OptionalInt year(String label) {
        Matcher date = NEW_YEAR.matcher(label);
        if (date.matches()) {
            return OptionalInt.of(Integer.parseInt(date.group(1)));
        }
        return label.matches("-?\\d{1,6}(\\.[05]0*)?")
                ? OptionalInt.of((int) Math.floor(Double.parseDouble(label)))
                : OptionalInt.empty();
    }

    /** Adds some rows of a dataset's two columns. A row without a value is a gap. */
    void add(Dataset table, Column yearColumn, Column valueColumn, IntStream rows, double factor) {
        double[] numbers = numbers(table, valueColumn);
        double[] years = yearColumn.type() == Column.Type.NUMBER ? table.numbers(yearColumn.name()) : null;
        @Nullable String[] labels = years == null ? table.texts(yearColumn.name()) : null;
        rows.forEach(row -> {
            if (Double.isNaN(numbers[row])) {
                year(years == null ? String.valueOf(requireNonNull(labels)[row]) : String.valueOf(years[row]))
                        .ifPresent(blank::add);
            } else if (years != null) {
                add(years[row], factor * numbers[row]);
            } else {
                String label = requireNonNull(labels)[row];
                add(year(String.valueOf(label)).orElseThrow(() -> notAYear(label)), factor * numbers[row]);
            }
        });
    }

    double[] numbers(Dataset table, Column column) {
        if (column.type() != Column.Type.NUMBER) {
            throw refusal("takes its values from the column " + Allowed.quote(column.name())
                    + ", which holds text. The dataset's warnings say which cell is not a number.");
        }
        return table.numbers(column.name());
    }

    /** Adds one point. Its year may be whole or a mid-year label, and a value of NaN is a gap. */
    void add(double yearLabel, double value) {
        if (!(Math.abs(yearLabel) <= FURTHEST_YEAR) || 2 * yearLabel != Math.rint(2 * yearLabel)) {
            throw notAYear(Double.isNaN(yearLabel) ? null : yearLabel);
        }
        int year = (int) Math.floor(yearLabel);
        if (!seen.add(year)) {
            throw refusal("has the year " + year + " more than once. Keep one value a year.");
        }
        if (Double.isNaN(value)) {
            blank.add(year);
        } else {
            values.put(year, value);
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
        Series series = Series.through(values);
        blank.removeAll(values.keySet());
        SortedSet<Integer> gaps = blank.subSet(series.firstYear(), series.lastYear());
        if (!gaps.isEmpty()) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "%s is blank in %d of its years, which are filled along straight lines: the first, %d, with %.6g.",
                    parameter,
                    gaps.size(),
                    gaps.first(),
                    series.at(gaps.first())));
        }
        if (gaps.size() < blank.size()) {
            warnings.accept(parameter + " is blank at an end, so it runs only from " + series.firstYear() + " to "
                    + series.lastYear() + ".");
        }
        return series;
    }

    private ModelException notAYear(@Nullable Object label) {
        return refusal(
                label == null
                        ? "has a value without a year."
                        : "has the year " + Allowed.quote(label)
                                + ". Years must be whole numbers, mid-year labels such as 2020.5, or dates on 1 January.");
    }

    private ModelException refusal(String complaint) {
        return ModelException.invalid(parameter, parameter + " " + complaint);
    }
}
