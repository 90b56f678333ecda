package org.pigou.economy.rice;

import org.pigou.economy.rice.RiceParameters.Policy;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;

/** Solves a {@link World}. No solution starts from another run's, so that none depends on what ran before. */
final class Equilibrium {
    /** The largest relative error that a solution may leave in any optimality condition. */
    private static final double TOLERANCE = 1e-8;

    /** The same for solutions whose welfare is compared, where a gain of 1e-9 must not be an error. */
    private static final double COMPARISON_TOLERANCE = 1e-10;

    /** The same for the two central solutions, from which every run starts. */
    private static final double CENTRAL_TOLERANCE = 1e-11;

    /** Newton's method takes about seven sweeps. If it needs more than this, it is unlikely to arrive. */
    private static final int MAX_NEWTON_SWEEPS = 60;

    // These are only read, so threads may share them.
    private static final World CENTRAL_BASELINE = centralBaseline();
    private static final World CENTRAL_OPTIMUM = solve(central(Policy.OPTIMAL), CENTRAL_BASELINE, "", Monitor.NONE);

    private Equilibrium() {}

    /** The equilibrium under the baseline or the optimal policy. */
    static World of(RiceParameters parameters, Monitor monitor) {
        World start = parameters.policy() == Policy.OPTIMAL ? CENTRAL_OPTIMUM : CENTRAL_BASELINE;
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
        return solve(world, solved, circumstance, monitor);
    }

    private static World solve(World world, World start, String circumstance, Monitor monitor) {
        if (!solveFromNearby(world, start, monitor) && !new Relaxation(world).solve(monitor)) {
            throw world.infeasibility != null
                    ? ModelException.infeasible(circumstance + world.infeasibility)
                    : ModelException.notConverged(circumstance
                            + "the prices of carbon did not settle. Try parameters nearer to their defaults.");
        }
        world.complete();
        return world;
    }

    /** Takes Newton steps from a solved world. Returns whether they arrived. */
    private static boolean solveFromNearby(World world, World start, Monitor monitor) {
        // Once is enough: all the sweeps together take under a millisecond.
        monitor.checkpoint();
        world.guessFrom(start);
        double residual = world.sweep(/* clearingMarkets= */ false);
        NewtonStep step = new NewtonStep(world);
        for (int sweeps = 1; sweeps < MAX_NEWTON_SWEEPS && residual > world.tolerance; sweeps++) {
            step.take();
            residual = world.sweep(/* clearingMarkets= */ false);
        }
        return residual <= world.tolerance;
    }

    private static World centralBaseline() {
        World world = central(Policy.BASELINE);
        if (!new Relaxation(world).solve(Monitor.NONE)) {
            throw new IllegalStateException("RICE's defaults have no equilibrium");
        }
        world.complete();
        return world;
    }

    private static World central(Policy policy) {
        RiceParameters parameters = RiceParameters.central(policy);
        return new World(parameters, Taxation.of(parameters), CENTRAL_TOLERANCE);
    }
}
