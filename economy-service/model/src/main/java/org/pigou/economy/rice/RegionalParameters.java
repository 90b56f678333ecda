package org.pigou.economy.rice;

import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.Schedule;

/**
 * One region's economy, in the symbols of von Below (2011), chapter 4. Population, productivity and carbon intensity each
 * start at a growth rate and approach a limit. The limit sets the direction, and the rate only the speed.
 */
public record RegionalParameters(
        @Parameter(
                symbol = "Q₀",
                unit = "trillion 2005 US$/yr",
                above = 0,
                max = 1000,
                meaning = "Output in 2005, after damages and the cost of energy")
        double initialOutput,

        @Parameter(symbol = "K₀", unit = "trillion 2005 US$", above = 0, max = 10_000, meaning = "Capital in 2005")
        double initialCapital,

        @Parameter(symbol = "L₀", unit = "million", above = 0, max = 100_000, meaning = "Population in 2005")
        double initialPopulation,

        @Parameter(
                symbol = "g₀ᴸ",
                unit = "a decade",
                min = -2,
                max = 2,
                meaning = "Initial growth of population. Only its size counts: the limit sets the direction")
        double populationGrowth,

        @Parameter(symbol = "Lᴶ", unit = "million", above = 0, max = 100_000, meaning = "Population in the long run")
        double populationLimit,

        @Parameter(
                symbol = "g₀ᴬ",
                unit = "a decade",
                min = -2,
                max = 2,
                meaning =
                        "Initial growth of total factor productivity. Only its size counts: the limit sets the direction")
        double productivityGrowth,

        @Parameter(
                symbol = "Aᴶ",
                unit = "times 2005's",
                above = 0,
                max = 1000,
                meaning = "Total factor productivity in the long run")
        double productivityLimit,

        @Parameter(
                unit = "standard deviations",
                min = -8,
                max = 8,
                meaning = "The region's own shock to the growth rate and the limit of its productivity")
        double productivityShock,

        @Parameter(
                symbol = "g₀ᶻ",
                unit = "a decade",
                min = -2,
                max = 2,
                meaning =
                        "Initial growth of carbon per unit of energy. Only its size counts: the limit sets the direction")
        double intensityGrowth,

        @Parameter(
                symbol = "Zᴶ",
                unit = "times 2005's",
                above = 0,
                max = 10,
                meaning = "Carbon per unit of energy in the long run")
        double intensityLimit,

        @Parameter(symbol = "β", min = 0.01, max = 0.3, meaning = "Elasticity of output with respect to energy")
        double energyShare,

        @Parameter(
                symbol = "mkup",
                unit = "US$/tC",
                min = 0,
                max = 10_000,
                meaning = "The region's cost of energy above the world's cost of extraction")
        double energyMarkup,

        @Parameter(
                symbol = "θ₁",
                unit = "per °C",
                min = -0.5,
                max = 0.5,
                meaning = "Coefficient of warming in the damage function; negative if a little warming does good")
        double damageLinear,

        @Parameter(
                symbol = "θ₂",
                unit = "per °C²",
                min = 0,
                max = 0.1,
                meaning = "Coefficient of squared warming in the damage function")
        double damageQuadratic,

        @Parameter(symbol = "LU₀", unit = "GtC/yr", min = 0, max = 20, meaning = "Emissions from land use in 2005")
        double landUseEmissions,

        @Parameter(
                symbol = "w",
                min = 0,
                max = 1,
                optional = true,
                meaning =
                        "Weight of the world's productivity shock against the region's own; worldProductivityWeight if left out")
        @Nullable
        Double worldProductivityWeight,

        @Parameter(
                symbol = "τ",
                unit = "US$/tC",
                min = 0,
                max = 10_000,
                maxItems = World.PERIODS,
                meaning =
                        "The region's tax on a tonne of carbon, not of CO₂, under the prescribed policy: a number, or an array by decade from 2005 whose last value is held")
        @Nullable
        Schedule carbonTax) {

    /** With no weight or tax of the region's own. */
    public RegionalParameters(
            double initialOutput,
            double initialCapital,
            double initialPopulation,
            double populationGrowth,
            double populationLimit,
            double productivityGrowth,
            double productivityLimit,
            double productivityShock,
            double intensityGrowth,
            double intensityLimit,
            double energyShare,
            double energyMarkup,
            double damageLinear,
            double damageQuadratic,
            double landUseEmissions) {
        this(
                initialOutput,
                initialCapital,
                initialPopulation,
                populationGrowth,
                populationLimit,
                productivityGrowth,
                productivityLimit,
                productivityShock,
                intensityGrowth,
                intensityLimit,
                energyShare,
                energyMarkup,
                damageLinear,
                damageQuadratic,
                landUseEmissions,
                null,
                null);
    }

    /** The tax that is prescribed for period t, in US$/tC; 0 under any other policy. */
    double prescribedTax(int t) {
        return carbonTax == null ? 0 : carbonTax.at(t);
    }

    /** Whether a tax is prescribed for any period. */
    boolean isTaxed() {
        return carbonTax != null && carbonTax.values().stream().anyMatch(tax -> tax > 0);
    }

    /** 1/Ω = 1 + θ₁T + θ₂T² (eqs. A.17 and A.18), where Ω is the share of output left at a warming of T °C. */
    double damageDivisor(double temperature) {
        return 1 + (damageLinear + damageQuadratic * temperature) * temperature;
    }

    /** −d ln Ω / dT: the share of output lost to a further degree, given the damage factor Ω at this temperature. */
    double marginalDamage(double temperature, double damageFactor) {
        return damageFactor * (damageLinear + 2 * damageQuadratic * temperature);
    }
}
