package org.pigou.econometrics.flows;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A month is counted from January of year 0. */
final class Months {
    /** The end of a spell that goes on. */
    static final int OPEN = Integer.MAX_VALUE;

    /** Spreadsheets turn a month into a date, so a day may follow. */
    private static final Pattern MONTH = Pattern.compile("(\\d{4})-(0[1-9]|1[0-2])(-[0-3]\\d)?");

    private Months() {}

    static OptionalInt parse(String text) {
        Matcher match = MONTH.matcher(text);
        return match.matches()
                ? OptionalInt.of(january(Integer.parseInt(match.group(1))) + Integer.parseInt(match.group(2)) - 1)
                : OptionalInt.empty();
    }

    static String print(int month) {
        return year(month) + (month % 12 < 9 ? "-0" : "-") + (month % 12 + 1);
    }

    static int january(int year) {
        return 12 * year;
    }

    static int year(int month) {
        return month / 12;
    }
}
