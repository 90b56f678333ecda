package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.pigou.econometrics.Data;

/** A small random panel, and the textbook formulas on explicit dummies that the estimators are checked against. */
final class TextbookRegression {
    static final int UNITS = 8;
    static final int TIMES = 7;
    static final int N = UNITS * TIMES;
    static final Map<String, String> PANEL = Map.of("unit", "unit", "time", "time");

    private TextbookRegression() {}

    static Data panel(long seed) {
        Random random = new Random(seed);
        Data data = new Data(N)
                .with("unit", i -> Math.floorDiv(i, TIMES))
                .with("time", i -> i % TIMES)
                .with("w", i -> 0.5 + random.nextDouble());
        Stream.of("z", "z2", "c").forEach(name -> data.with(name, i -> random.nextGaussian()));
        data.with("x", i -> data.get("z")[i] + data.get("z2")[i] + data.get("unit")[i] + random.nextGaussian());
        data.with("y", i -> 0.1 * data.get("x")[i] + i % TIMES + random.nextGaussian());
        return data.with("count", i -> i % 5 == 0 ? 0 : Math.exp(data.get("y")[i] / 3));
    }

    /** These columns, then an intercept and dummies for units and times. */
    static RealMatrix design(Data data, String... columns) {
        return MatrixUtils.createRealMatrix(IntStream.range(0, N)
                .mapToObj(i -> Stream.of(
                                Arrays.stream(columns).mapToDouble(name -> data.get(name)[i]),
                                IntStream.range(0, UNITS).mapToDouble(u -> u == 0 || i / TIMES == u ? 1 : 0),
                                IntStream.range(1, TIMES).mapToDouble(t -> i % TIMES == t ? 1 : 0))
                        .flatMapToDouble(each -> each)
                        .toArray())
                .toArray(double[][]::new));
    }

    /** (X′WX)⁻¹X′W, which turns an outcome into its estimates. */
    static RealMatrix leastSquaresMatrix(RealMatrix x, double[] w) {
        RealMatrix weighted = x.transpose().multiply(MatrixUtils.createRealDiagonalMatrix(w));
        return MatrixUtils.inverse(weighted.multiply(x)).multiply(weighted);
    }

    static double[] residuals(RealMatrix x, RealMatrix leastSquaresMatrix, double[] y) {
        return MatrixUtils.createRealVector(y)
                .subtract(MatrixUtils.createRealVector(x.operate(leastSquaresMatrix.operate(y))))
                .toArray();
    }

    /**
     * The standard error √(factor Σᵢ Σⱼ aᵢ eᵢ κᵢⱼ aⱼ eⱼ) of the estimate Σay, where a is the influence and κ the
     * kernel.
     */
    static double sandwichError(
            double[] influence, double[] e, ToDoubleBiFunction<Integer, Integer> kernel, double factor) {
        double sum = 0;
        for (int i = 0; i < N; i++) {
            for (int j = 0; j < N; j++) {
                sum += influence[i] * e[i] * kernel.applyAsDouble(i, j) * influence[j] * e[j];
            }
        }
        return Math.sqrt(factor * sum);
    }

    static double sameUnit(int i, int j) {
        return i / TIMES == j / TIMES ? 1 : 0;
    }

    /** The Bartlett kernel with 2 lags. */
    static double bartlett(int i, int j) {
        return Math.max(0, 1 - Math.abs(i % TIMES - j % TIMES) / 3.0);
    }
}
