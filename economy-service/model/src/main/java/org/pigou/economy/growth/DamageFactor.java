package org.pigou.economy.growth;

/**
 * D = (a (T − Tₒ)² + 1)^−φ: the share of output, or of the consumption that enters utility, that is left at a temperature
 * T in kelvin (eqs. 25 and 26).
 *
 * @param scale a, per K²
 * @param exponent φ
 * @param preindustrial Tₒ, the temperature that does no damage
 */
record DamageFactor(double scale, double exponent, double preindustrial) {
    double value(double temperature) {
        return Math.pow(base(temperature), -exponent);
    }

    /** d ln D / dT, which is D′/D. */
    double logSlope(double temperature) {
        return -2 * exponent * scale * (temperature - preindustrial) / base(temperature);
    }

    /** d² ln D / dT². */
    double logCurvature(double temperature) {
        double base = base(temperature);
        return -2 * exponent * scale * (2 - base) / (base * base);
    }

    /** The first derivative by temperature, D′. */
    double slope(double temperature) {
        return value(temperature) * logSlope(temperature);
    }

    /** The second derivative by temperature, D″. */
    double curvature(double temperature) {
        return slope(temperature) * logSlope(temperature) + value(temperature) * logCurvature(temperature);
    }

    private double base(double temperature) {
        return 1 + scale * (temperature - preindustrial) * (temperature - preindustrial);
    }
}
