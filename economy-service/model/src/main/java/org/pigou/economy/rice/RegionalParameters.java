package org.pigou.economy.rice;

import org.pigou.parameter.Parameter;

/** One region's economy. Growth rates are those of the first decade; a limit sets the direction, and its rate only the speed. */
public record RegionalParameters(
        @Parameter(unit = "trillion 2005 US$/yr", above = 0, max = 1000, meaning = "Output in 2005")
        double initialOutput,

        @Parameter(symbol = "K₀", unit = "trillion 2005 US$", above = 0, max = 10_000, meaning = "Capital in 2005")
        double initialCapital,

        @Parameter(symbol = "L₀", unit = "million", above = 0, max = 100_000, meaning = "Population in 2005")
        double initialPopulation,

        @Parameter(
                unit = "a decade",
                min = -2,
                max = 2,
                meaning = "Initial growth of population. Only its size counts: the limit sets the direction")
        double populationGrowth,

        @Parameter(unit = "million", above = 0, max = 100_000, meaning = "Population in the long run")
        double populationLimit,

        @Parameter(
                unit = "a decade",
                min = -2,
                max = 2,
                meaning = "Initial growth of productivity. Only its size counts: the limit sets the direction")
        double productivityGrowth,

        @Parameter(unit = "times 2005's", above = 0, max = 1000, meaning = "Productivity in the long run")
        double productivityLimit,

        @Parameter(unit = "standard deviations", min = -8, max = 8, meaning = "The region's own shock to both")
        double productivityShock,

        @Parameter(
                unit = "a decade",
                min = -2,
                max = 2,
                meaning =
                        "Initial growth of carbon per unit of energy. Only its size counts: the limit sets the direction")
        double intensityGrowth,

        @Parameter(unit = "times 2005's", above = 0, max = 10, meaning = "Carbon per unit of energy in the long run")
        double intensityLimit,

        @Parameter(symbol = "β", min = 0.01, max = 0.3, meaning = "Share of energy in output")
        double energyShare,

        @Parameter(unit = "US$/tC", min = 0, max = 10_000, meaning = "Cost of energy above that of extraction")
        double energyMarkup,

        @Parameter(symbol = "θ₁", unit = "per °C", min = -0.5, max = 0.5, meaning = "Linear term of damages")
        double damageLinear,

        @Parameter(symbol = "θ₂", unit = "per °C²", min = 0, max = 0.1, meaning = "Quadratic term of damages")
        double damageQuadratic,

        @Parameter(unit = "GtC/yr", min = 0, max = 20, meaning = "Emissions from land use in 2005")
        double landUseEmissions) {

    /** 1/Ω = 1 + θ₁T + θ₂T², where Ω is the share of output that damages leave. */
    double damageDivisor(double temperature) {
        return 1 + (damageLinear + damageQuadratic * temperature) * temperature;
    }

    /** −d ln Ω / dT. */
    double marginalDamage(double temperature, double outputKept) {
        return outputKept * (damageLinear + 2 * damageQuadratic * temperature);
    }
}
