package org.pigou.climate.latitude;

import org.pigou.parameter.Parameter;

/**
 * Damages by latitude. A local warming T⁺ leaves the share Ω = 1 / (1 + ω(x) θ₂ T⁺²) of output, where ω(x) = 1 − α x² and
 * x is the sine of latitude. Source: Brock, Engström and Xepapadeas (2012), eq. 94 and footnote 27.
 */
public record LatitudeDamage(
        @Parameter(
                symbol = "θ₂",
                unit = "per °C²",
                min = 0,
                max = 0.05,
                meaning = "Coefficient of squared warming in the damage function, at the equator")
        double damageCoefficient,

        @Parameter(
                symbol = "α",
                min = 0,
                max = 1,
                meaning = "Share by which the coefficient of damages is lower at the poles than at the equator")
        double polarRelief) {

    public static final LatitudeDamage PUBLISHED =
            new LatitudeDamage(/* damageCoefficient= */ 0.0028388, /* polarRelief= */ 0.85);

    /** The share of output lost, 1 − Ω, at a local warming in °C. */
    public double share(double x, double warming) {
        double loss = scale(x) * warming * warming;
        return loss / (1 + loss);
    }

    /** The further share of output lost to a further degree, d(1 − Ω)/dT. */
    public double slope(double x, double warming) {
        double damageFactor = 1 - share(x, warming);
        return 2 * scale(x) * warming * damageFactor * damageFactor;
    }

    /** ω(x): the harm from a given warming at this latitude, relative to that at the equator. */
    public double exposure(double x) {
        return 1 - polarRelief * x * x;
    }

    private double scale(double x) {
        return exposure(x) * damageCoefficient;
    }
}
