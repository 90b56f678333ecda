package org.pigou.economy.impacts;

/**
 * What a year's temperature adds to that year's growth. Source: Burke, Hsiang and Miguel (2015).
 *
 * @param linear b₁, per °C
 * @param quadratic b₂, per °C²
 */
record Effect(double linear, double quadratic) {
    /** h = b₁ m + b₂ m², as a fraction, at a temperature m in °C. */
    double at(double temperature) {
        return linear * temperature + quadratic * temperature * temperature;
    }

    /** −b₁ / 2b₂, where growth is fastest; NaN if there is no such peak. */
    double optimum() {
        return quadratic < 0 ? -linear / (2 * quadratic) : Double.NaN;
    }
}
