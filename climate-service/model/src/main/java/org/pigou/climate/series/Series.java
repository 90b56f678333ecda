package org.pigou.climate.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pigou.model.ModelException;

/** A value for every year of a span. */
public final class Series {
    /** The most years from a series's first to its last. */
    public static final int LONGEST_SPAN = 10_000;

    private final int firstYear;
    private final double[] values;

    private final int[] givenYears;
    private final String sourceUnit;

    private Series(int firstYear, double[] values, int[] givenYears, String sourceUnit) {
        this.firstYear = firstYear;
        this.values = values;
        this.givenYears = givenYears;
        this.sourceUnit = sourceUnit;
    }

    public static Series of(int firstYear, int lastYear, IntToDoubleFunction value) {
        int[] years = IntStream.rangeClosed(firstYear, lastYear).toArray();
        return new Series(firstYear, Arrays.stream(years).mapToDouble(value).toArray(), years, "");
    }

    /** The sum of some series, over years that they all have. */
    static Series sum(List<Series> parts, int firstYear, int lastYear) {
        return new Series(
                firstYear,
                IntStream.rangeClosed(firstYear, lastYear)
                        .mapToDouble(year -> parts.stream()
                                .mapToDouble(part -> part.at(year))
                                .sum())
                        .toArray(),
                parts.stream()
                        .flatMapToInt(Series::givenYears)
                        .filter(year -> year >= firstYear && year <= lastYear)
                        .distinct()
                        .sorted()
                        .toArray(),
                parts.get(0).sourceUnit);
    }

    /** Joins the points by straight lines or, if they are all positive, by steady rates of growth. */
    static Series through(NavigableMap<Integer, Double> points, boolean geometric, String sourceUnit) {
        double[] values = new double[points.lastKey() - points.firstKey() + 1];
        int before = 0;
        for (Map.Entry<Integer, Double> point : points.entrySet()) {
            int after = point.getKey() - points.firstKey();
            values[after] = point.getValue();
            for (int i = before + 1; i < after; i++) {
                values[i] = geometric
                        ? values[before]
                                * Math.pow(values[after] / values[before], (double) (i - before) / (after - before))
                        : values[before] + (values[after] - values[before]) * (i - before) / (after - before);
            }
            before = after;
        }
        return new Series(
                points.firstKey(),
                values,
                points.keySet().stream().mapToInt(year -> year).toArray(),
                sourceUnit);
    }

    public int firstYear() {
        return firstYear;
    }

    public int lastYear() {
        return firstYear + values.length - 1;
    }

    /** The value in a year from the first on. After the last year, the last value is held. */
    public double at(int year) {
        return values[Math.min(year - firstYear, values.length - 1)];
    }

    /** The years that have a value of their own, in order. The others are interpolated. */
    public IntStream givenYears() {
        return Arrays.stream(givenYears);
    }

    /** The unit as the source gave it, with its currency or its baseline; empty if it gave none. */
    public String sourceUnit() {
        return sourceUnit;
    }

    /**
     * This series, or a refusal unless it has every year from a run's first to its last.
     *
     * @param start what the user calls the first year
     */
    public Series covering(String parameter, String start, int first, int endYear) {
        if (firstYear > first || lastYear() < endYear) {
            throw ModelException.invalid(
                    parameter,
                    parameter + " runs from " + firstYear + " to " + lastYear() + ", but must cover " + start + ", "
                            + first + ", to endYear, " + endYear + ". Give a longer series, or change those years.");
        }
        return this;
    }
}
