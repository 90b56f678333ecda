package org.pigou.economy.rice;

import java.util.List;
import org.pigou.economy.rice.RiceParameters.Policy;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.numerics.FixedPoint;

/** Solves a {@link World}. No solution starts from another run's, so that none depends on what ran before. */
final class Equilibrium {
    /** The largest relative error that a solution may leave in any optimality condition. */
    private static final double TOLERANCE = 1e-8;

    /** The same for solutions whose welfare is compared, where a gain of 1e-9 must not be an error. */
    private static final double COMPARISON_TOLERANCE = 1e-10;

    /** The same for the two central solutions, from which every run starts. */
    private static final double CENTRAL_TOLERANCE = 1e-11;

    private static final double[] CENTRAL_BASELINE = central(Policy.BASELINE);
    private static final double[] CENTRAL_OPTIMUM = central(Policy.OPTIMAL);

    private Equilibrium() {}

    /** The equilibrium under the baseline or the optimal policy. */
    static World of(RiceParameters parameters, Monitor monitor) {
        double[] start = parameters.policy() == Policy.OPTIMAL ? CENTRAL_OPTIMUM : CENTRAL_BASELINE;
        return solve(new World(parameters, Taxation.of(parameters), TOLERANCE), start, "", monitor);
    }

    /** The equilibrium without taxes, for another policy to be compared with. */
    static World baseline(RiceParameters parameters, Monitor monitor) {
        return solve(
                new World(parameters, Taxation.NONE, COMPARISON_TOLERANCE),
                CENTRAL_BASELINE,
                "in the baseline, from which the gains count, ",
                monitor);
    }

    /**
     * The equilibrium of a solved world's economy under other taxes.
     *
     * @param circumstance opens the message of a failure
     */
    static World under(Taxation taxation, World solved, String circumstance, Monitor monitor) {
        World world = new World(solved.parameters, taxation, COMPARISON_TOLERANCE);
        return solve(world, world.guessFrom(solved), circumstance, monitor);
    }

    private static World solve(World world, double[] start, String circumstance, Monitor monitor) {
        if (!solveFromNearby(world, start, monitor) && !solveFromRoughGuess(world, monitor)) {
            throw world.infeasibility != null
                    ? ModelException.infeasible(circumstance + world.infeasibility)
                    : ModelException.notConverged(circumstance
                            + "the prices of carbon did not settle. Try parameters nearer to their defaults.");
        }
        world.complete();
        return world;
    }

    /**
     * Undamped iteration, for a start near the solution. There emissions and saving follow the carbon prices, so the
     * acceleration looks only at the errors of those prices, which come first in a guess.
     */
    private static boolean solveFromNearby(World world, double[] start, Monitor monitor) {
        FixedPoint.Pace undamped = new FixedPoint.Pace(
                /* memory= */ 6,
                /* damping= */ 1,
                /* longestStep= */ 2,
                /* sweeps= */ 60,
                /* leading= */ world.guessedPrices);
        return FixedPoint.solve(world::sweep, start, world.tolerance, List.of(undamped), monitor)
                .isPresent();
    }

    /** Slower, but it also reaches solutions that lie far from any start. */
    private static boolean solveFromRoughGuess(World world, Monitor monitor) {
        return FixedPoint.solve(
                        world::sweepCarefully,
                        world.roughGuess(),
                        world.tolerance,
                        FixedPoint.EVER_MORE_CAUTIOUS,
                        monitor)
                .isPresent();
    }

    private static double[] central(Policy policy) {
        RiceParameters parameters = RiceParameters.central(policy);
        World world = new World(parameters, Taxation.of(parameters), CENTRAL_TOLERANCE);
        return FixedPoint.solve(
                        world::sweep, world.roughGuess(), world.tolerance, FixedPoint.EVER_MORE_CAUTIOUS, Monitor.NONE)
                .orElseThrow();
    }
}
