package org.pigou.control;

/**
 * An upper limit on one component of the state that each of a span of periods leaves behind.
 *
 * @param unit the excess that counts as 1 in the optimality residual
 */
public record Ceiling(int state, double limit, double unit, int firstPeriod, int lastPeriod) {

    boolean covers(int period) {
        return period >= firstPeriod && period <= lastPeriod;
    }

    double excess(double[] next) {
        return (next[state] - limit) / unit;
    }
}
