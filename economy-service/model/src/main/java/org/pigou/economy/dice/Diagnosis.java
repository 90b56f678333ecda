package org.pigou.economy.dice;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pigou.control.OptimalControl;
import org.pigou.model.ModelException;

/** Says why the solver found no optimum, from where it was heading when it stopped. */
final class Diagnosis {
    /** GtCO₂ a year: 250 times today's emissions. */
    private static final double EMISSIONS_BEYOND_MEANING = 10_000;
    /** Output after damages and abatement, as a share of output before. */
    private static final double RUIN = 1e-4;
    /** GtC, a sixth of the stock before industry. */
    private static final double EMPTY_AIR = 100;

    private Diagnosis() {}

    static ModelException of(PlannersProblem problem, OptimalControl.Solution<Period> stuck) {
        List<Period> periods = stuck.path().stages();
        return runawayGrowth(problem)
                .or(
                        () -> first(periods, period -> period.output < RUIN * period.grossOutput)
                                .map(
                                        period -> ModelException.infeasible(
                                                "consumption reaches zero in " + period.year
                                                        + ", because welfare keeps rising as the planner lets damages take all of that year's output. Lower timePreference or damages, or allow more abatement.")))
                .or(() -> first(periods, period -> period.climate.atmosphericCarbon() < EMPTY_AIR)
                        .map(period -> ModelException.infeasible(
                                "the best path found empties the air of carbon by " + period.year
                                        + ", where forcing has no meaning. Keep the control rate at or below 1.")))
                .or(
                        () -> first(periods, period -> period.climate.atCorner())
                                .map(
                                        period -> ModelException.notConverged(
                                                "the best path removes so much carbon that in " + period.year
                                                        + " it rests on a corner of the climate's equations, where no derivative can confirm an optimum. Lower maxControlRate to 1.")))
                .orElseGet(() -> ModelException.notConverged(String.format(
                        Locale.ROOT,
                        "the optimality residual is %.1e after %d steps, and must be at most %.0e. Try parameters nearer to their defaults.",
                        stuck.residual(),
                        stuck.steps(),
                        OptimalControl.CONVERGED)));
    }

    private static Optional<ModelException> runawayGrowth(PlannersProblem problem) {
        double capitalShare = problem.parameters.production().capitalShare();
        return IntStream.range(0, problem.periods())
                .filter(t -> {
                    Trends trends = problem.trends.get(t);
                    // Output if capital is one year of it.
                    return trends.intensity() * Math.pow(trends.productivityTimesLabour(), 1 / (1 - capitalShare))
                            > EMISSIONS_BEYOND_MEANING;
                })
                .mapToObj(
                        t -> ModelException.invalid(
                                "productivityGrowth",
                                "Without abatement, emissions would pass 10,000 GtCO₂ a year by "
                                        + problem.vintage.year(t)
                                        + ", far beyond what the climate's equations describe, and no optimum was found. Lower productivityGrowth, initialProductivity, capitalShare or intensityGrowth."))
                .findFirst();
    }

    private static Optional<Period> first(List<Period> periods, Predicate<Period> condition) {
        return periods.stream().filter(condition).findFirst();
    }
}
