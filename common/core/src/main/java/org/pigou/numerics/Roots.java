package org.pigou.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots of a function of one variable, to rounding error, by Commons Math's version of Brent's (1973) method. */
public final class Roots {
    private static final double RELATIVE_ACCURACY = 1e-15;
    private static final double ABSOLUTE_ACCURACY = 1e-300;
    private static final int MAX_EVALUATIONS = 2000;

    private Roots() {}

    /** A root between two points at which the function differs in sign. */
    public static double between(UnivariateFunction function, double from, double to) {
        return new BrentSolver(RELATIVE_ACCURACY, ABSOLUTE_ACCURACY, /* functionValueAccuracy= */ 0)
                .solve(MAX_EVALUATIONS, function, from, to);
    }

    /** One root from each interval of an increasing grid over which the function changes sign. */
    public static double[] onGrid(UnivariateFunction function, double[] grid) {
        double[] values = Arrays.stream(grid).map(function::value).toArray();
        return IntStream.range(1, grid.length)
                .filter(i -> (values[i - 1] < 0 && values[i] >= 0) || (values[i - 1] >= 0 && values[i] < 0))
                .mapToDouble(i -> between(function, grid[i - 1], grid[i]))
                .toArray();
    }
}
