package org.pigou.numerics;

import java.util.List;
import java.util.Optional;
import org.pigou.model.Monitor;

/** Iterates a model's sweep through its equations until they hold. */
public final class FixedPoint {
    /** One pass through the equations. */
    @FunctionalInterface
    public interface Sweep {
        /** Fills in the guess's image, and returns the error of the equations; NaN if the guess has no meaning. */
        double from(double[] guess, double[] image);
    }

    /**
     * How boldly to iterate.
     *
     * @param memory of Anderson's acceleration
     * @param longestStep in any one unknown
     * @param leading how many unknowns, from the first, the others follow: their errors alone set the mixture
     */
    public record Pace(int memory, double damping, double longestStep, int sweeps, int leading) {
        public Pace(int memory, double damping, double longestStep, int sweeps) {
            this(memory, damping, longestStep, sweeps, Integer.MAX_VALUE);
        }
    }

    /** Where one stalls, the next seldom does. */
    public static final List<Pace> EVER_MORE_CAUTIOUS = List.of(
            new Pace(8, 0.5, 2, 150),
            new Pace(20, 0.2, 0.5, 600),
            new Pace(3, 0.1, 0.2, 2000),
            new Pace(40, 0.03, 0.1, 4000));

    private FixedPoint() {}

    /** The guess whose error is within the tolerance, if some pace leads there from the start. It was the last to be swept. */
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
        double[] meaningful = guess.clone();
        for (int count = 0; count < pace.sweeps(); count++) {
            monitor.checkpoint();
            double error = sweep.from(guess, image);
            if (error <= tolerance) {
                return true;
            }
            if (Double.isFinite(error)) {
                System.arraycopy(guess, 0, meaningful, 0, guess.length);
                anderson.step(guess, image);
                shorten(meaningful, guess, pace.longestStep() / distance(meaningful, guess));
            } else if (distance(meaningful, guess) > 1e-9) {
                anderson.forget();
                shorten(meaningful, guess, 0.25);
            } else {
                return false;
            }
        }
        return false;
    }

    private static double distance(double[] from, double[] to) {
        double distance = 0;
        for (int i = 0; i < from.length; i++) {
            double gap = Math.abs(to[i] - from[i]);
            distance = gap <= distance ? distance : gap;
        }
        return distance;
    }

    private static void shorten(double[] from, double[] to, double share) {
        for (int i = 0; i < from.length && share < 1; i++) {
            to[i] = from[i] + share * (to[i] - from[i]);
        }
    }
}
