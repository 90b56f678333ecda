package org.pigou.dataset;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a column of a wide table that stands for a year.
 *
 * @param footnote the mark that follows the year, such as the star of 2030*; empty if there is none
 */
public record YearHeading(int year, String footnote) {
    /** R writes X1960, FAOSTAT Y1960, EDGAR Y_1960, the IMF F1960, and GAMS y1960. */
    private static final String PREFIX = "(?:(?:x|y|yr|year|f)[_ ]?)?";

    /** A mid-year label, the first day of the year as scmdata writes it, or the World Bank's 1960 [YR1960]. */
    private static final String SUFFIX = "(?:[.,][05]0*|-01(?:-01(?:[T ]00:00(?::00(?:\\.0+)?)?Z?)?)?| ?\\[YR\\1])?";

    private static final String FOOTNOTE = " ?([*†‡§¹²³⁴⁵⁶⁷⁸⁹]{1,3}|\\([\\w*.]{1,4}\\)|\\[[\\w*.]{1,4}])?";

    private static final Pattern HEADING =
            Pattern.compile(PREFIX + "(\\d{4})" + SUFFIX + FOOTNOTE, Pattern.CASE_INSENSITIVE);

    /** Empty if the name is no year. */
    public static Optional<YearHeading> of(String name) {
        Matcher heading = HEADING.matcher(name);
        return heading.matches()
                ? Optional.of(
                        new YearHeading(Integer.parseInt(heading.group(1)), Objects.toString(heading.group(2), "")))
                : Optional.empty();
    }
}
