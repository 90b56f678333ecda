package org.pigou.econometrics.flows;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Months as whole numbers, counted from January of year 0. */
final class Months {
    static final int PER_YEAR = 12;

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
        return year(month) + (month % PER_YEAR < 9 ? "-0" : "-") + (month % PER_YEAR + 1);
    }

    static int january(int year) {
        return PER_YEAR * year;
    }

    static int year(int month) {
        return month / PER_YEAR;
    }
}
