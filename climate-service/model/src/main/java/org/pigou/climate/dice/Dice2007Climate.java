package org.pigou.climate.dice;

import org.pigou.climate.carbon.Reservoirs;
import org.pigou.climate.period.PeriodClimate;
import org.pigou.climate.thermal.TwoLayers;

/**
 * The climate's numbers in DICE-2007, from Nordhaus's listing delta version 8 (July 2008). The comment
 * after a number is its name there. The equations are in {@link ReservoirClimate}, and the economy's numbers in
 * {@code org.pigou.economy.dice.Dice2007}.
 */
final class Dice2007Climate implements ClimateListing {

    private static final Calendar CALENDAR = new Calendar(
            /* firstYear= */ 2005,
            /* yearsPerPeriod= */ 10,
            /* periods= */ 60, // the set T
            /* rampPeriods= */ 10, // in FORCOTH: to 2105
            /* referenceYear= */ 1900);

    // Carbon cycle. Stocks are in GtC, and transfers are shares a period.
    private static final Reservoirs RESERVOIRS = new Reservoirs(
            /* initialAtmosphericCarbon= */ 808.9, // MAT2000
            /* initialUpperCarbon= */ 1255, // MU2000
            /* initialDeepCarbon= */ 18365, // ML2000
            /* equilibriumUpperCarbon= */ 1143.894, // in b21 and b32
            /* equilibriumDeepCarbon= */ 18340, // in b32
            /* upperTransfer= */ 0.189288, // b12
            /* deepTransfer= */ 0.05); // b23

    // Temperatures, in °C above 1900.
    private static final TwoLayers LAYERS = new TwoLayers(
            /* initialTemperature= */ 0.7307, // TATM0
            /* initialOceanTemperature= */ 0.0068, // TOCEAN0
            /* warmingSpeed= */ 0.22, // C1
            /* oceanHeatExchange= */ 0.3, // C3
            /* oceanWarmingSpeed= */ 0.05); // C4

    // Sensitivity in °C, and forcing in W/m².
    private static final DiceClimate DEFAULTS = new DiceClimate(
            /* climateSensitivity= */ 3, // T2XCO2
            /* doublingForcing= */ 3.8, // FCO22X
            /* initialOtherForcing= */ -0.06, // FEX0
            /* finalOtherForcing= */ 0.3, // FEX1
            LAYERS,
            RESERVOIRS,
            /* land= */ null);

    private static final ReservoirClimate.Constants CONSTANTS = new ReservoirClimate.Constants(
            /* equilibriumAtmosphericCarbon= */ 587.473, // in b21
            /* forcingReferenceCarbon= */ 596.4, // in FORCE; this listing has two pre-industrial stocks
            /* nextCarbonWeight= */ 0.5); // MMATAVEQ: the mean of this period's carbon and the next's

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

    @Override
    public boolean admitsBiosphere() {
        return true;
    }
}
