package org.pigou.economy.rice;

import java.util.Locale;
import org.pigou.parameter.Choice;

/** The eight regions of RICE-99. Their figures are in {@code RegionalTable}. */
public enum Region implements Choice {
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
    final RegionalParameters defaults = RegionalTable.defaults(name(), /* carbonTax= */ null);

    @SuppressWarnings("ImmutableEnumChecker") // It holds only final numbers.
    final ProductivityRisk risk = RegionalTable.productivityRisk(name());

    @Override
    public String id() {
        return name();
    }

    /** The name of one of the region's parameters in a request: "EnergyShare" gives "usaEnergyShare". */
    String parameter(String suffix) {
        return name().toLowerCase(Locale.ROOT) + suffix;
    }
}
