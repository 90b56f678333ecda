package org.pigou.draw;

import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * The quantiles of a standard gamma distribution, by a table and Newton's method. The library's search takes fifty times
 * as long, which would double the cost of a draw of RICE.
 */
final class GammaQuantiles implements Marginal.Inverse {
    private static final double REACH = 4.5;
    private static final int KNOTS = 73;
    private static final double SPACING = 2 * REACH / (KNOTS - 1);

    private final GammaDistribution gamma;
    private final Marginal.Inverse search;
    /** The logarithm of the quantile at evenly spaced normal scores, and its slope. */
    private final double[] logs = new double[KNOTS];

    private final double[] slopes = new double[KNOTS];

    GammaQuantiles(GammaDistribution gamma) {
        this.gamma = gamma;
        search = Marginal.Inverse.of(gamma);
        for (int k = 0; k < KNOTS; k++) {
            double score = k * SPACING - REACH;
            double x =
                    search.at(Marginal.NORMAL.cumulativeProbability(score), Marginal.NORMAL.survivalProbability(score));
            logs[k] = Math.log(x);
            slopes[k] = SPACING * Marginal.NORMAL.density(score) / (x * gamma.density(x));
        }
    }

    @Override
    public double at(double below, double above) {
        double place = (Marginal.NORMAL.inverseCumulativeProbability(below) + REACH) / SPACING;
        if (place >= 0 && place < KNOTS - 1) {
            int k = (int) place;
            double t = place - k;
            double rise = logs[k + 1] - logs[k];
            double x = Math.exp(
                    logs[k] + t * rise + t * (1 - t) * ((1 - t) * (slopes[k] - rise) - t * (slopes[k + 1] - rise)));
            double step = (below < 0.5 ? gamma.cumulativeProbability(x) - below : above - gamma.survivalProbability(x))
                    / gamma.density(x);
            // A step squares the relative error.
            if (Math.abs(step) < 1e-6 * Math.min(x, Math.sqrt(gamma.getShape()))) {
                return x - step;
            }
        }
        return search.at(below, above);
    }
}
