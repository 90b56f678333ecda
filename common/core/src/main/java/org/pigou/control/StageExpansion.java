package org.pigou.control;

import java.util.Arrays;

/**
 * The second-order expansion of one period's Bellman value, payoff + V(next), in the state followed by the controls.
 * Its gradient is exact. Its curvature comes from differences of exact gradients, which sets the speed of
 * convergence but not the point converged to.
 */
final class StageExpansion {
    private static final double RELATIVE_NUDGE = 1e-7;

    final double[] stateSlope;
    final double[] controlSlope;
    final double[][] curvature;

    private final int states;
    private final int size;
    private final double[][] transition;
    private final double[] state;
    private final double[] controls;
    private final double[] next;
    private final double[] nudgedStateSlope;
    private final double[] nudgedControlSlope;
    private final double[] product;
    private double weight;

    StageExpansion(int states, int controlCount) {
        this.states = states;
        size = states + controlCount;
        stateSlope = new double[states];
        controlSlope = new double[controlCount];
        curvature = new double[size][size];
        transition = new double[size][states];
        state = new double[states];
        controls = new double[controlCount];
        next = new double[states];
        nudgedStateSlope = new double[states];
        nudgedControlSlope = new double[controlCount];
        product = new double[states];
    }

    /** Expands period t of the path, given the slope and curvature of V; the probe is a spare stage of that period. */
    void expand(
            Trajectory<?> path,
            int t,
            double payoffWeight,
            Stage probe,
            double[] valueSlope,
            double[][] valueCurvature) {
        weight = payoffWeight;
        ControlProblem<?> problem = path.problem;
        path.stage(t).pullBack(weight, valueSlope, stateSlope, controlSlope);
        System.arraycopy(path.states[t], 0, state, 0, states);
        System.arraycopy(path.controls[t], 0, controls, 0, controls.length);
        for (int i = 0; i < size; i++) {
            double[] point = i < states ? state : controls;
            int at = i < states ? i : i - states;
            double scale = i < states ? problem.stateScale(at, point[at]) : problem.controlScale(at, point[at]);
            boolean fixed = i >= states && problem.lowerBound(t, at) == problem.upperBound(t, at);
            double nudge = RELATIVE_NUDGE * scale;
            if (fixed
                    || !(difference(probe, point, at, nudge, path.states[t + 1], valueSlope, i)
                            || difference(probe, point, at, -nudge, path.states[t + 1], valueSlope, i))) {
                Arrays.fill(curvature[i], 0);
                Arrays.fill(transition[i], 0);
            }
        }
        addCurvatureOfValue(valueCurvature);
    }

    private boolean difference(
            Stage probe, double[] point, int at, double nudge, double[] nominalNext, double[] valueSlope, int row) {
        double nominal = point[at];
        point[at] = nominal + nudge;
        double perUnit = 1 / (point[at] - nominal);
        boolean defined = Double.isFinite(perUnit) && Double.isFinite(probe.advance(state, controls, next));
        if (defined) {
            probe.pullBack(weight, valueSlope, nudgedStateSlope, nudgedControlSlope);
            for (int j = 0; j < states; j++) {
                transition[row][j] = (next[j] - nominalNext[j]) * perUnit;
                curvature[row][j] = (nudgedStateSlope[j] - stateSlope[j]) * perUnit;
            }
            for (int j = states; j < size; j++) {
                curvature[row][j] = (nudgedControlSlope[j - states] - controlSlope[j - states]) * perUnit;
            }
        }
        point[at] = nominal;
        return defined;
    }

    private void addCurvatureOfValue(double[][] valueCurvature) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(product, 0);
            for (int k = 0; k < states; k++) {
                double response = transition[i][k];
                if (response != 0) {
                    double[] row = valueCurvature[k];
                    for (int j = 0; j < states; j++) {
                        product[j] += response * row[j];
                    }
                }
            }
            for (int j = 0; j <= i; j++) {
                double sum = curvature[i][j];
                double[] row = transition[j];
                for (int k = 0; k < states; k++) {
                    sum += product[k] * row[k];
                }
                curvature[i][j] = sum;
                curvature[j][i] = sum;
            }
        }
    }
}
