package org.pigou.economy.dice;

import org.pigou.climate.dice.Vintage;
import org.pigou.parameter.Parameter;

/** The world's people, who are also its labour. */
public record Population(
        @Parameter(
                symbol = "L₀",
                unit = "million",
                min = 5000,
                max = 10_000,
                meaning = "Population in the first period")
        double initialPopulation,

        @Parameter(symbol = "L∞", unit = "million", min = 3000, max = 20_000, meaning = "Population in the long run")
        double asymptoticPopulation,

        @Parameter(
                symbol = "g_L",
                unit = "a period",
                min = 0,
                max = 1,
                meaning = "Speed at which population nears that level")
        double populationConvergence) {

    /** L by period, in millions. */
    double[] path(Vintage vintage) {
        double[] path = new double[vintage.periods()];
        path[0] = initialPopulation;
        for (int t = 1; t < path.length; t++) {
            path[t] = vintage == Vintage.V2007
                    ? asymptoticPopulation
                            + (initialPopulation - asymptoticPopulation) * Math.exp(-populationConvergence * t)
                    : path[t - 1] * Math.pow(asymptoticPopulation / path[t - 1], populationConvergence);
        }
        return path;
    }
}
