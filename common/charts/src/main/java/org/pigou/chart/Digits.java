package org.pigou.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes a number for a person, to the digits that mean something. */
final class Digits {
    private static final int WITHOUT_SPREAD = 3;
    /** Of a standard error or half a range, which is itself too uncertain for more. */
    private static final int OF_SPREAD = 2;
    /** Past this, a spread is rounding error. */
    private static final int MOST = 10;

    private static final double LEAST_PLAIN = 1e-6;
    private static final double LEAST_SCIENTIFIC = 1e15;
    /** So that no year has a comma. */
    private static final double LEAST_GROUPED = 10_000;

    private Digits() {}

    /** Three significant digits, but every digit of a whole number, such as a count or a year. */
    static String of(double value) {
        return write(value, value % 1 == 0 ? Math.max(1, exponent(value) + 1) : WITHOUT_SPREAD);
    }

    /** Down to the place of the spread's second digit, and two significant digits at least. */
    static String of(double value, double spread) {
        int digits = exponent(value) - exponent(spread) + OF_SPREAD;
        return spread > 0 && digits <= MOST ? write(value, Math.max(OF_SPREAD, digits)) : of(value);
    }

    static String range(double lower, double upper) {
        double spread = (upper - lower) / 2;
        return of(lower, spread) + " to " + of(upper, spread);
    }

    private static int exponent(double value) {
        return value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)));
    }

    private static String write(double value, int digits) {
        double size = Math.abs(value);
        if (size == 0) {
            return "0";
        }
        if (size < LEAST_PLAIN || size >= LEAST_SCIENTIFIC) {
            return String.format(Locale.ROOT, "%." + (Math.min(digits, WITHOUT_SPREAD) - 1) + "e", value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_UP));
        int decimals = Math.max(0, digits - 1 - exponent(rounded.doubleValue()));
        return String.format(Locale.ROOT, (size >= LEAST_GROUPED ? "%,." : "%.") + decimals + "f", rounded);
    }
}
