package org.pigou.economy.rice;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.draw.Prior;
import org.pigou.model.About;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.numerics.FixedPoint;
import org.pigou.parameter.Given;

/** RICE-99 as von Below and Persson modify it: eight regions that share a climate and a market for carbon. */
public final class Rice implements Model<RiceParameters> {
    /** The largest relative error that a solution may leave in any optimality condition. */
    private static final double TOLERANCE = 1e-8;

    /** The tolerance of the two central solutions, from which every run starts. */
    private static final double CENTRAL_TOLERANCE = 1e-11;

    /**
     * Undamped iteration, for a start near the solution. There emissions and saving follow the carbon prices, so the
     * acceleration looks only at the errors of those prices, which come first in a guess.
     */
    private static final List<FixedPoint.Pace> UNDAMPED = List.of(new FixedPoint.Pace(
            /* memory= */ 6, /* damping= */ 1, /* longestStep= */ 2, /* sweeps= */ 60, /* leading= */ World.PERIODS));

    /** Runs start from the central solution of their policy, never from another run, so that none depends on what ran before. */
    private static final Map<RiceParameters.Policy, double[]> CENTRAL = Arrays.stream(RiceParameters.Policy.values())
            .collect(Collectors.toUnmodifiableMap(policy -> policy, Rice::solveCentral));

    @Override
    public About about() {
        return new About(
                "rice",
                "RICE: eight regions",
                "Regions grow, burn carbon that gets dearer to extract, and suffer damages. They pay for its scarcity and, under the optimal policy, for the damages of all.",
                "David von Below and Torsten Persson, in von Below, Essays in Climate and Labour Economics (2011), chapter 4; after Nordhaus and Boyer's RICE-99.",
                Reading.outputs(RiceReport.SUMMARY),
                RiceReport.tables(),
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                List.of("policy", "climateSensitivity", "timePreference", "carbonResource"),
                List.of(
                        Chart.path("temperature", "Warming"),
                        Chart.path("emissions", "Industrial emissions"),
                        Chart.path("concentration", "CO₂ in the air"),
                        Chart.path("output", "World output"),
                        Chart.path("socialCostOfCarbon", "Social cost of carbon"),
                        Chart.lines("regional-output", "Output by region", "regions", "year", "output")
                                .panelsBy("region"),
                        Chart.lines("regional-emissions", "Emissions by region", "regions", "year", "emissions")
                                .panelsBy("region"),
                        Chart.lines("regional-population", "Population by region", "regions", "year", "population")
                                .panelsBy("region")));
    }

    @Override
    public Class<RiceParameters> parameterType() {
        return RiceParameters.class;
    }

    @Override
    public RiceParameters defaults(Given given) {
        return RiceParameters.central(RiceParameters.Policy.BASELINE);
    }

    @Override
    public String fullUnit(String name, String declared, RiceParameters parameters) {
        return declared.equals("US$/tC") ? "2005 US$/tC" : declared;
    }

    @Override
    public List<Prior> priors(RiceParameters parameters) {
        return List.of(ThesisPrior.build());
    }

    @Override
    public Result run(RiceParameters parameters, Monitor monitor) {
        if ((parameters.reportUntil() - RiceClimate.FIRST_YEAR) % RiceClimate.YEARS != 0) {
            throw ModelException.invalid(
                    "reportUntil", "reportUntil must be one of the model's years: 2005, 2015, … 2395.");
        }
        World world = new World(parameters);
        if (solveFromCentral(world, monitor) || solveFromRoughGuess(world, monitor)) {
            return RiceReport.of(world);
        }
        throw world.infeasibility != null
                ? ModelException.infeasible(world.infeasibility)
                : ModelException.notConverged(
                        "the prices of carbon did not settle. Try parameters nearer to their defaults.");
    }

    private static boolean solveFromCentral(World world, Monitor monitor) {
        double[] start = requireNonNull(CENTRAL.get(world.parameters.policy()));
        return FixedPoint.solve(world::sweep, start, TOLERANCE, UNDAMPED, monitor)
                .isPresent();
    }

    /** Slower, but it also reaches solutions that lie far from the central one. */
    private static boolean solveFromRoughGuess(World world, Monitor monitor) {
        return FixedPoint.solve(
                        world::sweepCarefully, world.roughGuess(), TOLERANCE, FixedPoint.EVER_MORE_CAUTIOUS, monitor)
                .isPresent();
    }

    private static double[] solveCentral(RiceParameters.Policy policy) {
        World world = new World(RiceParameters.central(policy));
        return FixedPoint.solve(
                        world::sweep,
                        world.roughGuess(),
                        CENTRAL_TOLERANCE,
                        FixedPoint.EVER_MORE_CAUTIOUS,
                        Monitor.NONE)
                .orElseThrow();
    }
}
