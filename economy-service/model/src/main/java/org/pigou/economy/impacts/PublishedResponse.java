package org.pigou.economy.impacts;

import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Choice;

/** Published estimates of how a country's growth responds to its temperature. */
public enum PublishedResponse implements Choice {
    /** Burke, Hsiang and Miguel (2015), extended data table 1, column 1. */
    BURKE_2015(
            "Burke, Hsiang and Miguel", new Effect(0.0127184, -0.0004871), null, /* persistence= */ 1, /* cap= */ 30),
    /** The sum of their lags 0 to 5. */
    BURKE_2015_LAGGED(
            "Burke, Hsiang and Miguel, with five lags",
            new Effect(-0.0037497, -0.0000955),
            null,
            /* persistence= */ 1,
            /* cap= */ 30),
    BURKE_2015_RICH_POOR(
            "Burke, Hsiang and Miguel, rich and poor apart",
            new Effect(0.0088951, -0.0003155),
            /* poor= */ new Effect(0.0254342, -0.000772),
            /* persistence= */ 1,
            /* cap= */ 30),
    /** The integral of their panel's (0.00641 + 0.00345 − (0.00109 + 0.000718) T) ΔT, without its lag of a year. */
    KALKUHL_WENZ_2020("Kalkuhl and Wenz", new Effect(0.00986, -0.000904), null, /* persistence= */ 0, /* cap= */ 100);

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    final Effect effect;

    @SuppressWarnings("ImmutableEnumChecker") // The same.
    final @Nullable Effect poor;

    final double persistence;

    /** In °C. */
    final double cap;

    PublishedResponse(String title, Effect effect, @Nullable Effect poor, double persistence, double cap) {
        this.title = title;
        this.effect = effect;
        this.poor = poor;
        this.persistence = persistence;
        this.cap = cap;
    }
}
