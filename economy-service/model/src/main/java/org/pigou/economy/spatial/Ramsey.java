package org.pigou.economy.spatial;

import static org.pigou.economy.spatial.SpatialParameters.YEARS;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.pigou.numerics.BandedSystem;

/**
 * The Ramsey problem of optimal saving within one budget: a band's, or the whole world's. Fuel is used until its marginal
 * product equals its price, and what is paid for it comes back as a lump sum. No capital is left at the end.
 */
final class Ramsey {
    // Newton's method stops once no equation's error exceeds the tolerance. No step moves a logarithm by more than 2.
    private static final double TOLERANCE = 1e-13;
    private static final int MAX_STEPS = 100;
    private static final double LONGEST_STEP = 2;

    /** The share of output that the first guess saves. */
    private static final double GUESSED_SAVING_RATE = 0.2;

    /** By period, ln Ψ, where Ψ is the output from a unit each of capital and fuel. It is set before solving. */
    final double[] logProductivity;
    /** By period, the logarithm of the price of fuel, in utility or in trillions of US$ per GtC. It is set before solving. */
    final double[] logPrice;

    private final SpatialParameters parameters;
    private final SpatialParameters.Production production;
    private final double initialPopulation;
    /** The share of capital that outlasts a decade, (1 − δ)¹⁰. */
    private final double undepreciatedShare;
    /** The elasticity of fuel's price in goods to consumption a head: η if the price is given in utility, else 0. */
    private final double priceElasticity;
    /** The unknowns ln K₀, ln c₀, ln K₁, ln c₁, …: capital, and consumption in trillions of US$ a year for each million people. */
    private final double[] path;

    Ramsey(SpatialParameters parameters, double population, double capital, boolean pricedInUtility) {
        this.parameters = parameters;
        initialPopulation = population;
        production = parameters.production();
        undepreciatedShare = Math.pow(1 - production.depreciation(), YEARS);
        priceElasticity = pricedInUtility ? parameters.marginalUtilityElasticity() : 0;
        logProductivity = new double[parameters.periods()];
        logPrice = new double[parameters.periods()];
        path = new double[2 * parameters.periods()];
        path[0] = Math.log(capital);
        Arrays.fill(path, 1, path.length, Double.NaN);
    }

    /** Population, in millions. */
    double population(int t) {
        return initialPopulation * production.populationFactor(t);
    }

    double capital(int t) {
        return 2 * t < path.length ? Math.exp(path[2 * t]) : 0;
    }

    double logConsumptionPerPerson(int t) {
        return path[2 * t + 1];
    }

    double consumption(int t) {
        return population(t) * Math.exp(logConsumptionPerPerson(t));
    }

    /** Output Y = Ψ K^α_K q^α_q (eq. 19), with the demand for fuel, q = α_q Y / price, substituted and solved for Y. */
    double output(int t) {
        double fuelShare = production.energyShare();
        return Math.exp((logProductivity[t]
                        + production.capitalShare() * path[2 * t]
                        + fuelShare * (Math.log(fuelShare) - logPriceInGoods(t)))
                / (1 - fuelShare));
    }

    /** The use of fuel at which its marginal product equals its price, q = α_q Y / price, in GtC a year (eq. 59). */
    double fuel(int t) {
        return production.energyShare() * output(t) / Math.exp(logPriceInGoods(t));
    }

    /** The gross return to capital over a decade: ten years' marginal product, plus the undepreciated share. */
    double grossReturn(int t) {
        return YEARS * production.capitalShare() * output(t) / capital(t) + undepreciatedShare;
    }

    /** Newton's method on the budgets and the Euler equations, from the last solution. Returns their largest error, or NaN. */
    double solve() {
        if (!Arrays.stream(path).allMatch(Double::isFinite)) {
            guessPath();
        }
        BandedSystem system = new BandedSystem(path.length, 1);
        double[] errors = new double[path.length];
        for (int step = 0; step < MAX_STEPS; step++) {
            linearise(system, errors);
            double largest = new ArrayRealVector(errors, false).getLInfNorm();
            if (!(largest > TOLERANCE)) {
                return largest;
            }
            system.solve(errors);
            double stepDivisor = Math.max(1, new ArrayRealVector(errors, false).getLInfNorm() / LONGEST_STEP);
            Arrays.setAll(path, i -> path[i] - errors[i] / stepDivisor);
            errors[0] = 0;
        }
        Arrays.fill(path, 1, path.length, Double.NaN);
        return Double.NaN;
    }

    private void guessPath() {
        for (int t = 0; t < logPrice.length; t++) {
            path[2 * t + 1] = t == 0 ? 0 : path[2 * t - 1];
            // A price in utility makes output depend on consumption, so a few rounds bring the two together.
            for (int i = 0; i < 3; i++) {
                path[2 * t + 1] = Math.log((1 - GUESSED_SAVING_RATE) * output(t) / population(t));
            }
            if (t + 1 < logPrice.length) {
                path[2 * t + 2] = Math.log(GUESSED_SAVING_RATE * YEARS * output(t) + undepreciatedShare * capital(t));
            }
        }
    }

    /** Fills in the errors of the budgets and the Euler equations, and their Jacobian, which is tridiagonal. */
    private void linearise(BandedSystem system, double[] errors) {
        double elasticity = parameters.marginalUtilityElasticity();
        // The elasticities of output to capital and to consumption.
        double byCapital = production.capitalShare() / (1 - production.energyShare());
        double byConsumption = -priceElasticity * production.energyShare() / (1 - production.energyShare());
        system.set(0, 0, 1);
        for (int t = 0; t < logPrice.length; t++) {
            // The places of this period's capital and consumption in the path, and of its Euler equation and its
            // budget.
            int k = 2 * t;
            int c = k + 1;
            // The budget, eqs. 20 and 67: K′ + 10 C = 10 Y + (1 − δ)¹⁰ K.
            double decadeOutput = YEARS * output(t);
            double decadeConsumption = YEARS * consumption(t);
            double wealth = decadeOutput + undepreciatedShare * capital(t);
            double spending = decadeConsumption + capital(t + 1);
            errors[c] = Math.log(spending / wealth);
            system.set(c, k, decadeOutput / wealth * (1 - byCapital) - 1);
            system.set(c, c, decadeConsumption / spending - decadeOutput / wealth * byConsumption);
            if (c + 1 < path.length) {
                system.set(c, c + 1, 1 - decadeConsumption / spending);
            }
            if (t > 0) {
                // The Euler equation, eq. 74: the last period's marginal utility is this one's, discounted, times the
                // return.
                double grossReturn = grossReturn(t);
                double productShareOfReturn = 1 - undepreciatedShare / grossReturn;
                errors[k] = elasticity * (path[c] - path[c - 2]) - parameters.logDiscount(1) - Math.log(grossReturn);
                system.set(k, c - 2, -elasticity);
                system.set(k, k, productShareOfReturn * (1 - byCapital));
                system.set(k, c, elasticity - productShareOfReturn * byConsumption);
            }
        }
    }

    private double logPriceInGoods(int t) {
        return logPrice[t] + priceElasticity * logConsumptionPerPerson(t);
    }
}
