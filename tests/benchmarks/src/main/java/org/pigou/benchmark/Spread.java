package org.pigou.benchmark;

import java.util.List;

/** Several measurements of one thing: their median, and the least and greatest. */
record Spread(double median, double least, double greatest) {
    /** Of an odd number of measurements. Without any, all three are NaN. */
    static Spread of(List<Double> measurements) {
        List<Double> sorted = measurements.stream().sorted().toList();
        return sorted.isEmpty()
                ? new Spread(Double.NaN, Double.NaN, Double.NaN)
                : new Spread(sorted.get(sorted.size() / 2), sorted.get(0), sorted.get(sorted.size() - 1));
    }
}
