package org.pigou.climate.gases;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Quantile;

/**
 * Percentiles over the members. Percentile p of n sorted values is at position (n − 1) p / 100, between its neighbours
 * linearly, as in NumPy and R.
 *
 * <p>A run spends longer on its percentiles than on its equations. So an instance copies the values that it is given, and
 * works through them in batches on all cores. Each answer has a place of its own, so none depends on the threads.
 */
final class Percentiles {
    /** It reorders the values in place. */
    private static final Quantile LINEAR =
            Quantile.withDefaults().with(Quantile.EstimationMethod.HF7).withCopy(false);

    /** So many doubles take two megabytes. */
    private static final int VALUES_IN_BATCH = 250_000;

    private final int members;
    private final List<Runnable> waiting = new ArrayList<>();

    Percentiles(int members) {
        this.members = members;
    }

    static double median(double[] values) {
        return of(values, 50)[0];
    }

    static double[] of(double[] values, int... percents) {
        return LINEAR.evaluate(values.clone(), shares(percents));
    }

    /** Hands the median on, at the latest in {@link #finish}. */
    void median(double[] values, DoubleConsumer to) {
        if (members == 1) {
            to.accept(values[0]);
        } else {
            double[] copy = values.clone();
            add(() -> to.accept(LINEAR.evaluate(copy, 0.5)));
        }
    }

    void median(IntToDoubleFunction ofMember, DoubleConsumer to) {
        double[] values = new double[members];
        for (int m = 0; m < members; m++) {
            values[m] = ofMember.applyAsDouble(m);
        }
        median(values, to);
    }

    void several(double[] values, int[] percents, Consumer<double[]> to) {
        double[] copy = values.clone();
        add(() -> to.accept(LINEAR.evaluate(copy, shares(percents))));
    }

    void finish() {
        waiting.parallelStream().forEach(Runnable::run);
        waiting.clear();
    }

    private void add(Runnable work) {
        waiting.add(work);
        if (waiting.size() * members >= VALUES_IN_BATCH) {
            finish();
        }
    }

    private static double[] shares(int[] percents) {
        return IntStream.of(percents).mapToDouble(percent -> percent / 100.0).toArray();
    }
}
