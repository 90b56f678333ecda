package org.pigou.control;

import java.util.Arrays;

/**
 * One Newton step by differential dynamic programming (Jacobson and Mayne 1970), with bounds on the controls as in
 * Tassa, Mansard and Todorov (2014).
 *
 * <p>The backward pass applies Bellman's recursion to quadratic expansions of the value function V. It gives each
 * period an affine policy: a change in the controls, and feedback gains by which they respond to a change in the state.
 * The forward pass simulates that policy.
 */
final class FeedbackPolicy {
    private static final int MAX_REGULARISATIONS = 40;
    /** The longest step in a control, as a share of its {@link ControlProblem#controlScale}. */
    private static final double MAX_RELATIVE_STEP = 0.9;

    private final Lagrangian lagrangian;
    private final int states;
    private final int controls;

    /** The change in the controls if the state is unchanged, by period and control. */
    private final double[][] steps;

    /** ∂control/∂state, by period. Each holds one control's gains after another's. */
    private final double[][] feedbackGains;

    /** The controls' rows of each period's Hessian, one after another, from the last {@link #backwardPass}. */
    private final double[][] controlRows;

    private final StageExpansion expansion;
    private final BoxQuadratic subproblem;
    private final double[] valueGradient;
    private final double[][] valueHessian;
    private final double[] gain;
    private double predictedImprovement;

    FeedbackPolicy(Trajectory<?> path, Lagrangian lagrangian) {
        this.lagrangian = lagrangian;
        states = path.states[0].length;
        controls = path.problem.controls();
        steps = new double[path.payoffs.length][controls];
        feedbackGains = new double[path.payoffs.length][controls * states];
        controlRows = new double[path.payoffs.length][controls * (states + controls)];
        gain = new double[controls];
        expansion = new StageExpansion(states, controls);
        subproblem = new BoxQuadratic(controls);
        valueGradient = new double[states];
        valueHessian = new double[states][states];
    }

    /**
     * Computes the policy around a path. More damping gives a shorter step (Levenberg–Marquardt regularisation).
     *
     * @param scratch a trajectory whose stages may be overwritten in taking finite differences
     * @return false if no usable step was found
     */
    boolean backwardPass(Trajectory<?> path, Trajectory<?> scratch, double damping) {
        Arrays.fill(valueGradient, 0);
        for (double[] row : valueHessian) {
            Arrays.fill(row, 0);
        }
        predictedImprovement = 0;
        for (int t = steps.length - 1; t >= 0; t--) {
            for (Penalty penalty : lagrangian.penalties(t)) {
                penalty.addGradient(path.states[t + 1], valueGradient);
                penalty.addHessian(path.states[t + 1], valueHessian);
            }
            expansion.expand(path, t, lagrangian.payoffWeight(t), scratch.stage(t), valueGradient, valueHessian);
            for (int i = 0; i < controls; i++) {
                System.arraycopy(expansion.hessian[states + i], 0, controlRows[t], row(i), states + controls);
            }
            if (!chooseStep(path, t, damping)) {
                return false;
            }
            updateValueGradient(t);
            updateValueHessian(t);
        }
        return Double.isFinite(predictedImprovement);
    }

    /** The same with this path's gradients, but the Hessians and feedback gains of the last {@link #backwardPass}. */
    boolean backwardPassOfChord(Trajectory<?> path, double damping) {
        Arrays.fill(valueGradient, 0);
        predictedImprovement = 0;
        for (int t = steps.length - 1; t >= 0; t--) {
            for (Penalty penalty : lagrangian.penalties(t)) {
                penalty.addGradient(path.states[t + 1], valueGradient);
            }
            path.stage(t)
                    .pullBack(
                            lagrangian.payoffWeight(t),
                            valueGradient,
                            expansion.stateGradient,
                            expansion.controlGradient);
            if (!chooseStep(path, t, damping)) {
                return false;
            }
            updateValueGradient(t);
        }
        return Double.isFinite(predictedImprovement);
    }

    /** The rise in the Lagrangian that the quadratic expansions predict for the full step. */
    double predictedImprovement() {
        return predictedImprovement;
    }

    /** The rule for the forward pass. It takes the share {@code length} of the step, with feedback in full. */
    Trajectory.Rule forwardRule(Trajectory<?> path, double length) {
        return (t, state, chosen) -> {
            for (int i = 0; i < controls; i++) {
                double change = length * steps[t][i];
                for (int j = 0; j < states; j++) {
                    change += feedbackGains[t][i * states + j] * (state[j] - path.states[t][j]);
                }
                chosen[i] = lagrangian.clipStep(t, i, path.controls[t][i], path.controls[t][i] + change);
            }
        };
    }

    /**
     * Finds one period's step. If its expansion is not concave, raises the damping of this period alone until it is,
     * and then doubles that for a margin.
     */
    private boolean chooseStep(Trajectory<?> path, int t, double damping) {
        if (solve(path, t, damping)) {
            return true;
        }
        double regularisation = Math.max(1e-3, damping);
        for (int attempt = 0; attempt < MAX_REGULARISATIONS; attempt++, regularisation *= 4) {
            if (solve(path, t, regularisation)) {
                return solve(path, t, 2 * regularisation);
            }
        }
        return false;
    }

    private boolean solve(Trajectory<?> path, int t, double damping) {
        for (int i = 0; i < controls; i++) {
            double control = path.controls[t][i];
            double scale = path.problem.controlScale(i, control);
            subproblem.gradient[i] = expansion.controlGradient[i] + lagrangian.barrierDerivative(t, i, control);
            subproblem.lower[i] = lagrangian.clipStep(t, i, control, control - MAX_RELATIVE_STEP * scale) - control;
            subproblem.upper[i] = lagrangian.clipStep(t, i, control, control + MAX_RELATIVE_STEP * scale) - control;
            for (int j = 0; j < controls; j++) {
                subproblem.hessian[i][j] = -controlRows[t][row(i) + states + j];
            }
            subproblem.hessian[i][i] -= lagrangian.barrierSecondDerivative(t, i, control);
            subproblem.hessian[i][i] +=
                    damping * (lagrangian.welfareWeight(path, t) + Math.abs(subproblem.gradient[i])) / scale;
        }
        return subproblem.solve(steps[t]);
    }

    /** Where a control's row starts in a period's {@link #controlRows}. */
    private int row(int control) {
        return control * (states + controls);
    }

    /** Bellman's recursion for the gradient of V at the start of period t. */
    private void updateValueGradient(int t) {
        double[] step = steps[t];
        System.arraycopy(expansion.stateGradient, 0, valueGradient, 0, states);
        for (int i = 0; i < controls; i++) {
            predictedImprovement += step[i] * (subproblem.gradient[i] + subproblem.gradientAt(step, i)) / 2;
            for (int j = 0; j < states; j++) {
                valueGradient[j] += controlRows[t][row(i) + j] * step[i];
            }
        }
    }

    /** Finds the feedback gains of period t, and with them the Hessian of V at its start. */
    private void updateValueHessian(int t) {
        double[] gains = feedbackGains[t];
        for (int j = 0; j < states; j++) {
            double[] hessianRow = expansion.hessian[j];
            System.arraycopy(hessianRow, states, gain, 0, controls);
            subproblem.solveFree(gain);
            for (int i = 0; i < controls; i++) {
                gains[i * states + j] = gain[i];
            }
            for (int k = 0; k <= j; k++) {
                double sum = hessianRow[k];
                for (int i = 0; i < controls; i++) {
                    sum += hessianRow[states + i] * gains[i * states + k];
                }
                valueHessian[j][k] = sum;
                valueHessian[k][j] = sum;
            }
        }
    }
}
