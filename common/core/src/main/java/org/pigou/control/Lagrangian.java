package org.pigou.control;

import java.util.Arrays;
import java.util.List;

/**
 * What the solver climbs: the weighted payoffs, less the ceilings' penalties, plus a logarithmic barrier at the
 * controls' bounds. With weights of 1 and no barrier, its top is the problem's optimum.
 */
final class Lagrangian {
    /** With a barrier, the share of its distance from a bound that a control keeps in a step. */
    private static final double DISTANCE_KEPT = 0.05;

    private final ControlProblem<?> problem;
    private final double[] weights;
    private final double[] barriers;
    private final Penalty[][] penalties;

    Lagrangian(Trajectory<?> start) {
        problem = start.problem;
        weights = new double[problem.periods()];
        Arrays.fill(weights, 1);
        barriers = new double[weights.length];
        List<Ceiling> ceilings = problem.ceilings();
        penalties = new Penalty[weights.length][];
        Arrays.setAll(
                penalties,
                t -> ceilings.stream()
                        .filter(ceiling -> ceiling.covers(t))
                        .map(ceiling -> new Penalty(ceiling, start.stage(t).worth()))
                        .toArray(Penalty[]::new));
    }

    /**
     * Makes the problem easier, or with two zeros restores it.
     *
     * @param floor raises each period's worth on the path to this share of the greatest
     * @param barrier as a share of each period's worth
     */
    void relax(Trajectory<?> path, double floor, double barrier) {
        double least =
                floor * path.stages().stream().mapToDouble(Stage::worth).max().orElseThrow();
        for (int t = 0; t < weights.length; t++) {
            double weight = Math.max(1, least / path.stage(t).worth());
            barriers[t] = barrier * weight * path.stage(t).worth();
            for (Penalty penalty : penalties[t]) {
                penalty.rescale(weight / weights[t], barriers[t]);
            }
            weights[t] = weight;
        }
    }

    double weight(int t) {
        return weights[t];
    }

    double worth(Trajectory<?> path, int t) {
        return weights[t] * path.stage(t).worth();
    }

    Penalty[] penalties(int t) {
        return penalties[t];
    }

    /** The value nearest to the one wanted that a step may take a control to. */
    double reachable(int t, int control, double from, double wanted) {
        double kept = barriers[t] > 0 ? DISTANCE_KEPT : 0;
        double lower = problem.lowerBound(t, control);
        double upper = problem.upperBound(t, control);
        return Math.max(lower + kept * (from - lower), Math.min(upper - kept * (upper - from), wanted));
    }

    double barrierSlope(int t, int control, double value) {
        return hasBarrier(t, control) ? barriers[t] * (1 / above(t, control, value) - 1 / below(t, control, value)) : 0;
    }

    double barrierCurvature(int t, int control, double value) {
        return hasBarrier(t, control)
                ? -barriers[t] * (Math.pow(above(t, control, value), -2) + Math.pow(below(t, control, value), -2))
                : 0;
    }

    /** How much better one path is than another, summed period by period to keep the digits of small changes. */
    double gain(Trajectory<?> from, Trajectory<?> to) {
        double gain = 0;
        for (int t = weights.length - 1; t >= 0; t--) {
            gain += weights[t] * (to.payoffs[t] - from.payoffs[t]);
            for (Penalty penalty : penalties[t]) {
                gain -= penalty.cost(to.states[t + 1]) - penalty.cost(from.states[t + 1]);
            }
            for (int i = 0; i < problem.controls(); i++) {
                if (hasBarrier(t, i)) {
                    gain += barriers[t] * Math.log(clearance(to, t, i) / clearance(from, t, i));
                }
            }
        }
        return gain;
    }

    /** The rounding error of a gain. */
    double noise(Trajectory<?> path) {
        double size = 0;
        for (int t = 0; t < weights.length; t++) {
            size += weights[t] * Math.abs(path.payoffs[t]) + worth(path, t);
            for (Penalty penalty : penalties[t]) {
                size += penalty.price(path.states[t + 1]);
            }
        }
        return 1e-14 * size;
    }

    /**
     * The largest |clip(c + (∂𝓛/∂c)/ω) − c| √(ω / max ω) over the controls c, where ω is a period's worth. One reverse
     * sweep gives every ∂𝓛/∂c.
     */
    double stationarity(Trajectory<?> path) {
        double[] costate = new double[path.states[0].length];
        double[] nextCostate = new double[costate.length];
        double[] slopes = new double[problem.controls()];
        double greatestWorth = 0;
        double largest = 0;
        for (int t = weights.length - 1; t >= 0; t--) {
            for (Penalty penalty : penalties[t]) {
                penalty.chargeSlope(path.states[t + 1], nextCostate);
            }
            path.stage(t).pullBack(weights[t], nextCostate, costate, slopes);
            System.arraycopy(costate, 0, nextCostate, 0, costate.length);
            double worth = worth(path, t);
            greatestWorth = Math.max(greatestWorth, worth);
            for (int i = 0; i < slopes.length; i++) {
                double control = path.controls[t][i];
                double moved = problem.clip(t, i, control + (slopes[i] + barrierSlope(t, i, control)) / worth);
                largest = Math.max(largest, Math.abs(moved - control) * Math.sqrt(worth));
            }
        }
        return largest / Math.sqrt(greatestWorth);
    }

    double violation(Trajectory<?> path) {
        double largest = 0;
        for (int t = 0; t < weights.length; t++) {
            for (Penalty penalty : penalties[t]) {
                largest = Math.max(largest, penalty.violation(path.states[t + 1]));
            }
        }
        return largest;
    }

    void updateMultipliers(Trajectory<?> path, double tolerance) {
        for (int t = 0; t < weights.length; t++) {
            for (Penalty penalty : penalties[t]) {
                penalty.update(path.states[t + 1], tolerance);
            }
        }
    }

    private boolean hasBarrier(int t, int control) {
        return barriers[t] > 0 && problem.lowerBound(t, control) < problem.upperBound(t, control);
    }

    private double clearance(Trajectory<?> path, int t, int control) {
        double value = path.controls[t][control];
        return above(t, control, value) * below(t, control, value);
    }

    private double above(int t, int control, double value) {
        return value - problem.lowerBound(t, control);
    }

    private double below(int t, int control, double value) {
        return problem.upperBound(t, control) - value;
    }
}
