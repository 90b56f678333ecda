package org.pigou.tabular.reading;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.stream.DoubleStream;

/** Reads digits with an optional minus and decimal point, without making an object. {@link Numbers} reads the rest. */
final class PlainNumber {
    /** A double holds 15 digits and these powers exactly, so their quotient is correctly rounded (Clinger 1990). */
    private static final int EXACT_DIGITS = 15;

    private static final int DIGITS_OF_A_LONG = 18;

    private static final double[] POWERS_OF_TEN = DoubleStream.iterate(1, power -> 10 * power)
            .limit(DIGITS_OF_A_LONG + 1)
            .toArray();
    private static final int LONGEST = 40;

    private final char[] characters = new char[LONGEST];

    private byte[] source = new byte[0];
    private int first;
    private int last;
    private boolean exact;

    /** Right to 15 digits, and quicker than {@link #value} where there are more. */
    double roughly;

    /** The digits after the point; 0 if there is no point. */
    int decimals;

    /** False for anything else, and for whole numbers that may be identifiers, such as 007. */
    boolean scan(byte[] text, int from, int to) {
        if (from == to || to - from > LONGEST) {
            return false;
        }
        int start = text[from] == '-' ? from + 1 : from;
        int point = -1;
        long digits = 0;
        for (int at = start; at < to; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (digit == '.' - '0' && point < 0 && at + 1 < to) {
                point = at;
            } else {
                return false;
            }
        }
        int count = point < 0 ? to - start : to - start - 1;
        if (point < 0 && (count == 0 || count > EXACT_DIGITS || (count > 1 && text[start] == '0'))) {
            return false;
        }
        decimals = point < 0 ? 0 : to - point - 1;
        if (count > DIGITS_OF_A_LONG) {
            roughly = parse(text, from, to);
            exact = true;
            return true;
        }
        roughly = (start > from ? -1 : 1) * (digits / POWERS_OF_TEN[decimals]);
        exact = count <= EXACT_DIGITS;
        if (!exact) {
            source = text;
            first = from;
            last = to;
        }
        return true;
    }

    /** The nearest double to what was last scanned, whose bytes must not have changed since. */
    double value() {
        return exact ? roughly : parse(source, first, last);
    }

    private double parse(byte[] text, int from, int to) {
        char[] copy = characters;
        for (int at = from; at < to; at++) {
            copy[at - from] = (char) text[at];
        }
        return NumberInput.parseDouble(copy, 0, to - from, true);
    }
}
