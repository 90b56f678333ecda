package org.pigou.draw;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Seeded draws of some factors. Each draw also has a second, independent set of values, "sample B", from which a Sobol
 * sensitivity analysis takes some of the factors.
 */
public final class Sample {
    private final List<Factor> factors;
    private final List<String> names;
    private final int dimensions;
    private final Sampling.Cube cube;

    public Sample(List<Factor> factors, Sampling sampling, long seed, int draws) {
        this.factors = factors;
        names = factors.stream().flatMap(factor -> factor.names().stream()).toList();
        List<String> dimensionNames = factors.stream()
                .flatMap(factor -> factor.names().stream().limit(factor.dimensions()))
                .toList();
        dimensions = dimensionNames.size();
        cube = sampling.cube(
                seed,
                draws,
                Stream.concat(dimensionNames.stream(), dimensionNames.stream().map(name -> name + "'"))
                        .toList());
    }

    public List<Factor> factors() {
        return factors;
    }

    /** The parameters, in the order of a draw's values. */
    public List<String> names() {
        return names;
    }

    /** The parameters' values in the draw with this index, which counts from 0. */
    public double[] draw(int index) {
        return draw(index, factor -> false);
    }

    /** The draw with this index, in which the factors whose indices pass the test come from sample B. */
    public double[] draw(int index, IntPredicate fromSampleB) {
        return values((factor, dimension) -> cube.at(index, dimension + (fromSampleB.test(factor) ? dimensions : 0)));
    }

    public double[] median() {
        return values((factor, dimension) -> 0.5);
    }

    private interface Uniforms {
        double at(int factor, int dimension);
    }

    private double[] values(Uniforms uniforms) {
        double[] values = new double[names.size()];
        int filled = 0;
        int dimension = 0;
        for (int f = 0; f < factors.size(); f++) {
            double[] u = new double[factors.get(f).dimensions()];
            for (int i = 0; i < u.length; i++) {
                u[i] = uniforms.at(f, dimension++);
            }
            for (double value : factors.get(f).values().apply(u)) {
                values[filled++] = value;
            }
        }
        return values;
    }
}
