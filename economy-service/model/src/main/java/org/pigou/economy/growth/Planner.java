package org.pigou.economy.growth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pigou.model.ModelException;
import org.pigou.numerics.Roots;

/**
 * The social optimum with log utility (eqs. 36 to 41), in which C/K is ρ − n at all times. The two shadow prices appear
 * as the logarithm of the tax ratio that they imply, −β₂ λ₃ C/K (proposition 2), and as λ₄/c_h.
 */
final class Planner extends Economy {
    private static final int LOG_TAX = 2;
    private static final int HEAT_PRICE = 3;

    Planner(GrowthParameters parameters) {
        super(parameters);
    }

    /** Where the tax that holds a temperature equals the damage that emissions do there (eq. 44). */
    @Override
    List<double[]> steadyStates() {
        // Warming from 10⁻¹² to 1000 K: a planner never chooses to be colder than normal.
        double[] warming = IntStream.rangeClosed(-600, 150)
                .mapToDouble(i -> Math.pow(10, i / 50.0))
                .toArray();
        double[] roots = heating() > 0
                ? Roots.onGrid(x -> Math.tanh(taxShortfall(p.normalTemperature() + x)), warming)
                : new double[0];
        List<double[]> states = Arrays.stream(roots)
                .mapToObj(x -> holding(p.normalTemperature() + x))
                .filter(y -> Math.abs(y[LOG_CARBON]) < 300)
                .toList();
        if (states.isEmpty()) {
            throw ModelException.infeasible(
                    "there is no balanced growth path: CO₂ does too little harm for the planner to hold it anywhere. Raise the damages, or feedbackFactor.");
        }
        return states;
    }

    @Override
    double taxRatio(double[] y) {
        return Math.exp(y[LOG_TAX]);
    }

    /** The subsidy that pays owners for the spillover (proposition 2). */
    @Override
    double outputTaxRate() {
        return 1 - 1 / p.capitalShare();
    }

    @Override
    double consumptionRatio(double[] y) {
        return p.netDiscountRate();
    }

    @Override
    double growth(double[] y) {
        return p.resources(y[TEMPERATURE], taxRatio(y)) - consumptionRatio(y);
    }

    /** Welfare from this point of an optimal path on: the Hamiltonian (eq. 29) over the discount rate. */
    double welfareFrom(double[] y) {
        double rate = p.netDiscountRate();
        double utility =
                Math.log(p.start().initialConsumption() * p.utilityHarm().kept(y[TEMPERATURE]));
        double carbon = -taxRatio(y) / (p.airborneShare() * rate) * Math.exp(y[LOG_CARBON]) * carbonGrowth(y);
        return (utility
                        + growth(y) / rate
                        + carbon
                        + y[HEAT_PRICE] * p.balance().heatCapacity() * warmingRate(y))
                / rate;
    }

    @Override
    public double[] rates(double[] y) {
        double temperature = y[TEMPERATURE];
        return new double[] {
            carbonGrowth(y),
            warmingRate(y),
            p.netDiscountRate() + p.decayRate() + y[HEAT_PRICE] * heatInTaxes(y),
            (y[HEAT_PRICE] * heatDiscount(temperature) + marginalHarm(temperature))
                    / p.balance().heatCapacity()
        };
    }

    @Override
    public double[][] jacobian(double[] y) {
        double[][] jacobian = climateJacobian(y);
        double temperature = y[TEMPERATURE];
        double capacity = p.balance().heatCapacity();
        double harmCurvature = -p.utilityHarm().logCurvature(temperature)
                - p.productivity() * p.outputHarm().curvature(temperature) / p.netDiscountRate();
        jacobian[LOG_CARBON][LOG_TAX] = -p.emissionResponse() * inflow(y);
        jacobian[LOG_TAX][LOG_CARBON] = -y[HEAT_PRICE] * heatInTaxes(y);
        jacobian[LOG_TAX][LOG_TAX] = jacobian[LOG_TAX][LOG_CARBON];
        jacobian[LOG_TAX][HEAT_PRICE] = heatInTaxes(y);
        jacobian[HEAT_PRICE][TEMPERATURE] =
                (y[HEAT_PRICE] * 3 * p.balance().restoringForce(temperature) / temperature + harmCurvature) / capacity;
        jacobian[HEAT_PRICE][HEAT_PRICE] = heatDiscount(temperature) / capacity;
        return jacobian;
    }

    /** The state in which this temperature lasts, and heat has its lasting price. */
    private double[] holding(double temperature) {
        double logCarbon = -p.balance().imbalance(temperature, 0) / heating();
        double logTax = (steadyLogCarbon(1) - logCarbon) / p.emissionResponse();
        return new double[] {logCarbon, temperature, logTax, -marginalHarm(temperature) / heatDiscount(temperature)};
    }

    /** ln(damage from emissions / tax), at a temperature that is held. */
    private double taxShortfall(double temperature) {
        double[] y = holding(temperature);
        return Math.log(Math.abs(y[HEAT_PRICE]) / (p.netDiscountRate() + p.decayRate())) + logHeatInTaxes(y);
    }

    /** −D₁′/D₁ − B D₂′ K/C: the utility that a degree costs each year. */
    private double marginalHarm(double temperature) {
        return -p.utilityHarm().logSlope(temperature)
                - p.productivity() * p.outputHarm().slope(temperature) / p.netDiscountRate();
    }

    /** c_h times the rate at which a degree's harm fades, by impatience and by radiation. */
    private double heatDiscount(double temperature) {
        return p.netDiscountRate() * p.balance().heatCapacity() + p.balance().restoringForce(temperature);
    }

    /** The heating from a unit of CO₂, over that unit's shadow cost −λ₃. */
    private double heatInTaxes(double[] y) {
        return Math.exp(logHeatInTaxes(y));
    }

    private double logHeatInTaxes(double[] y) {
        return Math.log(heating() * p.airborneShare() * p.netDiscountRate()) - y[LOG_CARBON] - y[LOG_TAX];
    }
}
