package org.pigou.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots to rounding error, by Brent's method. */
public final class Roots {
    private Roots() {}

    /** A root between two points at which the function differs in sign. */
    public static double between(UnivariateFunction function, double from, double to) {
        return new BrentSolver(1e-15, 1e-300, 0).solve(2000, function, from, to);
    }

    /** A root in each step of a rising grid over which the function changes sign. */
    public static double[] onGrid(UnivariateFunction function, double[] grid) {
        double[] values = Arrays.stream(grid).map(function::value).toArray();
        return IntStream.range(1, grid.length)
                .filter(i -> (values[i - 1] < 0 && values[i] >= 0) || (values[i - 1] >= 0 && values[i] < 0))
                .mapToDouble(i -> between(function, grid[i - 1], grid[i]))
                .toArray();
    }
}
