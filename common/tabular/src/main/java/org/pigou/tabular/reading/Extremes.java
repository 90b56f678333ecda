package org.pigou.tabular.reading;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The two lowest and two highest values of a column, which show whether a number such as -99.99 marks its gaps. */
final class Extremes {
    /** Nines, the sevens and eights of surveys, and the ends of a 16-bit integer. */
    private static final Pattern ROUND_MARK = Pattern.compile("-?(0\\.99+|9+\\.9+|99+|99+0|7777+|8888+|3276[78])");

    /** The fill values of NetCDF and of rasters, from 1e20 up, are far above any economic quantity. */
    private static final double FILL_VALUE = 0.99e20;

    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    boolean whole = true;
    private double nextLowest = Double.POSITIVE_INFINITY;
    private double nextHighest = Double.NEGATIVE_INFINITY;

    void add(double value) {
        whole = whole && value == (long) value;
        if (value < nextLowest && value != lowest) {
            nextLowest = Math.max(lowest, value);
            lowest = Math.min(lowest, value);
        }
        if (value > nextHighest && value != highest) {
            nextHighest = Math.min(highest, value);
            highest = Math.max(highest, value);
        }
    }

    boolean surround(double value) {
        return value > nextLowest && value < nextHighest;
    }

    /** An extreme that looks like a mark and stands apart: by more than the others span, or as the one negative value. */
    OptionalDouble likelyMark() {
        if (lowest >= highest) {
            // A station that does not measure a quantity has the mark in every row.
            return lowest == highest && (lowest < 0 || lowest >= FILL_VALUE) && isMark(lowest)
                    ? OptionalDouble.of(lowest)
                    : OptionalDouble.empty();
        }
        boolean onlyNegative = lowest < 0 && nextLowest >= 0;
        if (lowest < 0
                && isMark(lowest)
                && (onlyNegative || (lowest < -90 && nextLowest - lowest > highest - nextLowest))) {
            return OptionalDouble.of(lowest);
        }
        return highest > 90
                        && isMark(highest)
                        && highest - nextHighest > 2 * (nextHighest - lowest)
                        && highest > 1.5 * nextHighest
                ? OptionalDouble.of(highest)
                : OptionalDouble.empty();
    }

    private static boolean isMark(double value) {
        return Math.abs(value) >= FILL_VALUE
                || ROUND_MARK
                        .matcher(NumberOutput.toString((float) value, true).replaceFirst("\\.0$", ""))
                        .matches()
                || ROUND_MARK.matcher(Numbers.print(value)).matches();
    }
}
