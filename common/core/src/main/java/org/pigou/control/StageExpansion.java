package org.pigou.control;

import java.util.Arrays;

/**
 * The second-order expansion of the right-hand side of one period's Bellman equation, Q = payoff + V(next state). Its
 * variables are the states followed by the controls.
 *
 * <p>The gradient is exact. The Hessian comes from finite differences of exact gradients, so its error affects the
 * speed of convergence but not the optimum.
 */
final class StageExpansion {
    /** The finite-difference step, as a share of the variable's scale. */
    private static final double RELATIVE_STEP = 1e-7;

    final double[] stateGradient;
    final double[] controlGradient;
    final double[][] hessian;

    private final int states;
    private final int size;

    /** ∂(next state)/∂variable, with a row for each state and control. */
    private final double[][] transitionJacobian;

    private final double[] state;
    private final double[] controls;
    private final double[] next;
    private final double[] perturbedStateGradient;
    private final double[] perturbedControlGradient;
    private final double[] product;
    private double weight;

    StageExpansion(int states, int controlCount) {
        this.states = states;
        size = states + controlCount;
        stateGradient = new double[states];
        controlGradient = new double[controlCount];
        hessian = new double[size][size];
        transitionJacobian = new double[size][states];
        state = new double[states];
        controls = new double[controlCount];
        next = new double[states];
        perturbedStateGradient = new double[states];
        perturbedControlGradient = new double[controlCount];
        product = new double[states];
    }

    /**
     * Expands period t of the path, given the gradient and Hessian of V at the next state.
     *
     * @param scratch another stage of the same period, which the finite differences overwrite
     */
    void expand(
            Trajectory<?> path,
            int t,
            double payoffWeight,
            Stage scratch,
            double[] valueGradient,
            double[][] valueHessian) {
        weight = payoffWeight;
        ControlProblem<?> problem = path.problem;
        path.stage(t).pullBack(weight, valueGradient, stateGradient, controlGradient);
        System.arraycopy(path.states[t], 0, state, 0, states);
        System.arraycopy(path.controls[t], 0, controls, 0, controls.length);
        for (int i = 0; i < size; i++) {
            double[] point = i < states ? state : controls;
            int at = i < states ? i : i - states;
            double scale = i < states ? problem.stateScale(at, point[at]) : problem.controlScale(at, point[at]);
            boolean fixed = i >= states && problem.lowerBound(t, at) == problem.upperBound(t, at);
            double step = RELATIVE_STEP * scale;
            if (fixed
                    || !(finiteDifference(scratch, point, at, step, path.states[t + 1], valueGradient, i)
                            || finiteDifference(scratch, point, at, -step, path.states[t + 1], valueGradient, i))) {
                Arrays.fill(hessian[i], 0);
                Arrays.fill(transitionJacobian[i], 0);
            }
        }
        addValueHessian(valueHessian);
    }

    /** Fills one row of the Hessian and the Jacobian. Returns false if the step leaves the equations' domain. */
    private boolean finiteDifference(
            Stage scratch, double[] point, int at, double step, double[] nominalNext, double[] valueGradient, int row) {
        double nominal = point[at];
        point[at] = nominal + step;
        double inverseStep = 1 / (point[at] - nominal);
        boolean defined = Double.isFinite(inverseStep) && Double.isFinite(scratch.advance(state, controls, next));
        if (defined) {
            scratch.pullBack(weight, valueGradient, perturbedStateGradient, perturbedControlGradient);
            for (int j = 0; j < states; j++) {
                transitionJacobian[row][j] = (next[j] - nominalNext[j]) * inverseStep;
                hessian[row][j] = (perturbedStateGradient[j] - stateGradient[j]) * inverseStep;
            }
            for (int j = states; j < size; j++) {
                hessian[row][j] = (perturbedControlGradient[j - states] - controlGradient[j - states]) * inverseStep;
            }
        }
        point[at] = nominal;
        return defined;
    }

    /** Adds the chain rule's term J V″ Jᵀ, where J is the transition's Jacobian, and makes the Hessian symmetric. */
    private void addValueHessian(double[][] valueHessian) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(product, 0);
            for (int k = 0; k < states; k++) {
                double derivative = transitionJacobian[i][k];
                if (derivative != 0) {
                    double[] row = valueHessian[k];
                    for (int j = 0; j < states; j++) {
                        product[j] += derivative * row[j];
                    }
                }
            }
            for (int j = 0; j <= i; j++) {
                double sum = hessian[i][j];
                double[] row = transitionJacobian[j];
                for (int k = 0; k < states; k++) {
                    sum += product[k] * row[k];
                }
                hessian[i][j] = sum;
                hessian[j][i] = sum;
            }
        }
    }
}
