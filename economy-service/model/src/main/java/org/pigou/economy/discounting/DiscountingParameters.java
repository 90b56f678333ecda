package org.pigou.economy.discounting;

import org.jspecify.annotations.Nullable;
import org.pigou.climate.carbon.GolosovCycle;
import org.pigou.parameter.Group;
import org.pigou.parameter.Horizon;
import org.pigou.parameter.Parameter;

/** The parameters of the economy over many decades. */
public record DiscountingParameters(
        @Group("Economy") GolosovEconomy economy,

        @Parameter(min = 2, max = 10_000, meaning = "Decades in the horizon; the thesis's table 2.1 follows from 49")
        Horizon periods,

        @Parameter(symbol = "φ_L", min = 0, max = 1, meaning = "Share of emissions that stays in the air for ever")
        double permanentShare,

        @Parameter(
                symbol = "φ₀",
                min = 0,
                max = 1,
                meaning =
                        "Share of the emissions that are not permanent which is still in the air after their own decade")
        double retainedShare,

        @Parameter(
                symbol = "φ",
                unit = "a decade",
                min = 0,
                max = 1,
                meaning = "Decay of the carbon in the air that is not permanent")
        double decayRate,

        @Parameter(
                unit = "trillion 2010 US$/yr",
                above = 0,
                max = 10_000,
                meaning = "Output in 2010, on the optimal path")
        double initialOutput,

        @Parameter(unit = "a year", min = -0.05, max = 0.05, meaning = "Growth of total factor productivity")
        double productivityGrowth,

        @Parameter(
                symbol = "τ̂₀",
                unit = "per GtC",
                min = -1,
                max = 1000,
                optional = true,
                meaning =
                        "The first decade's energy tax over output, which picks one of the tax paths that implement the optimum; by default, the path that raises as much as the constant Pigou tax")
        @Nullable
        Double firstTaxRatio) {

    GolosovCycle cycle() {
        return new GolosovCycle(permanentShare, retainedShare, decayRate);
    }

    /** Γ(b): the damage from a GtC at the discount factor b, as a share of a decade's output (defined after eq. 2.18). */
    double pigouTaxRatio(double discountFactor) {
        return economy.damageIntensity() * cycle().discountedPresence(discountFactor);
    }
}
