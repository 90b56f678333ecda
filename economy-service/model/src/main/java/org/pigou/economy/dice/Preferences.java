package org.pigou.economy.dice;

import org.jspecify.annotations.Nullable;
import org.pigou.climate.dice.Vintage;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;

/** How the planner weighs consumption across time. */
public record Preferences(
        @Parameter(
                symbol = "ρ",
                unit = "a year",
                min = 0,
                max = 0.1,
                sourceNames = {"prstp", "B_PRSTP"},
                meaning = "Pure rate of time preference, at which future utility is discounted")
        double timePreference,

        @Parameter(
                symbol = "η",
                min = 0.5,
                max = 4,
                sourceNames = {"elasmu", "B_ELASMU"},
                meaning =
                        "Elasticity of the marginal utility of consumption; the higher it is, the less a richer generation's consumption counts")
        double marginalUtilityElasticity,

        @Group("Risk") @Nullable Risk risk) {

    /** DICE-2023 raises the discount rate by a risk premium, and lowers it for precaution against uncertain growth. */
    public record Risk(
            @Parameter(
                    symbol = "β",
                    min = 0,
                    max = 1.5,
                    sourceNames = "betaclim",
                    meaning = "Share of the market's risk that climate investments bear; vintage 2023 only")
            double climateBeta,

            @Parameter(
                    symbol = "π",
                    unit = "a year",
                    min = 0,
                    max = 0.1,
                    sourceNames = "pi",
                    meaning =
                            "Risk premium on capital, which times climateBeta is added to the discount rate; vintage 2023 only")
            double riskPremium,

            @Parameter(
                    symbol = "v",
                    unit = "a year",
                    min = 0,
                    max = 0.02,
                    sourceNames = "siggc1",
                    meaning =
                            "Standard deviation of the growth of consumption, which lowers the discount rate for precaution; vintage 2023 only")
            double consumptionVolatility) {}

    /**
     * The discount factor r on the utility of period t: rr in the listings. It is (1 + ρ)^(−Δt), or with DICE-2023's risk
     * exp(−Δt (ρ + βπ)) × (1 − ½ η² × the variance of log consumption)^(−Δt).
     */
    double discountFactor(int yearsPerPeriod, int t) {
        double years = yearsPerPeriod * t;
        if (risk == null) {
            return Math.pow(1 + timePreference, -years);
        }
        double riskAdjustedRate = timePreference + risk.climateBeta() * risk.riskPremium(); // ln(1 + rartp)
        // The variance, varpcc, grows by v² in each year of DICE-2023's periods.
        double etaTimesVolatility = marginalUtilityElasticity * risk.consumptionVolatility();
        double precautionaryRate = 0.5
                * Vintage.V2023.yearsPerPeriod()
                * etaTimesVolatility
                * etaTimesVolatility
                * Math.min(t, Dice2023.PERIODS_OF_GROWING_VARIANCE); // −rprecaut
        return Math.exp(-years * riskAdjustedRate) * Math.pow(1 - precautionaryRate, -years);
    }
}
