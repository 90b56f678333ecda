package org.pigou.control;

import org.pigou.model.Monitor;

/**
 * Maximises a {@link Lagrangian} by damped Newton steps with a backtracking line search. Near each maximum it updates
 * the ceilings' multipliers: the method of multipliers (Nocedal and Wright 2006, chapters 3 and 17).
 */
final class NewtonAscent<S extends Stage> {
    private static final double MIN_DAMPING = 1e-8;
    private static final double MAX_DAMPING = 1e8;
    private static final double MIN_STEP_LENGTH = 1e-3;

    /** Armijo's condition: a step is accepted if it achieves this share of the improvement predicted for it. */
    private static final double ARMIJO_FRACTION = 0.01;

    private final Lagrangian lagrangian;
    private final FeedbackPolicy policy;
    private final Monitor monitor;
    private Trajectory<S> path;
    private Trajectory<S> trial;
    private int steps;

    NewtonAscent(Trajectory<S> start, Lagrangian lagrangian, Monitor monitor) {
        this.lagrangian = lagrangian;
        this.monitor = monitor;
        path = start;
        trial = new Trajectory<>(start.problem);
        policy = new FeedbackPolicy(start, lagrangian);
    }

    /** Iterates until the optimality residual is within the tolerance, the steps run out, or no step improves. */
    OptimalControl.Solution<S> maximise(double tolerance, int maxSteps) {
        double damping = MIN_DAMPING;
        for (int lastStep = steps + maxSteps; ; steps++) {
            monitor.checkpoint();
            double stationarity = lagrangian.stationarity(path);
            double violation = lagrangian.violation(path);
            double residual = Math.max(stationarity, violation);
            if (residual <= tolerance || steps == lastStep || damping > MAX_DAMPING) {
                return new OptimalControl.Solution<>(path, residual, steps);
            }
            if (stationarity <= Math.max(tolerance, 1e-3 * Math.min(1, violation))) {
                lagrangian.updateMultipliers(path, tolerance);
            }
            double length = step(damping);
            damping = Math.max(MIN_DAMPING, damping * dampingFactor(length));
        }
    }

    /** Damping falls after a full step, and rises after a short or failed one, as in Levenberg–Marquardt. */
    private static double dampingFactor(double stepLength) {
        return stepLength == 1 ? 0.1 : stepLength >= 0.25 ? 1 : stepLength > 0 ? 10 : 100;
    }

    /** Takes one Newton step. Returns the share of the full step that the line search accepted, or 0 if none. */
    private double step(double damping) {
        if (!policy.backwardPass(path, trial, damping)) {
            return 0;
        }
        // Near the maximum the step is still accurate, but its improvement is smaller than the rounding error.
        double roundingError = lagrangian.roundingError(path);
        for (double length = 1; length >= MIN_STEP_LENGTH; length /= 2) {
            if (trial.follow(policy.forwardRule(path, length))
                    && lagrangian.improvement(path, trial)
                            >= ARMIJO_FRACTION * length * policy.predictedImprovement() - roundingError) {
                Trajectory<S> previous = path;
                path = trial;
                trial = previous;
                return length;
            }
        }
        return 0;
    }
}
