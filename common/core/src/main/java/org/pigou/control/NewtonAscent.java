package org.pigou.control;

import org.pigou.model.Monitor;

/** Climbs a Lagrangian by damped Newton steps, updating its multipliers whenever it nears the top. */
final class NewtonAscent<S extends Stage> {
    private static final double LEAST_DAMPING = 1e-8;
    private static final double MOST_DAMPING = 1e8;
    private static final double SHORTEST_STEP = 1e-3;
    private static final double SUFFICIENT_GAIN = 0.01;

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

    /** Climbs until the residual is down to the aim, the steps are spent, or no step gains. */
    OptimalControl.Solution<S> climb(double aim, int mostSteps) {
        double damping = LEAST_DAMPING;
        for (int lastStep = steps + mostSteps; ; steps++) {
            monitor.checkpoint();
            double stationarity = lagrangian.stationarity(path);
            double violation = lagrangian.violation(path);
            double residual = Math.max(stationarity, violation);
            if (residual <= aim || steps == lastStep || damping > MOST_DAMPING) {
                return new OptimalControl.Solution<>(path, residual, steps);
            }
            if (stationarity <= Math.max(aim, 1e-3 * Math.min(1, violation))) {
                lagrangian.updateMultipliers(path, aim);
            }
            double length = step(damping);
            damping =
                    Math.max(LEAST_DAMPING, damping * (length == 1 ? 0.1 : length >= 0.25 ? 1 : length > 0 ? 10 : 100));
        }
    }

    /** Moves to a better path, and returns the share of the planned step that it took. */
    private double step(double damping) {
        if (!policy.plan(path, trial, damping)) {
            return 0;
        }
        // Near the top the gain drowns in rounding error, while the step is still accurate.
        double noise = lagrangian.noise(path);
        for (double length = 1; length >= SHORTEST_STEP; length /= 2) {
            if (trial.follow(policy.step(path, length))
                    && lagrangian.gain(path, trial) >= SUFFICIENT_GAIN * length * policy.expectedGain() - noise) {
                Trajectory<S> spare = path;
                path = trial;
                trial = spare;
                return length;
            }
        }
        return 0;
    }
}
