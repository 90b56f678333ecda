package org.pigou.climate.dice;

import org.pigou.climate.period.PeriodClimate;

/**
 * The climate's half of one of Nordhaus's GAMS listings. Each vintage has a file, in which a number stands after our
 * name for it and before the listing's. Our periods count from 0, and the listings' from 1.
 */
interface ClimateListing {

    Calendar calendar();

    /** The listing's values of the parameters that a user may change. */
    DiceClimate defaults();

    /** The listing's carbon cycle and thermal response, for a run that ends after this many periods. */
    PeriodClimate assemble(Vintage vintage, DiceClimate parameters, int periods);

    /** Whether Bio-DICE's land biosphere can be added. */
    default boolean admitsBiosphere() {
        return false;
    }

    /** Whether the control rate also cuts {@link OtherGases}. */
    default boolean hasAbatableGases() {
        return false;
    }
}
