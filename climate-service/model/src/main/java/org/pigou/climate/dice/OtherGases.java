package org.pigou.climate.dice;

/** G, the forcing in W/m² by gases other than CO₂ that DICE-2023 lets the control rate cut. */
public final class OtherGases {
    public static final double INITIAL_FORCING = 0.518;
    /** The share of G that lasts a period. */
    public static final double PERSISTENCE = 0.861;

    private OtherGases() {}

    /** What a period's emissions add to G without control: 0.00955 W/m² for each GtCO₂e a year. */
    public static double uncontrolledInflow(int period) {
        return 0.00955 * (9.96 + 5.54 * Vintage.V2023.ramp(period));
    }

    public static double next(double forcing, double uncontrolledInflow, double controlRate) {
        return PERSISTENCE * forcing + uncontrolledInflow * (1 - controlRate);
    }
}
