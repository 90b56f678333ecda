package org.pigou.climate.dice;

import org.pigou.climate.carbon.Reservoirs;
import org.pigou.climate.period.PeriodClimate;
import org.pigou.climate.thermal.TwoLayers;

/**
 * The climate's numbers in DICE-2016R, from Nordhaus's listing DICE2016R-091916ap.gms. The comment
 * after a number is its name there. The equations are in {@link ReservoirClimate}, and the economy's numbers in
 * {@code org.pigou.economy.dice.Dice2016R}.
 */
final class Dice2016RClimate implements ClimateListing {

    private static final Calendar CALENDAR = new Calendar(
            /* firstYear= */ 2015,
            /* yearsPerPeriod= */ 5, // tstep
            /* periods= */ 100, // the set t
            /* rampPeriods= */ 17, // in forcoth: to 2100
            /* referenceYear= */ 1900);

    // Carbon cycle. Stocks are in GtC, and transfers are shares a period.
    private static final Reservoirs RESERVOIRS = new Reservoirs(
            /* initialAtmosphericCarbon= */ 851, // mat0
            /* initialUpperCarbon= */ 460, // mu0
            /* initialDeepCarbon= */ 1740, // ml0
            /* equilibriumUpperCarbon= */ 360, // mueq
            /* equilibriumDeepCarbon= */ 1720, // mleq
            /* upperTransfer= */ 0.12, // b12
            /* deepTransfer= */ 0.007); // b23

    // Temperatures, in °C above 1900.
    private static final TwoLayers LAYERS = new TwoLayers(
            /* initialTemperature= */ 0.85, // tatm0
            /* initialOceanTemperature= */ 0.0068, // tocean0
            /* warmingSpeed= */ 0.1005, // c1
            /* oceanHeatExchange= */ 0.088, // c3
            /* oceanWarmingSpeed= */ 0.025); // c4

    // Sensitivity in °C, and forcing in W/m².
    private static final DiceClimate DEFAULTS = new DiceClimate(
            /* climateSensitivity= */ 3.1, // t2xco2
            /* doublingForcing= */ 3.6813, // fco22x
            /* initialOtherForcing= */ 0.5, // fex0
            /* finalOtherForcing= */ 1, // fex1
            LAYERS,
            RESERVOIRS,
            /* land= */ null);

    private static final ReservoirClimate.Constants CONSTANTS = new ReservoirClimate.Constants(
            /* equilibriumAtmosphericCarbon= */ 588, // mateq
            /* forcingReferenceCarbon= */ 588, // in FORCE
            /* nextCarbonWeight= */ 0); // FORCE takes the period's own carbon alone

    @Override
    public Calendar calendar() {
        return CALENDAR;
    }

    @Override
    public DiceClimate defaults() {
        return DEFAULTS;
    }

    @Override
    public PeriodClimate assemble(Vintage vintage, DiceClimate parameters, int periods) {
        return new ReservoirClimate(vintage, periods, parameters, CONSTANTS);
    }
}
