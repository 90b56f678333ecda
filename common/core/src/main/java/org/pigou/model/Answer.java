package org.pigou.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Declares a value that a result leads with. A run that lacks the value has no such answer. If a table
 * {@code members} has it for each of several members, their median and range are shown.
 *
 * @param name a summary value, or {@link #COEFFICIENTS}
 * @param standardError the summary value that holds its standard error
 * @param percent whether a share or a rate is shown in percent
 * @param dated the summary value or parameter that tells the year which the answer is for
 * @param years the year of each choice of {@code dated}; empty if it is itself a year
 */
public record Answer(
        String name,
        String title,
        @Nullable String standardError,
        boolean percent,
        @Nullable String dated,
        Map<String, Integer> years) {
    /** The first estimates of the table {@code coefficients}, each with its confidence interval. */
    public static final Answer COEFFICIENTS = of("coefficients", "Coefficient");

    public static Answer of(String name, String title) {
        return new Answer(name, title, null, false, null, Map.of());
    }

    public Answer withError(String summaryValue) {
        return new Answer(name, title, summaryValue, percent, dated, years);
    }

    public Answer inPercent() {
        return new Answer(name, title, standardError, true, dated, years);
    }

    public Answer inYear(String source) {
        return inYear(source, Map.of());
    }

    public Answer inYear(String choice, Map<String, Integer> yearOfEach) {
        return new Answer(name, title, standardError, percent, choice, yearOfEach);
    }
}
