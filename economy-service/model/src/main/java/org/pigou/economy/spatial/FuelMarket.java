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
 * A guess holds ln of the lowest price that any firm pays in each period, which keeps them all positive, then the signal.
 */
final class FuelMarket {
    private final WorldEconomy planet;
    /** By budget and period, above the period's lowest tax. */
    private final double[][] surcharges;

    private final double[] lowestTaxes;

    private FuelMarket(WorldEconomy planet, double[][] taxes) {
        this.planet = planet;
        lowestTaxes = IntStream.range(0, planet.periods)
                .mapToDouble(t ->
                        Arrays.stream(taxes).mapToDouble(own -> own[t]).min().orElseThrow())
                .toArray();
        surcharges = Arrays.stream(taxes)
                .map(own -> IntStream.range(0, own.length)
                        .mapToDouble(t -> own[t] - lowestTaxes[t])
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
        return market.planet;
    }

    private double[] roughGuess() {
        double[] guess = planet.roughGuess();
        for (int t = 0; t < planet.periods; t++) {
            guess[t] = Math.log(Math.exp(guess[t]) + Math.abs(lowestTaxes[t]));
        }
        return guess;
    }

    private double sweep(double[] guess, double[] image) {
        double error = planet.respond((budget, t) -> Math.log(Math.exp(guess[t]) + surcharges[budget][t]), guess);
        double[] logValues = IntStream.range(0, planet.periods)
                .mapToDouble(planet::logAverageValue)
                .toArray();
        double[][] fuel = planet.budgets.stream()
                .map(budget -> IntStream.range(0, planet.periods)
                        .mapToDouble(budget::fuel)
                        .toArray())
                .toArray(double[][]::new);

        // Below this rent some subsidy would exceed the price.
        double least = IntStream.range(0, planet.periods)
                .mapToDouble(t -> -lowestTaxes[t] * Math.exp(logValues[t]))
                .reduce(0, Math::max);
        int last = planet.periods - 1;
        double logExcess = planet.clearingRent(
                excess -> demand(least + Math.exp(excess), logValues, fuel), guess[last] + logValues[last]);
        for (int t = 0; t < planet.periods; t++) {
            image[t] = Math.log(lowestPrice(least + Math.exp(logExcess), logValues[t], t));
            error = Math.max(error, Math.abs(image[t] - guess[t]));
        }
        return Math.max(error, planet.updateSignal(planet.climate.carbon(planet.fuel()), image));
    }

    private double demand(double rent, double[] logValues, double[][] fuel) {
        double demand = 0;
        for (int t = 0; t < planet.periods; t++) {
            double lowest = lowestPrice(rent, logValues[t], t);
            for (int i = 0; i < fuel.length; i++) {
                demand += planet.demandAfter(
                        fuel[i][t], Math.log(lowest + surcharges[i][t]) - planet.budgets.get(i).logPrice[t]);
            }
        }
        return demand;
    }

    /** Hotelling's price (eq. 63) with the lowest tax. */
    private double lowestPrice(double rent, double logValue, int t) {
        return Math.max(0, rent / Math.exp(logValue) + lowestTaxes[t]);
    }
}
