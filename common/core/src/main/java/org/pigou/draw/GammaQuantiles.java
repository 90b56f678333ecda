package org.pigou.draw;

import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * Fast quantiles of a gamma distribution with scale 1: cubic Hermite interpolation in a table, then one step of
 * Newton's method. Commons Statistics' root search takes fifty times as long, which would double the cost of a draw of
 * RICE; it remains the fallback wherever this method is not accurate.
 */
final class GammaQuantiles implements Marginal.QuantileFunction {
    /** The table covers normal scores (standard normal quantiles) from minus this to plus this. */
    private static final double MAX_SCORE = 4.5;

    private static final int KNOTS = 73;
    private static final double SPACING = 2 * MAX_SCORE / (KNOTS - 1);

    private final GammaDistribution gamma;
    private final Marginal.QuantileFunction rootSearch;
    /** ln(quantile) at evenly spaced normal scores. Against the score it is nearly linear, so it interpolates well. */
    private final double[] logQuantiles = new double[KNOTS];

    /** The derivative of ln(quantile) at each knot, per knot spacing. */
    private final double[] slopes = new double[KNOTS];

    GammaQuantiles(GammaDistribution gamma) {
        this.gamma = gamma;
        rootSearch = Marginal.QuantileFunction.of(gamma);
        for (int k = 0; k < KNOTS; k++) {
            double score = k * SPACING - MAX_SCORE;
            double x = rootSearch.at(
                    Marginal.NORMAL.cumulativeProbability(score), Marginal.NORMAL.survivalProbability(score));
            logQuantiles[k] = Math.log(x);
            slopes[k] = SPACING * Marginal.NORMAL.density(score) / (x * gamma.density(x));
        }
    }

    @Override
    public double at(double lowerTail, double upperTail) {
        double position = (Marginal.NORMAL.inverseCumulativeProbability(lowerTail) + MAX_SCORE) / SPACING;
        if (position >= 0 && position < KNOTS - 1) {
            int k = (int) position;
            double t = position - k;
            double rise = logQuantiles[k + 1] - logQuantiles[k];
            double x = Math.exp(logQuantiles[k]
                    + t * rise
                    + t * (1 - t) * ((1 - t) * (slopes[k] - rise) - t * (slopes[k + 1] - rise)));
            double step = (lowerTail < 0.5
                            ? gamma.cumulativeProbability(x) - lowerTail
                            : upperTail - gamma.survivalProbability(x))
                    / gamma.density(x);
            // Newton's method squares the relative error, so a step this small leaves about 1e-12.
            if (Math.abs(step) < 1e-6 * Math.min(x, Math.sqrt(gamma.getShape()))) {
                return x - step;
            }
        }
        return rootSearch.at(lowerTail, upperTail);
    }
}
