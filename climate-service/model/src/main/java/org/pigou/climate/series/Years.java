package org.pigou.climate.series;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pigou.dataset.YearHeading;

/** Reads the label of a year, in a heading or a cell. */
final class Years {
    /** Any year, not only one of four digits. R writes an X before a heading that is a number. */
    private static final Pattern NUMBER = Pattern.compile("[Xx]?(-?\\d{1,7}(?:\\.[05]0*)?)");

    private Years() {}

    /** The year that a label means, if any: 2020, 2020.5, 2020-01-01 and 2020* all mean 2020. */
    static Optional<YearHeading> of(String label) {
        Matcher number = NUMBER.matcher(label);
        return number.matches()
                ? Optional.of(new YearHeading((int) Math.floor(Double.parseDouble(number.group(1))), ""))
                : YearHeading.of(label);
    }
}
