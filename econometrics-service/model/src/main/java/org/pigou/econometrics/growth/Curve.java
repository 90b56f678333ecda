package org.pigou.econometrics.growth;

/**
 * v/v₀ = exp(ℓ (1 − exp(−g t/ℓ))): growth that begins at g and dies out at the rate d = g/ℓ, so that v nears v₀ exp(ℓ).
 * In terms of d it passes smoothly through steady growth, which has no limit.
 */
record Curve(double growth, double decline) {

    double logLimit() {
        return growth / decline;
    }

    /** ∫ exp(−ds) ds from 0 to t. */
    double exposure(double t) {
        return decline == 0 ? t : -Math.expm1(-decline * t) / decline;
    }

    double at(double t) {
        return Math.exp(growth * exposure(t));
    }

    /** With d held. */
    double byGrowth(double t) {
        return at(t) * exposure(t);
    }

    /** With g held. */
    double byDecline(double t) {
        double x = decline * t;
        return at(t)
                * growth
                * (Math.abs(x) < 1e-5 ? t * t * (x / 3 - 0.5) : (t * Math.exp(-x) - exposure(t)) / decline);
    }

    /** By g, with ℓ held. */
    double byGrowthAtLimit(double t) {
        return at(t) * t * Math.exp(-decline * t);
    }

    /** With g held. */
    double byLogLimit(double t) {
        return -byDecline(t) * decline / logLimit();
    }
}
