package org.pigou.climate.forcing;

/**
 * Forcing from CO₂, F = F₂ log₂(M / M_ref), in W/m². Source: DICE, equation FORCE.
 *
 * @param doubling F₂, W/m²
 * @param reference M_ref, in the unit of M
 */
public record LogarithmicForcing(double doubling, double reference) {
    private static final double PER_LN_2 = 1 / Math.log(2);

    public double at(double carbon) {
        return doubling * PER_LN_2 * Math.log(carbon / reference);
    }

    /** dF/dM. */
    public double slope(double carbon) {
        return doubling * PER_LN_2 / carbon;
    }
}
