package org.pigou.climate.dice;

import org.pigou.climate.carbon.Reservoirs;
import org.pigou.climate.period.PeriodClimate;
import org.pigou.climate.thermal.TwoLayers;

/**
 * The climate's numbers in DICE-2013R, from Nordhaus's listing DICE2013R_100413_vanilla.gms. The comment
 * after a number is its name there. The equations are in {@link ReservoirClimate}, and the economy's numbers in
 * {@code org.pigou.economy.dice.Dice2013R}.
 */
final class Dice2013RClimate implements ClimateListing {

    private static final Calendar CALENDAR = new Calendar(
            /* firstYear= */ 2010,
            /* yearsPerPeriod= */ 5, // tstep
            /* periods= */ 60, // the set t
            /* rampPeriods= */ 18, // in forcoth: to 2100
            /* referenceYear= */ 1900);

    // Carbon cycle. Stocks are in GtC, and transfers are shares a period.
    private static final Reservoirs RESERVOIRS = new Reservoirs(
            /* initialAtmosphericCarbon= */ 830.4, // mat0
            /* initialUpperCarbon= */ 1527, // mu0
            /* initialDeepCarbon= */ 10010, // ml0
            /* equilibriumUpperCarbon= */ 1350, // mueq
            /* equilibriumDeepCarbon= */ 10000, // mleq
            /* upperTransfer= */ 0.088, // b12
            /* deepTransfer= */ 0.0025); // b23

    // Temperatures, in °C above 1900.
    private static final TwoLayers LAYERS = new TwoLayers(
            /* initialTemperature= */ 0.8, // tatm0
            /* initialOceanTemperature= */ 0.0068, // tocean0
            /* warmingSpeed= */ 0.098, // c1
            /* oceanHeatExchange= */ 0.088, // c3
            /* oceanWarmingSpeed= */ 0.025); // c4

    // Sensitivity in °C, and forcing in W/m².
    private static final DiceClimate DEFAULTS = new DiceClimate(
            /* climateSensitivity= */ 2.9, // t2xco2
            /* doublingForcing= */ 3.8, // fco22x
            /* initialOtherForcing= */ 0.25, // fex0
            /* finalOtherForcing= */ 0.7, // fex1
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
