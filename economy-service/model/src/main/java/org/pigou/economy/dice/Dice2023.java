package org.pigou.economy.dice;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.pigou.climate.dice.PoolClimate;
import org.pigou.climate.dice.Vintage;
import org.pigou.economy.dice.Bounds.Range;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.NoEffect;

/**
 * The economy of DICE-2023, to lay beside Nordhaus's listing DICE2023-b-4-3-10.gms. The comment after a
 * number or an equation is its name there. Units are those of the records, such as {@link Production}.
 *
 * <p>Emissions from land use and emissrat come from Nonco2-b-4-3-1.gms, a file that the listing includes.
 *
 * <p>The calendar and the climate's numbers are in {@code org.pigou.climate.dice.Dice2023Climate}. The equations that
 * all vintages share are in {@link Trends} and {@link Period}.
 */
final class Dice2023 implements Listing {
    private static final Vintage VINTAGE = Vintage.V2023;

    // Population and technology.
    private static final Population POPULATION = new Population(
            /* initialPopulation= */ 7752.9, // pop1
            /* asymptoticPopulation= */ 10825, // popasym
            /* populationConvergence= */ 0.145); // popadj
    private static final Production PRODUCTION = new Production(
            /* capitalShare= */ 0.3, // gama
            /* depreciation= */ 0.1, // dk
            /* initialCapital= */ 295, // k0
            /* initialProductivity= */ 5.84, // AL1
            /* productivityGrowth= */ 0.066, // gA1
            /* productivitySlowdown= */ 0.0015); // delA

    // Emissions.
    private static final double INITIAL_OUTPUT = 135.7; // q1, trillion dollars a year
    private static final double INITIAL_EMISSIONS = 37.56; // e1, GtCO₂ a year from industry
    private static final double INITIAL_CONTROL_RATE = 0.05; // miu1
    /** Carbon intensity never falls more slowly than this, a year. */
    private static final double MAX_INTENSITY_GROWTH = -0.005; // asymgsig

    private static final Emissions EMISSIONS = new Emissions(
            /* initialIntensity= */ INITIAL_EMISSIONS / (INITIAL_OUTPUT * (1 - INITIAL_CONTROL_RATE)), // sig1
            /* intensityGrowth= */ -0.015, // gsigma1
            /* intensitySlowdown= */ 0.04, // 1 − delgsig
            /* landEmissions= */ 5.9, // eland0
            /* landEmissionsDecline= */ 0.1, // deland
            /* fossilLimit= */ null); // fosslim is declared, but never used

    // Damages. The linear term, a1, is 0.
    private static final Damages DAMAGES = new Damages(
            Damages.Form.NORDHAUS,
            /* damageCoefficient= */ 0.003467, // a2base
            /* damageExponent= */ 2); // a3

    // Abatement.
    private static final Abatement ABATEMENT = new Abatement(
            /* backstopPrice= */ 515, // pback2050
            /* backstopDecline= */ null, // gback is declared, but never used
            /* abatementExponent= */ 2.6); // expcost2
    private static final ControlLimits LIMITS = new ControlLimits(
            /* initialControlRate= */ INITIAL_CONTROL_RATE, // miuup('1')
            /* maxControlRate= */ 1.1, // limmiu2120
            /* baselinePrice= */ 6.0, // cprice1
            /* baselinePriceGrowth= */ 0.025); // gcprice

    // The backstop price is given for 2050, and falls faster before that year than after it.
    private static final int PERIOD_OF_2050 = 6; // t.val = 7
    private static final double EARLY_BACKSTOP_DECLINE = 0.01; // in pbacktime, a year
    private static final double LATE_BACKSTOP_DECLINE = 0.001; // in pbacktime, a year

    // All abatable emissions over industrial CO₂. The control rate cuts them all, so abatement costs this much more.
    private static final double INITIAL_EMISSIONS_RATIO = 1.4; // emissrat2020
    private static final double EMISSIONS_RATIO_FALL = 0.19; // down to emissrat2100, which is 1.21

    // Preferences. The equation of the discount factor, RR, is in Preferences.
    private static final Preferences.Risk RISK = new Preferences.Risk(
            /* climateBeta= */ 0.5, // betaclim
            /* riskPremium= */ 0.05, // pi
            /* consumptionVolatility= */ 0.01); // siggc1
    private static final Preferences PREFERENCES = new Preferences(
            /* timePreference= */ 0.001, // prstp
            /* marginalUtilityElasticity= */ 0.95, // elasmu
            RISK);
    /** The variance of future consumption grows for this many periods, to 2255, and no further. */
    static final int PERIODS_OF_GROWING_VARIANCE = 47; // in varpcc

    /** The baseline's ceiling on the carbon price holds in this many periods, to t = 45 (2245). */
    private static final int PERIODS_OF_PRICE_CEILING = 46; // cprice.up, for t.val < 47
    /** From this period, 2305, even the baseline avoids all emissions. */
    private static final int FIRST_PERIOD_OF_FULL_CONTROL = 57; // miu.fx, for t.val > 57
    /** From this period, 2205, saving is fixed at LONG_RUN_SAVING_RATE, as if the world went on for ever. */
    private static final int FIRST_PERIOD_OF_FIXED_SAVING = 37; // s.fx, for t.val > 37

    private static final double LONG_RUN_SAVING_RATE = 0.28; // s.fx
    /** The social cost of carbon reported for 2020, over that of 2025. */
    private static final double FIRST_SOCIAL_COST_RATIO = 0.85; // scc('1')

    // Units, bookkeeping and the scale of welfare.
    private static final Conventions CONVENTIONS = new Conventions(
            /* dollarYear= */ 2019,
            /* labourUnit= */ 1000, // in YGROSSEQ and PERIODUEQ
            /* intensityGrowthYears= */ 1,
            /* intensitySlowdownYears= */ 5,
            /* pastEmissions= */ PoolClimate.PAST_EMISSIONS, // CumEmiss0, which the climate needs too
            /* landCountsAsEmitted= */ true, // CCATOTEQ
            /* landIsAbated= */ true, // ECO2EQ
            /* damagesSaturate= */ false, // DAMFRACEQ
            /* lossesCompound= */ false, // YNETEQ and YY
            /* utilityShift= */ -1, // in PERIODUEQ
            /* welfareScale= */ 0.00891061, // scale1
            /* welfareShift= */ -6275.91); // scale2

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
        double growth = Math.min(uncappedIntensityGrowth(emissions, t), MAX_INTENSITY_GROWTH); // gsig
        return Math.exp(VINTAGE.yearsPerPeriod() * growth); // sigma
    }

    private static double uncappedIntensityGrowth(Emissions emissions, int t) {
        return emissions.intensityGrowth() * Math.pow(1 - emissions.intensitySlowdown(), t);
    }

    @Override
    public double backstopPrice(Abatement abatement, int t) {
        double decline = t <= PERIOD_OF_2050 ? EARLY_BACKSTOP_DECLINE : LATE_BACKSTOP_DECLINE;
        return abatement.backstopPrice()
                * Math.exp(-VINTAGE.yearsPerPeriod() * decline * (t - PERIOD_OF_2050)); // pbacktime
    }

    @Override
    public double costMarkup(Abatement abatement, int t) {
        return INITIAL_EMISSIONS_RATIO - EMISSIONS_RATIO_FALL * VINTAGE.ramp(t); // emissrat
    }

    @Override
    public Range optimalControl(ControlLimits limits, int t) {
        return Range.upTo(
                t == 0
                        ? requireNonNull(limits.initialControlRate())
                        : Math.min(requireNonNull(limits.maxControlRate()), deploymentLimit(t)));
    }

    /** The listing's miuup after 2020: how fast abatement can spread, and when net removal of carbon is possible. */
    private static double deploymentLimit(int t) {
        int year = VINTAGE.year(t);
        if (year <= 2025) {
            return 0.1; // miuup('2')
        } else if (year <= 2055) {
            return 0.12 * t; // delmiumax
        } else if (year <= 2070) {
            return 0.5 + 0.05 * t; // 0.9, 0.95 and 1
        } else if (year <= 2115) {
            return 1; // limmiu2070
        } else if (year <= 2200) {
            return Double.POSITIVE_INFINITY; // limmiu2120 alone holds, as the parameter maxControlRate
        } else if (year <= 2300) {
            return 1.05; // limmiu2200
        }
        return 1; // limmiu2300
    }

    /** From the file def-base-b-4-3-1.gms, which replaces miuup by 1. */
    @Override
    public Range baselineControl(DiceParameters parameters, int t) {
        if (t < PERIODS_OF_PRICE_CEILING) {
            return Range.upTo(Math.min(1, Bounds.controlAtPriceCeiling(parameters, t))); // cprice.up
        }
        return t < FIRST_PERIOD_OF_FULL_CONTROL ? Range.upTo(1) : Range.fixed(1);
    }

    @Override
    public ControlLimits baselineLimits() {
        return new ControlLimits(
                /* initialControlRate= */ null,
                /* maxControlRate= */ null,
                LIMITS.baselinePrice(),
                LIMITS.baselinePriceGrowth());
    }

    @Override
    public Range savingRate(DiceParameters parameters, int t) {
        return t < FIRST_PERIOD_OF_FIXED_SAVING ? Range.upTo(1) : Range.fixed(LONG_RUN_SAVING_RATE);
    }

    /** The emissions of 2020 never reach the air, so that period's own ratio of costates means nothing. */
    @Override
    public double firstSocialCost(double[] socialCost) {
        return FIRST_SOCIAL_COST_RATIO * socialCost[1];
    }

    /** The default growth of intensity also reaches its cap, in 2155. Only reaching it sooner gets a warning. */
    @Override
    public void warnOfCaps(DiceParameters parameters, Consumer<String> warnings, NoEffect noEffect) {
        int capped = firstCappedPeriod(parameters.emissions());
        if (capped < firstCappedPeriod(EMISSIONS)) {
            warnings.accept("From " + VINTAGE.year(capped) + ", intensityGrowth"
                    + (capped == 0 ? "" : ", slowed by intensitySlowdown,")
                    + " passes the cap of the DICE-2023 listing, so that cap is used: "
                    + Allowed.quote(MAX_INTENSITY_GROWTH) + " a year.");
        }
        noEffect.when(
                parameters.emissions().intensityGrowth() >= MAX_INTENSITY_GROWTH,
                "the growth of intensity is at the listing's cap from the start",
                "intensitySlowdown");
    }

    private static int firstCappedPeriod(Emissions emissions) {
        int t = 0;
        while (t < VINTAGE.periods() && uncappedIntensityGrowth(emissions, t) <= MAX_INTENSITY_GROWTH) {
            t++;
        }
        return t;
    }

    /** This vintage has pools of carbon, not reservoirs, so its robust policy keeps the listing's own limit. */
    @Override
    public double robustMaxControlRate() {
        return requireNonNull(LIMITS.maxControlRate());
    }
}
