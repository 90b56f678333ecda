package org.pigou.climate.latitude;

/** The sunlight absorbed, s(x) a(x, T), for each W/m² of mean insolation, as amplitudes of the temperature's modes. */
interface Absorption {
    /** °C. */
    double FREEZING = -10;
    /** S₂ in s(x) = 1 + S₂ P₂(x), the yearly mean of sunlight by latitude. */
    double POLAR_DIMMING = -0.477;

    static double sunlight(double x) {
        return 1 + POLAR_DIMMING * Legendre.upTo(2, x)[2];
    }

    /** a, the share of sunlight absorbed. */
    double coalbedo(double x, double temperature);

    double[] amplitudes(double[] temperature);

    /** The derivative of each amplitude (rows) by each mode of temperature (columns). */
    double[][] jacobian(double[] temperature);
}
