package org.pigou.control;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;
import org.pigou.model.Monitor;

/**
 * Solves a {@link ControlProblem} by Newton's method on an augmented Lagrangian. {@code Lagrangian} is the objective,
 * {@code FeedbackPolicy} finds each Newton step by differential dynamic programming, and {@code NewtonAscent} iterates.
 * If that fails from the given start, an interior-point continuation method takes over.
 *
 * <p>Commons Math has no method for bounded problems that takes derivatives. Newton's method is preferred to a
 * quasi-Newton one because it is unaffected by scaling, and discounting spreads the periods' weights over many orders
 * of magnitude.
 */
public final class OptimalControl {

    /** The largest optimality residual that counts as converged. */
    public static final double CONVERGED = 1e-6;

    /** The residual that the solver aims for, well within {@link #CONVERGED}. */
    private static final double TARGET_RESIDUAL = 1e-8;

    private static final int MAX_STEPS = 60;

    /**
     * The residual hardly sees a period whose welfare weight is below this share of the largest. Full Newton steps solve such
     * a period along with the others, but steps with old second derivatives may leave it behind.
     */
    private static final double LEAST_WEIGHT_FOR_CHORDS = 1e-8;

    /** The continuation method lowers the floor on welfare weights from 1 by this many powers of ten. */
    private static final int WEIGHT_DECADES = 24;

    private static final double INITIAL_BARRIER = 1e-2;
    private static final double MIN_BARRIER = 1e-11;
    /**
     * The barrier shrinks as the floor on welfare weights to this power. The exponents are tried in turn, since a
     * problem that stalls under one seldom stalls under another.
     */
    private static final double[] BARRIER_EXPONENTS = {2.0 / 3, 0.45, 1};

    /**
     * The path found. The last call of each stage's {@link Stage#pullBack} had the Lagrangian's costates, with the
     * controls held fixed, so shadow prices can be read from the stages.
     *
     * @param residual the largest error in the first-order conditions and the ceilings
     * @param steps Newton steps taken
     */
    public record Solution<S extends Stage>(Trajectory<S> path, double residual, int steps) {
        public boolean converged() {
            return residual <= CONVERGED;
        }
    }

    private OptimalControl() {}

    /** Optimises from a starting trajectory, which must have finite payoffs in every period. */
    public static <S extends Stage> Solution<S> solve(Trajectory<S> start, Monitor monitor) {
        Solution<S> direct = converge(new NewtonAscent<>(start.copy(), new Lagrangian(start), monitor));
        if (direct.converged()) {
            return direct;
        }
        // A barrier needs controls strictly inside their bounds. Take the largest move that keeps the payoffs finite.
        Optional<Trajectory<S>> interior = Stream.of(1e-2, 1e-5, 1e-8, 1e-12)
                .flatMap(share -> start.towardsMidpoint(share).stream())
                .findFirst();
        Solution<S> last = direct;
        for (int i = 0; i < BARRIER_EXPONENTS.length && interior.isPresent() && !last.converged(); i++) {
            last = byContinuation(interior.get(), BARRIER_EXPONENTS[i], monitor);
        }
        return last;
    }

    /**
     * Optimises quickly from a start that is thought to be near the optimum, with steps that share their second derivatives.
     * The start must have finite payoffs in every period. Unlike {@link #solve}, this overwrites it.
     *
     * @return empty if this does not reach the residual that {@link #solve} aims for, or does not suit the problem
     */
    public static <S extends Stage> Optional<Solution<S>> solveFromNearby(Trajectory<S> start, Monitor monitor) {
        DoubleSummaryStatistics weights =
                start.stages().stream().mapToDouble(Stage::welfareWeight).summaryStatistics();
        if (!(weights.getMin() >= LEAST_WEIGHT_FOR_CHORDS * weights.getMax())) {
            return Optional.empty();
        }
        Solution<S> solution = new NewtonAscent<>(start, new Lagrangian(start), monitor)
                .withChords()
                .maximise(TARGET_RESIDUAL, MAX_STEPS);
        return solution.residual() <= TARGET_RESIDUAL ? Optional.of(solution) : Optional.empty();
    }

    private static <S extends Stage> Solution<S> converge(NewtonAscent<S> ascent) {
        Solution<S> solution = ascent.maximise(TARGET_RESIDUAL, MAX_STEPS);
        return solution.converged() ? solution : ascent.maximise(CONVERGED, 2 * MAX_STEPS);
    }

    /**
     * A slower and more robust method, by continuation (homotopy). Plain Newton steps stall at the kinks that bounds
     * and ceilings make. They can also push a heavily discounted period to the edge of feasibility, where it blocks all
     * later steps. So smooth the kinks with a logarithmic barrier, give every period the same welfare weight, and
     * return to the original problem a power of ten at a time.
     */
    private static <S extends Stage> Solution<S> byContinuation(
            Trajectory<S> start, double barrierExponent, Monitor monitor) {
        Lagrangian lagrangian = new Lagrangian(start);
        NewtonAscent<S> ascent = new NewtonAscent<>(start.copy(), lagrangian, monitor);
        Trajectory<S> path = start;
        for (int decade = 0; decade <= WEIGHT_DECADES; decade++) {
            monitor.progress((double) decade / (WEIGHT_DECADES + 1));
            double floor = Math.pow(10, -decade);
            lagrangian.relax(path, floor, Math.max(MIN_BARRIER, INITIAL_BARRIER * Math.pow(floor, barrierExponent)));
            path = ascent.maximise(
                            Math.max(CONVERGED / 10, 1e-3 * Math.sqrt(floor)), decade == 0 ? 5 * MAX_STEPS : MAX_STEPS)
                    .path();
            lagrangian.relax(path, 0, 0);
            Solution<S> unrelaxed = ascent.maximise(CONVERGED, 0);
            if (unrelaxed.converged()) {
                return unrelaxed;
            }
        }
        return converge(ascent);
    }
}
