package org.pigou.tabular.reading;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether NA in a column of text is Namibia or North America, by the company that it keeps. */
final class CountryCodes {
    /** ISO 3166, with the codes of the European Union's statistics and those of the continents. */
    private static final Set<String> KNOWN = Stream.concat(
                    Arrays.stream(Locale.getISOCountries()), Stream.of("EL", "UK", "XK", "EU", "EA", "AN", "OC"))
            .collect(Collectors.toSet());

    /** The World Bank gives its aggregates codes of their own, which are a fifth of its rows. */
    private static final double LEAST_SHARE = 0.7;

    private long codes;
    private long texts;

    void add(String text) {
        texts++;
        codes += text.length() == 2 && KNOWN.contains(text) ? 1 : 0;
    }

    boolean prevail() {
        return codes > 0 && codes >= LEAST_SHARE * texts;
    }
}
