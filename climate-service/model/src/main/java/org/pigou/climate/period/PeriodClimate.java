package org.pigou.climate.period;

/**
 * A climate that moves in the periods of an economy, with exact derivatives. Its state takes the first places of the
 * arrays it is handed, so an economy can keep its own state behind it.
 */
public interface PeriodClimate {

    double[] initialState();

    /** Where, in the state that a period leaves behind, that period's temperature stands. */
    int temperatureIndex();

    /** A new object for the equations of a period. */
    ClimateStep step(int period);
}
