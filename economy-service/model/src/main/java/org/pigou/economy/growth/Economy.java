package org.pigou.economy.growth;

import java.util.List;
import org.pigou.climate.balance.RadiationBalance;
import org.pigou.numerics.SaddlePath;

/**
 * What the market and the planner share: the climate. Each is a system of differential equations in a state y, which
 * begins with ln M, the logarithm of CO₂, and the temperature T in kelvin.
 */
abstract class Economy implements SaddlePath.Dynamics {
    static final int LOG_CARBON = 0;
    static final int TEMPERATURE = 1;
    /** The forcing from a unit of ln M: 6.3 W/m² (eq. 4). */
    private static final double FORCING_PER_LOG = RadiationBalance.CARBON_FORCING.slope(1);

    final GrowthParameters parameters;

    Economy(GrowthParameters parameters) {
        this.parameters = parameters;
    }

    /** Every balanced growth path, coldest first. Throws if there is none. */
    abstract List<double[]> steadyStates();

    /** The tax on emissions over aggregate capital, τ_E/LK. */
    abstract double taxRatio(double[] y);

    /** The tax rate on output, τ. */
    abstract double outputTaxRate();

    /** Consumption over capital, C/K. */
    abstract double consumptionRatio(double[] y);

    /** The growth rate of consumption a head, Ċ/C. */
    abstract double growth(double[] y);

    /** The growth rate of CO₂, Ṁ/M = β₂ E/M − μ (eq. 6). */
    double carbonGrowth(double[] y) {
        return inflow(y) - parameters.decayRate();
    }

    /** The emissions that enter the air, relative to its CO₂: β₂ E/M. */
    double inflow(double[] y) {
        return parameters.airborneShare() * parameters.emissions(taxRatio(y)) * Math.exp(-y[LOG_CARBON]);
    }

    /** The rate of warming dT/dt, in K a year (eq. 5). */
    double warmingRate(double[] y) {
        return parameters.balance().imbalance(y[TEMPERATURE], FORCING_PER_LOG * y[LOG_CARBON])
                / parameters.balance().heatCapacity();
    }

    /** The heating from a unit of ln M, 6.3 β₁ (1 − ξ), in W/m². */
    double heatingPerLogCarbon() {
        return parameters.balance().forcingGain() * FORCING_PER_LOG;
    }

    /** A Jacobian of the whole system, in which only the climate's response to itself is filled in. */
    double[][] climateJacobian(double[] y) {
        double[][] jacobian = new double[y.length][y.length];
        jacobian[LOG_CARBON][LOG_CARBON] = -inflow(y);
        jacobian[TEMPERATURE][LOG_CARBON] =
                heatingPerLogCarbon() / parameters.balance().heatCapacity();
        jacobian[TEMPERATURE][TEMPERATURE] = -1 / parameters.balance().relaxationTime(y[TEMPERATURE]);
        return jacobian;
    }

    /** The steady state's ln M under a constant tax ratio (eq. 21). */
    double steadyLogCarbon(double taxRatio) {
        return Math.log(parameters.airborneShare() * parameters.emissions(taxRatio) / parameters.decayRate());
    }

    /** The steady state's temperature under a constant tax ratio (eq. 20); NaN if so little CO₂ is left that there is none. */
    double steadyTemperature(double taxRatio) {
        return parameters.balance().equilibrium(FORCING_PER_LOG * steadyLogCarbon(taxRatio));
    }
}
