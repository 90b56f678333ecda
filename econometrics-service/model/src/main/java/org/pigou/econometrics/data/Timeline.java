package org.pigou.econometrics.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/** The rows of a panel in the order of unit and then time. */
public final class Timeline {
    /** Whole numbers up to this size, and their differences, are exact as doubles. */
    private static final double LARGEST_TIME = 1e15;

    private final @Nullable Levels units;
    private final Levels times;
    private final int[] order;

    /**
     * Rows without a unit or a time are left out. A unit that has one time twice is refused, as a fault of the
     * parameter named.
     */
    public Timeline(@Nullable Levels units, Levels times, String parameter) {
        this.units = units;
        this.times = times;
        Levels pairs = units == null ? times : units.cross(times);
        order = pairs.examples();
        for (int row = 0; row < pairs.codes().length; row++) {
            if (!pairs.isMissing(row) && order[pairs.codes()[row]] != row) {
                throw ModelException.invalid(
                        parameter,
                        "In " + parameter + ": the time " + times.label(times.codes()[row])
                                + (units == null
                                        ? " is repeated. Name the unit too"
                                        : " is repeated for the unit " + Allowed.quote(units.label(units.codes()[row]))
                                                + ". A panel has one row for each unit and time: name a finer unit")
                                + ", or remove the repeats.");
            }
        }
    }

    /** A single time series, whose rows are in order already. */
    public static Timeline series(int rows) {
        return new Timeline(
                null, Levels.of(IntStream.range(0, rows).asDoubleStream().toArray()), "time");
    }

    /**
     * Applies the Bartlett kernel of Newey and West (1987), with L lags. For each row it sums the scores of the row's
     * unit, each weighted by max(0, 1 − j/(L + 1)), where j is how many of the sample's distinct times lie from the one
     * row to the other.
     */
    public double[] bartlett(double[] scores, int lag) {
        double[] sums = scores.clone();
        int[] periods = times.codes();
        for (int i = 0; i < order.length; i++) {
            int row = order[i];
            for (int j = i - 1; j >= 0 && sameUnit(row, order[j]) && periods[row] - periods[order[j]] <= lag; j--) {
                double weight = 1 - (periods[row] - periods[order[j]]) / (lag + 1.0);
                sums[row] += weight * scores[order[j]];
                sums[order[j]] += weight * scores[row];
            }
        }
        return sums;
    }

    /** The rows' numbers, by unit and then time. The array is shared: do not change it. */
    public int[] order() {
        return order;
    }

    private boolean sameUnit(int row, int other) {
        return units == null || units.codes()[row] == units.codes()[other];
    }

    /** For each row, its unit's row this many steps earlier, or −1. Lags go by the value of time, so they never cross a gap. */
    int[] laggedRows(int steps) {
        double[] numericTimes = numericTimes();
        double shift = steps * (double) step();
        IntToDoubleFunction time = position -> numericTimes[times.codes()[order[position]]];
        int[] source = new int[times.codes().length];
        Arrays.fill(source, -1);
        int found = 0;

        for (int i = 0; i < order.length; i++) {
            if (!sameUnit(order[i], order[found])) {
                found = i;
            }
            double wanted = time.applyAsDouble(i) - shift;
            while (time.applyAsDouble(found) < wanted
                    && found + 1 < order.length
                    && sameUnit(order[found + 1], order[i])) {
                found++;
            }
            source[order[i]] = time.applyAsDouble(found) == wanted ? order[found] : -1;
        }
        return source;
    }

    /** Each time as a number. */
    private double[] numericTimes() {
        if (!times.isDate()) {
            return Calendar.areQuarters(times) ? Calendar.quarters(times) : times.numbers();
        }
        return switch (period()) {
            case "month" -> Calendar.months(times);
            case "week" -> Calendar.weeks(times);
            default -> Calendar.days(times);
        };
    }

    /** What dates are counted in. Quarters, halves and years are steps of months, and ordinary weeks of seven days. */
    private String period() {
        return Calendar.isMonthly(times) ? "month" : Calendar.isWeeksOfTheYear(times) ? "week" : "day";
    }

    /** The unit of {@link #step} after a space, for a message; empty unless the times are dates. */
    String unit() {
        return times.isDate() ? " " + period() + (step() == 1 ? "" : "s") : "";
    }

    /** The greatest common divisor of the differences between times. */
    long step() {
        long step = 0;
        boolean words = times.isText() && !times.isDate() && !Calendar.areQuarters(times);
        double[] numericTimes = numericTimes();
        for (int level = 0; level < times.count(); level++) {
            double time = numericTimes[level];
            if (words || time != Math.rint(time) || Math.abs(time) > LARGEST_TIME) {
                throw ModelException.invalid(
                        "panel",
                        "In panel: lags need times that are whole numbers or dates, or quarters such as 2020Q1, not "
                                + Allowed.quote(times.label(level)) + ". Add a column that counts the periods.");
            }
            step = ArithmeticUtils.gcd(step, (long) (time - numericTimes[0]));
        }
        return Math.max(1, step);
    }
}
