package org.pigou.reproduce;

import java.math.BigDecimal;

/**
 * What a paper says of a number.
 *
 * @param text as the report shows it
 * @param least the lowest number that agrees with it
 * @param tolerance how far a number may be from a printed value; NaN for a bound, which has no value
 */
record Claim(String text, double least, double most, double tolerance) {
    /** A value, to which a number must round. */
    static Claim value(String printed) {
        return value(printed, new BigDecimal(printed).ulp().doubleValue() / 2);
    }

    static Claim value(String printed, double tolerance) {
        double value = Double.parseDouble(printed);
        return new Claim(printed, value - tolerance, value + tolerance, tolerance);
    }

    static Claim below(int bound) {
        return new Claim("below " + bound, Double.NEGATIVE_INFINITY, Math.nextDown((double) bound), Double.NaN);
    }

    static Claim above(int bound) {
        return new Claim("above " + bound, Math.nextUp((double) bound), Double.POSITIVE_INFINITY, Double.NaN);
    }

    static Claim between(int least, int most) {
        return new Claim("between " + least + " and " + most, least, most, Double.NaN);
    }

    boolean isBound() {
        return Double.isNaN(tolerance);
    }

    boolean admits(double number) {
        return least <= number && number <= most;
    }
}
