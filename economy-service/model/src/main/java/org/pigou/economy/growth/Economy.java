package org.pigou.economy.growth;

import java.util.List;
import org.pigou.climate.balance.RadiationBalance;
import org.pigou.numerics.SaddlePath;

/** What the market and the planner share: the climate, whose ln M and T are the first two variables of each. */
abstract class Economy implements SaddlePath.Dynamics {
    static final int LOG_CARBON = 0;
    static final int TEMPERATURE = 1;
    /** 6.3 W/m² for each unit of ln M. */
    private static final double FORCING_PER_LOG = RadiationBalance.CARBON_FORCING.slope(1);

    final GrowthParameters p;

    Economy(GrowthParameters parameters) {
        p = parameters;
    }

    /** Every balanced growth path, coldest first. Throws if there is none. */
    abstract List<double[]> steadyStates();

    /** τ_E/LK. */
    abstract double taxRatio(double[] y);

    /** τ. */
    abstract double outputTaxRate();

    /** C/K. */
    abstract double consumptionRatio(double[] y);

    /** Ċ/C. */
    abstract double growth(double[] y);

    /** d ln M / dt (eq. 6). */
    double carbonGrowth(double[] y) {
        return inflow(y) - p.decayRate();
    }

    /** β₂ E / M. */
    double inflow(double[] y) {
        return p.airborneShare() * p.emissions(taxRatio(y)) * Math.exp(-y[LOG_CARBON]);
    }

    /** dT/dt (eq. 5). */
    double warmingRate(double[] y) {
        return p.balance().imbalance(y[TEMPERATURE], FORCING_PER_LOG * y[LOG_CARBON])
                / p.balance().heatCapacity();
    }

    /** The heating from a unit of ln M, in W/m². */
    double heating() {
        return p.balance().forcingGain() * FORCING_PER_LOG;
    }

    /** With only the climate's response to itself filled in. */
    double[][] climateJacobian(double[] y) {
        double[][] jacobian = new double[y.length][y.length];
        jacobian[LOG_CARBON][LOG_CARBON] = -inflow(y);
        jacobian[TEMPERATURE][LOG_CARBON] = heating() / p.balance().heatCapacity();
        jacobian[TEMPERATURE][TEMPERATURE] = -1 / p.balance().relaxationTime(y[TEMPERATURE]);
        return jacobian;
    }

    /** ln M* under a constant tax ratio. */
    double steadyLogCarbon(double taxRatio) {
        return Math.log(p.airborneShare() * p.emissions(taxRatio) / p.decayRate());
    }

    /** T* under a constant tax ratio; NaN if so little CO₂ is left that there is none. */
    double steadyTemperature(double taxRatio) {
        return p.balance().equilibrium(FORCING_PER_LOG * steadyLogCarbon(taxRatio));
    }
}
