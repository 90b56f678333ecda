package org.pigou.control;

/**
 * An upper limit on one state variable, such as temperature, at the end of each period in a range.
 *
 * @param state the index of the state variable
 * @param unit the excess over the limit that counts as 1 in the optimality residual
 * @param lastPeriod inclusive
 */
public record Ceiling(int state, double limit, double unit, int firstPeriod, int lastPeriod) {

    boolean covers(int period) {
        return period >= firstPeriod && period <= lastPeriod;
    }

    /** How far the state is above the limit, in multiples of {@link #unit}; negative below it. */
    double excess(double[] nextState) {
        return (nextState[state] - limit) / unit;
    }
}
