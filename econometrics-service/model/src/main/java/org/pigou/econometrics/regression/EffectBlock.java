package org.pigou.econometrics.regression;

import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Levels;

/**
 * A column for each level of a fixed effect, which is z in that level's rows and 0 elsewhere. For the effect's
 * constants z is 1, and for a varying slope it is the slope's variable. The columns are never written out.
 *
 * @param z by row; null for 1. In each level Σwz² is the level's weight, unless z is 0 throughout it
 * @param levelWeights Σw in each level
 */
record EffectBlock(Levels levels, double @Nullable [] z, double[] w, double[] levelWeights) {
    static EffectBlock constants(Levels levels, double[] w) {
        return new EffectBlock(levels, null, w, levels.sums(w));
    }

    int size() {
        return levelWeights.length;
    }

    double at(int row) {
        return z == null ? 1 : z[row];
    }

    /** Adds Σwzx of each level to the sums, whose first level is at the offset. */
    void addSums(double[] x, double[] sums, int offset) {
        int[] codes = levels.codes();
        if (z == null) {
            for (int i = 0; i < x.length; i++) {
                sums[offset + codes[i]] += w[i] * x[i];
            }
        } else {
            for (int i = 0; i < x.length; i++) {
                sums[offset + codes[i]] += w[i] * z[i] * x[i];
            }
        }
    }

    /** Adds the columns to x, each times its coefficient. That of the first level is at the offset. */
    void addTo(double[] x, double[] coefficients, int offset) {
        int[] codes = levels.codes();
        if (z == null) {
            for (int i = 0; i < x.length; i++) {
                x[i] += coefficients[offset + codes[i]];
            }
        } else {
            for (int i = 0; i < x.length; i++) {
                x[i] += z[i] * coefficients[offset + codes[i]];
            }
        }
    }

    /** Replaces x by its residual from a regression on z within each level. For the constants, that is demeaning. */
    void projectOut(double[] x) {
        double[] coefficients = new double[size()];
        addSums(x, coefficients, 0);
        for (int level = 0; level < coefficients.length; level++) {
            coefficients[level] /= -levelWeights[level];
        }
        addTo(x, coefficients, 0);
    }
}
