package org.pigou.economy.impacts;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * DICE's damage function, fitted by least squares to the world's change in income: changeₜ ≈ −a zₜ, with zₜ = Wₜ² − Wₛ².
 * Both values are NaN if every z is 0.
 *
 * @param coefficient a = −Σ changeₜ zₜ / Σ zₜ²
 * @param error the root mean square of changeₜ + a zₜ
 */
record DamageFit(double coefficient, double error) {
    static DamageFit of(Incomes incomes) {
        double[] warming = incomes.warming;
        double[] z =
                Arrays.stream(warming).map(w -> w * w - warming[0] * warming[0]).toArray();
        double a = -sum(z, t -> incomes.worldChange(t) * z[t]) / sum(z, t -> z[t] * z[t]);
        return new DamageFit(a, Math.sqrt(sum(z, t -> Math.pow(incomes.worldChange(t) + a * z[t], 2)) / z.length));
    }

    private static double sum(double[] rows, IntToDoubleFunction term) {
        return IntStream.range(0, rows.length).mapToDouble(term).sum();
    }
}
