package org.pigou.control;

import java.util.Arrays;

/**
 * One step of differential dynamic programming (Jacobson and Mayne 1970), with bounds as in Tassa, Mansard and
 * Todorov (2014): Bellman's recursion on quadratic expansions gives each period a change of its controls, and their
 * response to a change of its state.
 */
final class FeedbackPolicy {
    private static final int MOST_SHIFTS = 40;
    /** As a share of a control's scale. */
    private static final double LONGEST_STEP = 0.9;

    private final Lagrangian lagrangian;
    private final int states;
    private final int controls;
    private final double[][] steps;
    private final double[][][] responses;
    private final StageExpansion expansion;
    private final BoxQuadratic choice;
    private final double[] valueSlope;
    private final double[][] valueCurvature;
    private double expectedGain;

    FeedbackPolicy(Trajectory<?> path, Lagrangian lagrangian) {
        this.lagrangian = lagrangian;
        states = path.states[0].length;
        controls = path.problem.controls();
        steps = new double[path.payoffs.length][controls];
        responses = new double[path.payoffs.length][states][controls];
        expansion = new StageExpansion(states, controls);
        choice = new BoxQuadratic(controls);
        valueSlope = new double[states];
        valueCurvature = new double[states][states];
    }

    /** Plans a step from the path, shorter the greater the damping. False if the expansions were of no use. */
    boolean plan(Trajectory<?> path, Trajectory<?> spare, double damping) {
        Arrays.fill(valueSlope, 0);
        for (double[] row : valueCurvature) {
            Arrays.fill(row, 0);
        }
        expectedGain = 0;
        for (int t = steps.length - 1; t >= 0; t--) {
            for (Penalty penalty : lagrangian.penalties(t)) {
                penalty.chargeSlope(path.states[t + 1], valueSlope);
                penalty.chargeCurvature(path.states[t + 1], valueCurvature);
            }
            expansion.expand(path, t, lagrangian.weight(t), spare.stage(t), valueSlope, valueCurvature);
            if (!chooseStep(path, t, damping)) {
                return false;
            }
            updateValue(t);
        }
        return Double.isFinite(expectedGain);
    }

    /** The gain of the whole step, were the problem quadratic. */
    double expectedGain() {
        return expectedGain;
    }

    /** The rule that takes a share of the planned step from the path. */
    Trajectory.Rule step(Trajectory<?> path, double length) {
        return (t, state, chosen) -> {
            for (int i = 0; i < controls; i++) {
                double change = length * steps[t][i];
                for (int j = 0; j < states; j++) {
                    change += responses[t][j][i] * (state[j] - path.states[t][j]);
                }
                chosen[i] = lagrangian.reachable(t, i, path.controls[t][i], path.controls[t][i] + change);
            }
        };
    }

    /** Where the expansion is not concave, damps this period alone until it safely is. */
    private boolean chooseStep(Trajectory<?> path, int t, double damping) {
        if (solve(path, t, damping)) {
            return true;
        }
        double shift = Math.max(1e-3, damping);
        for (int attempt = 0; attempt < MOST_SHIFTS; attempt++, shift *= 4) {
            if (solve(path, t, shift)) {
                return solve(path, t, 2 * shift);
            }
        }
        return false;
    }

    private boolean solve(Trajectory<?> path, int t, double damping) {
        for (int i = 0; i < controls; i++) {
            double control = path.controls[t][i];
            double scale = path.problem.controlScale(i, control);
            choice.slope[i] = expansion.controlSlope[i] + lagrangian.barrierSlope(t, i, control);
            choice.lower[i] = lagrangian.reachable(t, i, control, control - LONGEST_STEP * scale) - control;
            choice.upper[i] = lagrangian.reachable(t, i, control, control + LONGEST_STEP * scale) - control;
            for (int j = 0; j < controls; j++) {
                choice.hessian[i][j] = -expansion.curvature[states + i][states + j];
            }
            choice.hessian[i][i] -= lagrangian.barrierCurvature(t, i, control);
            choice.hessian[i][i] += damping * (lagrangian.worth(path, t) + Math.abs(choice.slope[i])) / scale;
        }
        return choice.solve(steps[t]);
    }

    private void updateValue(int t) {
        double[] step = steps[t];
        for (int i = 0; i < controls; i++) {
            expectedGain += step[i] * (choice.slope[i] + choice.slopeAt(step, i)) / 2;
        }
        for (int j = 0; j < states; j++) {
            double[] cross = expansion.curvature[j];
            double[] response = responses[t][j];
            System.arraycopy(cross, states, response, 0, controls);
            choice.solveFree(response);
            valueSlope[j] = expansion.stateSlope[j];
            for (int i = 0; i < controls; i++) {
                valueSlope[j] += cross[states + i] * step[i];
            }
            for (int k = 0; k <= j; k++) {
                double sum = cross[k];
                for (int i = 0; i < controls; i++) {
                    sum += cross[states + i] * responses[t][k][i];
                }
                valueCurvature[j][k] = sum;
                valueCurvature[k][j] = sum;
            }
        }
    }
}
