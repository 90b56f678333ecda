package org.pigou.control;

import java.util.List;

/**
 * Maximise the sum of the periods' payoffs over bounded controls, from a given state and under ceilings on the
 * states.
 *
 * @param <S> the equations of one period
 */
public interface ControlProblem<S extends Stage> {

    int periods();

    int controls();

    double[] initialState();

    /** A new object at each call, since a stage remembers what it last computed. */
    S stage(int period);

    double lowerBound(int period, int control);

    /** Equal to the lower bound where a control is fixed. */
    double upperBound(int period, int control);

    default double clip(int period, int control, double value) {
        return Math.max(lowerBound(period, control), Math.min(upperBound(period, control), value));
    }

    List<Ceiling> ceilings();

    /** The change in a state, from this value, over which the equations bend noticeably. */
    double stateScale(int state, double value);

    /** Likewise for a control. */
    double controlScale(int control, double value);
}
