package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Arithmetic on columns. Sums run in a fixed order, so no result depends on the threads. */
final class Vectors {
    /** Below this many values in all, threads cost more than they save. */
    private static final int WORTH_THREADS = 200_000;

    private Vectors() {}

    /** The weighted inner product, Σ w a b. Two partial sums let the processor add in parallel. */
    static double dot(double[] w, double[] a, double[] b) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < a.length; i += 2) {
            even += w[i] * a[i] * b[i];
            odd += w[i + 1] * a[i + 1] * b[i + 1];
        }
        return even + odd + (i < a.length ? w[i] * a[i] * b[i] : 0);
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** target += factor × column. */
    static void add(double[] target, double factor, double[] column) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * column[i];
        }
    }

    static double[] times(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = a[i] * b[i];
        }
        return product;
    }

    static double[] filled(int length, double value) {
        double[] column = new double[length];
        Arrays.fill(column, value);
        return column;
    }

    /** The weighted mean. Summing differences from the first value keeps the mean of a constant exact. */
    static double mean(double[] w, double[] column) {
        double sum = 0;
        double weight = 0;
        for (int i = 0; i < column.length; i++) {
            sum += w[i] * (column[i] - column[0]);
            weight += w[i];
        }
        return column[0] + sum / weight;
    }

    /** The sum of squares about the weighted mean, Σ w (x − x̄)². */
    static double variation(double[] w, double[] column) {
        double mean = mean(w, column);
        double sum = 0;
        for (int i = 0; i < column.length; i++) {
            sum += w[i] * (column[i] - mean) * (column[i] - mean);
        }
        return sum;
    }

    /** Does independent work on the columns in a range, in parallel if they have enough rows to gain by it. */
    static void forEach(int from, int to, int rows, IntConsumer work) {
        IntStream columns = IntStream.range(from, to);
        if ((long) (to - from) * rows < WORTH_THREADS) {
            columns.forEach(work);
            return;
        }
        // A failure is held until every thread has stopped, or the run would end while they still use its memory.
        AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
        columns.parallel().filter(column -> failure.get() == null).forEach(column -> {
            try {
                work.accept(column);
            } catch (RuntimeException e) {
                failure.compareAndSet(null, e);
            }
        });
        RuntimeException first = failure.get();
        if (first != null) {
            throw first;
        }
    }
}
