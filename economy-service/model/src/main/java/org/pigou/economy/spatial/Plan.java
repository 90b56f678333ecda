package org.pigou.economy.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.numerics.FixedPoint;

/**
 * The planner's use of fuel (eqs. 71 to 77). In each band, fuel's marginal product times the costate of capital λ_K equals
 * the shadow price of fuel: the reserve's rent μ_R plus the marginal damage −βλ_M (eq. 73). Under laissez-faire
 * everyone takes the climate as given, so that price is the rent alone (sections 3.3 and 3.4).
 *
 * <p>The plan is found by iterating on a guess. That holds the logarithm of the shadow price in each period, and then the
 * lagged log carbon of {@link BandClimate}. Prices in goods are in trillions of US$ per GtC.
 */
final class Plan {
    /** The largest error that a solution may leave in any of its conditions. */
    static final double TOLERANCE = 1e-10;

    final WorldEconomy economy;
    double residual;

    private final boolean negishi;
    /** ln μ_R: the rent of the reserve, in discounted utility. */
    private double logRent;
    /** −βλ_M: the damage from each period's fuel that its users pay for, in discounted utility. */
    private double[] marginalDamage = new double[0];

    private Plan(SpatialParameters parameters, List<Band> bands, BandClimate climate) {
        // Under Negishi weights a dollar counts the same in every band, so all face one price in goods, not in utility.
        negishi = parameters.welfareWeights() == SpatialParameters.Weights.NEGISHI;
        economy = new WorldEconomy(parameters, bands, climate, !negishi);
    }

    static Plan solve(SpatialParameters parameters, List<Band> bands, BandClimate climate, Monitor monitor) {
        Plan plan = new Plan(parameters, bands, climate);
        if (FixedPoint.solve(plan::sweep, plan.roughGuess(), TOLERANCE, FixedPoint.EVER_MORE_CAUTIOUS, monitor)
                .isEmpty()) {
            throw ModelException.notConverged(
                    "the planner's prices of fuel did not settle. Try parameters nearer to their defaults.");
        }
        return plan;
    }

    /** A band's carbon tax, −βλ_M/λ_K: the marginal damage in its own goods. */
    double carbonTax(Band band, int t) {
        return marginalDamage[t] / Math.exp(logCapitalCostate(band, t));
    }

    /** A band's scarcity rent, μ_R/λ_K: the reserve's rent in its own goods. */
    double scarcityRent(Band band, int t) {
        return Math.exp(logRent - logCapitalCostate(band, t));
    }

    /** The world price of fuel: the rent to an owner with the world's average consumption (eq. 63). */
    double worldPrice(int t) {
        return Math.exp(logRent - economy.logAverageMarginalUtility(t));
    }

    /** The carbon tax of someone with the world's average consumption. */
    double averageTax(int t) {
        return marginalDamage[t] / Math.exp(economy.logAverageMarginalUtility(t));
    }

    /** The tax on a unit of fuel, τ*: the band's shadow price of fuel less the world price (eq. 77). */
    double unitTax(Band band, int t) {
        // With transfers a band's rent is the world price, and subtracting the two would leave only rounding.
        return carbonTax(band, t) + (economy.parameters.transfers() ? 0 : scarcityRent(band, t) - worldPrice(t));
    }

    /** The unit taxes, by budget and period. */
    double[][] unitTaxes() {
        return economy.bands.stream()
                .limit(economy.budgets.size())
                .map(band -> IntStream.range(0, economy.periods)
                        .mapToDouble(t -> unitTax(band, t))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The tax on the owners' profits that could replace the unit tax, θ* (eq. 78): the damage's share of the shadow price. */
    double profitTax(int t) {
        return marginalDamage[t] / (marginalDamage[t] + Math.exp(logRent));
    }

    /** The welfare weight v of a band's utility (eq. 72). */
    double welfareWeight(Band band, int t) {
        return Math.exp(logCapitalCostate(band, t) - logOwnMarginalUtility(band, t));
    }

    /** ln λ_K: what the planner gains from a unit of a band's goods. */
    private double logCapitalCostate(Band band, int t) {
        return negishi ? economy.logAverageMarginalUtility(t) : logOwnMarginalUtility(band, t);
    }

    private double logOwnMarginalUtility(Band band, int t) {
        return economy.logMarginalUtility(economy.budget(band).logConsumptionPerPerson(t), t);
    }

    /** Without Negishi weights the shadow price is in utility, and is guessed constant, at about the first price in goods. */
    private double[] roughGuess() {
        double[] guess = economy.roughGuess();
        SpatialParameters.Production world = economy.parameters.production();
        if (!negishi) {
            Arrays.fill(
                    guess,
                    0,
                    economy.periods,
                    guess[0]
                            + economy.logMarginalUtility(
                                    Math.log(world.initialOutput() / world.initialPopulation()), 0));
        }
        return guess;
    }

    /** Lets the economy respond to a guess, fills in the shadow prices that its path calls for, and returns the largest error. */
    private double sweep(double[] guess, double[] image) {
        int periods = economy.periods;
        double error =
                economy.respond((budget, t) -> guess[t] - (negishi ? 0 : economy.parameters.logDiscount(t)), guess);
        double[] fuel = economy.fuel();
        double[] carbon = economy.climate.carbon(fuel);
        // The utility of the unit in which the guess holds its prices.
        double[] logNumeraire = IntStream.range(0, periods)
                .mapToDouble(t -> negishi ? economy.logAverageMarginalUtility(t) : 0)
                .toArray();
        marginalDamage = economy.parameters.policy() == SpatialParameters.Policy.LAISSEZ_FAIRE
                ? new double[periods]
                : economy.climate.marginalDamageOfFuel(
                        IntStream.range(0, periods)
                                .mapToDouble(t -> lossOfWelfare(t, logNumeraire[t]))
                                .toArray(),
                        carbon);

        // The last period's fuel harms no one, so the reserve is always used up, and that period's price is the rent.
        logRent = economy.clearingLogRent(
                trialLogRent -> IntStream.range(0, periods)
                        .mapToDouble(t ->
                                economy.demandAfter(fuel[t], logPrice(trialLogRent, t) - logNumeraire[t] - guess[t]))
                        .sum(),
                guess[periods - 1] + logNumeraire[periods - 1]);
        for (int t = 0; t < periods; t++) {
            image[t] = logPrice(logRent, t) - logNumeraire[t];
            error = Math.max(error, Math.abs(image[t] - guess[t]));
        }
        residual = Math.max(error, economy.updateClimate(carbon, image));
        return residual;
    }

    /** The welfare lost in a period to one more unit of its lagged log carbon, through output and directly (eq. 76). */
    private double lossOfWelfare(int t, double logNumeraire) {
        double loss = 0;
        for (Band band : economy.bands) {
            double logOwn = logOwnMarginalUtility(band, t);
            double logCostate = negishi ? logNumeraire : logOwn;
            loss += Math.exp(logCostate) * economy.marginalLoss(band, t);
            if (economy.parameters.utilityDamageCoefficient() > 0) {
                loss += Math.exp(logCostate - logOwn) * economy.marginalLossOfUtility(band, t);
            }
        }
        return loss;
    }

    /** The logarithm of the shadow price of fuel, μ_R − βλ_M. */
    private double logPrice(double trialLogRent, int t) {
        return Math.log(Math.exp(trialLogRent) + marginalDamage[t]);
    }
}
