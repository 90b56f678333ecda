package org.pigou.economy.welfare;

import org.pigou.numerics.NearbyPower;

/** Utility of consumption a head, with a constant elasticity η of marginal utility. */
public record IsoelasticUtility(double elasticity) {
    /** Within this distance of η = 1, c^(1−η) / (1 − η) is so large that rounding would hide its changes. */
    private static final double NEARLY_LOGARITHMIC = 0.04;

    /** u(c) = (c^(1−η) − 1) / (1 − η), which is ln c at η = 1. */
    public double of(double consumption) {
        double logarithm = Math.log(consumption);
        return elasticity == 1 ? logarithm : Math.expm1((1 - elasticity) * logarithm) / (1 - elasticity);
    }

    /** The function c ↦ c u′(c) = c^(1−η): consumption times marginal utility, or the derivative of utility by ln c. */
    public NearbyPower perRelativeRise() {
        return new NearbyPower(1 - elasticity);
    }

    /**
     * u(c) up to a constant, for a solver. Away from η = 1 it drops the term −1 / (1 − η), which would swamp the digits
     * that vary.
     *
     * @param perRelativeRise c^(1−η), which the caller already has from {@link #perRelativeRise}
     */
    public double varyingPart(double consumption, double perRelativeRise) {
        return Math.abs(1 - elasticity) < NEARLY_LOGARITHMIC ? of(consumption) : perRelativeRise / (1 - elasticity);
    }
}
