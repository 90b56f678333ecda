package org.pigou.unit;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit of money or of people, parted into the word that multiplies it and the rest.
 *
 * @param factor 10⁹ for "billion US$2005/yr", and 1 for a unit that begins with no such word
 * @param rest "US$2005/yr" for the same
 */
public record Scale(double factor, String rest) {
    private static final Map<String, Double> FACTORS =
            Map.of("thousand", 1e3, "million", 1e6, "billion", 1e9, "trillion", 1e12);
    private static final Pattern LEADING =
            Pattern.compile("(?is)(thousand|million|billion|trillion)s?[\\s\\h_]*(?:of\\b)?(.*)");

    /** What people write for a scale, wherever it stands: "US$ bn", "Mio. EUR", "10^9 $", "$M", "'000". */
    private static final Pattern ANY = Pattern.compile(
            "(?i:thousand|[mb]illi[ao]|trillion|(?<![a-z])(?:[bmt]n|[bmt]ln|trn|mio|mrd|[bm]ill?|tril|thous|ths)(?![a-z])"
                    + "|10\\^|10[³⁶⁹]|\\de\\+?\\d|(?<!\\d)(?:1[, ]?)?000)|(?<![A-Za-z])[kKmMBGT](?:(?![A-Za-z])|(?=US|EUR))");

    public static Scale of(String unit) {
        Matcher leading = LEADING.matcher(unit.strip());
        return leading.matches()
                ? new Scale(
                        requireNonNull(FACTORS.get(leading.group(1).toLowerCase(Locale.ROOT))),
                        leading.group(2).strip())
                : new Scale(1, unit.strip());
    }

    /** What is counted: the rest up to its first "/" or "per". For money, that is the currency. */
    public String counted() {
        return parts()[0].strip();
    }

    /** What follows that "/" or "per"; empty if there is none. */
    public String per() {
        String[] parts = parts();
        return parts.length > 1 ? parts[1].strip() : "";
    }

    /** Whether what is counted seems to hold a scale too, which {@link #factor} lacks. */
    public boolean seemsIncomplete() {
        return ANY.matcher(counted()).find();
    }

    private String[] parts() {
        return rest.split("/|\\bper\\b|\\ba (?=year|head|tonne)", 2);
    }
}
