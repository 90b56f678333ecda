package org.pigou.numerics;

import java.util.List;
import java.util.Optional;
import org.pigou.model.Monitor;

/**
 * Solves x = g(x) by damped fixed-point iteration with {@link Anderson} acceleration, where g is one pass through a
 * model's equations. It needs no derivatives. Commons Math has no such solver.
 */
public final class FixedPoint {
    /** The map g: one pass through the equations. */
    @FunctionalInterface
    public interface Sweep {
        /** Writes g(guess) to {@code image}, and returns the equations' residual; NaN outside their domain. */
        double from(double[] guess, double[] image);
    }

    /**
     * The settings of one attempt.
     *
     * @param memory how many past steps Anderson acceleration combines
     * @param damping the share of the way from x to g(x) that an unaccelerated step goes
     * @param longestStep the largest change in any one unknown in a step
     * @param sweeps the limit on iterations
     * @param leading how many unknowns, from the first, set Anderson's weights; the others must follow from these
     */
    public record Pace(int memory, double damping, double longestStep, int sweeps, int leading) {
        public Pace(int memory, double damping, double longestStep, int sweeps) {
            this(memory, damping, longestStep, sweeps, Integer.MAX_VALUE);
        }
    }

    /**
     * Settings to try in turn, each more damped than the last. A problem that stalls under one seldom does under all.
     */
    public static final List<Pace> EVER_MORE_CAUTIOUS = List.of(
            new Pace(/* memory= */ 8, /* damping= */ 0.5, /* longestStep= */ 2, /* sweeps= */ 150),
            new Pace(/* memory= */ 20, /* damping= */ 0.2, /* longestStep= */ 0.5, /* sweeps= */ 600),
            new Pace(/* memory= */ 3, /* damping= */ 0.1, /* longestStep= */ 0.2, /* sweeps= */ 2000),
            new Pace(/* memory= */ 40, /* damping= */ 0.03, /* longestStep= */ 0.1, /* sweeps= */ 4000));

    /** A step that leaves the equations' domain is cut to this share of its length, until it is below MIN_STEP. */
    private static final double BACKTRACKING_FACTOR = 0.25;

    private static final double MIN_STEP = 1e-9;

    private FixedPoint() {}

    /**
     * Iterates from the start with each of the settings in turn, until the residual is within the tolerance.
     *
     * @return the solution, or empty if every attempt failed. The last call of {@code sweep} was at the solution, so
     *     whatever the model stored in that call belongs to it
     */
    public static Optional<double[]> solve(
            Sweep sweep, double[] start, double tolerance, List<Pace> paces, Monitor monitor) {
        for (Pace pace : paces) {
            double[] guess = start.clone();
            if (iterate(sweep, guess, tolerance, pace, monitor)) {
                return Optional.of(guess);
            }
        }
        return Optional.empty();
    }

    private static boolean iterate(Sweep sweep, double[] guess, double tolerance, Pace pace, Monitor monitor) {
        Anderson anderson =
                new Anderson(guess.length, Math.min(guess.length, pace.leading()), pace.memory(), pace.damping());
        double[] image = new double[guess.length];
        double[] lastValid = guess.clone();
        for (int count = 0; count < pace.sweeps(); count++) {
            monitor.checkpoint();
            double error = sweep.from(guess, image);
            if (error <= tolerance) {
                return true;
            }
            if (Double.isFinite(error)) {
                System.arraycopy(guess, 0, lastValid, 0, guess.length);
                anderson.step(guess, image);
                shortenStep(lastValid, guess, pace.longestStep() / distance(lastValid, guess));
            } else if (distance(lastValid, guess) > MIN_STEP) {
                anderson.forget();
                shortenStep(lastValid, guess, BACKTRACKING_FACTOR);
            } else {
                return false;
            }
        }
        return false;
    }

    /** The maximum norm of the difference. */
    private static double distance(double[] from, double[] to) {
        double distance = 0;
        for (int i = 0; i < from.length; i++) {
            double gap = Math.abs(to[i] - from[i]);
            distance = gap <= distance ? distance : gap;
        }
        return distance;
    }

    private static void shortenStep(double[] from, double[] to, double share) {
        for (int i = 0; i < from.length && share < 1; i++) {
            to[i] = from[i] + share * (to[i] - from[i]);
        }
    }
}
