package org.pigou.climate.series;

import java.util.Map;
import java.util.NavigableMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A value for every year of a span. */
public final class Series {
    /** The most years from a series's first to its last. */
    public static final int LONGEST_SPAN = 10_000;

    private final int firstYear;
    private final double[] values;

    private Series(int firstYear, double[] values) {
        this.firstYear = firstYear;
        this.values = values;
    }

    public static Series of(int firstYear, int lastYear, IntToDoubleFunction value) {
        return new Series(
                firstYear,
                IntStream.rangeClosed(firstYear, lastYear).mapToDouble(value).toArray());
    }

    /** Joins the points by straight lines. */
    static Series through(NavigableMap<Integer, Double> points) {
        double[] values = new double[points.lastKey() - points.firstKey() + 1];
        int before = 0;
        for (Map.Entry<Integer, Double> point : points.entrySet()) {
            int after = point.getKey() - points.firstKey();
            values[after] = point.getValue();
            for (int i = before + 1; i < after; i++) {
                values[i] = values[before] + (values[after] - values[before]) * (i - before) / (after - before);
            }
            before = after;
        }
        return new Series(points.firstKey(), values);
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
}
