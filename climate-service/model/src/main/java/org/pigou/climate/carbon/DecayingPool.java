package org.pigou.climate.carbon;

import org.pigou.numerics.QuickMath;

/**
 * A pool of carbon in the air that takes a share of emissions and decays. Source: FaIR (Millar et al. 2017).
 *
 * @param lifetime τ in years, which the state of the sinks stretches by a factor α
 */
public record DecayingPool(double share, double lifetime) {

    /** 1 − z = 1 − exp(−years / ατ), the share of the pool that decays. Exact for a lifetime of a million years too. */
    public double decayed(double stretch, double years) {
        return -QuickMath.expm1(-years / (stretch * lifetime));
    }

    /** h α τ (1 − z): what is left in the pool of emissions of 1 a year, over the span in which this share decayed. */
    public double retained(double stretch, double decayed) {
        return share * stretch * lifetime * decayed;
    }

    /** ∂z/∂ln α. */
    public double survivalSlope(double stretch, double years, double decayed) {
        return (1 - decayed) * years / (stretch * lifetime);
    }

    /** ∂({@link #retained})/∂ln α. */
    public double retainedSlope(double stretch, double years, double decayed) {
        return retained(stretch, decayed) - share * years * (1 - decayed);
    }
}
