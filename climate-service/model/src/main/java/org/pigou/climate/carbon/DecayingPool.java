package org.pigou.climate.carbon;

import org.pigou.numerics.QuickMath;

/**
 * A pool of carbon in the air that takes a share of emissions and decays. Source: FaIR (Millar et al. 2017).
 *
 * @param share h, the share of emissions that enters the pool
 * @param lifetime τ in years. Each method takes α, the factor by which full or warm sinks lengthen it
 */
public record DecayingPool(double share, double lifetime) {

    /** 1 − z = 1 − exp(−years / ατ), the share of the pool that decays. Exact for a lifetime of a million years too. */
    public double decayed(double alpha, double years) {
        return -QuickMath.expm1(-years / (alpha * lifetime));
    }

    /** h α τ (1 − z): what an empty pool holds after emissions of 1 a year, for a span whose {@link #decayed} is 1 − z. */
    public double retained(double alpha, double decayed) {
        return share * alpha * lifetime * decayed;
    }

    /** The derivative by ln α of z = exp(−years / ατ), the share of the pool that survives. */
    public double survivalSlope(double alpha, double years, double decayed) {
        return (1 - decayed) * years / (alpha * lifetime);
    }

    /** The derivative of {@link #retained} by ln α. */
    public double retainedSlope(double alpha, double years, double decayed) {
        return retained(alpha, decayed) - share * years * (1 - decayed);
    }
}
