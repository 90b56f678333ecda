package org.pigou.climate.dice;

import static org.pigou.climate.dice.Dice2023Climate.FORCING_PER_GAS_EMISSIONS;
import static org.pigou.climate.dice.Dice2023Climate.GAS_EMISSIONS_RISE;
import static org.pigou.climate.dice.Dice2023Climate.INITIAL_GAS_EMISSIONS;

/** G, the forcing in W/m² by gases other than CO₂ that DICE-2023 lets the control rate cut. */
public final class OtherGases {
    /** The forcing of these gases in 2020, in W/m². */
    public static final double INITIAL_FORCING = Dice2023Climate.INITIAL_GAS_FORCING;
    /** The share of their forcing that lasts a period. */
    public static final double PERSISTENCE = Dice2023Climate.GAS_PERSISTENCE;

    private OtherGases() {}

    /** The W/m² that a period's emissions of these gases add if none are abated: Fcoef1 × CO2E_GHGabateB. */
    public static double uncontrolledInflow(int period) {
        return FORCING_PER_GAS_EMISSIONS * (INITIAL_GAS_EMISSIONS + GAS_EMISSIONS_RISE * Vintage.V2023.ramp(period));
    }

    /** Their forcing a period later: equation F_GHGabateEQ. */
    public static double next(double forcing, double uncontrolledInflow, double controlRate) {
        return PERSISTENCE * forcing + uncontrolledInflow * (1 - controlRate);
    }
}
