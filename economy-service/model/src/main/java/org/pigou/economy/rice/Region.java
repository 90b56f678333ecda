package org.pigou.economy.rice;

import java.util.Locale;

/** The eight regions of RICE-99. Their figures are in {@code RegionalTable}. */
public enum Region {
    /** The United States. */
    USA,
    /** OECD Europe. */
    EUR,
    /** Other high-income countries. */
    OHI,
    /** Russia and Eastern Europe. */
    REE,
    /** Middle-income countries. */
    MI,
    /** Lower-middle-income countries. */
    LMI,
    /** China. */
    CHI,
    /** Low-income countries. */
    LI;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers cannot change.
    final RegionalParameters defaults = RegionalTable.defaults(name());

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers cannot change.
    final ProductivityRisk risk = RegionalTable.productivityRisk(name());

    /** The name of one of the region's parameters in a request: "EnergyShare" gives "usaEnergyShare". */
    String parameter(String suffix) {
        return name().toLowerCase(Locale.ROOT) + suffix;
    }
}
