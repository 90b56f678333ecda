package org.pigou.parameter;

import java.util.List;

/** A value for each period from the first; the last value holds ever after. In a request, a number or an array. */
public record Schedule(List<Double> values) {

    public Schedule {
        if (values.isEmpty()) {
            throw new IllegalArgumentException("A schedule needs at least one value");
        }
        values = List.copyOf(values);
    }

    public double at(int period) {
        return values.get(Math.min(period, values.size() - 1));
    }
}
