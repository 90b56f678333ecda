package org.pigou.economy.growth;

/** D = (a (T − T₀)² + 1)^−φ: the share of output, or of the enjoyment of it, that a temperature leaves (eqs. 25 and 26). */
record DamageFactor(double scale, double exponent, double normal) {
    double kept(double temperature) {
        return Math.pow(base(temperature), -exponent);
    }

    /** D′/D. */
    double logSlope(double temperature) {
        return -2 * exponent * scale * (temperature - normal) / base(temperature);
    }

    /** The derivative of D′/D. */
    double logCurvature(double temperature) {
        double base = base(temperature);
        return -2 * exponent * scale * (2 - base) / (base * base);
    }

    /** D′. */
    double slope(double temperature) {
        return kept(temperature) * logSlope(temperature);
    }

    /** D″. */
    double curvature(double temperature) {
        return slope(temperature) * logSlope(temperature) + kept(temperature) * logCurvature(temperature);
    }

    private double base(double temperature) {
        return 1 + scale * (temperature - normal) * (temperature - normal);
    }
}
