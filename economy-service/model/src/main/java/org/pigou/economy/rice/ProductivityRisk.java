package org.pigou.economy.rice;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** What a standard normal shock u does to a region's productivity. One shock moves both its growth rate and its limit. */
final class ProductivityRisk {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** A limit this near to 1 is at the floor of its distribution. */
    private static final double AT_FLOOR = 1 + 1e-6;

    /** No region's limit is at its floor under a shock above this, which spares most runs a quantile. */
    private static final double LOW_SHOCK = -4;

    /** The standard deviation of the initial growth rate, a decade. */
    final double growthSd;

    private final double limitMean;
    private final double limitSd;
    /** The probability that the limit, were it not truncated, would pass 1. */
    private final double massAboveFloor;

    private final double medianLimit;

    /** The mean and standard deviation of the limit are those of its normal distribution, before it is truncated below at 1. */
    ProductivityRisk(double growthSd, double limitMean, double limitSd) {
        this.growthSd = growthSd;
        this.limitMean = limitMean;
        this.limitSd = limitSd;
        massAboveFloor = NORMAL.cumulativeProbability((limitMean - 1) / limitSd);
        medianLimit = limit(0);
    }

    boolean isAtFloor(double shock) {
        return shock < LOW_SHOCK && limit(shock) < AT_FLOOR;
    }

    /** The factor by which a shock moves the limit from its median. */
    double limitFactor(double shock) {
        return limit(shock) / medianLimit;
    }

    /** The quantile Φ(u) of the limit's truncated distribution, where Φ is the standard normal distribution function. */
    private double limit(double shock) {
        double upperTail = massAboveFloor * NORMAL.survivalProbability(shock);
        return limitMean + limitSd * NORMAL.inverseSurvivalProbability(upperTail);
    }
}
