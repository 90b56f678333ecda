package org.pigou.economy.growth;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.pigou.numerics.Roots;

/**
 * The constant emission tax ratios that maximise a market's growth or welfare on its balanced path. Each is NaN if there
 * is no maximum between 10⁻¹² and 1000.
 */
final class BestTaxes {
    /** The tax ratios that are searched: ten to each power of ten, from 10⁻¹² to 10³. */
    private static final double[] RATIOS = IntStream.rangeClosed(-120, 30)
            .mapToDouble(i -> Math.pow(10, i / 10.0))
            .toArray();

    private BestTaxes() {}

    static double forGrowth(Market market) {
        return maximiser(market::balancedGrowth, market::growthResponse);
    }

    static double forWelfare(Market market) {
        boolean unbounded = market.parameters.marginalUtilityElasticity() < 1
                && Arrays.stream(RATIOS)
                        .anyMatch(ratio -> market.parameters.effectiveDiscountRate(market.balancedGrowth(ratio)) <= 0);
        return unbounded ? Double.NaN : maximiser(market::balancedWelfare, market::welfareResponse);
    }

    /** Damages level off with warming, so there may be several peaks: the grid finds the highest. */
    private static double maximiser(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        int best = new ArrayRealVector(Arrays.stream(RATIOS).map(value).toArray(), false).getMaxIndex();
        if (best <= 0 || best == RATIOS.length - 1) {
            return Double.NaN;
        }
        // The peak is where the slope is zero, on a grid eight times finer between the best ratio's two neighbours.
        double[] around = IntStream.rangeClosed(-8, 8)
                .mapToDouble(i -> RATIOS[best] * Math.pow(10, i / 80.0))
                .toArray();
        return Arrays.stream(Roots.onGrid(slope::applyAsDouble, around))
                .boxed()
                .filter(ratio -> !Double.isNaN(value.applyAsDouble(ratio)))
                .max(Comparator.comparingDouble(value::applyAsDouble))
                .orElse(Double.NaN);
    }
}
