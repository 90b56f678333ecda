package org.pigou.numerics;

/**
 * x^a for an x that is often next to the last one, as when a solver takes differences. There the binomial series is
 * exact to rounding, and spares a call of Math.pow. Not for several threads.
 */
public final class NearbyPower {
    private final double exponent;

    /** Within this relative distance the series' third-order term is below 1e-16. */
    private final double near;

    private double anchor = Double.NaN;
    private double power;

    public NearbyPower(double exponent) {
        this.exponent = exponent;
        near = 5e-6 / (1 + Math.abs(exponent));
    }

    public double of(double base) {
        double change = (base - anchor) / anchor;
        if (Math.abs(change) < near) {
            return power + power * exponent * change * (1 + (exponent - 1) * change / 2);
        }
        anchor = base;
        power = Math.pow(base, exponent);
        return power;
    }
}
