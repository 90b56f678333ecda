package org.pigou.economy.rice;

import static org.pigou.economy.rice.World.PERIODS;

import org.pigou.climate.rice.RiceClimate;
import org.pigou.numerics.QuickMath;

/** A region's exogenous paths, by decade: population L, productivity A and carbon intensity Z (eqs. A.5 to A.7). */
final class Trends {
    final Region region;
    final RegionalParameters parameters;
    final Production production;
    /** The share of capital that outlasts a decade, (1 − δ_K)¹⁰. */
    final double undepreciatedShare;

    /** b, by which utility is discounted over a decade. */
    final double discountFactor;
    /** L, in millions. */
    final double[] population = new double[PERIODS];
    /** ln Z. Carbon intensity is 1 in 2005. */
    final double[] logIntensity;
    /** ln(A / A₀). */
    final double[] logProductivityGain;
    /** ln(L / L₀). */
    private final double[] logPopulationGain;
    /** ln(A₀ · L₀^(1−α−β)). */
    private final double logInitialScale;

    /** The shock u to productivity: the world's and the region's own, weighted. */
    final double shock;

    /** Productivity's initial growth rate, after the shocks. */
    final double productivityGrowth;

    /** Productivity's limit, after the shocks. */
    final double productivityLimit;

    Trends(Region region, RegionalParameters regional, RiceParameters world) {
        this.region = region;
        this.parameters = regional;
        production = new Production(world.capitalShare(), regional.energyShare());
        undepreciatedShare = Math.pow(1 - world.depreciation(), RiceClimate.YEARS);
        discountFactor = world.discountFactor();

        double weight = world.worldProductivityWeight(regional);
        shock = weight * world.worldProductivityShock() + (1 - weight) * regional.productivityShock();
        productivityGrowth = regional.productivityGrowth() + region.risk.growthSd * shock;
        productivityLimit = regional.productivityLimit() * region.risk.limitFactor(shock);
        logProductivityGain = logCurve(productivityGrowth, productivityLimit);
        logPopulationGain =
                logCurve(regional.populationGrowth(), regional.populationLimit() / regional.initialPopulation());
        logIntensity = logCurve(regional.intensityGrowth(), regional.intensityLimit());
        for (int t = 0; t < PERIODS; t++) {
            population[t] = regional.initialPopulation() * QuickMath.exp(logPopulationGain[t]);
        }

        logInitialScale = calibrateScale(world.extraction().extractionCost());
    }

    /** Σ bᵗ L: the people of all decades, discounted as their utility is. */
    double discountedPopulation() {
        double sum = 0;
        for (int t = PERIODS - 1; t >= 0; t--) {
            sum = population[t] + discountFactor * sum;
        }
        return sum;
    }

    /** {@link Production#logScale} in period t. */
    double logScale(int t) {
        return logInitialScale + production.logScale(logProductivityGain[t], logPopulationGain[t]);
    }

    /**
     * Calibrates A₀ so that the region has its initial output Q₀ when extraction costs ξ₁ and carbon has no price. Energy
     * then takes the share β of gross output, so Q₀ = Ω (1 − β) Y₀.
     */
    private double calibrateScale(double extractionCost) {
        double grossOutput = parameters.initialOutput()
                * parameters.damageDivisor(RiceClimate.INITIAL_TEMPERATURE)
                / (1 - production.energyShare);
        double logOutputAtUnitScale = production.logGrossOutput(
                /* logScale= */ 0,
                QuickMath.log(parameters.initialCapital()),
                QuickMath.log(extractionCost + parameters.energyMarkup()));
        return (QuickMath.log(grossOutput) - logOutputAtUnitScale) / production.demandElasticity;
    }

    /**
     * The logarithm of a trend that starts at 1 with the growth rate g and approaches the limit x:
     * ln x · (1 − exp(−|g / ln x| t)). This is what the text before eq. 4.1 derives; that equation itself is misprinted.
     */
    private static double[] logCurve(double growth, double limit) {
        double[] curve = new double[PERIODS];
        double logLimit = QuickMath.log(limit);
        double persistence = logLimit == 0 ? 1 : QuickMath.exp(-Math.abs(growth / logLimit));
        double gap = logLimit;
        for (int t = 1; t < PERIODS; t++) {
            gap *= persistence;
            curve[t] = logLimit - gap;
        }
        return curve;
    }
}
