package org.pigou.economy.socialcost;

import java.util.List;

/**
 * The social cost of one year's emission. The arrays are by row.
 *
 * @param countries in the world's order
 * @param discountFactors by the world's growth, whatever the weighting
 * @param presentValues each row's part of the cost
 */
@SuppressWarnings("ArrayRecordComponent") // It is neither compared nor changed.
record Cost(
        int year,
        Part total,
        List<Part> countries,
        World.Harm harm,
        double[] discountFactors,
        double[] presentValues,
        Timeline timeline) {
    private static final int DECADE = 10;

    /**
     * @param socialCost in dollars a tonne
     * @param marginalUtility what one of those dollars is worth
     */
    record Part(double socialCost, double marginalUtility) {}

    /** M, the whole world's marginal damage, in dollars a tonne and year. */
    double marginalDamage(int row) {
        double sum = 0;
        for (double[] country : harm.damages()) {
            sum += country[row];
        }
        return sum;
    }

    /** The share of Σ|presentValue| that lies in the last ten years; 0 if there are no damages. */
    double lastDecadeShare() {
        double all = 0;
        double late = 0;
        for (int t = 0; t < presentValues.length; t++) {
            all += Math.abs(presentValues[t]);
            late += timeline.year(t) > timeline.lastYear() - DECADE ? Math.abs(presentValues[t]) : 0;
        }
        return all == 0 ? 0 : late / all;
    }
}
