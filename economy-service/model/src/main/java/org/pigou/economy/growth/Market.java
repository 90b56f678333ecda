package org.pigou.economy.growth;

import java.util.List;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/** The competitive economy under a constant tax ratio (eqs. 20 to 23). Its third variable is ln(C/K). */
final class Market extends Economy {
    private static final int LOG_CONSUMPTION = 2;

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
        if (p.effectiveDiscountRate(growth) <= 0) {
            throw ModelException.invalid(
                    "timePreference",
                    "Welfare is unbounded: timePreference less populationGrowth must exceed (1 − σ) g, which is "
                            + Allowed.quote((1 - p.marginalUtilityElasticity()) * growth)
                            + ". Raise timePreference, or take marginalUtilityElasticity nearer to 1.");
        }
        double consumption = disposable(temperature) - growth;
        if (consumption <= 0) {
            throw ModelException.infeasible(
                    "there is no balanced growth path: taxes, abatement and investment take all output. Lower the taxes, or raise productivity.");
        }
        return List.of(new double[] {steadyLogCarbon(ratio), temperature, Math.log(consumption)});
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
        return Math.exp(y[LOG_CONSUMPTION]);
    }

    /** Eq. 22. */
    @Override
    double growth(double[] y) {
        return growthAtRest(y[TEMPERATURE], taxes.emissionTaxRatio())
                + tasteShift() * p.utilityHarm().logSlope(y[TEMPERATURE]) * warmingRate(y);
    }

    /** g* under any tax ratio. */
    double balancedGrowth(double taxRatio) {
        return growthAtRest(steadyTemperature(taxRatio), taxRatio);
    }

    /** W* under any tax ratio. */
    double balancedWelfare(double taxRatio) {
        return p.balancedWelfare(steadyTemperature(taxRatio), balancedGrowth(taxRatio));
    }

    double growthResponse() {
        return growthResponse(taxes.emissionTaxRatio());
    }

    /** ∂g* / ∂(τ_E/LK), eq. 24: less damage against more abatement. */
    double growthResponse(double taxRatio) {
        double lessDamage =
                privateReturn() * p.outputHarm().slope(steadyTemperature(taxRatio)) * temperatureResponse(taxRatio);
        return (lessDamage - p.emissionResponse() * p.emissions(taxRatio)) / p.marginalUtilityElasticity();
    }

    /** ∂W* / ∂(τ_E/LK), up to a positive factor. */
    double welfareResponse(double taxRatio) {
        return growthResponse(taxRatio)
                + p.effectiveDiscountRate(balancedGrowth(taxRatio))
                        * p.utilityHarm().logSlope(steadyTemperature(taxRatio))
                        * temperatureResponse(taxRatio);
    }

    @Override
    public double[] rates(double[] y) {
        return new double[] {
            carbonGrowth(y), warmingRate(y), growth(y) - disposable(y[TEMPERATURE]) + consumptionRatio(y)
        };
    }

    @Override
    public double[][] jacobian(double[] y) {
        double[][] jacobian = climateJacobian(y);
        double temperature = y[TEMPERATURE];
        double throughWarming = tasteShift() * p.utilityHarm().logSlope(temperature);
        double keptOfOutput = p.productivity() * (taxes.taxesRebated() ? 1 : 1 - taxes.outputTaxRate());
        jacobian[LOG_CONSUMPTION][LOG_CARBON] = throughWarming * jacobian[TEMPERATURE][LOG_CARBON];
        jacobian[LOG_CONSUMPTION][TEMPERATURE] = (privateReturn() / p.marginalUtilityElasticity() - keptOfOutput)
                        * p.outputHarm().slope(temperature)
                + tasteShift() * p.utilityHarm().logCurvature(temperature) * warmingRate(y)
                + throughWarming * jacobian[TEMPERATURE][TEMPERATURE];
        jacobian[LOG_CONSUMPTION][LOG_CONSUMPTION] = consumptionRatio(y);
        return jacobian;
    }

    private double growthAtRest(double temperature, double taxRatio) {
        return (privateReturn() * p.outputHarm().kept(temperature)
                        - p.abatementRatio(taxRatio)
                        - p.timePreference()
                        - p.depreciation())
                / p.marginalUtilityElasticity();
    }

    /** K̇/K + C/K (eq. 23). */
    private double disposable(double temperature) {
        double ratio = taxes.emissionTaxRatio();
        double paid = taxes.outputTaxRate() * p.productivity() * p.outputHarm().kept(temperature)
                + ratio * p.emissions(ratio);
        return p.resources(temperature, ratio) - (taxes.taxesRebated() ? 0 : paid);
    }

    /** α (1 − τ) B. */
    private double privateReturn() {
        return p.capitalShare() * (1 - taxes.outputTaxRate()) * p.productivity();
    }

    /** (1 − σ)/σ. */
    private double tasteShift() {
        return 1 / p.marginalUtilityElasticity() - 1;
    }

    /** ∂T* / ∂(τ_E/LK). */
    private double temperatureResponse(double taxRatio) {
        return -heating() / p.balance().restoringForce(steadyTemperature(taxRatio)) * p.emissionResponse() / taxRatio;
    }
}
