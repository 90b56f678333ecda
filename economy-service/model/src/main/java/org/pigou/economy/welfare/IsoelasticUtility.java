package org.pigou.economy.welfare;

import org.pigou.numerics.NearbyPower;

/** Utility of consumption a head, with a constant elasticity η of marginal utility. */
public record IsoelasticUtility(double elasticity) {

    /** u(c) = (c^(1−η) − 1) / (1 − η), which is ln c at η = 1. */
    public double of(double consumption) {
        double logarithm = Math.log(consumption);
        return elasticity == 1 ? logarithm : Math.expm1((1 - elasticity) * logarithm) / (1 - elasticity);
    }

    /** c u′(c) = c^(1−η), the utility gained for each relative rise in consumption. */
    public NearbyPower perRelativeRise() {
        return new NearbyPower(1 - elasticity);
    }

    /** u(c) up to a constant, for a solver: away from η = 1 the constant would swamp the digits that vary. */
    public double varyingPart(double consumption, double perRelativeRise) {
        return Math.abs(1 - elasticity) < 0.04 ? of(consumption) : perRelativeRise / (1 - elasticity);
    }
}
