/**
 * Optimal control in discrete time: choose bounded controls, such as saving and abatement rates, to maximise a sum of
 * discounted payoffs, subject to ceilings on the states.
 *
 * <p>A model implements {@link org.pigou.control.ControlProblem} and a {@link org.pigou.control.Stage} for each period.
 * Start with {@link org.pigou.control.OptimalControl}, which names the method and the class for each part of it.
 */
package org.pigou.control;
