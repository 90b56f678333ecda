package org.pigou.climate.latitude;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pigou.numerics.Roots;

/** Finds where a temperature field crosses the freezing point. */
final class IceLines {
    private final double[] grid;
    private final double[][] modes;

    /** Searches a grid of four latitudes for each mode, since each mode lets the field turn once more. */
    IceLines(int modeCount) {
        int steps = 4 * modeCount;
        grid = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> Legendre.sine(90.0 * i / steps))
                .toArray();
        modes = Arrays.stream(grid).mapToObj(x -> Legendre.modes(modeCount, x)).toArray(double[][]::new);
    }

    /** The sine of the latitude of each crossing, from the equator to the pole. */
    double[] of(double[] temperature) {
        IntPredicate frozen = i -> Legendre.dot(temperature, modes[i]) < Absorption.FREEZING;
        return IntStream.range(1, grid.length)
                .filter(i -> frozen.test(i - 1) != frozen.test(i))
                .mapToDouble(i ->
                        Roots.between(x -> Legendre.value(temperature, x) - Absorption.FREEZING, grid[i - 1], grid[i]))
                .toArray();
    }

    /** The latitude, in degrees, of the ice nearest to the equator: 90 if there is none. */
    double latitude(double[] temperature) {
        if (Legendre.value(temperature, 0) < Absorption.FREEZING) {
            return 0;
        }
        return Math.toDegrees(
                Math.asin(Arrays.stream(of(temperature)).findFirst().orElse(1)));
    }
}
