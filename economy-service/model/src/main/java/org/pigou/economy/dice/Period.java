package org.pigou.economy.dice;

import static org.pigou.economy.dice.PlannersProblem.CONTROL_RATE;
import static org.pigou.economy.dice.PlannersProblem.SAVING_RATE;

import org.pigou.climate.dice.OtherGases;
import org.pigou.climate.dice.Vintage;
import org.pigou.climate.period.ClimateStep;
import org.pigou.control.Stage;
import org.pigou.numerics.NearbyPower;

/**
 * The equations of one period of DICE's economy. {@link #advance} is the model, to read beside the listings; capitals in
 * its comments name the equations of DICE-2016R. {@link #pullBack} differentiates it in reverse, for the solver and for
 * the social cost of carbon.
 *
 * <p>Money is in trillions of dollars (flows a year), and emissions in GtCO₂ a year. The solver runs both methods
 * thousands of times, so they never ask the {@link Listing}: the constructor has read its conventions.
 */
final class Period implements Stage {
    final int year;
    final Trends trends;
    final ClimateStep climate;

    // What advance last computed.
    double controlRate; // μ
    double capital; // K
    double cumulativeEmissions; // X, GtC
    double grossOutput; // Q
    double industrialEmissions; // I
    double emissions; // E
    double otherForcing; // f, plus G in 2023; W/m²
    double damageFraction; // D
    double abatementFraction; // Λ
    double output; // Y
    double consumption; // C
    /** False if the air ran out of carbon, where the climate's equations have no meaning. */
    boolean airHasCarbon;
    /** ∂W/∂C, the welfare of a further trillion dollars a year of consumption: discounted marginal utility. */
    double marginalWelfare;

    /** The welfare that a further unit of the control rate gains by cutting emissions, from the last {@link #pullBack}. */
    double marginalAbatementBenefit;
    /** The welfare that a further unit of the control rate would cost at μ = 1, from the last {@link #pullBack}. */
    double marginalCostAtFullControl;

    private final PlannersProblem problem;
    private final double capitalShare; // γ
    private final double abatementExponent; // θ
    private final NearbyPower capitalPower; // K^γ
    private final NearbyPower controlRatePower; // μ^(θ−1)
    private final NearbyPower consumptionPower; // c^(1−η)

    // Each of these is 0 where the vintage or the period has no such term.
    private final double closingInvestment;
    private final double abatableLandEmissions;
    private final double uncontrolledGasInflow;

    private final boolean lossesCompound;
    private final boolean landCountsAsEmitted;

    /** The control s. Unlike {@link #savingRate}, it leaves out any closing investment. */
    private double chosenSavingRate;
    /** μ^(θ−1), the carbon price as a share of the backstop price. */
    private double priceOverBackstop;
    /** ∂𝓛/∂E, the Lagrangian's derivative by the period's emissions, from the last {@link #pullBack}. */
    private double emissionsAdjoint;

    Period(PlannersProblem problem, int t) {
        Vintage vintage = problem.vintage;
        this.problem = problem;
        year = vintage.year(t);
        trends = problem.trends.get(t);
        climate = problem.climate.step(t);
        capitalShare = problem.parameters.production().capitalShare();
        abatementExponent = problem.parameters.abatement().abatementExponent();
        capitalPower = new NearbyPower(capitalShare);
        controlRatePower = new NearbyPower(abatementExponent - 1);
        consumptionPower = problem.utility.perRelativeRise();
        closingInvestment = t == vintage.periods() - 1 ? problem.bounds.closingInvestment() : 0;
        abatableLandEmissions = problem.conventions.landIsAbated() ? trends.landEmissions() : 0;
        uncontrolledGasInflow = problem.hasAbatableGases ? OtherGases.uncontrolledInflow(t) : 0;
        lossesCompound = problem.conventions.lossesCompound();
        landCountsAsEmitted = problem.conventions.landCountsAsEmitted();
    }

    /**
     * The period's equations, in order of cause. The fields above say what each symbol stands for, and {@link Trends} does
     * so for the exogenous ones. The forms here are DICE-2016R's; {@link Conventions} lists where the others differ.
     *
     * <pre>
     * Q = A (L/n)^(1−γ) K^γ
     * I = σ Q (1 − μ)        E = I + e        next X = X + (Δ/3.666) I
     * D = a T^ε              with the temperature T from the climate
     * Λ = m b σ μ^θ / (1000 θ)
     * Y = Q (1 − D − Λ)      C = (1 − s) Y    next K = (1 − δ)^Δ K + Δ s Y
     * u = (c^(1−η) − 1) / (1 − η) − 1         with consumption a head c = n C / L
     * </pre>
     */
    @Override
    public double advance(double[] state, double[] controls, double[] next) {
        controlRate = controls[CONTROL_RATE];
        chosenSavingRate = controls[SAVING_RATE];
        capital = state[problem.capitalIndex];
        cumulativeEmissions = state[problem.cumulativeEmissionsIndex];

        grossOutput = trends.productivityTimesLabour() * capitalPower.of(capital); // YGROSSEQ
        industrialEmissions = trends.intensity() * grossOutput * (1 - controlRate); // EINDEQ
        emissions = industrialEmissions + trends.landEmissions() - abatableLandEmissions * controlRate; // EEQ
        next[problem.cumulativeEmissionsIndex] = cumulativeEmissions
                + problem.vintage.carbonEmitted(landCountsAsEmitted ? emissions : industrialEmissions); // CCACCA
        otherForcing = trends.otherForcing();
        if (problem.hasAbatableGases) {
            otherForcing += state[problem.gasForcingIndex];
            next[problem.gasForcingIndex] =
                    OtherGases.next(state[problem.gasForcingIndex], uncontrolledGasInflow, controlRate);
        }
        airHasCarbon = climate.advance(state, emissions, otherForcing, next);

        damageFraction = problem.damage.share(climate.temperature()); // DAMFRACEQ
        priceOverBackstop = controlRatePower.of(controlRate);
        abatementFraction = trends.fullAbatementCost() * priceOverBackstop * controlRate; // ABATEEQ
        output = grossOutput * netOutputShare(); // YNETEQ and YY
        consumption = output - investment(); // CC
        next[problem.capitalIndex] =
                problem.undepreciatedShare * capital + problem.vintage.yearsPerPeriod() * investment(); // KK
        if (!(airHasCarbon && damageFraction < 1 && consumption > 0)) {
            return Double.NaN;
        }

        // PERIODUEQ and CEMUTOTPEREQ, less a constant that no control moves; welfare() has the whole term.
        double consumptionTimesMarginalUtility = consumptionPower.of(consumptionPerHead());
        marginalWelfare = trends.utilityWeight() * consumptionTimesMarginalUtility / consumption;
        return trends.utilityWeight()
                * problem.utility.varyingPart(consumptionPerHead(), consumptionTimesMarginalUtility);
    }

    /** {@link #advance} from its last line to its first. A variable's adjoint is the Hamiltonian's derivative by it. */
    @Override
    public void pullBack(double weight, double[] nextCostate, double[] costate, double[] slopes) {
        double consumptionAdjoint = weight * marginalWelfare;
        double investmentAdjoint =
                problem.vintage.yearsPerPeriod() * nextCostate[problem.capitalIndex] - consumptionAdjoint;
        double outputAdjoint = consumptionAdjoint + chosenSavingRate * investmentAdjoint;
        double damageAdjoint = -outputAdjoint * grossOutput * (lossesCompound ? 1 - abatementFraction : 1);
        double abatementAdjoint = -outputAdjoint * grossOutput * (lossesCompound ? 1 - damageFraction : 1);

        climate.pullBack(nextCostate, damageAdjoint * problem.damage.slope(climate.temperature()), costate);
        // The fossil rent is the adjoint of emissions through their cumulative sum: negative if the fossil limit binds.
        double fossilRent = problem.vintage.carbonEmitted(nextCostate[problem.cumulativeEmissionsIndex]);
        double industrialEmissionsAdjoint = climate.emissionsValue() + fossilRent;
        emissionsAdjoint = landCountsAsEmitted ? industrialEmissionsAdjoint : climate.emissionsValue();
        double grossOutputAdjoint =
                outputAdjoint * netOutputShare() + industrialEmissionsAdjoint * trends.intensity() * (1 - controlRate);

        slopes[SAVING_RATE] = investmentAdjoint * output;
        marginalCostAtFullControl = -abatementAdjoint * trends.fullAbatementCost() * abatementExponent;
        marginalAbatementBenefit = -industrialEmissionsAdjoint * trends.intensity() * grossOutput
                - emissionsAdjoint * abatableLandEmissions;
        costate[problem.capitalIndex] = problem.undepreciatedShare * nextCostate[problem.capitalIndex]
                + closingInvestment * investmentAdjoint
                + grossOutputAdjoint * capitalShare * grossOutput / capital;
        costate[problem.cumulativeEmissionsIndex] = nextCostate[problem.cumulativeEmissionsIndex];
        if (problem.hasAbatableGases) {
            marginalAbatementBenefit -= nextCostate[problem.gasForcingIndex] * uncontrolledGasInflow;
            costate[problem.gasForcingIndex] =
                    OtherGases.PERSISTENCE * nextCostate[problem.gasForcingIndex] + climate.forcingValue();
        }
        slopes[CONTROL_RATE] = marginalAbatementBenefit - marginalCostAtFullControl * priceOverBackstop;
    }

    /** The welfare weight ω = Y ∂W/∂C: the period's output, valued at its discounted marginal utility. */
    @Override
    public double welfareWeight() {
        return output * marginalWelfare;
    }

    /** The listings' scc, −1000 (∂𝓛/∂E) / (∂W/∂C), in dollars a tonne of CO₂, from the last {@link #pullBack}. */
    double socialCostOfCarbon() {
        // Subtracting from 0 keeps a cost of nothing from being printed as −0.
        return 0 - Trends.PRICE_UNIT * emissionsAdjoint / marginalWelfare;
    }

    /** CARBPRICEEQ: p = b μ^(θ−1), the marginal cost of abatement in dollars a tonne of CO₂. */
    double carbonPrice() {
        return trends.backstop() * priceOverBackstop;
    }

    double chosenSavingRate() {
        return chosenSavingRate;
    }

    /** Investment as a share of output. */
    double savingRate() {
        return chosenSavingRate + closingInvestment * capital / output;
    }

    /** The period's term in welfare W: w₁ Δ r L u, from PERIODUEQ, CEMUTOTPEREQ and UTIL. {@link Report} adds the shift w₂. */
    double welfare() {
        return trends.utilityWeight() * (problem.utility.of(consumptionPerHead()) + problem.conventions.utilityShift());
    }

    /** The share of gross output that is left after damages and abatement. */
    private double netOutputShare() {
        return lossesCompound ? (1 - damageFraction) * (1 - abatementFraction) : 1 - damageFraction - abatementFraction;
    }

    private double investment() {
        return chosenSavingRate * output + closingInvestment * capital; // SEQ
    }

    private double consumptionPerHead() {
        return problem.conventions.labourUnit() * consumption / trends.population(); // CPCE
    }
}
