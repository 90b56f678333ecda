package org.pigou.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The augmented Lagrangian 𝓛 that the solver maximises: the weighted payoffs, less a {@link Penalty} for each ceiling,
 * plus a logarithmic barrier at the controls' bounds (Nocedal and Wright 2006, chapters 17 and 19). With payoff weights
 * of 1, no barrier and converged multipliers, its maximum is the problem's optimum.
 */
final class Lagrangian {
    /**
     * The fraction-to-the-boundary rule: under a barrier, a step keeps this share of a control's distance to a bound.
     */
    private static final double BOUNDARY_MARGIN = 0.05;

    private static final double RELATIVE_ROUNDING_ERROR = 1e-14;

    private final ControlProblem<?> problem;
    private final double[] payoffWeights;
    private final double[] barriers;
    private final Penalty[][] penalties;

    Lagrangian(Trajectory<?> start) {
        problem = start.problem;
        payoffWeights = new double[problem.periods()];
        Arrays.fill(payoffWeights, 1);
        barriers = new double[payoffWeights.length];
        List<Ceiling> ceilings = problem.ceilings();
        penalties = new Penalty[payoffWeights.length][];
        List<Penalty> covering = new ArrayList<>();
        for (int t = 0; t < penalties.length; t++) {
            covering.clear();
            for (Ceiling ceiling : ceilings) {
                if (ceiling.covers(t)) {
                    covering.add(new Penalty(ceiling, start.stage(t).welfareWeight()));
                }
            }
            penalties[t] = covering.toArray(new Penalty[0]);
        }
    }

    /**
     * Sets an easier problem for the continuation method. With both arguments 0, restores the original problem.
     *
     * @param floor payoffs are weighted up until each period's welfare weight is at least this share of the largest
     * @param barrier the barrier parameter, as a share of each period's welfare weight
     */
    void relax(Trajectory<?> path, double floor, double barrier) {
        double minWelfareWeight = floor
                * path.stages().stream().mapToDouble(Stage::welfareWeight).max().orElseThrow();
        for (int t = 0; t < payoffWeights.length; t++) {
            double weight = Math.max(1, minWelfareWeight / path.stage(t).welfareWeight());
            barriers[t] = barrier * weight * path.stage(t).welfareWeight();
            for (Penalty penalty : penalties[t]) {
                penalty.rescale(weight / payoffWeights[t], barriers[t]);
            }
            payoffWeights[t] = weight;
        }
    }

    double payoffWeight(int t) {
        return payoffWeights[t];
    }

    /** ω: the period's {@link Stage#welfareWeight}, times the weight that {@link #relax} gave its payoff. */
    double welfareWeight(Trajectory<?> path, int t) {
        return payoffWeights[t] * path.stage(t).welfareWeight();
    }

    Penalty[] penalties(int t) {
        return penalties[t];
    }

    /** Clips a step's target to the control's bounds, keeping a margin from them while there is a barrier. */
    double clipStep(int t, int control, double from, double wanted) {
        double margin = barriers[t] > 0 ? BOUNDARY_MARGIN : 0;
        double lower = problem.lowerBound(t, control);
        double upper = problem.upperBound(t, control);
        return Math.max(lower + margin * (from - lower), Math.min(upper - margin * (upper - from), wanted));
    }

    double barrierDerivative(int t, int control, double value) {
        return hasBarrier(t, control)
                ? barriers[t] * (1 / distanceToLower(t, control, value) - 1 / distanceToUpper(t, control, value))
                : 0;
    }

    double barrierSecondDerivative(int t, int control, double value) {
        return hasBarrier(t, control)
                ? -barriers[t]
                        * (Math.pow(distanceToLower(t, control, value), -2)
                                + Math.pow(distanceToUpper(t, control, value), -2))
                : 0;
    }

    /** 𝓛(to) − 𝓛(from), differenced period by period so that small changes are not lost to rounding. */
    double improvement(Trajectory<?> from, Trajectory<?> to) {
        double improvement = 0;
        for (int t = payoffWeights.length - 1; t >= 0; t--) {
            improvement += payoffWeights[t] * (to.payoffs[t] - from.payoffs[t]);
            for (Penalty penalty : penalties[t]) {
                improvement -= penalty.cost(to.states[t + 1]) - penalty.cost(from.states[t + 1]);
            }
            for (int i = 0; i < problem.controls(); i++) {
                if (hasBarrier(t, i)) {
                    improvement += barriers[t] * Math.log(distanceProduct(to, t, i) / distanceProduct(from, t, i));
                }
            }
        }
        return improvement;
    }

    /** The size of the rounding error in an {@link #improvement} from this path. */
    double roundingError(Trajectory<?> path) {
        double size = 0;
        for (int t = 0; t < payoffWeights.length; t++) {
            size += payoffWeights[t] * Math.abs(path.payoffs[t]) + welfareWeight(path, t);
            for (Penalty penalty : penalties[t]) {
                size += penalty.shadowPrice(path.states[t + 1]);
            }
        }
        return RELATIVE_ROUNDING_ERROR * size;
    }

    /**
     * The error in the first-order conditions, measured by the projected gradient: the largest |clip(c + (∂𝓛/∂c)/ω) −
     * c| √(ω / max ω) over all controls c, where ω is the period's welfare weight. One backward sweep of the costate
     * (adjoint) equations gives every ∂𝓛/∂c.
     */
    double stationarity(Trajectory<?> path) {
        double[] costate = new double[path.states[0].length];
        double[] nextCostate = new double[costate.length];
        double[] controlGradient = new double[problem.controls()];
        double maxWelfareWeight = 0;
        double largest = 0;
        for (int t = payoffWeights.length - 1; t >= 0; t--) {
            for (Penalty penalty : penalties[t]) {
                penalty.addGradient(path.states[t + 1], nextCostate);
            }
            path.stage(t).pullBack(payoffWeights[t], nextCostate, costate, controlGradient);
            System.arraycopy(costate, 0, nextCostate, 0, costate.length);
            double welfareWeight = welfareWeight(path, t);
            maxWelfareWeight = Math.max(maxWelfareWeight, welfareWeight);
            for (int i = 0; i < controlGradient.length; i++) {
                double control = path.controls[t][i];
                double projected = problem.clip(
                        t, i, control + (controlGradient[i] + barrierDerivative(t, i, control)) / welfareWeight);
                largest = Math.max(largest, Math.abs(projected - control) * Math.sqrt(welfareWeight));
            }
        }
        return largest / Math.sqrt(maxWelfareWeight);
    }

    /** The largest error in the ceilings' feasibility and complementary slackness conditions. */
    double violation(Trajectory<?> path) {
        double largest = 0;
        for (int t = 0; t < payoffWeights.length; t++) {
            for (Penalty penalty : penalties[t]) {
                largest = Math.max(largest, penalty.violation(path.states[t + 1]));
            }
        }
        return largest;
    }

    void updateMultipliers(Trajectory<?> path, double tolerance) {
        for (int t = 0; t < payoffWeights.length; t++) {
            for (Penalty penalty : penalties[t]) {
                penalty.update(path.states[t + 1], tolerance);
            }
        }
    }

    private boolean hasBarrier(int t, int control) {
        return barriers[t] > 0 && problem.lowerBound(t, control) < problem.upperBound(t, control);
    }

    private double distanceProduct(Trajectory<?> path, int t, int control) {
        double value = path.controls[t][control];
        return distanceToLower(t, control, value) * distanceToUpper(t, control, value);
    }

    private double distanceToLower(int t, int control, double value) {
        return value - problem.lowerBound(t, control);
    }

    private double distanceToUpper(int t, int control, double value) {
        return problem.upperBound(t, control) - value;
    }
}
