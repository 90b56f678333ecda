package org.pigou.economy.rice;

import static org.pigou.climate.rice.RiceClimate.YEARS;
import static org.pigou.economy.rice.World.PERIODS;

import java.util.Arrays;
import org.pigou.climate.rice.RiceClimate;

/**
 * A region that neither trades nor lends, and takes the temperature and the prices of carbon as given. Money is in
 * trillions of US$ a year, energy S in GtC at 2005's carbon intensity, and prices in US$/tC.
 */
final class RegionalEconomy {
    /** A price in US$/tC times an amount in GtC is in billions. */
    static final double BILLIONS_PER_TRILLION = 1000;

    final Region region;
    final double[] population = new double[PERIODS];
    final double[] intensity = new double[PERIODS];
    /** ln(A / A₀). */
    final double[] logProductivity;

    final double[] capital = new double[PERIODS + 1];
    final double[] outputKept = new double[PERIODS];
    final double[] energy = new double[PERIODS];
    final double[] netOutput = new double[PERIODS];
    final double[] consumption = new double[PERIODS];

    private final RegionalParameters own;
    private final double capitalShare;
    private final double capitalLeft;
    private final double discountFactor;
    /** ln(1000 β A L^(1−α−β)). */
    private final double[] logEnergyDemand = new double[PERIODS];

    private final double[] energyPrice = new double[PERIODS];
    private final double[] grossOutput = new double[PERIODS];
    private final double[] climateValues = new double[RiceClimate.STATES];

    RegionalEconomy(Region region, RegionalParameters own, RiceParameters world) {
        this.region = region;
        this.own = own;
        capitalShare = world.capitalShare();
        capitalLeft = Math.pow(1 - world.depreciation(), YEARS);
        discountFactor = Math.pow(1 + world.timePreference(), -YEARS);
        capital[0] = own.initialCapital();

        double weight = world.worldProductivityWeight();
        double shock = weight * world.worldProductivityShock() + (1 - weight) * own.productivityShock();
        logProductivity = logCurve(
                own.productivityGrowth() + region.risk.growthSd() * shock,
                own.productivityLimit() * region.risk.limitFactor(shock));
        double[] logPopulation = logCurve(own.populationGrowth(), own.populationLimit() / own.initialPopulation());
        double[] logIntensity = logCurve(own.intensityGrowth(), own.intensityLimit());

        // A₀ gives the initial output if carbon costs just ξ₁.
        double share = own.energyShare();
        double price = world.extraction().extractionCost() + own.energyMarkup();
        double output = own.initialOutput() / (own.outputKept(RiceClimate.INITIAL_TEMPERATURE) * (1 - share));
        double initialDemand = Math.log(price)
                + (1 - share) * Math.log(BILLIONS_PER_TRILLION * share * output / price)
                - capitalShare * Math.log(capital[0]);
        for (int t = 0; t < PERIODS; t++) {
            population[t] = own.initialPopulation() * Math.exp(logPopulation[t]);
            intensity[t] = Math.exp(logIntensity[t]);
            logEnergyDemand[t] = initialDemand + logProductivity[t] + (1 - capitalShare - share) * logPopulation[t];
        }
    }

    /** ln x · (1 − exp(−|g / ln x| t)): a trend that starts at the growth rate g and approaches the limit x (eqs. 4.1 and 4.2). */
    private static double[] logCurve(double growth, double limit) {
        double[] curve = new double[PERIODS];
        double logLimit = Math.log(limit);
        double closed = logLimit == 0 ? 0 : -Math.expm1(-Math.abs(growth / logLimit));
        for (int t = 1; t < PERIODS; t++) {
            curve[t] = curve[t - 1] + closed * (logLimit - curve[t - 1]);
        }
        return curve;
    }

    /** Buys energy until 1000 β Y / S equals its price, and returns the emissions. */
    double buyEnergy(int t, double temperature, double extractionCost, double carbonPrice) {
        outputKept[t] = own.outputKept(temperature);
        double price = energyPrice(t, extractionCost, carbonPrice);
        energyPrice[t] = price;
        energy[t] = Math.exp(
                (logEnergyDemand[t] + capitalShare * Math.log(capital[t]) - Math.log(price)) / (1 - own.energyShare()));
        return emissions(t);
    }

    /** q + markup + p Z / Ω. Only the first two are lost: what is paid for p comes back as a lump sum. */
    double energyPrice(int t, double extractionCost, double carbonPrice) {
        return extractionCost + own.energyMarkup() + carbonPrice * intensity[t] / outputKept[t];
    }

    double emissions(int t) {
        return intensity[t] * energy[t];
    }

    /** The fall of emissions for each dollar on the extraction cost. */
    double emissionsResponse(int t) {
        return emissions(t) / (energyPrice[t] * (1 - own.energyShare()));
    }

    /** Q = Ω (Y − cost of energy); then splits the wealth between consumption and capital in the ratio z = K′ / 10 C. */
    void produce(int t, double extractionCost, double thrift) {
        grossOutput[t] = energyPrice[t] * energy[t] / (BILLIONS_PER_TRILLION * own.energyShare());
        netOutput[t] = outputKept[t]
                * (grossOutput[t] - (extractionCost + own.energyMarkup()) * energy[t] / BILLIONS_PER_TRILLION);
        consumption[t] = wealth(t) / (YEARS * (1 + thrift));
        capital[t + 1] = YEARS * consumption[t] * thrift;
    }

    double savingRate(int t) {
        return 1 - consumption[t] / netOutput[t];
    }

    /** The capital that outlasts the period. In the last, nothing is invested or disinvested. */
    private double capitalLeft(int t) {
        return t == PERIODS - 1 ? 0 : capitalLeft * capital[t];
    }

    private double wealth(int t) {
        return YEARS * netOutput[t] + capitalLeft(t);
    }

    /**
     * Goes back through time. Adds the region's losses from a tonne extracted and a tonne emitted, each at its own
     * interest rate, to the world's rent and social cost, and fills in the ratios z that its saving condition asks for.
     *
     * @return the largest relative error of that condition
     */
    double lookBack(World world, double[] thrift, int first) {
        Arrays.fill(climateValues, 0);
        double rent = 0;
        double discount = 0;
        double error = 0;
        thrift[first + PERIODS - 1] = 0;
        for (int t = PERIODS - 1; t >= 0; t--) {
            rent = discount * rent + outputKept[t] * energy[t] * YEARS * world.extractionSlope[t];
            world.rent[t] += rent;

            for (int i = 0; i < climateValues.length; i++) {
                climateValues[i] *= discount;
            }
            world.socialCost[t] += BILLIONS_PER_TRILLION * YEARS * climateValues[RiceClimate.AIR];
            world.climate.pullBack(world.state[t][RiceClimate.AIR], climateValues);
            climateValues[RiceClimate.SURFACE] +=
                    netOutput[t] * own.marginalDamage(world.temperature(t), outputKept[t]);

            if (t > 0) {
                double patience = discountFactor * population[t] / population[t - 1];
                double capitalIncome = YEARS * capitalShare * outputKept[t] * grossOutput[t] + capitalLeft(t);
                thrift[first + t - 1] = patience * capitalIncome / wealth(t) * (1 + thrift[first + t]);
                // μ(t) / μ(t − 1), with μ = bᵗ L / C.
                discount = patience * consumption[t - 1] / consumption[t];
                error = Math.max(error, Math.abs(discount * capitalIncome / capital[t] - 1));
            }
        }
        return error;
    }

    /** The relative error of the energy condition at these prices. */
    double energyError(int t, double extractionCost, double carbonPrice) {
        return Math.abs(energyPrice(t, extractionCost, carbonPrice) / energyPrice[t] - 1);
    }

    /** Σ bᵗ L ln(consumption a head, in US$). */
    double welfare() {
        double welfare = 0;
        for (int t = PERIODS - 1; t >= 0; t--) {
            welfare = discountFactor * welfare + population[t] * Math.log(1e6 * consumption[t] / population[t]);
        }
        return welfare;
    }
}
