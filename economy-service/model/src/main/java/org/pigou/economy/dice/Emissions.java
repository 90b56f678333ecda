package org.pigou.economy.dice;

import org.jspecify.annotations.Nullable;
import org.pigou.climate.dice.Vintage;
import org.pigou.parameter.Parameter;

/** Emissions before any policy. */
public record Emissions(
        @Parameter(
                symbol = "σ₀",
                unit = "GtCO₂ per trillion US$",
                min = 0.1,
                max = 0.8,
                meaning = "Industrial emissions for each unit of gross output in the first period")
        double initialIntensity,

        @Parameter(
                symbol = "g_σ",
                unit = "a year (2007: a period)",
                min = -0.2,
                max = 0,
                meaning = "Growth of that intensity at first; DICE-2023 caps it at −0.005 in every period")
        double intensityGrowth,

        @Parameter(
                symbol = "d_σ",
                unit = "a year (2023: a period)",
                min = 0,
                max = 0.1,
                meaning = "Decline of that growth")
        double intensitySlowdown,

        @Parameter(
                symbol = "e₀",
                unit = "GtCO₂/yr",
                min = 0,
                max = 10,
                meaning = "Emissions from land use in the first period")
        double landEmissions,

        @Parameter(symbol = "d_e", unit = "a period", min = 0, max = 1, meaning = "Decline of emissions from land use")
        double landEmissionsDecline,

        @Parameter(
                unit = "GtC",
                min = 500,
                max = 100_000,
                meaning = "Limit on cumulative emissions; not in vintage 2023")
        @Nullable
        Double fossilLimit) {

    /** DICE-2023 lets intensity fall no more slowly than this, a year. */
    static final double GROWTH_CAP = -0.005;

    /** The yearly growth of σ in DICE-2023, before its cap. */
    double uncappedGrowth(int period) {
        return intensityGrowth * Math.pow(1 - intensitySlowdown, period);
    }

    /** σ, by period. */
    double[] intensity(Vintage vintage) {
        double[] path = new double[vintage.periods()];
        path[0] = initialIntensity;
        for (int t = 0; t + 1 < path.length; t++) {
            path[t + 1] = path[t]
                    * switch (vintage) {
                        // Unlike productivity, at the growth rate of the period it arrives in.
                        case V2007 -> 1 / (1 - intensityGrowth * Math.exp(-10 * intensitySlowdown * (t + 1)));
                        case V2013R, V2016R -> Math.exp(5 * intensityGrowth * Math.pow(1 - intensitySlowdown, 5 * t));
                        case V2023 -> Math.exp(5 * Math.min(uncappedGrowth(t), GROWTH_CAP));
                    };
        }
        return path;
    }

    /** e, in GtCO₂ a year. */
    double fromLand(int period) {
        return landEmissions * Math.pow(1 - landEmissionsDecline, period);
    }
}
