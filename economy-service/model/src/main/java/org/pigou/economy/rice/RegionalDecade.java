package org.pigou.economy.rice;

import static org.pigou.climate.rice.RiceClimate.YEARS;

import org.jspecify.annotations.Nullable;
import org.pigou.numerics.QuickMath;

/**
 * One decade of one region's economy. The region neither trades nor lends, and takes the temperature, the cost of
 * extraction q and its carbon price p as given. Equations' numbers are those of von Below (2011), chapter 4.
 *
 * <p>Flows of money are in trillions of US$ a year, and prices in US$/tC. Energy services ES are in GtC a year at the
 * carbon intensity of 2005. A prime marks the next decade, as in K′.
 */
final class RegionalDecade {
    /** A price in US$/tC times an amount in GtC is in billions of US$. */
    static final double BILLIONS_PER_TRILLION = 1000;

    /** Trillions of US$ for each million people are millions of US$ a head. */
    private static final double MILLION = 1e6;

    final Region region;
    final int period;
    /** Population L, in millions. */
    final double population;
    /** Carbon intensity Z: emissions for each unit of energy services. */
    final double intensity;
    /** ln(A / A₀), the growth of total factor productivity since 2005. */
    final double logProductivityGain;

    /** The region's bloc in its {@link Taxation}. */
    final int bloc;
    /** The tax that the request gives the region, in US$/tC. */
    final double prescribedTax;

    /** The region's carbon tax τ, once the world is solved. */
    double carbonTax;
    /** The region's own social cost of carbon: its part of the damage from a tonne emitted anywhere, in US$/tC. */
    double socialCost;
    /** Capital K at the start of the decade. */
    double capital;
    /** The damage factor Ω: the share of output that warming leaves. */
    double damageFactor;
    /** Energy services ES. */
    double energy;
    /** Output Q, after damages and the cost of energy. */
    double netOutput;
    /** Consumption C. */
    double consumption;
    /** Capital K′ at the start of the next decade. */
    double nextCapital;
    /** What a dollar of the next decade is worth in this one: the ratio of discounted marginal utilities, b (L′/C′) / (L/C). */
    double goodsDiscountFactor;
    /** The region's part of the scarcity rent: what a tonne extracted now adds to its costs from now on, in US$/tC. */
    double scarcityRent;
    /** The saving ratio z = K′ / (10 C) that the Euler equation asks for. */
    double optimalSavingRatio;

    private final RegionalParameters parameters;
    private final Production production;
    /** The share of capital that outlasts the decade. It is 0 in the last, where nothing is invested or disinvested. */
    private final double undepreciatedShare;
    /** ln A. */
    private final double logProductivity;
    /** ln L. */
    private final double logPopulation;
    /** The discount factor of utility a head since the decade before: b, times the growth factor of population. */
    private final double utilityDiscountFactor;

    /** 1/Ω. */
    private double damageDivisor;

    /** ln Y, of output before damages and the cost of energy. */
    private double logGrossOutput;
    /** Y. */
    private double grossOutput;
    /** The price of energy to its users. */
    private double energyPrice;
    /** 1 / energyPrice. A sweep would otherwise divide by that price three times. */
    private double energyPerDollar;
    /** What the decade has to consume or pass on: ten years' output, and the undepreciated capital. */
    private double wealth;
    /** Capital times its gross return over the decade. */
    private double capitalIncome;

    RegionalDecade(Trends trends, int t, int bloc, double prescribedTax) {
        region = trends.region;
        parameters = trends.parameters;
        period = t;
        this.bloc = bloc;
        this.prescribedTax = prescribedTax;
        population = trends.population[t];
        intensity = QuickMath.exp(trends.logIntensity[t]);
        logProductivityGain = trends.logProductivityGain[t];
        logProductivity = trends.logProductivity(t);
        logPopulation = trends.logPopulation(t);
        production = trends.production;
        undepreciatedShare = t == World.PERIODS - 1 ? 0 : trends.undepreciatedShare;
        utilityDiscountFactor = t == 0 ? 1 : trends.discountFactor * population / trends.population[t - 1];
        capital = parameters.initialCapital();
    }

    /**
     * Finds the energy whose marginal product equals its price, 1000 β Y / ES = price, and the output that it gives. With Y₁
     * the output of one unit of energy, Y = Y₁ ES^β, and so ES = (1000 β Y₁ / price)^(1/(1 − β)).
     */
    void chooseEnergy(double temperature, double extractionCost, double carbonPrice) {
        damageDivisor = parameters.damageDivisor(temperature);
        damageFactor = 1 / damageDivisor;
        energyPrice = energyPrice(extractionCost, carbonPrice);
        double logCapital = QuickMath.log(capital);
        double logUnitOutput =
                production.logGrossOutput(logProductivity, logCapital, logPopulation, /* logEnergy= */ 0);
        double logEnergy = (production.logEnergySpending + logUnitOutput - QuickMath.log(energyPrice))
                * production.demandElasticity;
        logGrossOutput = production.logGrossOutput(logProductivity, logCapital, logPopulation, logEnergy);
    }

    /**
     * Turns the logarithms of {@link #chooseEnergy} into Y and ES. It is a step of its own so that the processor can work on
     * several regions at once.
     */
    void produce() {
        grossOutput = QuickMath.exp(logGrossOutput);
        energyPerDollar = 1 / energyPrice;
        energy = production.energySpending * energyPerDollar * grossOutput;
    }

    /** The cost of energy, cᴱ = q + mkup (eq. A.10). */
    private double energyCost(double extractionCost) {
        return extractionCost + parameters.energyMarkup();
    }

    /**
     * The price of energy to its users, cᴱ + p Z / Ω. Only cᴱ uses up output: what is paid for carbon comes back as a
     * lump sum.
     */
    double energyPrice(double extractionCost, double carbonPrice) {
        return energyCost(extractionCost) + carbonPrice * intensity * damageDivisor;
    }

    /** Industrial emissions in GtC a year, E = Z · ES. Eq. A.7 prints Z on the other side, against the thesis's own text. */
    double emissions() {
        return intensity * energy;
    }

    /** −dE/dq: the fall in emissions for each dollar on the cost of extraction. */
    double emissionsResponse() {
        return emissions() * production.demandElasticity * energyPerDollar;
    }

    /**
     * Takes damages and the cost of energy from gross output Y, Q = Ω (Y − cᴱ ES) (eq. A.4). Then divides wealth between
     * consumption and next decade's capital, 10 C + K′ = 10 Q + (1 − δ_K)¹⁰ K (eqs. A.8 and A.9).
     *
     * @param savingRatio z = K′ / (10 C)
     */
    void allocateOutput(double extractionCost, double savingRatio) {
        netOutput = damageFactor * (grossOutput - energyCost(extractionCost) * energy * (1 / BILLIONS_PER_TRILLION));
        wealth = YEARS * netOutput + undepreciatedShare * capital;
        capitalIncome = YEARS * production.capitalShare * damageFactor * grossOutput + undepreciatedShare * capital;
        consumption = wealth / (YEARS * (1 + savingRatio));
        nextCapital = YEARS * consumption * savingRatio;
    }

    /**
     * One step of the backward pass: finds the scarcity rent and the optimal saving ratio from the next decade's.
     *
     * @param next null in the last decade, after which nothing counts
     * @param extractionSlope the rise in the cost of extraction for each GtC extracted
     * @return the relative error of the Euler equation, by which capital's discounted gross return is 1
     */
    double stepBack(@Nullable RegionalDecade next, double extractionSlope) {
        scarcityRent = damageFactor * energy * YEARS * extractionSlope;
        if (next == null) {
            return 0;
        }
        goodsDiscountFactor = next.utilityDiscountFactor * consumption / next.consumption;
        scarcityRent += goodsDiscountFactor * next.scarcityRent;
        optimalSavingRatio =
                next.utilityDiscountFactor * next.capitalIncome / next.wealth * (1 + next.optimalSavingRatio);
        return Math.abs(goodsDiscountFactor * next.capitalIncome / nextCapital - 1);
    }

    /** The relative gap between the price of energy at this q and p, and the marginal product of the energy chosen. */
    double energyError(double extractionCost, double carbonPrice) {
        return Math.abs(energyPrice(extractionCost, carbonPrice) * energyPerDollar - 1);
    }

    /** −dQ/dT: the output lost to a further degree of warming. */
    double marginalDamage(double temperature) {
        return netOutput * parameters.marginalDamage(temperature, damageFactor);
    }

    /** Investment as a share of output, I/Q. */
    double savingRate() {
        return 1 - consumption / netOutput;
    }

    /** U = L ln c, with consumption a head c in US$ a year (eq. A.3). */
    double utility() {
        return population * QuickMath.log(MILLION * consumption / population);
    }
}
