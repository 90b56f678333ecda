package org.pigou.economy.socialcost;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pigou.climate.series.Series;
import org.pigou.unit.Scale;

/** Names the money of a series. Nothing is converted from one currency, or one year's prices, to another. */
final class Currencies {
    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    private Currencies() {}

    /** What its unit counts, without the scale. */
    static String of(String parameter, Series series) {
        String counted = Scale.of(series.sourceUnit()).counted();
        return counted.isEmpty() ? "dollars as in " + parameter : counted;
    }

    static void warnIfMixed(
            String leading, String currency, String other, String otherCurrency, Consumer<String> warnings) {
        if (!spelling(currency).equals(spelling(otherCurrency))) {
            warnings.accept(leading + " is in " + currency + ", but " + other + " in " + otherCurrency
                    + ". Neither is converted, and costs are in the first.");
        }
    }

    /** The same for "2005 US$", "US$2005" and "USD_2005". */
    private static List<String> spelling(String currency) {
        Matcher year = YEAR.matcher(currency);
        return List.of(
                year.find() ? year.group() : "",
                year.replaceAll("")
                        .toUpperCase(Locale.ROOT)
                        .replaceAll("USD|US\\$", "\\$")
                        .replaceAll("[\\s_]", ""));
    }
}
