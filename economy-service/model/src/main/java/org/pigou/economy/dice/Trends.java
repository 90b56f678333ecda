package org.pigou.economy.dice;

import java.util.ArrayList;
import java.util.List;
import org.pigou.climate.dice.Vintage;

/**
 * One period's values of DICE's exogenous paths, those that no policy changes.
 *
 * @param population L, millions
 * @param productivityTimesLabour A (L/n)^(1−γ): gross output is this times K^γ
 * @param intensity carbon intensity σ, GtCO₂ per trillion dollars
 * @param landEmissions e, GtCO₂ a year
 * @param backstop the backstop price b, dollars a tonne of CO₂
 * @param fullAbatementCost m b σ / (1000 θ), the share of gross output that a control rate of 1 costs
 * @param otherForcing f, W/m² from causes other than CO₂
 * @param utilityWeight w₁ Δ r L, the weight in welfare of the period's utility a head
 */
record Trends(
        double population,
        double productivityTimesLabour,
        double intensity,
        double landEmissions,
        double backstop,
        double fullAbatementCost,
        double otherForcing,
        double utilityWeight) {

    /** A trillion dollars a gigatonne is this many dollars a tonne. */
    static final double PRICE_UNIT = 1000;

    static List<Trends> of(DiceParameters parameters) {
        Vintage vintage = parameters.vintage();
        Listing listing = Listing.of(vintage);
        Conventions conventions = listing.conventions();
        Abatement abatement = parameters.abatement();
        double labourShare = 1 - parameters.production().capitalShare();
        double[] population = parameters.population().path(listing, vintage.periods()); // L
        double[] productivity = parameters.production().productivity(vintage); // al
        double[] intensity = parameters.emissions().intensity(listing, vintage.periods()); // sigma
        List<Trends> trends = new ArrayList<>();
        for (int t = 0; t < vintage.periods(); t++) {
            double labour = population[t] / conventions.labourUnit();
            double backstop = listing.backstopPrice(abatement, t); // pbacktime
            double fullAbatementCost = listing.costMarkup(abatement, t)
                    * backstop
                    * intensity[t]
                    / (PRICE_UNIT * abatement.abatementExponent()); // cost1
            double discountFactor = parameters.preferences().discountFactor(vintage.yearsPerPeriod(), t); // rr
            double utilityWeight =
                    conventions.welfareScale() * vintage.yearsPerPeriod() * discountFactor * population[t]; // in UTIL
            trends.add(new Trends(
                    population[t],
                    productivity[t] * Math.pow(labour, labourShare),
                    intensity[t],
                    parameters.emissions().fromLand(t),
                    backstop,
                    fullAbatementCost,
                    parameters.climate().otherForcing(vintage, t),
                    utilityWeight));
        }
        return trends;
    }
}
