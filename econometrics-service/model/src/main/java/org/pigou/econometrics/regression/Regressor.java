package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.function.Consumer;
import org.pigou.econometrics.data.Levels;

/**
 * A column of the design matrix, which is only written out when it is needed.
 *
 * @param name the term's name in the table of coefficients
 * @param scale multiplies an array over the sample's rows by the column, in place
 * @param quiet whether a model added it itself, so that it may be dropped without a warning
 */
public record Regressor(String name, Consumer<double[]> scale, boolean quiet) {
    static final Regressor INTERCEPT = new Regressor("(Intercept)", column -> {}, /* quiet= */ false);

    /** From a value for each row of the sample. */
    public static Regressor of(String name, double[] values) {
        return new Regressor(name, column -> Arrays.setAll(column, i -> column[i] * values[i]), /* quiet= */ false);
    }

    public static Regressor dummy(String name, Levels levels, int level) {
        int[] codes = levels.codes();
        return new Regressor(
                name, column -> Arrays.setAll(column, i -> codes[i] == level ? column[i] : 0), /* quiet= */ false);
    }

    /** The interaction of the two: their product, row by row. */
    public Regressor times(Regressor other) {
        return new Regressor(name + ":" + other.name, scale.andThen(other.scale), /* quiet= */ false);
    }

    /** The same column, to be dropped without a warning if it is collinear. */
    public Regressor quietly() {
        return new Regressor(name, scale, /* quiet= */ true);
    }

    /** An endogenous regressor as the second stage names it. Its values stay the actual ones. */
    Regressor instrumented() {
        return new Regressor("fit_" + name, scale, /* quiet= */ false);
    }

    double[] values(int rows) {
        double[] column = Vectors.filled(rows, 1);
        scale.accept(column);
        return column;
    }
}
