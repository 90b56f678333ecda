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

    /** A step may be a chord step if the last one cut the error to this share. */
    private static final double QUICK_PROGRESS = 0.1;

    private final Lagrangian lagrangian;
    private final FeedbackPolicy policy;
    private final Monitor monitor;
    private Trajectory<S> path;
    private Trajectory<S> trial;
    private int steps;
    private boolean takesChords;

    NewtonAscent(Trajectory<S> start, Lagrangian lagrangian, Monitor monitor) {
        this.lagrangian = lagrangian;
        this.monitor = monitor;
        path = start;
        trial = new Trajectory<>(start.problem);
        policy = new FeedbackPolicy(start, lagrangian);
    }

    /** Allows chord steps, which keep the second derivatives of an earlier step, and cost a quarter as much. */
    NewtonAscent<S> withChords() {
        takesChords = true;
        return this;
    }

    /** Iterates until the optimality residual is within the tolerance, the steps run out, or no step improves. */
    OptimalControl.Solution<S> maximise(double tolerance, int maxSteps) {
        double damping = MIN_DAMPING;
        // The error before the last step, if that was a full one.
        double lastStationarity = 0;
        for (int lastStep = steps + maxSteps; ; steps++) {
            monitor.checkpoint();
            double stationarity = lagrangian.stationarity(path);
            double violation = lagrangian.violation(path);
            double residual = Math.max(stationarity, violation);
            boolean tryChord = takesChords && stationarity < QUICK_PROGRESS * lastStationarity;
            // A Newton step mostly lands far within the tolerance. Chord steps go on a little, to be as accurate.
            if (residual <= (tryChord ? tolerance / 10 : tolerance) || steps == lastStep || damping > MAX_DAMPING) {
                return new OptimalControl.Solution<>(path, residual, steps);
            }
            if (residual > tolerance && stationarity <= Math.max(tolerance, 1e-3 * Math.min(1, violation))) {
                lagrangian.updateMultipliers(path, tolerance);
                tryChord = false;
            }
            boolean chord = tryChord && policy.backwardPassOfChord(path, damping) && searchLine(/* shortest= */ 1) == 1;
            double length = chord ? 1 : step(damping);
            lastStationarity = length == 1 ? stationarity : 0;
            damping = Math.max(MIN_DAMPING, damping * dampingFactor(length));
        }
    }

    /** Damping falls after a full step, and rises after a short or failed one, as in Levenberg–Marquardt. */
    private static double dampingFactor(double stepLength) {
        return stepLength == 1 ? 0.1 : stepLength >= 0.25 ? 1 : stepLength > 0 ? 10 : 100;
    }

    /** Takes one Newton step. Returns the share of the full step that the line search accepted, or 0 if none. */
    private double step(double damping) {
        return policy.backwardPass(path, trial, damping) ? searchLine(MIN_STEP_LENGTH) : 0;
    }

    private double searchLine(double shortest) {
        // Near the maximum the step is still accurate, but its improvement is smaller than the rounding error.
        double roundingError = lagrangian.roundingError(path);
        for (double length = 1; length >= shortest; length /= 2) {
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
