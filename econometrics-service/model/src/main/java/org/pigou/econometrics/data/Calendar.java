package org.pigou.econometrics.data;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates as numbers. A dataset holds a date as YYYY-MM-DD, and a month as YYYY-MM. */
final class Calendar {
    private static final Pattern DATE = Pattern.compile("\\d{4}(-\\d\\d){0,2}");

    private static final Pattern QUARTER = Pattern.compile("\\d{4}[- :]?[Qq][1-4]");

    private static final int WEEKS_A_YEAR = 52;

    private Calendar() {}

    /** Whether a text is YYYY, YYYY-MM or YYYY-MM-DD, and so sorts among dates as its time does. */
    static boolean sortsAsDate(String text) {
        return DATE.matcher(text).matches();
    }

    static boolean isMonth(String date) {
        return date.length() == "YYYY-MM".length();
    }

    /** Each level's days since 1970-01-01. */
    static double[] days(Levels dates) {
        return parsed(dates).mapToDouble(LocalDate::toEpochDay).toArray();
    }

    /** Each level's year, or its month from 1 to 12. */
    static double[] field(Levels dates, ChronoField field) {
        return parsed(dates).mapToDouble(date -> date.get(field)).toArray();
    }

    /** Whether all the dates fall on the same day of the month, or all on its last. */
    static boolean isMonthly(Levels dates) {
        return parsed(dates).mapToInt(LocalDate::getDayOfMonth).distinct().count() == 1
                || parsed(dates).allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth());
    }

    /** Each level's months since the year 0. */
    static double[] months(Levels dates) {
        return parsed(dates)
                .mapToDouble(date -> 12 * date.getYear() + date.getMonthValue())
                .toArray();
    }

    /**
     * Whether the dates are all first days, or all last days, of weeks that restart each 1 January, as Stata's do. A
     * year's last week then has eight or nine days, so days cannot count them.
     */
    static boolean isWeeksOfTheYear(Levels dates) {
        return parsed(dates).allMatch(date -> date.getDayOfYear() == 7 * week(date) + 1)
                || parsed(dates)
                        .allMatch(date -> date.getDayOfYear()
                                == (week(date) == WEEKS_A_YEAR - 1 ? date.lengthOfYear() : 7 * week(date) + 7));
    }

    /** Each level's weeks since the year 0, at 52 a year. */
    static double[] weeks(Levels dates) {
        return parsed(dates)
                .mapToDouble(date -> WEEKS_A_YEAR * date.getYear() + week(date))
                .toArray();
    }

    /** Whether the levels are texts such as 2020Q1, all spelt alike, so that they sort as their times do. */
    static boolean areQuarters(Levels times) {
        return times.isText()
                && times.labels().stream().allMatch(QUARTER.asMatchPredicate())
                && times.labels().stream()
                                .map(label -> label.replaceAll("\\d", ""))
                                .distinct()
                                .count()
                        == 1;
    }

    /** Each level's quarters since the year 0. */
    static double[] quarters(Levels times) {
        return times.labels().stream()
                .mapToDouble(
                        label -> 4 * Integer.parseInt(label.substring(0, 4)) + label.charAt(label.length() - 1) - '1')
                .toArray();
    }

    /** The week of the year, from 0. */
    private static int week(LocalDate date) {
        return Math.min((date.getDayOfYear() - 1) / 7, WEEKS_A_YEAR - 1);
    }

    /** A month stands for its first day. */
    private static Stream<LocalDate> parsed(Levels dates) {
        return dates.labels().stream().map(date -> LocalDate.parse(isMonth(date) ? date + "-01" : date));
    }
}
