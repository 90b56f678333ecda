package org.pigou.economy.growth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pigou.model.ModelException;
import org.pigou.numerics.Roots;

/**
 * The social optimum with log utility (eqs. 36 to 41), in which C/K is ρ − n at all times. After the climate's two
 * variables come the two costates. That of CO₂, λ₃, appears as the logarithm of the tax ratio that it implies,
 * −β₂ λ₃ C/K (proposition 2). That of temperature, λ₄, appears divided by the heat capacity c_h.
 */
final class Planner extends Economy {
    private static final int LOG_TAX = 2;
    private static final int HEAT_COSTATE = 3;

    /** A steady state with ln M beyond this is dropped, since the equations overflow near it. */
    private static final double LARGEST_LOG_CARBON = 300;

    Planner(GrowthParameters parameters) {
        super(parameters);
    }

    /** The states in which the tax that keeps the temperature constant equals the marginal damage of emissions (eq. 44). */
    @Override
    List<double[]> steadyStates() {
        // The search covers warming from 10⁻¹² to 1000 K, since a planner never chooses to be colder than
        // pre-industrial.
        double[] warming = IntStream.rangeClosed(-600, 150)
                .mapToDouble(i -> Math.pow(10, i / 50.0))
                .toArray();
        // tanh keeps the roots where they are, and makes infinite values finite.
        double[] roots = heatingPerLogCarbon() > 0
                ? Roots.onGrid(x -> Math.tanh(logDamageOverTax(parameters.preindustrialTemperature() + x)), warming)
                : new double[0];
        List<double[]> states = Arrays.stream(roots)
                .mapToObj(x -> steadyStateAt(parameters.preindustrialTemperature() + x))
                .filter(y -> Math.abs(y[LOG_CARBON]) < LARGEST_LOG_CARBON)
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
        return 1 - 1 / parameters.capitalShare();
    }

    @Override
    double consumptionRatio(double[] y) {
        return parameters.netDiscountRate();
    }

    @Override
    double growth(double[] y) {
        return parameters.netOutputRatio(y[TEMPERATURE], taxRatio(y)) - consumptionRatio(y);
    }

    /** Welfare from this point of an optimal path on: the Hamiltonian (eq. 29) over the discount rate. */
    double welfareFrom(double[] y) {
        double rate = parameters.netDiscountRate();
        double utility = Math.log(parameters.start().initialConsumption()
                * parameters.utilityDamage().value(y[TEMPERATURE]));
        double carbonTerm =
                -taxRatio(y) / (parameters.airborneShare() * rate) * Math.exp(y[LOG_CARBON]) * carbonGrowth(y);
        return (utility
                        + growth(y) / rate
                        + carbonTerm
                        + y[HEAT_COSTATE] * parameters.balance().heatCapacity() * warmingRate(y))
                / rate;
    }

    @Override
    public double[] rates(double[] y) {
        double temperature = y[TEMPERATURE];
        return new double[] {
            // Eq. 38, CO₂
            carbonGrowth(y),
            // Eq. 39, temperature
            warmingRate(y),
            // Eq. 40, divided by λ₃
            parameters.netDiscountRate() + parameters.decayRate() + y[HEAT_COSTATE] * heatingOverCarbonCost(y),
            // Eq. 41, divided by c_h
            (y[HEAT_COSTATE] * heatDiscount(temperature) + marginalDamage(temperature))
                    / parameters.balance().heatCapacity()
        };
    }

    @Override
    public double[][] jacobian(double[] y) {
        double[][] jacobian = climateJacobian(y);
        double temperature = y[TEMPERATURE];
        double capacity = parameters.balance().heatCapacity();
        double damageCurvature = -parameters.utilityDamage().logCurvature(temperature)
                - parameters.productivity()
                        * parameters.outputDamage().curvature(temperature)
                        / parameters.netDiscountRate();
        jacobian[LOG_CARBON][LOG_TAX] = -parameters.emissionTaxElasticity() * inflow(y);
        jacobian[LOG_TAX][LOG_CARBON] = -y[HEAT_COSTATE] * heatingOverCarbonCost(y);
        jacobian[LOG_TAX][LOG_TAX] = jacobian[LOG_TAX][LOG_CARBON];
        jacobian[LOG_TAX][HEAT_COSTATE] = heatingOverCarbonCost(y);
        jacobian[HEAT_COSTATE][TEMPERATURE] =
                (y[HEAT_COSTATE] * 3 * parameters.balance().restoringForce(temperature) / temperature + damageCurvature)
                        / capacity;
        jacobian[HEAT_COSTATE][HEAT_COSTATE] = heatDiscount(temperature) / capacity;
        return jacobian;
    }

    /** The state in which CO₂, this temperature and its costate all stay constant. Only the costate of CO₂ may still move. */
    private double[] steadyStateAt(double temperature) {
        double logCarbon = -parameters.balance().imbalance(temperature, 0) / heatingPerLogCarbon();
        double logTax = (steadyLogCarbon(1) - logCarbon) / parameters.emissionTaxElasticity();
        return new double[] {logCarbon, temperature, logTax, -marginalDamage(temperature) / heatDiscount(temperature)};
    }

    /** ln(marginal damage of emissions / the tax that keeps this temperature constant). It is 0 in a steady state. */
    private double logDamageOverTax(double temperature) {
        double[] y = steadyStateAt(temperature);
        return Math.log(Math.abs(y[HEAT_COSTATE]) / (parameters.netDiscountRate() + parameters.decayRate()))
                + logHeatingOverCarbonCost(y);
    }

    /** −D₁′/D₁ − B D₂′ K/C: the utility that a degree costs each year. */
    private double marginalDamage(double temperature) {
        return -parameters.utilityDamage().logSlope(temperature)
                - parameters.productivity()
                        * parameters.outputDamage().slope(temperature)
                        / parameters.netDiscountRate();
    }

    /** c_h times the rate at which a degree's damage fades: by discounting, and as its heat radiates away. */
    private double heatDiscount(double temperature) {
        return parameters.netDiscountRate() * parameters.balance().heatCapacity()
                + parameters.balance().restoringForce(temperature);
    }

    /** The heating from a unit of CO₂, over that unit's shadow cost −λ₃. */
    private double heatingOverCarbonCost(double[] y) {
        return Math.exp(logHeatingOverCarbonCost(y));
    }

    private double logHeatingOverCarbonCost(double[] y) {
        return Math.log(heatingPerLogCarbon() * parameters.airborneShare() * parameters.netDiscountRate())
                - y[LOG_CARBON]
                - y[LOG_TAX];
    }
}
