package org.pigou.economy.rice;

import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * What a standard normal shock u does to a region's productivity. One shock moves both its growth rate and its limit.
 *
 * @param growthSd the standard deviation of the initial growth rate, a decade
 * @param limitMean the mean of the limit's normal distribution, before that is truncated below at 1
 * @param limitSd the standard deviation of that distribution
 */
record ProductivityRisk(double growthSd, double limitMean, double limitSd) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** A limit this near to 1 is at the floor of its distribution. */
    private static final double AT_FLOOR = 1 + 1e-6;

    /** No region's limit is at its floor under a shock above this, which spares most runs a quantile. */
    private static final double LOW_SHOCK = -4;

    boolean isAtFloor(double shock) {
        return shock < LOW_SHOCK && limit(shock) < AT_FLOOR;
    }

    /** The factor by which a shock moves the limit from its median. */
    double limitFactor(double shock) {
        return limit(shock) / limit(0);
    }

    /** The quantile Φ(u) of the limit's truncated distribution, where Φ is the standard normal distribution function. */
    private double limit(double shock) {
        double upperTail = NORMAL.cumulativeProbability((limitMean - 1) / limitSd) * NORMAL.survivalProbability(shock);
        return limitMean + limitSd * NORMAL.inverseSurvivalProbability(upperTail);
    }
}
