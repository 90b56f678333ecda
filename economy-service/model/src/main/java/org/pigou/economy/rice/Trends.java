package org.pigou.economy.rice;

import static org.pigou.economy.rice.World.PERIODS;

import org.pigou.climate.rice.RiceClimate;
import org.pigou.numerics.QuickMath;

/** A region's exogenous paths, by decade: population L, productivity A and carbon intensity Z (eqs. A.5 to A.7). */
final class Trends {
    final Region region;
    final RegionalParameters parameters;
    final double capitalShare;
    /** The share of capital that outlasts a decade, (1 − δ_K)¹⁰. */
    final double undepreciatedShare;

    final double discountFactor;
    /** L, in millions. */
    final double[] population = new double[PERIODS];
    /** ln Z. Carbon intensity is 1 in 2005. */
    final double[] logIntensity;
    /** ln(A / A₀). */
    final double[] logProductivity;

    /** Productivity's initial growth rate, after the shocks. */
    final double productivityGrowth;

    /** Productivity's limit, after the shocks. */
    final double productivityLimit;

    private final double[] logPopulation;
    private final double initialLogDemand;

    Trends(Region region, RegionalParameters regional, RiceParameters world) {
        this.region = region;
        this.parameters = regional;
        capitalShare = world.capitalShare();
        undepreciatedShare = Math.pow(1 - world.depreciation(), RiceClimate.YEARS);
        discountFactor = world.discountFactor();

        double weight = world.worldProductivityWeight();
        double shock = weight * world.worldProductivityShock() + (1 - weight) * regional.productivityShock();
        productivityGrowth = regional.productivityGrowth() + region.risk.growthSd() * shock;
        productivityLimit = regional.productivityLimit() * region.risk.limitFactor(shock);
        logProductivity = logCurve(productivityGrowth, productivityLimit);
        logPopulation =
                logCurve(regional.populationGrowth(), regional.populationLimit() / regional.initialPopulation());
        logIntensity = logCurve(regional.intensityGrowth(), regional.intensityLimit());
        for (int t = 0; t < PERIODS; t++) {
            population[t] = regional.initialPopulation() * QuickMath.exp(logPopulation[t]);
        }

        // A₀ gives the initial output if carbon costs just ξ₁.
        double share = regional.energyShare();
        double price = world.extraction().extractionCost() + regional.energyMarkup();
        double output =
                regional.initialOutput() * regional.damageDivisor(RiceClimate.INITIAL_TEMPERATURE) / (1 - share);
        initialLogDemand = QuickMath.log(price)
                + (1 - share) * QuickMath.log(RegionalDecade.BILLIONS_PER_TRILLION * share * output / price)
                - capitalShare * QuickMath.log(regional.initialCapital());
    }

    /** ln(1000 β A L^(1−α−β)). */
    double logEnergyDemand(int t) {
        return initialLogDemand + logProductivity[t] + (1 - capitalShare - parameters.energyShare()) * logPopulation[t];
    }

    /**
     * The logarithm of a trend that starts at 1 with the growth rate g and approaches the limit x:
     * ln x · (1 − exp(−|g / ln x| t)). This is what the text before eq. 4.1 derives; that equation itself is misprinted.
     */
    private static double[] logCurve(double growth, double limit) {
        double[] curve = new double[PERIODS];
        double logLimit = QuickMath.log(limit);
        double convergence = logLimit == 0 ? 0 : -Math.expm1(-Math.abs(growth / logLimit));
        double logLevel = 0;
        for (int t = 1; t < PERIODS; t++) {
            logLevel += convergence * (logLimit - logLevel);
            curve[t] = logLevel;
        }
        return curve;
    }
}
