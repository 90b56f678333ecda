package org.pigou.economy.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.numerics.FixedPoint;

/**
 * The market of section 3.3, which knows nothing of the plan but its unit taxes. Firms pay the world price and their
 * band's tax. Owners sell the reserve at a price that rises with the interest rate of the world's average consumer.
 *
 * <p>The equilibrium is found by iterating on a guess. That holds, for each period, the logarithm of the lowest price that
 * any firm pays, which keeps all prices positive. After those it holds the lagged log carbon of {@link BandClimate}.
 */
final class FuelMarket {
    private final WorldEconomy economy;
    /** How far each budget's tax is above the period's lowest, by budget and period. */
    private final double[][] surcharges;

    private final double[] lowestTaxes;

    private FuelMarket(WorldEconomy economy, double[][] taxes) {
        this.economy = economy;
        lowestTaxes = IntStream.range(0, economy.periods)
                .mapToDouble(t -> Arrays.stream(taxes)
                        .mapToDouble(budgetTaxes -> budgetTaxes[t])
                        .min()
                        .orElseThrow())
                .toArray();
        surcharges = Arrays.stream(taxes)
                .map(budgetTaxes -> IntStream.range(0, budgetTaxes.length)
                        .mapToDouble(t -> budgetTaxes[t] - lowestTaxes[t])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The equilibrium under taxes by budget and period, in trillions of US$ per GtC. */
    static WorldEconomy solve(
            SpatialParameters parameters, List<Band> bands, BandClimate climate, double[][] taxes, Monitor monitor) {
        FuelMarket market = new FuelMarket(new WorldEconomy(parameters, bands, climate, false), taxes);
        if (FixedPoint.solve(
                        market::sweep, market.roughGuess(), 10 * Plan.TOLERANCE, FixedPoint.EVER_MORE_CAUTIOUS, monitor)
                .isEmpty()) {
            throw ModelException.notConverged(
                    "the market's price of fuel did not settle. Try parameters nearer to their defaults.");
        }
        return market.economy;
    }

    private double[] roughGuess() {
        double[] guess = economy.roughGuess();
        for (int t = 0; t < economy.periods; t++) {
            guess[t] = Math.log(Math.exp(guess[t]) + Math.abs(lowestTaxes[t]));
        }
        return guess;
    }

    /** Lets the economy respond to a guess, fills in the prices that would clear the market, and returns the largest error. */
    private double sweep(double[] guess, double[] image) {
        double error = economy.respond((budget, t) -> Math.log(Math.exp(guess[t]) + surcharges[budget][t]), guess);
        double[] logMarginalUtilities = IntStream.range(0, economy.periods)
                .mapToDouble(economy::logAverageMarginalUtility)
                .toArray();
        double[][] fuel = economy.budgets.stream()
                .map(budget -> IntStream.range(0, economy.periods)
                        .mapToDouble(budget::fuel)
                        .toArray())
                .toArray(double[][]::new);

        // Below this rent some subsidy would exceed the price.
        double leastRent = IntStream.range(0, economy.periods)
                .mapToDouble(t -> -lowestTaxes[t] * Math.exp(logMarginalUtilities[t]))
                .reduce(0, Math::max);
        int last = economy.periods - 1;
        double logExcess = economy.clearingLogRent(
                excess -> demand(leastRent + Math.exp(excess), logMarginalUtilities, fuel),
                guess[last] + logMarginalUtilities[last]);
        for (int t = 0; t < economy.periods; t++) {
            image[t] = Math.log(lowestPrice(leastRent + Math.exp(logExcess), logMarginalUtilities[t], t));
            error = Math.max(error, Math.abs(image[t] - guess[t]));
        }
        return Math.max(error, economy.updateClimate(economy.climate.carbon(economy.fuel()), image));
    }

    /** The sum over periods of the world's use of fuel, if the owners' rent in utility were this one. */
    private double demand(double rent, double[] logMarginalUtilities, double[][] fuel) {
        double demand = 0;
        for (int t = 0; t < economy.periods; t++) {
            double lowest = lowestPrice(rent, logMarginalUtilities[t], t);
            for (int i = 0; i < fuel.length; i++) {
                demand += economy.demandAfter(
                        fuel[i][t], Math.log(lowest + surcharges[i][t]) - economy.budgets.get(i).logPrice[t]);
            }
        }
        return demand;
    }

    /** The lowest price that any firm pays: Hotelling's price (eq. 63) plus the period's lowest tax. */
    private double lowestPrice(double rent, double logMarginalUtility, int t) {
        return Math.max(0, rent / Math.exp(logMarginalUtility) + lowestTaxes[t]);
    }
}
