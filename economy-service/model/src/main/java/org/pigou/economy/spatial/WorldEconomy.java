package org.pigou.economy.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.pigou.climate.latitude.Legendre;
import org.pigou.numerics.Roots;

/** The bands' economies under given prices of fuel and a given climate. With transfers they share one budget (eqs. 21 to 30). */
final class WorldEconomy {
    /** ln of the price of fuel. */
    interface Prices {
        double at(int budget, int t);
    }

    final SpatialParameters parameters;
    final List<Band> bands;
    final BandClimate climate;
    final List<Ramsey> budgets;
    final int periods;
    /** See {@link BandClimate}. */
    final double[] signal;

    /** Each band's share of its budget's capital, fuel and output. */
    private final double[][] shares;

    WorldEconomy(SpatialParameters parameters, List<Band> bands, BandClimate climate, boolean pricedInUtility) {
        this.parameters = parameters;
        this.bands = bands;
        this.climate = climate;
        periods = parameters.periods();
        SpatialParameters.Production world = parameters.production();
        budgets = parameters.transfers()
                ? List.of(new Ramsey(parameters, world.initialPopulation(), world.initialCapital(), pricedInUtility))
                : bands.stream()
                        .map(band -> new Ramsey(parameters, band.population(), band.capital(), pricedInUtility))
                        .toList();
        signal = new double[periods];
        shares = new double[bands.size()][periods];
    }

    /** Lets every budget respond, under the signal that the guess holds after its prices. Returns the largest error of their conditions. */
    double respond(Prices prices, double[] guess) {
        System.arraycopy(guess, periods, signal, 0, periods);
        IntStream.range(0, periods).forEach(this::shareOut);
        double error = 0;
        for (int i = 0; i < budgets.size(); i++) {
            int budget = i;
            Arrays.setAll(budgets.get(i).logPrice, t -> prices.at(budget, t));
            error = Math.max(error, budgets.get(i).solve());
        }
        return error;
    }

    /** Capital and fuel flow in proportion to Ψ^(1/(1−α−ν)), and the world's Ψ is the index J (eqs. 22, 28 and 29). */
    private void shareOut(int t) {
        double labourShare = parameters.production().labourShare();
        for (Band band : bands) {
            double logProductivity = band.logScale(parameters.production(), t) + Math.log1p(-damage(band, t));
            budget(band).logProductivity[t] = logProductivity;
            shares[band.index()][t] = parameters.transfers() ? Math.exp(logProductivity / labourShare) : 1;
        }
        if (parameters.transfers()) {
            double total = Arrays.stream(shares).mapToDouble(band -> band[t]).sum();
            Arrays.stream(shares).forEach(band -> band[t] /= total);
            budgets.get(0).logProductivity[t] = labourShare * Math.log(total);
        }
    }

    Ramsey budget(Band band) {
        return budgets.get(parameters.transfers() ? 0 : band.index());
    }

    /** °C above pre-industrial. */
    double warming(Band band, int t) {
        return climate.response(band.index()) * signal[t];
    }

    /** 1 − Ω. */
    double damage(Band band, int t) {
        return parameters.damage().share(Legendre.sine(band.latitude()), warming(band, t));
    }

    /** The output that a band loses to a unit of the signal. */
    double marginalLoss(Band band, int t) {
        return output(band, t)
                * parameters.damage().slope(Legendre.sine(band.latitude()), warming(band, t))
                / (1 - damage(band, t))
                * climate.response(band.index());
    }

    /** ln J, the productivity of the world if capital and fuel moved freely (eq. 22). */
    double logPotential(int t) {
        double labourShare = parameters.production().labourShare();
        return labourShare
                * Math.log(budgets.stream()
                        .mapToDouble(budget -> Math.exp(budget.logProductivity[t] / labourShare))
                        .sum());
    }

    double output(Band band, int t) {
        return shares[band.index()][t] * budget(band).output(t);
    }

    double fuel(Band band, int t) {
        return shares[band.index()][t] * budget(band).fuel(t);
    }

    /** The world's use of fuel in each period. */
    double[] fuel() {
        return IntStream.range(0, periods)
                .mapToDouble(t -> sum(budget -> budget.fuel(t)))
                .toArray();
    }

    double sum(ToDoubleFunction<Ramsey> value) {
        return budgets.stream().mapToDouble(value).sum();
    }

    /** ln(bᵗ u′(c)) at the world's average consumption a head. */
    double logAverageValue(int t) {
        return logValue(Math.log(sum(budget -> budget.consumption(t)) / sum(budget -> budget.population(t))), t);
    }

    /** ln(bᵗ u′(c)). */
    double logValue(double logConsumption, int t) {
        return parameters.logDiscount(t) - parameters.marginalUtilityElasticity() * logConsumption;
    }

    /** Puts the signal that the fuel leads to into the image, after the prices, and returns how far it is from the one supposed. */
    double updateSignal(double[] carbon, double[] image) {
        double[] actual = climate.signal(carbon);
        System.arraycopy(actual, 0, image, periods, periods);
        return new ArrayRealVector(actual, false).getLInfDistance(new ArrayRealVector(signal, false));
    }

    /** The logarithm of a rent at which demand, a falling function of it, just uses up the reserve. */
    double clearingRent(DoubleUnaryOperator demand, double near) {
        UnivariateFunction excess = logRent ->
                Math.tanh(Math.log(SpatialParameters.YEARS * demand.applyAsDouble(logRent) / parameters.reserve()));
        for (double reach = 0.5; reach < 300; reach *= 2) {
            if (excess.value(near - reach) > 0 && excess.value(near + reach) < 0) {
                return Roots.between(excess, near - reach, near + reach);
            }
        }
        return Double.NaN;
    }

    /** What becomes of a demand for fuel when ln of its price rises by so much, with capital held. */
    double demandAfter(double fuel, double logRise) {
        return fuel * Math.exp(-logRise / (1 - parameters.production().energyShare()));
    }

    /** Ln of a price that spreads the reserve evenly at first and rises by 3 % a year, and then today's climate. */
    double[] roughGuess() {
        SpatialParameters.Production world = parameters.production();
        double first = Math.log(world.energyShare() * world.initialOutput() / (0.02 * parameters.reserve()));
        return IntStream.range(0, 2 * periods)
                .mapToDouble(i -> i < periods ? first + 0.3 * i : climate.initialSignal())
                .toArray();
    }
}
