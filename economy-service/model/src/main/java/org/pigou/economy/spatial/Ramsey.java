package org.pigou.economy.spatial;

import static org.pigou.economy.spatial.SpatialParameters.YEARS;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.pigou.numerics.BandedSystem;

/**
 * One budget, of a band or of the whole world, and the saving that is best for its households. Fuel is used until its
 * marginal product equals its price, and what is paid for it comes back as a lump sum. Nothing is left at the end.
 */
final class Ramsey {
    /** ln(Ψ), output from a unit each of capital and fuel; to be set before solving. */
    final double[] logProductivity;
    /** ln of the price of fuel, in trillions of US$ per GtC; to be set before solving. */
    final double[] logPrice;

    private final SpatialParameters parameters;
    private final SpatialParameters.Production production;
    private final double population;
    private final double capitalLeft;
    /** How the price rises with consumption a head: η where it is fixed in utility, 0 where in goods. */
    private final double priceElasticity;
    /** ln K₀, ln c₀, ln K₁, ln c₁, …, with c in trillions of US$ a year for each million people. */
    private final double[] path;

    Ramsey(SpatialParameters parameters, double population, double capital, boolean pricedInUtility) {
        this.parameters = parameters;
        this.population = population;
        production = parameters.production();
        capitalLeft = Math.pow(1 - production.depreciation(), YEARS);
        priceElasticity = pricedInUtility ? parameters.marginalUtilityElasticity() : 0;
        logProductivity = new double[parameters.periods()];
        logPrice = new double[parameters.periods()];
        path = new double[2 * parameters.periods()];
        path[0] = Math.log(capital);
        Arrays.fill(path, 1, path.length, Double.NaN);
    }

    /** Million. */
    double population(int t) {
        return population * Math.exp(production.populationGrowth() * YEARS * t);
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

    /** Y, with the best use of fuel put in. */
    double output(int t) {
        double fuelShare = production.energyShare();
        return Math.exp((logProductivity[t]
                        + production.capitalShare() * path[2 * t]
                        + fuelShare * (Math.log(fuelShare) - logPriceInGoods(t)))
                / (1 - fuelShare));
    }

    /** q = ν Y / price, in GtC a year. */
    double fuel(int t) {
        return production.energyShare() * output(t) / Math.exp(logPriceInGoods(t));
    }

    /** What a unit of capital yields, with what is left of it, over a decade. */
    double grossReturn(int t) {
        return YEARS * production.capitalShare() * output(t) / capital(t) + capitalLeft;
    }

    /** Newton's method on the budgets and the saving conditions, from the last solution. Returns their largest error. */
    double solve() {
        if (!Arrays.stream(path).allMatch(Double::isFinite)) {
            saveAFifth();
        }
        BandedSystem system = new BandedSystem(path.length, 1);
        double[] errors = new double[path.length];
        for (int step = 0; step < 100; step++) {
            linearise(system, errors);
            double largest = new ArrayRealVector(errors, false).getLInfNorm();
            if (!(largest > 1e-13)) {
                return largest;
            }
            system.solve(errors);
            double shortening = Math.max(1, new ArrayRealVector(errors, false).getLInfNorm() / 2);
            Arrays.setAll(path, i -> path[i] - errors[i] / shortening);
            errors[0] = 0;
        }
        Arrays.fill(path, 1, path.length, Double.NaN);
        return Double.NaN;
    }

    private void saveAFifth() {
        for (int t = 0; t < logPrice.length; t++) {
            path[2 * t + 1] = t == 0 ? 0 : path[2 * t - 1];
            for (int i = 0; i < 3; i++) {
                path[2 * t + 1] = Math.log(0.8 * output(t) / population(t));
            }
            if (t + 1 < logPrice.length) {
                path[2 * t + 2] = Math.log(0.2 * YEARS * output(t) + capitalLeft * capital(t));
            }
        }
    }

    private void linearise(BandedSystem system, double[] errors) {
        double elasticity = parameters.marginalUtilityElasticity();
        // The elasticities of output to capital and to consumption.
        double byCapital = production.capitalShare() / (1 - production.energyShare());
        double byConsumption = -priceElasticity * production.energyShare() / (1 - production.energyShare());
        system.set(0, 0, 1);
        for (int t = 0; t < logPrice.length; t++) {
            int k = 2 * t;
            int c = k + 1;
            // The budget, eqs. 20 and 67: K′ + 10 C = 10 Y + (1 − δ)¹⁰ K.
            double made = YEARS * output(t);
            double eaten = YEARS * consumption(t);
            double wealth = made + capitalLeft * capital(t);
            double spent = eaten + capital(t + 1);
            errors[c] = Math.log(spent / wealth);
            system.set(c, k, made / wealth * (1 - byCapital) - 1);
            system.set(c, c, eaten / spent - made / wealth * byConsumption);
            if (c + 1 < path.length) {
                system.set(c, c + 1, 1 - eaten / spent);
            }
            if (t > 0) {
                // Saving, eq. 74: u′(c before) = b u′(c) × the return.
                double grossReturn = grossReturn(t);
                double earned = 1 - capitalLeft / grossReturn;
                errors[k] = elasticity * (path[c] - path[c - 2]) - parameters.logDiscount(1) - Math.log(grossReturn);
                system.set(k, c - 2, -elasticity);
                system.set(k, k, earned * (1 - byCapital));
                system.set(k, c, elasticity - earned * byConsumption);
            }
        }
    }

    private double logPriceInGoods(int t) {
        return logPrice[t] + priceElasticity * logConsumptionPerPerson(t);
    }
}
