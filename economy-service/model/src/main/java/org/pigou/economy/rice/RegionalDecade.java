package org.pigou.economy.rice;

import static org.pigou.climate.rice.RiceClimate.YEARS;

import org.jspecify.annotations.Nullable;
import org.pigou.numerics.QuickMath;

/**
 * One decade of a region that neither trades nor lends, and takes the temperature and the prices of carbon as given.
 * Money is in trillions of US$ a year, energy S in GtC at 2005's carbon intensity, and prices in US$/tC.
 */
final class RegionalDecade {
    /** A price in US$/tC times an amount in GtC is in billions. */
    static final double BILLIONS_PER_TRILLION = 1000;

    final Region region;
    final int period;
    final double population;
    final double intensity;
    /** ln(A / A₀). */
    final double logProductivity;

    double capital;
    double outputKept;
    double energy;
    double netOutput;
    double consumption;
    /** K′. */
    double nextCapital;
    /** μ′/μ, with μ = bᵗ L / C: what a dollar of the next decade is worth in this one. */
    double discount;
    /** What a GtC extracted now adds to the region's costs from now on. */
    double rent;
    /** The ratio z = K′ / 10 C that the saving condition asks for. */
    double bestThrift;

    private final RegionalParameters own;
    private final double capitalShare;
    /** The share of capital that outlasts the decade. In the last, nothing is invested or disinvested. */
    private final double durability;
    /** ln(1000 β A L^(1−α−β)). */
    private final double logEnergyDemand;
    /** b L / the last decade's L. */
    private final double patience;
    /** 1/(1 − β). */
    private final double demandElasticity;

    /** 1/(1000 β). */
    private final double outputPerSpending;

    private double damageDivisor;
    private double logEnergy;
    private double energyPrice;
    private double wealth;
    /** R K. */
    private double capitalIncome;

    RegionalDecade(Trends trends, int t) {
        region = trends.region;
        own = trends.own;
        period = t;
        population = trends.population[t];
        intensity = QuickMath.exp(trends.logIntensity[t]);
        logProductivity = trends.logProductivity[t];
        capitalShare = trends.capitalShare;
        durability = t == World.PERIODS - 1 ? 0 : trends.durability;
        logEnergyDemand = trends.logEnergyDemand(t);
        patience = t == 0 ? 1 : trends.discountFactor * population / trends.population[t - 1];
        demandElasticity = 1 / (1 - own.energyShare());
        outputPerSpending = 1 / (BILLIONS_PER_TRILLION * own.energyShare());
        capital = own.initialCapital();
    }

    /** Finds the ln S at which 1000 β Y / S equals the price of energy. */
    void priceEnergy(double temperature, double extractionCost, double carbonPrice) {
        damageDivisor = own.damageDivisor(temperature);
        outputKept = 1 / damageDivisor;
        energyPrice = energyPrice(extractionCost, carbonPrice);
        logEnergy = (logEnergyDemand + capitalShare * QuickMath.log(capital) - QuickMath.log(energyPrice))
                * demandElasticity;
    }

    /** Apart from {@link #priceEnergy}, so that the processor can work on several regions at once. */
    void buyEnergy() {
        energy = QuickMath.exp(logEnergy);
    }

    /** q + markup + p Z / Ω. Only the first two are lost: what is paid for p comes back as a lump sum. */
    double energyPrice(double extractionCost, double carbonPrice) {
        return extractionCost + own.energyMarkup() + carbonPrice * intensity * damageDivisor;
    }

    double emissions() {
        return intensity * energy;
    }

    /** The fall of emissions for each dollar on the extraction cost. */
    double emissionsResponse() {
        return emissions() * demandElasticity / energyPrice;
    }

    /** Q = Ω (Y − cost of energy); then splits the wealth between consumption and capital in the ratio z. */
    void produce(double extractionCost, double thrift) {
        double grossOutput = energyPrice * energy * outputPerSpending;
        netOutput = outputKept
                * (grossOutput - (extractionCost + own.energyMarkup()) * energy * (1 / BILLIONS_PER_TRILLION));
        wealth = YEARS * netOutput + durability * capital;
        capitalIncome = YEARS * capitalShare * outputKept * grossOutput + durability * capital;
        consumption = wealth / (YEARS * (1 + thrift));
        nextCapital = YEARS * consumption * thrift;
    }

    /** Values the future from the next decade, if there is one, and returns the relative error of the saving condition, μ = μ′ R′. */
    double lookAhead(@Nullable RegionalDecade next, double extractionSlope) {
        rent = outputKept * energy * YEARS * extractionSlope;
        if (next == null) {
            return 0;
        }
        discount = next.patience * consumption / next.consumption;
        rent += discount * next.rent;
        bestThrift = next.patience * next.capitalIncome / next.wealth * (1 + next.bestThrift);
        return Math.abs(discount * next.capitalIncome / nextCapital - 1);
    }

    /** The relative error of the energy condition at these prices. */
    double energyError(double extractionCost, double carbonPrice) {
        return Math.abs(energyPrice(extractionCost, carbonPrice) / energyPrice - 1);
    }

    /** H, the output lost to a further degree. */
    double marginalDamage(double temperature) {
        return netOutput * own.marginalDamage(temperature, outputKept);
    }

    double savingRate() {
        return 1 - consumption / netOutput;
    }

    /** L ln(consumption a head, in US$). */
    double utility() {
        return population * QuickMath.log(1e6 * consumption / population);
    }
}
