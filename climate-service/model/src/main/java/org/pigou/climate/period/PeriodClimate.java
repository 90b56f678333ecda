package org.pigou.climate.period;

/**
 * A climate that moves in the periods of an economy, with exact derivatives. Its state takes the first places of the
 * arrays it is handed, so an economy can keep its own state behind it.
 */
public interface PeriodClimate {

    /** The state that the first period starts from, in a new array. */
    double[] initialState();

    /** The index of a period's temperature in the state that the period leaves behind. */
    int temperatureIndex();

    /** A new object for the equations of a period, counted from 0. */
    ClimateStep step(int period);
}
