package org.pigou.tabular.reading;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.reading.ReadOptions.DateOrder;

/** Dates as people write them. A year needs four digits: two would leave the century to be guessed. */
final class Dates {
    private static final Pattern MIDNIGHT = Pattern.compile("[T ](0?0:00(:00(\\.0+)?)?|12:00(:00)? AM)(Z|\\+00:?00)?$");
    private static final Pattern PARTS = Pattern.compile(
            "(\\d{1,4}|[A-Za-z]{3,9})(?:st|nd|rd|th)?[-/., ]{0,2}(\\d{1,4}|[A-Za-z]{3,9})(?:(?:st|nd|rd|th)?[-/., ]{0,2}(\\d{1,4}))?");
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,4})([-/.])(\\d{1,2})\\2(\\d{1,4})");
    private static final Pattern YEAR_MONTH = Pattern.compile("(\\d{4})[-/mM](\\d{1,2})");
    private static final Pattern MONTH_YEAR = Pattern.compile("(\\d{1,2})[-/](\\d{4})");
    private static final Pattern SHORT_YEAR = Pattern.compile("\\d{1,2}([-/.])(\\d{1,2}|[A-Za-z]{3})\\1\\d\\d");
    private static final int LONGEST = 40;

    private Dates() {}

    /** YYYY-MM-DD or YYYY-MM, or null if the text is no date in this order. */
    static @Nullable String parse(String text, DateOrder order) {
        if (text.length() < 6 || text.length() > LONGEST) {
            return null;
        }
        if (isIsoDay(text)) {
            return text;
        }
        String date = text.indexOf(':') < 0 ? text : MIDNIGHT.matcher(text).replaceFirst("");
        try {
            Matcher match = NUMERIC.matcher(date);
            if (match.matches()) {
                if (match.group(1).length() == 4) {
                    return day(match.group(1), match.group(3), match.group(4));
                }
                return order == DateOrder.DAY_FIRST
                        ? day(match.group(4), match.group(3), match.group(1))
                        : day(match.group(4), match.group(1), match.group(3));
            }
            if (match.usePattern(YEAR_MONTH).matches()) {
                return month(match.group(1), match.group(2));
            }
            if (match.usePattern(MONTH_YEAR).matches()) {
                return month(match.group(2), match.group(1));
            }
            return match.usePattern(PARTS).matches()
                    ? withMonthName(match.group(1), match.group(2), match.group(3))
                    : null;
        } catch (DateTimeException | NumberFormatException noSuchDay) {
            return null;
        }
    }

    /** A short cut for the commonest spelling, which spares ten million daily rows the patterns. */
    private static boolean isIsoDay(String text) {
        if (text.length() != 10 || text.charAt(4) != '-' || text.charAt(7) != '-') {
            return false;
        }
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + c - '0';
            } else if (i != 4 && i != 7) {
                return false;
            }
        }
        int month = digits / 100 % 100;
        int day = digits % 100;
        return month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).minLength();
    }

    static boolean hasShortYear(String text) {
        return SHORT_YEAR.matcher(text).matches();
    }

    /** The date alone if the time is midnight. Otherwise the date and time, which makes the column text. */
    static String print(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    private static @Nullable String withMonthName(String first, String second, @Nullable String third) {
        if (Character.isLetter(first.charAt(0))) {
            return third == null ? month(second, first) : day(third, first, second);
        }
        if (!Character.isLetter(second.charAt(0))) {
            return null;
        }
        if (third == null) {
            return month(first, second);
        }
        return first.length() == 4 ? day(first, second, third) : day(third, second, first);
    }

    private static @Nullable String day(String year, String month, String day) {
        String yearMonth = month(year, month);
        return yearMonth == null
                ? null
                : YearMonth.parse(yearMonth).atDay(Integer.parseInt(day)).toString();
    }

    private static @Nullable String month(String year, String month) {
        int number = Character.isDigit(month.charAt(0))
                ? Integer.parseInt(month)
                : Arrays.stream(Month.values())
                        .filter(named -> named.name().startsWith(month.toUpperCase(Locale.ROOT)))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(0);
        return year.length() == 4 && number >= 1 && number <= 12
                ? YearMonth.of(Integer.parseInt(year), number).toString()
                : null;
    }
}
