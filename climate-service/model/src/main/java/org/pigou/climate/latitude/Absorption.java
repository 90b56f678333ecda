package org.pigou.climate.latitude;

/**
 * The sunlight absorbed at each latitude, s(x) a(x, T), for each W/m² of mean insolation. Here s is the distribution of
 * sunlight, and a the co-albedo. A temperature field is given as the amplitudes of its Legendre modes.
 */
interface Absorption {
    /** The yearly mean temperature below which the surface is covered by ice, in °C (eq. 5). */
    double FREEZING = -10;
    /** S₂ in s(x) = 1 + S₂ P₂(x). Source: North, Cahalan and Coakley (1981). */
    double SUNLIGHT_P2 = -0.477;

    /** s(x): the yearly mean of sunlight at a latitude, relative to the global mean. */
    static double sunlight(double x) {
        return 1 + SUNLIGHT_P2 * Legendre.upTo(2, x)[2];
    }

    /** The co-albedo a: the share of sunlight absorbed, at a local temperature in °C. */
    double coalbedo(double x, double temperature);

    /** The amplitudes of the Legendre modes of s(x) a(x, T). */
    double[] amplitudes(double[] temperature);

    /** The derivative of each amplitude (rows) by each mode of temperature (columns). */
    double[][] jacobian(double[] temperature);
}
