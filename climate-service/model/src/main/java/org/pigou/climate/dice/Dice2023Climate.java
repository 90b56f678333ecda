package org.pigou.climate.dice;

import org.pigou.climate.carbon.DecayingPool;
import org.pigou.climate.period.PeriodClimate;

/**
 * The climate's numbers in DICE-2023, from Nordhaus's listing DICE2023-b-4-3-10.gms and the two files that it includes,
 * FAIR-beta-4-3-1.gms and Nonco2-b-4-3-1.gms. The comment after a number is its name there. The equations are in
 * {@link PoolClimate} and {@link OtherGases}, and the economy's numbers in {@code org.pigou.economy.dice.Dice2023}.
 */
final class Dice2023Climate implements ClimateListing {

    static final Calendar CALENDAR = new Calendar(
            /* firstYear= */ 2020, // yr0
            /* yearsPerPeriod= */ 5, // tstep
            /* periods= */ 81, // the set t
            /* rampPeriods= */ 16, // in F_Misc: to 2100
            /* referenceYear= */ 1765);

    // Carbon pools, which the listing calls reservoirs. Lifetimes are in years.
    static final DecayingPool[] POOLS = {
        new DecayingPool(/* share= */ 0.2173, /* lifetime= */ 1e6), // emshare0, tau0
        new DecayingPool(/* share= */ 0.224, /* lifetime= */ 394.4), // emshare1, tau1
        new DecayingPool(/* share= */ 0.2824, /* lifetime= */ 36.53), // emshare2, tau2
        new DecayingPool(/* share= */ 0.2763, /* lifetime= */ 4.304) // emshare3, tau3
    };
    /** The pools alone divide emissions by this; the rest of the listing has {@link Vintage#CO2_PER_CARBON}. */
    static final double CO2_PER_POOL_CARBON = 3.667; // in RES0LOM to RES3LOM

    // Heat boxes: the warming in equilibrium q, in °C per W/m², and the time scale d, in years.
    static final double SLOW_BOX_WARMING = 0.324; // teq1
    static final double FAST_BOX_WARMING = 0.44; // teq2
    static final double SLOW_BOX_YEARS = 236; // d1
    static final double FAST_BOX_YEARS = 4.07; // d2

    // iIRF100, the years of the next hundred that a pulse of carbon spends in the air.
    static final double PREINDUSTRIAL_IIRF100 = 32.4; // irf0
    static final double IIRF100_PER_UPTAKE = 0.019; // irC, years per GtC in the sinks
    static final double IIRF100_PER_DEGREE = 4.165; // irT, years per °C

    static final double DOUBLING_FORCING = 3.93; // fco22x, W/m²
    /** The listing has no parameter for the sensitivity. It implies fco22x × (teq1 + teq2), in °C. */
    static final double CLIMATE_SENSITIVITY = 3.00252;

    // The state in 2020: carbon in GtC, and warming in °C above 1765.
    static final double INITIAL_ATMOSPHERIC_CARBON = 886.5128014; // mat0
    static final double[] INITIAL_POOL_CARBON = {150.093, 102.698, 39.534, 6.1865}; // res00, res10, res20, res30
    static final double PREINDUSTRIAL_CARBON = 588; // mateq
    static final double INITIAL_SLOW_BOX = 0.1477; // tbox10
    static final double INITIAL_FAST_BOX = 1.099454; // tbox20
    static final double INITIAL_TEMPERATURE = 1.24715; // tatm0
    static final double PAST_EMISSIONS = 633.5; // CumEmiss0

    // Bounds on α, the factor that scales the pools' lifetimes.
    static final double MAX_ALPHA = 100; // alpha.up
    static final double MIN_ALPHA = 0.1; // alpha.lo

    // Forcing that no policy cuts, in W/m².
    private static final double INITIAL_OTHER_FORCING = -0.054; // F_Misc2020
    private static final double FINAL_OTHER_FORCING = 0.265; // F_Misc2100

    // Gases other than CO₂ that the control rate cuts.
    static final double INITIAL_GAS_FORCING = 0.518; // F_GHGabate2020, W/m²
    static final double INITIAL_GAS_EMISSIONS = 9.96; // ECO2eGHGB2020, GtCO₂e a year
    static final double GAS_EMISSIONS_RISE = 5.54; // up to ECO2eGHGB2100, which is 15.5
    static final double FORCING_PER_GAS_EMISSIONS = 0.00955; // Fcoef1, W/m² per GtCO₂e a year
    static final double GAS_PERSISTENCE = 0.861; // Fcoef2, share a period

    @Override
    public Calendar calendar() {
        return CALENDAR;
    }

    @Override
    public DiceClimate defaults() {
        return new DiceClimate(
                CLIMATE_SENSITIVITY,
                DOUBLING_FORCING,
                INITIAL_OTHER_FORCING,
                FINAL_OTHER_FORCING,
                /* layers= */ null,
                /* reservoirs= */ null,
                /* land= */ null);
    }

    @Override
    public PeriodClimate assemble(Vintage vintage, DiceClimate parameters, int periods) {
        return new PoolClimate(parameters);
    }

    @Override
    public boolean hasAbatableGases() {
        return true;
    }
}
