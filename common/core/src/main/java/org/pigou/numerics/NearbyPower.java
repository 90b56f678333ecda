package org.pigou.numerics;

/**
 * Computes x^a quickly when x is very close to an earlier argument, as in finite differences. It then uses the binomial
 * series (1 + ε)^a ≈ 1 + aε + a(a − 1)ε²/2, which is exact to rounding there, in place of {@link Math#pow}. Not
 * thread-safe.
 */
public final class NearbyPower {
    private final double exponent;

    /** Within this relative distance the series' third-order term is below 1e-16. */
    private final double seriesRadius;

    private double cachedBase = Double.NaN;
    private double cachedPower;

    public NearbyPower(double exponent) {
        this.exponent = exponent;
        seriesRadius = 5e-6 / (1 + Math.abs(exponent));
    }

    public double of(double base) {
        double relativeChange = (base - cachedBase) / cachedBase;
        if (Math.abs(relativeChange) < seriesRadius) {
            return cachedPower + cachedPower * exponent * relativeChange * (1 + (exponent - 1) * relativeChange / 2);
        }
        cachedBase = base;
        cachedPower = Math.pow(base, exponent);
        return cachedPower;
    }
}
