package org.pigou.economy.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.numerics.FixedPoint;

/**
 * The planner's use of fuel (eqs. 71 to 77): in each band, the weighted marginal utility of its marginal product equals
 * the reserve's rent μ_R plus the harm −βλ_M. A guess holds the logarithm of that price in each period, then the signal.
 */
final class Plan {
    static final double TOLERANCE = 1e-10;

    final WorldEconomy planet;
    double residual;

    private final boolean negishi;
    private double logRent;
    private double[] harm = new double[0];

    private Plan(SpatialParameters parameters, List<Band> bands, BandClimate climate) {
        // Under Negishi weights every band values goods alike, so the price is one in goods.
        negishi = parameters.welfareWeights() == SpatialParameters.Weights.NEGISHI;
        planet = new WorldEconomy(parameters, bands, climate, !negishi);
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

    /** −βλ_M/λ_K, in trillions of US$ per GtC. */
    double carbonTax(Band band, int t) {
        return harm[t] / Math.exp(logValue(band, t));
    }

    /** μ_R/λ_K. */
    double scarcityRent(Band band, int t) {
        return Math.exp(logRent - logValue(band, t));
    }

    /** The world price of fuel: the rent to an owner with the world's average consumption (eq. 63). */
    double worldPrice(int t) {
        return Math.exp(logRent - planet.logAverageValue(t));
    }

    /** −βλ_M/λ_K for that owner. */
    double averageTax(int t) {
        return harm[t] / Math.exp(planet.logAverageValue(t));
    }

    /** τ*, eq. 77. */
    double unitTax(Band band, int t) {
        return carbonTax(band, t) + (scarcityRent(band, t) - worldPrice(t));
    }

    /** θ*, eq. 78: the share of the user's price that owners must not keep. */
    double profitTax(int t) {
        return harm[t] / (harm[t] + Math.exp(logRent));
    }

    /** v, the weight of a band's utility. */
    double weight(Band band, int t) {
        return Math.exp(logValue(band, t) - ownLogValue(band, t));
    }

    /** ln λ_K: what the planner gains from a unit of a band's goods. */
    private double logValue(Band band, int t) {
        return negishi ? planet.logAverageValue(t) : ownLogValue(band, t);
    }

    private double ownLogValue(Band band, int t) {
        return planet.logValue(planet.budget(band).logConsumptionPerPerson(t), t);
    }

    /** A price in utility starts constant, at about the first price in goods. */
    private double[] roughGuess() {
        double[] guess = planet.roughGuess();
        SpatialParameters.Production world = planet.parameters.production();
        if (!negishi) {
            Arrays.fill(
                    guess,
                    0,
                    planet.periods,
                    guess[0] + planet.logValue(Math.log(world.initialOutput() / world.initialPopulation()), 0));
        }
        return guess;
    }

    private double sweep(double[] guess, double[] image) {
        int periods = planet.periods;
        double error =
                planet.respond((budget, t) -> guess[t] - (negishi ? 0 : planet.parameters.logDiscount(t)), guess);
        double[] fuel = planet.fuel();
        double[] carbon = planet.climate.carbon(fuel);
        double[] logUnit = IntStream.range(0, periods)
                .mapToDouble(t -> negishi ? planet.logAverageValue(t) : 0)
                .toArray();
        harm = planet.climate.harmOfFuel(
                IntStream.range(0, periods)
                        .mapToDouble(t -> planet.bands.stream()
                                .mapToDouble(band -> planet.marginalLoss(band, t)
                                        * Math.exp(negishi ? logUnit[t] : ownLogValue(band, t)))
                                .sum())
                        .toArray(),
                carbon);

        // The last period's fuel harms no one, so the reserve is always used up, and that period's price is the rent.
        logRent = planet.clearingRent(
                rent -> IntStream.range(0, periods)
                        .mapToDouble(t -> planet.demandAfter(fuel[t], logPrice(rent, t) - logUnit[t] - guess[t]))
                        .sum(),
                guess[periods - 1] + logUnit[periods - 1]);
        for (int t = 0; t < periods; t++) {
            image[t] = logPrice(logRent, t) - logUnit[t];
            error = Math.max(error, Math.abs(image[t] - guess[t]));
        }
        residual = Math.max(error, planet.updateSignal(carbon, image));
        return residual;
    }

    /** ln(μ_R − βλ_M). */
    private double logPrice(double rent, int t) {
        return Math.log(Math.exp(rent) + harm[t]);
    }
}
