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

/**
 * The bands' economies under given prices of fuel and a given climate. With transfers they share one budget constraint
 * (eqs. 20 to 30); without, each band has its own (eq. 67). Each budget is one {@link Ramsey} problem.
 */
final class WorldEconomy {
    /** The logarithm of the price of fuel, by budget and period. */
    interface LogPrices {
        double at(int budget, int t);
    }

    // The rough guess: a price at which a fiftieth of the reserve is burnt in the first year, and which rises by 3 % a
    // year.
    private static final double ROUGH_DEPLETION_RATE = 0.02;
    private static final double ROUGH_PRICE_GROWTH_A_DECADE = 0.3;

    // The search for the logarithm of the rent doubles its interval, from the first half-width up to the largest.
    private static final double FIRST_HALF_WIDTH = 0.5;
    private static final double LARGEST_HALF_WIDTH = 300;

    final SpatialParameters parameters;
    final List<Band> bands;
    final BandClimate climate;
    final List<Ramsey> budgets;
    final int periods;
    /** By period, the lagged ln(M/M₀) to which each band's warming is proportional; see {@link BandClimate}. */
    final double[] laggedLogCarbon;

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
        laggedLogCarbon = new double[periods];
        shares = new double[bands.size()][periods];
    }

    /**
     * Solves every budget under these prices and the guessed climate, and returns the largest error of their conditions.
     *
     * @param guess a price for each period, which is not read here, and then each period's lagged log carbon
     */
    double respond(LogPrices prices, double[] guess) {
        System.arraycopy(guess, periods, laggedLogCarbon, 0, periods);
        IntStream.range(0, periods).forEach(this::allocateAmongBands);
        double error = 0;
        for (int i = 0; i < budgets.size(); i++) {
            int budget = i;
            Arrays.setAll(budgets.get(i).logPrice, t -> prices.at(budget, t));
            error = Math.max(error, budgets.get(i).solve());
        }
        return error;
    }

    /**
     * Sets each band's productivity Ψ after damages. With transfers, capital and fuel go to the bands in proportion to
     * Ψ^(1/α_L), and the world produces as one economy whose productivity is the index J (eqs. 22 and 28 to 30).
     */
    private void allocateAmongBands(int t) {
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

    /** A band's warming, in °C above pre-industrial. */
    double warming(Band band, int t) {
        return climate.response(band.index()) * laggedLogCarbon[t];
    }

    /** The share of its output that a band loses to warming, 1 − Ω. */
    double damage(Band band, int t) {
        return parameters.damage().share(Legendre.sine(band.latitude()), warming(band, t));
    }

    /** The output that a band loses to one more unit of the lagged log carbon. */
    double marginalLoss(Band band, int t) {
        return output(band, t)
                * parameters.damage().slope(Legendre.sine(band.latitude()), warming(band, t))
                / (1 - damage(band, t))
                * climate.response(band.index());
    }

    /**
     * The discounted utility that a band's people lose directly to one more unit of the lagged log carbon. Each has the utility
     * u(c/c̄) − θ_C ω(x) T⁺², where c̄ is the world's output a head in 2005: our form for Ω_C in eqs. 36, 71 and 76. The factor
     * c̄^(1−η) puts the loss on the scale of {@link #logMarginalUtility}.
     */
    double marginalLossOfUtility(Band band, int t) {
        SpatialParameters.Production world = parameters.production();
        double scale =
                Math.pow(world.initialOutput() / world.initialPopulation(), 1 - parameters.marginalUtilityElasticity());
        double lossPerDegree = 2
                * parameters.utilityDamageCoefficient()
                * parameters.damage().exposure(Legendre.sine(band.latitude()))
                * warming(band, t);
        return Math.exp(parameters.logDiscount(t))
                * scale
                * band.population()
                * world.populationFactor(t)
                * lossPerDegree
                * climate.response(band.index());
    }

    /** ln J, the productivity of the world if capital and fuel moved freely (eq. 22). */
    double logPotentialProductivity(int t) {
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

    /** The logarithm of discounted marginal utility, at the world's average consumption a head. */
    double logAverageMarginalUtility(int t) {
        return logMarginalUtility(
                Math.log(sum(budget -> budget.consumption(t)) / sum(budget -> budget.population(t))), t);
    }

    /** The logarithm of discounted marginal utility, (1 + ρ)^(−10 t) c^−η, from that of consumption a head c. */
    double logMarginalUtility(double logConsumption, int t) {
        return parameters.logDiscount(t) - parameters.marginalUtilityElasticity() * logConsumption;
    }

    /** Puts the lagged log carbon of this path into the image, after the prices, and returns how far it is from the one guessed. */
    double updateClimate(double[] carbon, double[] image) {
        double[] actual = climate.laggedLogCarbon(carbon);
        System.arraycopy(actual, 0, image, periods, periods);
        return new ArrayRealVector(actual, false).getLInfDistance(new ArrayRealVector(laggedLogCarbon, false));
    }

    /** The logarithm of the rent at which demand, a falling function of that logarithm, just uses up the reserve; NaN if none does. */
    double clearingLogRent(DoubleUnaryOperator demand, double near) {
        UnivariateFunction excess = logRent ->
                Math.tanh(Math.log(SpatialParameters.YEARS * demand.applyAsDouble(logRent) / parameters.reserve()));
        for (double halfWidth = FIRST_HALF_WIDTH; halfWidth < LARGEST_HALF_WIDTH; halfWidth *= 2) {
            if (excess.value(near - halfWidth) > 0 && excess.value(near + halfWidth) < 0) {
                return Roots.between(excess, near - halfWidth, near + halfWidth);
            }
        }
        return Double.NaN;
    }

    /** The demand for fuel after the logarithm of its price rises by so much, with capital held fixed. */
    double demandAfter(double fuel, double logRise) {
        return fuel * Math.exp(-logRise / (1 - parameters.production().energyShare()));
    }

    /** A guess that needs no earlier solution: the logarithm of a price for each period, then the climate of 2005 in each. */
    double[] roughGuess() {
        SpatialParameters.Production world = parameters.production();
        double first =
                Math.log(world.energyShare() * world.initialOutput() / (ROUGH_DEPLETION_RATE * parameters.reserve()));
        return IntStream.range(0, 2 * periods)
                .mapToDouble(i -> i < periods ? first + ROUGH_PRICE_GROWTH_A_DECADE * i : climate.initialLogCarbon())
                .toArray();
    }
}
