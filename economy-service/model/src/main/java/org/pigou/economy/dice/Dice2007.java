package org.pigou.economy.dice;

import static java.util.Objects.requireNonNull;
import static org.pigou.climate.dice.Vintage.CO2_PER_CARBON;

import org.pigou.climate.dice.Vintage;
import org.pigou.economy.dice.Bounds.Range;

/**
 * The economy of DICE-2007, to lay beside Nordhaus's listing delta version 8 (July 2008). The comment after a
 * number or an equation is its name there. Units are those of the records, such as {@link Production}.
 *
 * <p>The calendar and the climate's numbers are in {@code org.pigou.climate.dice.Dice2007Climate}. The equations that
 * all vintages share are in {@link Trends} and {@link Period}.
 */
final class Dice2007 implements Listing {
    private static final Vintage VINTAGE = Vintage.V2007;

    // Preferences.
    private static final Preferences PREFERENCES = new Preferences(
            /* timePreference= */ 0.015, // B_PRSTP
            /* marginalUtilityElasticity= */ 2, // B_ELASMU
            /* risk= */ null);

    // Population and technology.
    private static final Population POPULATION = new Population(
            /* initialPopulation= */ 6514, // POP0
            /* asymptoticPopulation= */ 8600, // POPASYM
            /* populationConvergence= */ 0.35); // GPOP0
    private static final Production PRODUCTION = new Production(
            /* capitalShare= */ 0.3, // GAMA
            /* depreciation= */ 0.1, // DK
            /* initialCapital= */ 137, // K0
            /* initialProductivity= */ 0.02722, // A0
            /* productivityGrowth= */ 0.092, // GA0
            /* productivitySlowdown= */ 0.001); // DELA

    // Emissions. This listing counts in carbon, which we convert to CO₂. Its DSIG2 is 0.
    private static final Emissions EMISSIONS = new Emissions(
            /* initialIntensity= */ 0.13418 * CO2_PER_CARBON, // SIG0
            /* intensityGrowth= */ -0.073, // GSIGMA
            /* intensitySlowdown= */ 0.003, // DSIG
            /* landEmissions= */ 1.1 * CO2_PER_CARBON, // ELAND0, which is 11 GtC a decade
            /* landEmissionsDecline= */ 0.1, // in ETREE
            /* fossilLimit= */ 6000.0); // FOSSLIM

    // Damages. The linear term, A1, is 0.
    private static final Damages DAMAGES = new Damages(
            Damages.Form.NORDHAUS,
            /* damageCoefficient= */ 0.0028388, // A2
            /* damageExponent= */ 2); // A3

    // Abatement.
    private static final Abatement ABATEMENT = new Abatement(
            /* backstopPrice= */ 1170 / CO2_PER_CARBON, // PBACK, which is 1.17 thousand dollars a tonne of carbon
            /* backstopDecline= */ 0.05, // GBACK
            /* abatementExponent= */ 2.8); // EXPCOST2
    private static final ControlLimits LIMITS = new ControlLimits(
            /* initialControlRate= */ 0.005, // miu.fx("1"), set by the Kyoto Protocol
            /* maxControlRate= */ 1.0, // LIMMIU
            /* baselinePrice= */ null,
            /* baselinePriceGrowth= */ null);

    /** The first backstop price over the one that it falls towards. */
    private static final double BACKSTOP_RATIO = 2; // BACKRAT
    /** The share of emissions under control in 2005. From 2015 on, all are. */
    private static final double INITIAL_PARTICIPATION = 0.25372; // partfract("1")
    /** The last period invests this share of its capital. */
    private static final double CLOSING_INVESTMENT = 0.02; // in KC
    /** The baseline does nothing for the climate in its first 250 years, when only scarce fuel prompts abatement. */
    private static final int HOTELLING_PERIODS = 25;

    // Units, bookkeeping and the scale of welfare.
    private static final Conventions CONVENTIONS = new Conventions(
            /* dollarYear= */ 2005,
            /* labourUnit= */ 1, // YGROSSEQ and PERIODUEQ count people in millions
            /* intensityGrowthYears= */ 10,
            /* intensitySlowdownYears= */ 1,
            /* pastEmissions= */ 0, // CCTFIRST
            /* landCountsAsEmitted= */ true, // CCACCA
            /* landIsAbated= */ false, // EE
            /* damagesSaturate= */ true, // DAMEQ
            /* lossesCompound= */ true, // YY
            /* utilityShift= */ 0, // PERIODUEQ
            /* welfareScale= */ 1.0 / 194, // scale1, by which UTIL divides
            /* welfareShift= */ 381800); // scale2

    @Override
    public Calibration calibration() {
        return new Calibration(PREFERENCES, POPULATION, PRODUCTION, EMISSIONS, DAMAGES, ABATEMENT, LIMITS);
    }

    @Override
    public Conventions conventions() {
        return CONVENTIONS;
    }

    /** L = L∞ + (L₀ − L∞) exp(−g_L t). */
    @Override
    public double population(Population population, int t, double previous) {
        double gap = population.initialPopulation() - population.asymptoticPopulation();
        return population.asymptoticPopulation() + gap * Math.exp(-population.populationConvergence() * t); // L
    }

    /** Intensity grows at the rate of the period that it arrives in, unlike productivity. */
    @Override
    public double intensityRatio(Emissions emissions, int t) {
        double growth = emissions.intensityGrowth()
                * Math.exp(-VINTAGE.yearsPerPeriod() * emissions.intensitySlowdown() * (t + 1)); // gsig(T+1)
        return 1 / (1 - growth); // sigma
    }

    @Override
    public double backstopPrice(Abatement abatement, int t) {
        double decay = Math.exp(-requireNonNull(abatement.backstopDecline()) * t);
        return abatement.backstopPrice() * ((BACKSTOP_RATIO - 1 + decay) / BACKSTOP_RATIO); // in cost1
    }

    /** A cut costs more when only some countries make it. */
    @Override
    public double costMarkup(Abatement abatement, int t) {
        return t == 0 ? Math.pow(INITIAL_PARTICIPATION, 1 - abatement.abatementExponent()) : 1; // in ABATEEQ
    }

    @Override
    public Range optimalControl(ControlLimits limits, int t) {
        return t == 0
                ? Range.fixed(requireNonNull(limits.initialControlRate())) // miu.fx
                : Range.upTo(requireNonNull(limits.maxControlRate())); // miu.up
    }

    /** The optimum's bounds. The baseline then fixes the first {@link #hotellingPeriods} control rates. */
    @Override
    public Range baselineControl(DiceParameters parameters, int t) {
        return optimalControl(parameters.limits(), t);
    }

    @Override
    public ControlLimits baselineLimits() {
        return LIMITS;
    }

    /** In the last period, {@link #closingInvestment} takes the place of saving. */
    @Override
    public Range savingRate(DiceParameters parameters, int t) {
        return t == VINTAGE.periods() - 1 ? Range.fixed(0) : Range.upTo(1);
    }

    @Override
    public double closingInvestment() {
        return CLOSING_INVESTMENT;
    }

    @Override
    public int hotellingPeriods() {
        return HOTELLING_PERIODS;
    }
}
