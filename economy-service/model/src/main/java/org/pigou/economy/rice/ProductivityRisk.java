package org.pigou.economy.rice;

import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * What a standard normal shock u does to a region's productivity.
 *
 * @param growthSd s_g, a decade
 * @param limitMean m, before truncation
 * @param limitSd s
 */
record ProductivityRisk(double growthSd, double limitMean, double limitSd) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** G(u) / G(0), where G(u) is the quantile Φ(u) of N(m, s) truncated below at 1. */
    double limitFactor(double shock) {
        return limit(shock) / limit(0);
    }

    private double limit(double shock) {
        double above = NORMAL.cumulativeProbability((limitMean - 1) / limitSd) * NORMAL.survivalProbability(shock);
        return limitMean + limitSd * NORMAL.inverseSurvivalProbability(above);
    }
}
