package org.pigou.economy.dice;

import org.jspecify.annotations.Nullable;
import org.pigou.climate.dice.Vintage;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;

/** How the planner weighs consumption across time. */
public record Preferences(
        @Parameter(symbol = "ρ", unit = "a year", min = 0, max = 0.1, meaning = "Pure rate of time preference")
        double timePreference,

        @Parameter(symbol = "η", min = 0.5, max = 4, meaning = "Elasticity of the marginal utility of consumption")
        double marginalUtilityElasticity,

        @Group("Risk") @Nullable Risk risk) {

    /** DICE-2023 adds a premium for the risk of climate investments, and takes off one for precaution. */
    public record Risk(
            @Parameter(
                    symbol = "β",
                    min = 0,
                    max = 1.5,
                    meaning = "Share of the market's risk that climate investments bear")
            double climateBeta,

            @Parameter(symbol = "π", unit = "a year", min = 0, max = 0.1, meaning = "Risk premium on capital")
            double riskPremium,

            @Parameter(
                    symbol = "v",
                    unit = "a year",
                    min = 0,
                    max = 0.02,
                    meaning = "Standard deviation of the growth of consumption")
            double consumptionVolatility) {}

    /** r, the weight of a period's utility. */
    double discountFactor(Vintage vintage, int period) {
        double years = vintage.yearsPerPeriod() * period;
        if (risk == null) {
            return Math.pow(1 + timePreference, -years);
        }
        double spread = marginalUtilityElasticity * risk.consumptionVolatility();
        double precaution = 2.5 * spread * spread * Math.min(period, 47);
        return Math.exp(-years * (timePreference + risk.climateBeta() * risk.riskPremium()))
                * Math.pow(1 - precaution, -years);
    }
}
