package org.pigou.economy.dice;

import static java.util.Objects.requireNonNull;

import org.pigou.climate.dice.Vintage;
import org.pigou.economy.dice.Bounds.Range;

/**
 * The economy of DICE-2013R, to lay beside Nordhaus's listing DICE2013R_100413_vanilla.gms. The comment after a
 * number or an equation is its name there. Units are those of the records, such as {@link Production}.
 *
 * <p>The calendar and the climate's numbers are in {@code org.pigou.climate.dice.Dice2013RClimate}. The equations that
 * all vintages share are in {@link Trends} and {@link Period}.
 */
final class Dice2013R implements Listing {
    private static final Vintage VINTAGE = Vintage.V2013R;

    // Preferences.
    private static final Preferences PREFERENCES = new Preferences(
            /* timePreference= */ 0.015, // prstp
            /* marginalUtilityElasticity= */ 1.45, // elasmu
            /* risk= */ null);

    // Population and technology.
    private static final Population POPULATION = new Population(
            /* initialPopulation= */ 6838, // pop0
            /* asymptoticPopulation= */ 10500, // popasym
            /* populationConvergence= */ 0.134); // popadj
    private static final Production PRODUCTION = new Production(
            /* capitalShare= */ 0.3, // gama
            /* depreciation= */ 0.1, // dk
            /* initialCapital= */ 135, // k0
            /* initialProductivity= */ 3.8, // a0
            /* productivityGrowth= */ 0.079, // ga0
            /* productivitySlowdown= */ 0.006); // dela

    // Emissions.
    private static final double INITIAL_OUTPUT = 63.69; // q0, trillion dollars a year
    private static final double INITIAL_EMISSIONS = 33.61; // e0, GtCO₂ a year from industry
    private static final double INITIAL_CONTROL_RATE = 0.039; // miu0
    private static final Emissions EMISSIONS = new Emissions(
            /* initialIntensity= */ INITIAL_EMISSIONS / (INITIAL_OUTPUT * (1 - INITIAL_CONTROL_RATE)), // sig0
            /* intensityGrowth= */ -0.01, // gsigma1
            /* intensitySlowdown= */ 0.001, // dsig, which is −0.001
            /* landEmissions= */ 3.3, // eland0
            /* landEmissionsDecline= */ 0.2, // deland
            /* fossilLimit= */ 6000.0); // fosslim

    // Damages. The linear term, a1, is 0.
    private static final Damages DAMAGES = new Damages(
            Damages.Form.NORDHAUS,
            /* damageCoefficient= */ 0.00267, // a2
            /* damageExponent= */ 2); // a3

    // Abatement.
    private static final Abatement ABATEMENT = new Abatement(
            /* backstopPrice= */ 344, // pback
            /* backstopDecline= */ 0.025, // gback
            /* abatementExponent= */ 2.8); // expcost2
    private static final ControlLimits LIMITS = new ControlLimits(
            /* initialControlRate= */ INITIAL_CONTROL_RATE, // miu0
            /* maxControlRate= */ 1.2, // limmiu
            /* baselinePrice= */ 1.0, // cprice0
            /* baselinePriceGrowth= */ 0.02); // gcprice

    /** The baseline's ceiling on the carbon price holds in this many periods, to t = 44 (2230). */
    private static final int PERIODS_OF_PRICE_CEILING = 45; // tnopol
    /** Net removal of carbon, a control rate above 1, is ruled out in this many periods, to t = 28 (2150). */
    private static final int PERIODS_WITHOUT_REMOVAL = 29; // MIU.up, for t.val < 30
    /** This many last periods save at the rate of a steady state, as if the world went on after them. */
    private static final int PERIODS_OF_LONG_RUN_SAVING = 10; // S.FX, for t.val > 50
    /** The growth of consumption a head in that steady state, a year. */
    private static final double LONG_RUN_GROWTH = 0.004; // in optlrsav

    // Units, bookkeeping and the scale of welfare.
    private static final Conventions CONVENTIONS = new Conventions(
            /* dollarYear= */ 2005,
            /* labourUnit= */ 1000, // in YGROSSEQ and PERIODUEQ
            /* intensityGrowthYears= */ 1,
            /* intensitySlowdownYears= */ 1,
            /* pastEmissions= */ 90, // CCA.FX
            /* landCountsAsEmitted= */ false, // CCACCA
            /* landIsAbated= */ false, // EEQ
            /* damagesSaturate= */ false, // DAMFRACEQ
            /* lossesCompound= */ false, // YNETEQ and YY
            /* utilityShift= */ -1, // in PERIODUEQ
            /* welfareScale= */ 0.016408662, // scale1
            /* welfareShift= */ -3855.106895); // scale2

    @Override
    public Calibration calibration() {
        return new Calibration(PREFERENCES, POPULATION, PRODUCTION, EMISSIONS, DAMAGES, ABATEMENT, LIMITS);
    }

    @Override
    public Conventions conventions() {
        return CONVENTIONS;
    }

    @Override
    public double population(Population population, int t, double previous) {
        return population.convergeGeometrically(previous); // L
    }

    @Override
    public double intensityRatio(Emissions emissions, int t) {
        return emissions.ratioUnderYearlySlowdown(VINTAGE.yearsPerPeriod(), t); // gsig and sigma
    }

    @Override
    public double backstopPrice(Abatement abatement, int t) {
        return abatement.geometricBackstop(t); // pbacktime
    }

    @Override
    public double costMarkup(Abatement abatement, int t) {
        return 1; // partfract is 1: all countries take part
    }

    @Override
    public Range optimalControl(ControlLimits limits, int t) {
        return t == 0 ? Range.fixed(requireNonNull(limits.initialControlRate())) : Range.upTo(maxControl(limits, t));
    }

    @Override
    public Range baselineControl(DiceParameters parameters, int t) {
        double max = maxControl(parameters.limits(), t);
        return Range.upTo(
                t < PERIODS_OF_PRICE_CEILING
                        ? Math.min(max, Bounds.controlAtPriceCeiling(parameters, t))
                        : max); // cprice.up
    }

    @Override
    public ControlLimits baselineLimits() {
        return LIMITS.withoutInitialControlRate();
    }

    @Override
    public Range savingRate(DiceParameters parameters, int t) {
        return t < VINTAGE.periods() - PERIODS_OF_LONG_RUN_SAVING
                ? Range.upTo(1)
                : Range.fixed(Bounds.longRunSavingRate(parameters, LONG_RUN_GROWTH)); // S.FX
    }

    private static double maxControl(ControlLimits limits, int t) {
        double max = requireNonNull(limits.maxControlRate());
        return t < PERIODS_WITHOUT_REMOVAL ? Math.min(1, max) : max; // MIU.up
    }
}
