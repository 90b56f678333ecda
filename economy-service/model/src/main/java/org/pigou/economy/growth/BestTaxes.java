package org.pigou.economy.growth;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.pigou.numerics.Roots;

/** The constant tax ratios that are best for a market's balanced path. Each is NaN if no ratio from 10⁻¹² to 1000 is. */
final class BestTaxes {
    private static final double[] RATIOS = IntStream.rangeClosed(-120, 30)
            .mapToDouble(i -> Math.pow(10, i / 10.0))
            .toArray();

    private BestTaxes() {}

    static double forGrowth(Market market) {
        return peak(market::balancedGrowth, market::growthResponse);
    }

    static double forWelfare(Market market) {
        boolean unbounded = market.p.marginalUtilityElasticity() < 1
                && Arrays.stream(RATIOS)
                        .anyMatch(ratio -> market.p.effectiveDiscountRate(market.balancedGrowth(ratio)) <= 0);
        return unbounded ? Double.NaN : peak(market::balancedWelfare, market::welfareResponse);
    }

    /** Damages level off with warming, so there may be several peaks: the grid finds the highest. */
    private static double peak(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        int best = new ArrayRealVector(Arrays.stream(RATIOS).map(value).toArray(), false).getMaxIndex();
        if (best <= 0 || best == RATIOS.length - 1) {
            return Double.NaN;
        }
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
