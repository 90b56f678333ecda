package org.pigou.unit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit parsed into parts that can be compared with another's.
 *
 * @param dimension the same for all units that differ only by a factor
 * @param size in the base units of that dimension: GtCO₂, US$, years and K
 * @param priceYear the year of its dollars, or empty
 * @param basis its reference, such as "of output" or "above 1900", or empty
 */
record Unit(String dimension, double size, String priceYear, String basis) {
    private static final Pattern PRICE_YEAR = Pattern.compile("(\\d{4}) (?=US\\$)|(?<=US\\$) ?(\\d{4})");
    private static final Pattern BASIS = Pattern.compile(" above .*|(?<=share|%) of .*?(?= per |/|$)");
    private static final Pattern MASS = Pattern.compile("(t|kt|Mt|Gt|Tg|Pg)(C|CO2)");
    private static final Pattern MONEY = Pattern.compile("(|thousand|million|billion|trillion)US\\$");
    private static final Pattern TIME = Pattern.compile("(\\d+(?:\\.\\d+)?)?(yr|year|decade|month)s?");

    private static final Map<String, Double> GIGATONNES =
            Map.of("t", 1e-9, "kt", 1e-6, "Mt", 1e-3, "Gt", 1.0, "Tg", 1e-3, "Pg", 1.0);
    private static final Map<String, Double> DOLLARS =
            Map.of("", 1.0, "thousand", 1e3, "million", 1e6, "billion", 1e9, "trillion", 1e12);
    private static final Map<String, Double> YEARS = Map.of("yr", 1.0, "year", 1.0, "decade", 10.0, "month", 1.0 / 12);

    /** Parses a unit such as "2005 US$/tC". A word that is not recognised becomes a dimension of its own. */
    static Unit parse(String text) {
        String plain = text.replace('₂', '2').replace('²', '2');
        Matcher year = PRICE_YEAR.matcher(plain);
        String priceYear = year.find() ? year.group().strip() : "";
        Matcher basis = BASIS.matcher(year.replaceAll(""));
        String of = basis.find() ? basis.group().strip() : "";
        String[] parts = basis.replaceAll("").split("/|\\bper\\b|\\ba (?=year$|decade$)", -1);
        List<String> dimensions = new ArrayList<>();
        double size = 1;
        for (String part : parts) {
            Unit simple = simple(part.replaceAll("[\\s\\h]", ""));
            size = dimensions.isEmpty() ? simple.size : size / simple.size;
            dimensions.add(simple.dimension);
        }
        return new Unit(String.join("/", dimensions), size, priceYear, of);
    }

    private static Unit simple(String word) {
        Matcher match = MASS.matcher(word);
        if (match.matches()) {
            return of(
                    "GtCO2",
                    requireNonNull(GIGATONNES.get(match.group(1)))
                            * (match.group(2).equals("C") ? Conversion.CO2_PER_CARBON : 1));
        }
        if (match.usePattern(MONEY).matches()) {
            return of("US$", requireNonNull(DOLLARS.get(match.group(1))));
        }
        if (match.usePattern(TIME).matches()) {
            return of(
                    "yr",
                    requireNonNull(YEARS.get(match.group(2)))
                            * (match.group(1) == null ? 1 : Double.parseDouble(match.group(1))));
        }
        return switch (word) {
            case "share" -> of("", 1);
            case "%" -> of("", 0.01);
            case "°C" -> of("K", 1);
            default -> of(word, 1);
        };
    }

    private static Unit of(String dimension, double size) {
        return new Unit(dimension, size, "", "");
    }
}
