package org.pigou.control;

import java.util.Optional;
import java.util.stream.Stream;
import org.pigou.model.Monitor;

/**
 * Solves a {@link ControlProblem} by Newton steps that use its time structure, inside an augmented Lagrangian.
 * Commons Math has no method for bounded problems that takes derivatives. Newton's method, unlike a quasi-Newton one,
 * also needs no help with discounting, which spreads the periods' weights over many orders of magnitude.
 */
public final class OptimalControl {

    /** The largest optimality residual that counts as converged. */
    public static final double CONVERGED = 1e-6;

    private static final double AIM = 1e-8;
    private static final int STEPS = 60;
    private static final int DECADES_OF_WORTH = 24;
    private static final double FIRST_BARRIER = 1e-2;
    private static final double LEAST_BARRIER = 1e-11;
    /** Decades of barrier withdrawn for each decade of worth. Where one pace stalls, another seldom does. */
    private static final double[] BARRIER_PACES = {2.0 / 3, 0.45, 1};

    /**
     * The path found. Each of its stages was last pulled back with the costates of the Lagrangian, controls held fixed,
     * so shadow prices can be read from the stages.
     */
    public record Solution<S extends Stage>(Trajectory<S> path, double residual, int steps) {
        public boolean converged() {
            return residual <= CONVERGED;
        }
    }

    private OptimalControl() {}

    /** Improves on a trajectory that reaches the last period. */
    public static <S extends Stage> Solution<S> solve(Trajectory<S> start, Monitor monitor) {
        Solution<S> direct =
                finish(new NewtonAscent<>(start.drawnInwards(0).orElseThrow(), new Lagrangian(start), monitor));
        if (direct.converged()) {
            return direct;
        }
        Optional<Trajectory<S>> inside = Stream.of(1e-2, 1e-5, 1e-8, 1e-12)
                .flatMap(share -> start.drawnInwards(share).stream())
                .findFirst();
        Solution<S> last = direct;
        for (int i = 0; i < BARRIER_PACES.length && inside.isPresent() && !last.converged(); i++) {
            last = byContinuation(inside.get(), BARRIER_PACES[i], monitor);
        }
        return last;
    }

    private static <S extends Stage> Solution<S> finish(NewtonAscent<S> ascent) {
        Solution<S> solution = ascent.climb(AIM, STEPS);
        return solution.converged() ? solution : ascent.climb(CONVERGED, 2 * STEPS);
    }

    /**
     * The slow, sure way. Newton steps stall at the corners that bounds and ceilings make, and they can wreck a period
     * of almost no worth, which then blocks all later steps. So round off the corners with a barrier, give every period
     * the same worth, and withdraw both aids a little at a time.
     */
    private static <S extends Stage> Solution<S> byContinuation(Trajectory<S> start, double pace, Monitor monitor) {
        Lagrangian lagrangian = new Lagrangian(start);
        NewtonAscent<S> ascent = new NewtonAscent<>(start.drawnInwards(0).orElseThrow(), lagrangian, monitor);
        Trajectory<S> path = start;
        for (int decade = 0; decade <= DECADES_OF_WORTH; decade++) {
            monitor.progress((double) decade / (DECADES_OF_WORTH + 1));
            double floor = Math.pow(10, -decade);
            lagrangian.relax(path, floor, Math.max(LEAST_BARRIER, FIRST_BARRIER * Math.pow(floor, pace)));
            path = ascent.climb(Math.max(CONVERGED / 10, 1e-3 * Math.sqrt(floor)), decade == 0 ? 5 * STEPS : STEPS)
                    .path();
            lagrangian.relax(path, 0, 0);
            Solution<S> unaided = ascent.climb(CONVERGED, 0);
            if (unaided.converged()) {
                return unaided;
            }
        }
        return finish(ascent);
    }
}
