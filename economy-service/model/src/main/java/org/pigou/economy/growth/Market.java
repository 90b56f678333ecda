package org.pigou.economy.growth;

import java.util.List;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/** The competitive economy under a constant tax ratio (eqs. 20 to 23). Its third variable is ln(C/K). */
final class Market extends Economy {
    private static final int LOG_CONSUMPTION_RATIO = 2;

    private final GrowthParameters.Taxes taxes;

    Market(GrowthParameters parameters, GrowthParameters.Taxes taxes) {
        super(parameters);
        this.taxes = taxes;
    }

    @Override
    List<double[]> steadyStates() {
        double ratio = taxes.emissionTaxRatio();
        double temperature = steadyTemperature(ratio);
        if (Double.isNaN(temperature)) {
            throw ModelException.infeasible(
                    "there is no balanced growth path: the tax leaves so little CO₂ that the negative forcing outweighs the sunlight absorbed. Lower emissionTaxRatio.");
        }
        double growth = balancedGrowth(ratio);
        if (parameters.effectiveDiscountRate(growth) <= 0) {
            throw ModelException.invalid(
                    "timePreference",
                    "Welfare is unbounded: timePreference less populationGrowth must exceed (1 − σ) g, which is "
                            + Allowed.quote((1 - parameters.marginalUtilityElasticity()) * growth)
                            + ". Raise timePreference, or take marginalUtilityElasticity nearer to 1.");
        }
        double consumptionRatio = disposableRatio(temperature) - growth;
        if (consumptionRatio <= 0) {
            throw ModelException.infeasible(
                    "there is no balanced growth path: taxes, abatement and investment take all output. Lower the taxes, or raise productivity.");
        }
        return List.of(new double[] {steadyLogCarbon(ratio), temperature, Math.log(consumptionRatio)});
    }

    @Override
    double taxRatio(double[] y) {
        return taxes.emissionTaxRatio();
    }

    @Override
    double outputTaxRate() {
        return taxes.outputTaxRate();
    }

    @Override
    double consumptionRatio(double[] y) {
        return Math.exp(y[LOG_CONSUMPTION_RATIO]);
    }

    /** The Euler equation (eq. 22). */
    @Override
    double growth(double[] y) {
        return growthAtConstantTemperature(y[TEMPERATURE], taxes.emissionTaxRatio())
                + utilityDamageElasticity() * parameters.utilityDamage().logSlope(y[TEMPERATURE]) * warmingRate(y);
    }

    /** The growth rate on the balanced path, g*, under any tax ratio. */
    double balancedGrowth(double taxRatio) {
        return growthAtConstantTemperature(steadyTemperature(taxRatio), taxRatio);
    }

    /** Welfare on the balanced path, W*, under any tax ratio. */
    double balancedWelfare(double taxRatio) {
        return parameters.balancedWelfare(steadyTemperature(taxRatio), balancedGrowth(taxRatio));
    }

    double growthResponse() {
        return growthResponse(taxes.emissionTaxRatio());
    }

    /** The derivative of balanced growth by the tax ratio (eq. 24): the damage avoided, less the cost of more abatement. */
    double growthResponse(double taxRatio) {
        double avoidedDamage = privateReturn()
                * parameters.outputDamage().slope(steadyTemperature(taxRatio))
                * temperatureResponse(taxRatio);
        return (avoidedDamage - parameters.emissionTaxElasticity() * parameters.emissions(taxRatio))
                / parameters.marginalUtilityElasticity();
    }

    /** The derivative of welfare on the balanced path by the tax ratio, up to a positive factor. */
    double welfareResponse(double taxRatio) {
        return growthResponse(taxRatio)
                + parameters.effectiveDiscountRate(balancedGrowth(taxRatio))
                        * parameters.utilityDamage().logSlope(steadyTemperature(taxRatio))
                        * temperatureResponse(taxRatio);
    }

    @Override
    public double[] rates(double[] y) {
        return new double[] {
            carbonGrowth(y), warmingRate(y), growth(y) - disposableRatio(y[TEMPERATURE]) + consumptionRatio(y)
        };
    }

    @Override
    public double[][] jacobian(double[] y) {
        double[][] jacobian = climateJacobian(y);
        double temperature = y[TEMPERATURE];
        double throughWarming =
                utilityDamageElasticity() * parameters.utilityDamage().logSlope(temperature);
        double afterTaxProductivity =
                parameters.productivity() * (taxes.taxesRebated() ? 1 : 1 - taxes.outputTaxRate());
        jacobian[LOG_CONSUMPTION_RATIO][LOG_CARBON] = throughWarming * jacobian[TEMPERATURE][LOG_CARBON];
        jacobian[LOG_CONSUMPTION_RATIO][TEMPERATURE] = (privateReturn() / parameters.marginalUtilityElasticity()
                                - afterTaxProductivity)
                        * parameters.outputDamage().slope(temperature)
                + utilityDamageElasticity() * parameters.utilityDamage().logCurvature(temperature) * warmingRate(y)
                + throughWarming * jacobian[TEMPERATURE][TEMPERATURE];
        jacobian[LOG_CONSUMPTION_RATIO][LOG_CONSUMPTION_RATIO] = consumptionRatio(y);
        return jacobian;
    }

    /** Eq. 22 without its term in dT/dt. */
    private double growthAtConstantTemperature(double temperature, double taxRatio) {
        return (privateReturn() * parameters.outputDamage().value(temperature)
                        - parameters.abatementRatio(taxRatio)
                        - parameters.timePreference()
                        - parameters.depreciation())
                / parameters.marginalUtilityElasticity();
    }

    /** What households have for consumption and net investment after taxes, over capital: K̇/K + C/K (eq. 23). */
    private double disposableRatio(double temperature) {
        double ratio = taxes.emissionTaxRatio();
        double taxRevenue = taxes.outputTaxRate()
                        * parameters.productivity()
                        * parameters.outputDamage().value(temperature)
                + ratio * parameters.emissions(ratio);
        return parameters.netOutputRatio(temperature, ratio) - (taxes.taxesRebated() ? 0 : taxRevenue);
    }

    /** The owner's return to capital after tax and before damages, α (1 − τ) B. */
    private double privateReturn() {
        return parameters.capitalShare() * (1 - taxes.outputTaxRate()) * parameters.productivity();
    }

    /** (1 − σ)/σ: the elasticity of consumption to the damage factor D₁, at a given marginal utility (eq. 15). */
    private double utilityDamageElasticity() {
        return 1 / parameters.marginalUtilityElasticity() - 1;
    }

    /** The derivative of the steady state's temperature by the tax ratio. */
    private double temperatureResponse(double taxRatio) {
        return -heatingPerLogCarbon()
                / parameters.balance().restoringForce(steadyTemperature(taxRatio))
                * parameters.emissionTaxElasticity()
                / taxRatio;
    }
}
