package org.pigou.economy.dice;

import org.pigou.parameter.Parameter;

/** The world's people, who are also its labour. */
public record Population(
        @Parameter(
                symbol = "L₀",
                unit = "million",
                min = 5000,
                max = 10_000,
                sourceNames = {"pop0", "pop1"},
                meaning = "Population in the first period")
        double initialPopulation,

        @Parameter(
                symbol = "L∞",
                unit = "million",
                min = 3000,
                max = 20_000,
                sourceNames = "popasym",
                meaning = "Population in the long run")
        double asymptoticPopulation,

        @Parameter(
                symbol = "g_L",
                unit = "a period",
                min = 0,
                max = 1,
                sourceNames = {"popadj", "GPOP0"},
                meaning = "Speed at which population nears its long-run level")
        double populationConvergence) {

    /** Population L in each period, in millions. */
    double[] path(Listing listing, int periods) {
        double[] path = new double[periods];
        path[0] = initialPopulation;
        for (int t = 1; t < periods; t++) {
            path[t] = listing.population(this, t, path[t - 1]);
        }
        return path;
    }

    /** From DICE-2013R on, the population a period after it was L: L (L∞ / L)^g_L. */
    double convergeGeometrically(double previous) {
        return previous * Math.pow(asymptoticPopulation / previous, populationConvergence);
    }
}
