package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.function.Consumer;
import org.pigou.econometrics.data.Levels;

/**
 * A column of the design, which is only written out when it is needed.
 *
 * @param scale multiplies an array over the sample's rows by the column
 * @param quiet a model added it itself, so it may be dropped without a warning
 */
public record Regressor(String name, Consumer<double[]> scale, boolean quiet) {
    static final Regressor INTERCEPT = new Regressor("(Intercept)", column -> {}, false);

    /** The values are over the sample's rows. */
    public static Regressor of(String name, double[] values) {
        return new Regressor(name, column -> Arrays.setAll(column, i -> column[i] * values[i]), false);
    }

    /** The values are over the dataset's rows. */
    static Regressor of(String name, double[] values, int[] rows) {
        return new Regressor(name, column -> Arrays.setAll(column, i -> column[i] * values[rows[i]]), false);
    }

    public static Regressor dummy(String name, Levels levels, int level) {
        int[] codes = levels.codes();
        return new Regressor(name, column -> Arrays.setAll(column, i -> codes[i] == level ? column[i] : 0), false);
    }

    public Regressor times(Regressor other) {
        return new Regressor(name + ":" + other.name, scale.andThen(other.scale), false);
    }

    public Regressor quietly() {
        return new Regressor(name, scale, true);
    }

    double[] values(int rows) {
        double[] column = Vectors.filled(rows, 1);
        scale.accept(column);
        return column;
    }
}
