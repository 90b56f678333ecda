package org.pigou.economy.dice;

import java.util.ArrayList;
import java.util.List;
import org.pigou.climate.dice.Vintage;

/**
 * What a period takes as given.
 *
 * @param population L, millions
 * @param effectiveLabour A (L/n)^(1−γ)
 * @param intensity σ, GtCO₂ per trillion dollars
 * @param landEmissions e, GtCO₂ a year
 * @param backstop b, dollars a tonne of CO₂
 * @param fullAbatementCost m b σ / (1000 θ), the share of output that μ = 1 costs
 * @param otherForcing f, W/m²
 * @param weight w₁ Δ r L, the welfare of a unit of utility
 */
record Trends(
        double population,
        double effectiveLabour,
        double intensity,
        double landEmissions,
        double backstop,
        double fullAbatementCost,
        double otherForcing,
        double weight) {

    /** Dollars a tonne in a trillion dollars a gigatonne. */
    static final double PRICE_UNIT = 1000;

    static List<Trends> of(DiceParameters parameters) {
        Vintage vintage = parameters.vintage();
        Calibrations.Conventions conventions = Calibrations.conventions(vintage);
        Abatement abatement = parameters.abatement();
        double labourShare = 1 - parameters.production().capitalShare();
        double[] population = parameters.population().path(vintage);
        double[] productivity = parameters.production().productivity(vintage);
        double[] intensity = parameters.emissions().intensity(vintage);
        List<Trends> trends = new ArrayList<>();
        for (int t = 0; t < vintage.periods(); t++) {
            double backstop = abatement.backstop(vintage, t);
            trends.add(new Trends(
                    population[t],
                    productivity[t] * Math.pow(population[t] / conventions.labourUnit(), labourShare),
                    intensity[t],
                    parameters.emissions().fromLand(t),
                    backstop,
                    abatement.markup(vintage, t)
                            * backstop
                            * intensity[t]
                            / (PRICE_UNIT * abatement.abatementExponent()),
                    parameters.climate().otherForcing(vintage, t),
                    conventions.welfareScale()
                            * vintage.yearsPerPeriod()
                            * parameters.preferences().discountFactor(vintage, t)
                            * population[t]));
        }
        return trends;
    }
}
