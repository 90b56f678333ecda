package org.pigou.economy.dice;

import org.pigou.climate.dice.Vintage;
import org.pigou.parameter.Parameter;

/** Capital and productivity in the Cobb–Douglas production function, Q = A (L/n)^(1−γ) K^γ. */
public record Production(
        @Parameter(
                symbol = "γ",
                min = 0.1,
                max = 0.5,
                sourceNames = "gama",
                meaning = "Elasticity of output with respect to capital")
        double capitalShare,

        @Parameter(
                symbol = "δ",
                unit = "a year",
                min = 0.02,
                max = 0.2,
                sourceNames = "dk",
                meaning = "Rate of depreciation of capital")
        double depreciation,

        @Parameter(
                symbol = "K₀",
                unit = "trillion US$",
                min = 50,
                max = 1000,
                sourceNames = "k0",
                meaning = "Capital in the first period")
        double initialCapital,

        @Parameter(
                symbol = "A₀",
                min = 0.01,
                max = 10,
                sourceNames = {"a0", "AL1"},
                meaning =
                        "Total factor productivity in the first period; DICE-2007 counts labour in millions, the others in billions")
        double initialProductivity,

        @Parameter(
                symbol = "g_A",
                unit = "a period",
                min = -0.05,
                max = 0.2,
                sourceNames = {"ga0", "gA1"},
                meaning = "Growth of total factor productivity in the first period")
        double productivityGrowth,

        @Parameter(
                symbol = "d_A",
                unit = "a year",
                min = 0,
                max = 0.05,
                sourceNames = "dela",
                meaning = "Rate at which the growth of productivity declines")
        double productivitySlowdown) {

    /** Total factor productivity A in each period: the next period's is A / (1 − g_A exp(−d_A Δ t)). */
    double[] productivity(Vintage vintage) {
        double[] path = new double[vintage.periods()];
        path[0] = initialProductivity;
        for (int t = 0; t + 1 < path.length; t++) {
            double growth = productivityGrowth * Math.exp(-productivitySlowdown * vintage.yearsPerPeriod() * t); // ga
            path[t + 1] = path[t] / (1 - growth); // al
        }
        return path;
    }
}
