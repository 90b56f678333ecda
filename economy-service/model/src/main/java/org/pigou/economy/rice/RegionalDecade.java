package org.pigou.economy.rice;

import static org.pigou.climate.rice.RiceClimate.YEARS;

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
    final Production production;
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

    /** The guess of K′ / wealth. It is 0 in the last decade, after which nothing counts. */
    double savedShare;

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
    /** What a dollar of the next decade is worth in this one: the ratio of discounted marginal utilities, b (L′/C′) / (L/C). */
    double goodsDiscountFactor;
    /** The region's part of the scarcity rent: what a tonne extracted now adds to its costs from now on, in US$/tC. */
    double scarcityRent;
    /** Capital's discounted gross return less 1. The Euler equation asks for 0. */
    double eulerError;

    private final RegionalParameters parameters;
    /** The share of capital that outlasts the decade. It is 0 in the last, where nothing is invested or disinvested. */
    private final double undepreciatedShare;
    /** {@link Production#logScale}. */
    private final double logScale;
    /** The discount factor of utility a head since the decade before: b, times the growth factor of population. */
    private final double utilityDiscountFactor;

    /** 1/Ω. */
    private double damageDivisor;

    /** ln Y, of output before damages and the cost of energy. */
    private double logGrossOutput;
    /** Y. */
    private double grossOutput;
    /** The energy that a dollar buys: 1 / {@link #energyPrice}. */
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
        logScale = trends.logScale(t);
        production = trends.production;
        undepreciatedShare = t == World.PERIODS - 1 ? 0 : trends.undepreciatedShare;
        utilityDiscountFactor = t == 0 ? 1 : trends.discountFactor * population / trends.population[t - 1];
        capital = parameters.initialCapital();
    }

    /** Finds the output at which the marginal product of energy equals its price. */
    void chooseEnergy(double temperature, double extractionCost, double carbonPrice) {
        damageDivisor = parameters.damageDivisor(temperature);
        damageFactor = 1 / damageDivisor;
        double price = energyPrice(extractionCost, carbonPrice);
        energyPerDollar = 1 / price;
        logGrossOutput = production.logGrossOutput(logScale, QuickMath.log(capital), QuickMath.log(price));
    }

    /**
     * Turns the logarithm of {@link #chooseEnergy} into Y and ES = 1000 β Y / price. It is a step of its own so that the
     * processor can work on several regions at once.
     */
    void produce() {
        grossOutput = QuickMath.exp(logGrossOutput);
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

    /**
     * Takes damages and the cost of energy from gross output Y, Q = Ω (Y − cᴱ ES) (eq. A.4). Then divides wealth between
     * consumption and next decade's capital, 10 C + K′ = 10 Q + (1 − δ_K)¹⁰ K (eqs. A.8 and A.9).
     *
     * @return K′
     */
    double allocateOutput(double extractionCost) {
        netOutput = damageFactor * (grossOutput - energyCost(extractionCost) * energy * (1 / BILLIONS_PER_TRILLION));
        wealth = YEARS * netOutput + undepreciatedShare * capital;
        capitalIncome = YEARS * production.capitalShare * damageFactor * grossOutput + undepreciatedShare * capital;
        consumption = (1 - savedShare) * wealth * (1.0 / YEARS);
        return savedShare * wealth;
    }

    /** What a tonne extracted adds to this decade's own costs, if it raises the cost of extraction by this slope. */
    double ownRent(double extractionSlope) {
        return damageFactor * energy * YEARS * extractionSlope;
    }

    /** One step of the backward pass: adds the later decades' rent to this one's, and checks the Euler equation. */
    void stepBack(RegionalDecade next, double extractionSlope) {
        goodsDiscountFactor = next.utilityDiscountFactor * consumption / next.consumption;
        scarcityRent = ownRent(extractionSlope) + goodsDiscountFactor * next.scarcityRent;
        eulerError = goodsDiscountFactor * next.capitalIncome / next.capital - 1;
    }

    /** The saving ratio z = K′ / (10 C) that the Euler equation asks of the decade before, if this one's is as given. */
    double savingRatioBefore(double savingRatio) {
        return utilityDiscountFactor * capitalIncome / wealth * (1 + savingRatio);
    }

    /** The relative gap between the price of energy at this q and p, and the marginal product of the energy chosen. */
    double energyError(double extractionCost, double carbonPrice) {
        return Math.abs(energyPrice(extractionCost, carbonPrice) * energyPerDollar - 1);
    }

    /** −d ln ES / dq: the share by which energy, and so emissions, fall for each dollar on the cost of extraction. */
    double responseToCost() {
        return production.demandElasticity * energyPerDollar;
    }

    /** −d ln ES / dp: the same for each dollar on the carbon price. */
    double responseToCarbonPrice() {
        return responseToCost() * intensity * damageDivisor;
    }

    /** d ln(wealth) / d ln K at given prices. */
    double wealthElasticity() {
        return elasticityOf(wealth);
    }

    /** d ln(capital times its gross return) / d ln K at given prices. */
    double capitalIncomeElasticity() {
        return elasticityOf(capitalIncome);
    }

    /** For a sum of the undepreciated capital and a multiple of output. */
    private double elasticityOf(double sum) {
        return production.capitalElasticity + (1 - production.capitalElasticity) * undepreciatedShare * capital / sum;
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
