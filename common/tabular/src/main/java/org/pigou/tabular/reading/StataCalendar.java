package org.pigou.tabular.reading;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a number counts since 1960, by its variable's display format: Stata's "help datetime". */
enum StataCalendar {
    NONE,
    MILLISECONDS,
    DAYS,
    WEEKS,
    MONTHS,
    QUARTERS,
    HALVES,
    /** The user's own calendar, or a clock with leap seconds. */
    UNKNOWN;

    private static final LocalDateTime EPOCH = LocalDateTime.of(1960, 1, 1, 0, 0);

    /** Stata's weeks start again on each 1 January, and the last one is longer. */
    private static final int WEEKS_A_YEAR = 52;

    private static final Pattern FORMAT = Pattern.compile("%-?(?:t|(?=d))(.)");

    static StataCalendar of(String format) {
        Matcher code = FORMAT.matcher(format);
        return switch (code.lookingAt() ? code.group(1) : "") {
            case "c" -> MILLISECONDS;
            case "d" -> DAYS;
            case "w" -> WEEKS;
            case "m" -> MONTHS;
            case "q" -> QUARTERS;
            case "h" -> HALVES;
            case "b", "C" -> UNKNOWN;
            default -> NONE;
        };
    }

    boolean givesDates() {
        return this != NONE && this != UNKNOWN;
    }

    /** A period is given by its start. */
    Object cell(Number number) {
        long count = (long) Math.floor(number.doubleValue());
        return switch (this) {
            case NONE, UNKNOWN -> number;
            case MILLISECONDS -> Dates.print(EPOCH.plus(count, ChronoUnit.MILLIS));
            case DAYS -> Dates.print(EPOCH.plusDays(count));
            case WEEKS ->
                Dates.print(EPOCH.plusYears(Math.floorDiv(count, WEEKS_A_YEAR))
                        .plusWeeks(Math.floorMod(count, WEEKS_A_YEAR)));
            case MONTHS -> month(count);
            case QUARTERS -> month(3 * count);
            case HALVES -> month(6 * count);
        };
    }

    private static String month(long count) {
        return YearMonth.from(EPOCH).plusMonths(count).toString();
    }

    void explain(String variable, ColumnWarnings warnings) {
        String text = switch (this) {
            case WEEKS -> "Each week was read as the date of its first day.";
            case QUARTERS -> "Each quarter was read as its first month: 2020q2 is 2020-04.";
            case HALVES -> "Each half-year was read as its first month: 2020h2 is 2020-07.";
            case UNKNOWN ->
                "Times of the formats %tb and %tC were kept as Stata's counts. For dates, convert them to %td.";
            default -> "";
        };
        if (!text.isEmpty()) {
            warnings.add(variable, text, text);
        }
    }
}
