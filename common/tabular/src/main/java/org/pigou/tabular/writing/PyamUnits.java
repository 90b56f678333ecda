package org.pigou.tabular.writing;

/** Spells Pigou's units as pyam's registry, iam-units, knows them. No value changes. */
final class PyamUnits {
    /** Patterns and their replacements, applied in this order. */
    private static final String[][] SPELLINGS = {
        {"₂", "2"},
        // A warming is a difference, to which a conversion from °C would add 273.15.
        {"^(°C|K) (above|since|relative to) .*", "K"},
        {"°C²", "K^2"},
        {"²", "^2"},
        {"^share of .* per (\\S+)$", "1/($1)"},
        {"^(|share( of .*)?|times .*|.* = 1)$", "dimensionless"},
        {"^(a|per) year$", "1/yr"},
        {" (a|per) year$", "/yr"},
        // The registry's decade is a factor of ten.
        {" (a|per) decade$", "/decayear"},
        {"\\b([kMG]?t)(CO2|C)\\b", "$1 $2"},
        // Dollars of no stated year keep their sign, since the registry takes a bare USD for those of 2005.
        {"(\\d{4}) US\\$", "USD_$1"}
    };

    private PyamUnits() {}

    static String of(String unit) {
        String spelt = unit;
        for (String[] spelling : SPELLINGS) {
            spelt = spelt.replaceAll(spelling[0], spelling[1]);
        }
        return spelt;
    }
}
