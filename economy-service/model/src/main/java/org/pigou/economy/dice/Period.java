package org.pigou.economy.dice;

import static org.pigou.economy.dice.PlannersProblem.CONTROL_RATE;
import static org.pigou.economy.dice.PlannersProblem.SAVING_RATE;

import org.pigou.climate.dice.OtherGases;
import org.pigou.climate.dice.Vintage;
import org.pigou.climate.period.ClimateStep;
import org.pigou.control.Stage;
import org.pigou.numerics.NearbyPower;

/**
 * One period of DICE's economy, forwards and in reverse. Money is in trillions of dollars (flows a year), emissions
 * in GtCO₂ a year. Capitals name the equations of the GAMS listings.
 */
final class Period implements Stage {
    final int year;
    final Trends trends;
    final ClimateStep climate;

    double controlRate;
    double capital;
    double cumulativeEmissions;
    double grossOutput;
    double industrialEmissions;
    double emissions;
    double otherForcing;
    double damageFraction;
    double abatementFraction;
    double output;
    double consumption;
    boolean airLeft;
    /** ∂W/∂C. */
    double marginalWelfare;
    /** What a further unit of μ gains, and what it would cost at μ = 1, in welfare; from the last {@link #pullBack}. */
    double controlBenefit;

    double fullControlCost;

    private final PlannersProblem problem;
    private final double capitalShare;
    private final double abatementExponent;
    private final NearbyPower capitalFactor;
    private final NearbyPower marginalCost;
    private final NearbyPower utilityPerRise;
    private final double closingInvestment;
    private final double abatableLandEmissions;
    private final double uncontrolledGasForcing;
    private final boolean lossesCompound;
    private final boolean landCountsAsEmitted;

    private double savedShare;
    private double priceOverBackstop;

    private double emissionsValue;

    Period(PlannersProblem problem, int t) {
        Vintage vintage = problem.vintage;
        this.problem = problem;
        year = vintage.year(t);
        trends = problem.trends.get(t);
        climate = problem.climate.step(t);
        capitalShare = problem.parameters.production().capitalShare();
        abatementExponent = problem.parameters.abatement().abatementExponent();
        capitalFactor = new NearbyPower(capitalShare);
        marginalCost = new NearbyPower(abatementExponent - 1);
        utilityPerRise = problem.utility.perRelativeRise();
        closingInvestment = t == vintage.periods() - 1 ? problem.bounds.closingInvestment() : 0;
        abatableLandEmissions = problem.conventions.landIsAbated() ? trends.landEmissions() : 0;
        uncontrolledGasForcing = problem.hasAbatableGases ? OtherGases.uncontrolledInflow(t) : 0;
        lossesCompound = problem.conventions.lossesCompound();
        landCountsAsEmitted = problem.conventions.landCountsAsEmitted();
    }

    @Override
    public double advance(double[] state, double[] controls, double[] next) {
        controlRate = controls[CONTROL_RATE];
        savedShare = controls[SAVING_RATE];
        capital = state[problem.capitalIndex];
        cumulativeEmissions = state[problem.emittedIndex];

        grossOutput = trends.productivityTimesLabour() * capitalFactor.of(capital); // YGROSSEQ
        industrialEmissions = trends.intensity() * grossOutput * (1 - controlRate); // EINDEQ
        emissions = industrialEmissions + trends.landEmissions() - abatableLandEmissions * controlRate; // EEQ
        next[problem.emittedIndex] = cumulativeEmissions
                + problem.vintage.carbonEmitted(landCountsAsEmitted ? emissions : industrialEmissions);
        otherForcing = trends.otherForcing();
        if (problem.hasAbatableGases) {
            otherForcing += state[problem.gasIndex];
            next[problem.gasIndex] = OtherGases.next(state[problem.gasIndex], uncontrolledGasForcing, controlRate);
        }
        airLeft = climate.advance(state, emissions, otherForcing, next);

        damageFraction = problem.damage.share(climate.temperature());
        priceOverBackstop = marginalCost.of(controlRate);
        abatementFraction = trends.fullAbatementCost() * priceOverBackstop * controlRate; // ABATEEQ
        output = grossOutput * netShare(); // YY
        consumption = output - investment(); // CC
        next[problem.capitalIndex] =
                problem.capitalKept * capital + problem.vintage.yearsPerPeriod() * investment(); // KK
        if (!(airLeft && damageFraction < 1 && consumption > 0)) {
            return Double.NaN;
        }

        double perRelativeRise = utilityPerRise.of(consumptionPerHead());
        marginalWelfare = trends.welfareWeight() * perRelativeRise / consumption;
        return trends.welfareWeight() * problem.utility.varyingPart(consumptionPerHead(), perRelativeRise);
    }

    @Override
    public void pullBack(double weight, double[] nextCostate, double[] costate, double[] slopes) {
        double consumptionValue = weight * marginalWelfare;
        double investmentValue =
                problem.vintage.yearsPerPeriod() * nextCostate[problem.capitalIndex] - consumptionValue;
        double outputValue = consumptionValue + savedShare * investmentValue;
        double damageValue = -outputValue * grossOutput * (lossesCompound ? 1 - abatementFraction : 1);
        double abatementValue = -outputValue * grossOutput * (lossesCompound ? 1 - damageFraction : 1);

        climate.pullBack(nextCostate, damageValue * problem.damage.slope(climate.temperature()), costate);
        double rent = problem.vintage.carbonEmitted(nextCostate[problem.emittedIndex]);
        double industrialValue = climate.emissionsValue() + rent;
        emissionsValue = landCountsAsEmitted ? industrialValue : climate.emissionsValue();
        double grossValue = outputValue * netShare() + industrialValue * trends.intensity() * (1 - controlRate);

        slopes[SAVING_RATE] = investmentValue * output;
        fullControlCost = -abatementValue * trends.fullAbatementCost() * abatementExponent;
        controlBenefit = -industrialValue * trends.intensity() * grossOutput - emissionsValue * abatableLandEmissions;
        costate[problem.capitalIndex] = problem.capitalKept * nextCostate[problem.capitalIndex]
                + closingInvestment * investmentValue
                + grossValue * capitalShare * grossOutput / capital;
        costate[problem.emittedIndex] = nextCostate[problem.emittedIndex];
        if (problem.hasAbatableGases) {
            controlBenefit -= nextCostate[problem.gasIndex] * uncontrolledGasForcing;
            costate[problem.gasIndex] = OtherGases.PERSISTENCE * nextCostate[problem.gasIndex] + climate.forcingValue();
        }
        slopes[CONTROL_RATE] = controlBenefit - fullControlCost * priceOverBackstop;
    }

    /** ω = Y ∂W/∂C. */
    @Override
    public double worth() {
        return output * marginalWelfare;
    }

    /** −1000 (∂𝓛/∂E) / (∂W/∂C) in dollars a tonne of CO₂, from the last {@link #pullBack}. */
    double socialCostOfCarbon() {
        // Subtracting from 0 keeps a cost of nothing from being printed as −0.
        return 0 - Trends.PRICE_UNIT * emissionsValue / marginalWelfare;
    }

    /** p = b μ^(θ−1), the marginal cost of abatement in dollars a tonne of CO₂. */
    double carbonPrice() {
        return trends.backstop() * priceOverBackstop;
    }

    double savedShare() {
        return savedShare;
    }

    double savingRate() {
        return savedShare + closingInvestment * capital / output;
    }

    /** The period's term in W, as the listing scales it. */
    double welfare() {
        return trends.welfareWeight() * (problem.utility.of(consumptionPerHead()) + problem.conventions.utilityShift());
    }

    private double netShare() {
        return lossesCompound ? (1 - damageFraction) * (1 - abatementFraction) : 1 - damageFraction - abatementFraction;
    }

    private double investment() {
        return savedShare * output + closingInvestment * capital;
    }

    private double consumptionPerHead() {
        return problem.conventions.labourUnit() * consumption / trends.population();
    }
}
