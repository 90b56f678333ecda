package org.pigou.econometrics.growth;

/**
 * Growth that slows towards a limit. Source: von Below (2011), eqs. 4.1 and 4.2.
 *
 * <pre>
 * v(t)/v₀ = exp(ℓ (1 − exp(−g t/ℓ))),  ℓ = ln(limit/v₀)
 *         = exp(g (1 − exp(−d t))/d),  d = g/ℓ
 * </pre>
 *
 * <p>Time t is in periods. The second form is the one fitted: it passes smoothly through steady growth, where d = 0 and
 * ℓ is infinite. The printed equations have the limit in front of the exponential, in place of v₀ and ℓ; they would not
 * start at v₀ or end at the limit.
 *
 * @param growth the initial growth rate g, per period
 * @param decline the rate d at which growth dies out, per period
 */
record Curve(double growth, double decline) {

    /** Below this |d t|, a Taylor series replaces a difference that would lose its digits. */
    private static final double SERIES_BELOW = 1e-5;

    /** The logarithm of the limit over the first value, ℓ. */
    double logLimit() {
        return growth / decline;
    }

    /** The periods of steady growth at g that would give as much growth as there is by t: (1 − exp(−d t))/d. */
    double effectiveTime(double t) {
        return decline == 0 ? t : -Math.expm1(-decline * t) / decline;
    }

    /** The value relative to the first, v(t)/v₀. */
    double at(double t) {
        return Math.exp(growth * effectiveTime(t));
    }

    /** The derivative of v/v₀ with respect to g, at a fixed rate of decline d. */
    double growthDerivative(double t) {
        return at(t) * effectiveTime(t);
    }

    /** The derivative of v/v₀ with respect to d, at a fixed initial growth g. */
    double declineDerivative(double t) {
        double x = decline * t;
        return at(t)
                * growth
                * (Math.abs(x) < SERIES_BELOW
                        ? t * t * (x / 3 - 0.5)
                        : (t * Math.exp(-x) - effectiveTime(t)) / decline);
    }

    /** The derivative of v/v₀ with respect to g, at a fixed limit. */
    double growthDerivativeAtFixedLimit(double t) {
        return at(t) * t * Math.exp(-decline * t);
    }

    /** The derivative of v/v₀ with respect to ℓ, at a fixed initial growth g. */
    double logLimitDerivative(double t) {
        return -declineDerivative(t) * decline / logLimit();
    }
}
