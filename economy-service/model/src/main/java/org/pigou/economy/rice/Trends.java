package org.pigou.economy.rice;

import static org.pigou.economy.rice.World.PERIODS;

import org.pigou.climate.rice.RiceClimate;
import org.pigou.numerics.QuickMath;

/** What happens to a region whatever its policy, by decade. */
final class Trends {
    final Region region;
    final RegionalParameters own;
    final double capitalShare;
    /** (1 − δ)¹⁰. */
    final double durability;

    final double discountFactor;
    final double[] population = new double[PERIODS];
    final double[] logIntensity;
    final double[] logProductivity;

    /** With the shocks. */
    final double productivityGrowth;

    final double productivityLimit;

    private final double[] logPopulation;
    private final double initialLogDemand;

    Trends(Region region, RegionalParameters own, RiceParameters world) {
        this.region = region;
        this.own = own;
        capitalShare = world.capitalShare();
        durability = Math.pow(1 - world.depreciation(), RiceClimate.YEARS);
        discountFactor = world.discountFactor();

        double weight = world.worldProductivityWeight();
        double shock = weight * world.worldProductivityShock() + (1 - weight) * own.productivityShock();
        productivityGrowth = own.productivityGrowth() + region.risk.growthSd() * shock;
        productivityLimit = own.productivityLimit() * region.risk.limitFactor(shock);
        logProductivity = logCurve(productivityGrowth, productivityLimit);
        logPopulation = logCurve(own.populationGrowth(), own.populationLimit() / own.initialPopulation());
        logIntensity = logCurve(own.intensityGrowth(), own.intensityLimit());
        for (int t = 0; t < PERIODS; t++) {
            population[t] = own.initialPopulation() * QuickMath.exp(logPopulation[t]);
        }

        // A₀ gives the initial output if carbon costs just ξ₁.
        double share = own.energyShare();
        double price = world.extraction().extractionCost() + own.energyMarkup();
        double output = own.initialOutput() * own.damageDivisor(RiceClimate.INITIAL_TEMPERATURE) / (1 - share);
        initialLogDemand = QuickMath.log(price)
                + (1 - share) * QuickMath.log(RegionalDecade.BILLIONS_PER_TRILLION * share * output / price)
                - capitalShare * QuickMath.log(own.initialCapital());
    }

    /** ln(1000 β A L^(1−α−β)). */
    double logEnergyDemand(int t) {
        return initialLogDemand + logProductivity[t] + (1 - capitalShare - own.energyShare()) * logPopulation[t];
    }

    /** ln x · (1 − exp(−|g / ln x| t)): a trend that starts at the growth rate g and approaches the limit x (eqs. 4.1 and 4.2). */
    private static double[] logCurve(double growth, double limit) {
        double[] curve = new double[PERIODS];
        double logLimit = QuickMath.log(limit);
        double closed = logLimit == 0 ? 0 : -Math.expm1(-Math.abs(growth / logLimit));
        double value = 0;
        for (int t = 1; t < PERIODS; t++) {
            value += closed * (logLimit - value);
            curve[t] = value;
        }
        return curve;
    }
}
