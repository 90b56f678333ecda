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

    /** The number of control variables in each period. */
    int controls();

    double[] initialState();

    /** The equations of a period. Return a new object at each call, since a stage remembers what it last computed. */
    S stage(int period);

    double lowerBound(int period, int control);

    /** The greatest value of a control. To fix a control, make this equal to its lower bound. */
    double upperBound(int period, int control);

    default double clip(int period, int control, double value) {
        return Math.max(lowerBound(period, control), Math.min(upperBound(period, control), value));
    }

    List<Ceiling> ceilings();

    /**
     * The typical size of a change in a state variable at this value: the distance over which the equations are
     * noticeably nonlinear. Finite differences are taken in proportion to it.
     */
    double stateScale(int state, double value);

    /**
     * The typical size of a change in a control at this value. It scales finite differences and limits Newton steps.
     */
    double controlScale(int control, double value);
}
