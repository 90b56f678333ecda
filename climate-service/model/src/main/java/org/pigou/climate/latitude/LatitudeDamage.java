package org.pigou.climate.latitude;

import org.pigou.parameter.Parameter;

/** Output kept, Ω = 1 / (1 + ω(x) θ₂ T⁺²), with ω(x) = 1 − α x². Source: Brock, Engström and Xepapadeas (2012), eq. 94. */
public record LatitudeDamage(
        @Parameter(symbol = "θ₂", unit = "per °C²", min = 0, max = 0.05, meaning = "Scale of damages at the equator")
        double damageCoefficient,

        @Parameter(symbol = "α", min = 0, max = 1, meaning = "Share by which the poles suffer less")
        double polarRelief) {

    public static final LatitudeDamage PUBLISHED = new LatitudeDamage(0.0028388, 0.85);

    /** 1 − Ω, at a local warming in °C. */
    public double share(double x, double warming) {
        double loss = scale(x) * warming * warming;
        return loss / (1 + loss);
    }

    /** d(1 − Ω)/dT. */
    public double slope(double x, double warming) {
        double kept = 1 - share(x, warming);
        return 2 * scale(x) * warming * kept * kept;
    }

    private double scale(double x) {
        return (1 - polarRelief * x * x) * damageCoefficient;
    }
}
