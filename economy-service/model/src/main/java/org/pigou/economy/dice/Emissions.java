package org.pigou.economy.dice;

import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Parameter;

/** Emissions before any policy. */
public record Emissions(
        @Parameter(
                symbol = "σ₀",
                unit = "GtCO₂ per trillion US$",
                min = 0.1,
                max = 0.8,
                sourceNames = {"sig0", "sig1"},
                meaning =
                        "Carbon intensity in the first period: industrial emissions for each unit of gross output, before abatement. The 2007 listing gives it in carbon")
        double initialIntensity,

        @Parameter(
                symbol = "g_σ",
                unit = "a year (2007: a period)",
                min = -0.2,
                max = 0,
                sourceNames = {"gsigma1", "GSIGMA"},
                meaning = "Growth of carbon intensity in the first period; DICE-2023 caps it at −0.005 in every period")
        double intensityGrowth,

        @Parameter(
                symbol = "d_σ",
                unit = "a year (2023: a period)",
                min = 0,
                max = 0.1,
                sourceNames = {"dsig", "delgsig"},
                meaning =
                        "Rate at which the fall of carbon intensity slows. It is −dsig in the listings of 2013R and 2016R, and 1 − delgsig in that of 2023")
        double intensitySlowdown,

        @Parameter(
                symbol = "e₀",
                unit = "GtCO₂/yr",
                min = 0,
                max = 10,
                sourceNames = "eland0",
                meaning = "Emissions from land use in the first period. The 2007 listing gives them in GtC a decade")
        double landEmissions,

        @Parameter(
                symbol = "d_e",
                unit = "a period",
                min = 0,
                max = 1,
                sourceNames = "deland",
                meaning = "Rate of decline of emissions from land use")
        double landEmissionsDecline,

        @Parameter(
                unit = "GtC",
                min = 500,
                max = 100_000,
                sourceNames = "fosslim",
                meaning =
                        "Limit on cumulative emissions, for the fossil fuel that can be extracted; not in vintage 2023")
        @Nullable
        Double fossilLimit) {

    /** Carbon intensity σ in each period, in GtCO₂ per trillion dollars. */
    double[] intensity(Listing listing, int periods) {
        double[] path = new double[periods];
        path[0] = initialIntensity;
        for (int t = 0; t + 1 < periods; t++) {
            path[t + 1] = path[t] * listing.intensityRatio(this, t);
        }
        return path;
    }

    /** In DICE-2013R and 2016R, σ of period t + 1 over that of period t: exp(Δ g_σ (1 − d_σ)^(Δt)). */
    double ratioUnderYearlySlowdown(int yearsPerPeriod, int t) {
        return Math.exp(yearsPerPeriod * intensityGrowth * Math.pow(1 - intensitySlowdown, yearsPerPeriod * t));
    }

    /** Emissions from land use in period t, e = e₀ (1 − d_e)^t, in GtCO₂ a year: etree, or eland in 2023. */
    double fromLand(int t) {
        return landEmissions * Math.pow(1 - landEmissionsDecline, t);
    }
}
