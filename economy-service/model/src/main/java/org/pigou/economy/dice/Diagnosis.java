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
    /** Unabated emissions above this, in GtCO₂ a year, mean runaway growth. It is some 250 times today's. */
    private static final double RUNAWAY_EMISSIONS = 10_000;
    /** Below this share of gross output left after damages and abatement, consumption is heading for zero. */
    private static final double MIN_NET_OUTPUT_SHARE = 1e-4;
    /** Below this many GtC, a sixth of the pre-industrial stock, the air is being emptied of carbon. */
    private static final double MIN_ATMOSPHERIC_CARBON = 100;

    private Diagnosis() {}

    static ModelException of(PlannersProblem problem, OptimalControl.Solution<Period> unconverged) {
        List<Period> periods = unconverged.path().stages();
        return runawayGrowth(problem)
                .or(
                        () -> first(periods, period -> period.output < MIN_NET_OUTPUT_SHARE * period.grossOutput)
                                .map(
                                        period -> ModelException.infeasible(
                                                "consumption reaches zero in " + period.year
                                                        + ", because welfare keeps rising as the planner lets damages take all of that year's output. Lower timePreference or damages, or allow more abatement.")))
                .or(() -> first(periods, period -> period.climate.atmosphericCarbon() < MIN_ATMOSPHERIC_CARBON)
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
                        unconverged.residual(),
                        unconverged.steps(),
                        OptimalControl.CONVERGED)));
    }

    private static Optional<ModelException> runawayGrowth(PlannersProblem problem) {
        double capitalShare = problem.parameters.production().capitalShare();
        return IntStream.range(0, problem.periods())
                .filter(t -> {
                    Trends trends = problem.trends.get(t);
                    // Rough emissions: intensity times the gross output Q at which capital K = Q.
                    return trends.intensity() * Math.pow(trends.productivityTimesLabour(), 1 / (1 - capitalShare))
                            > RUNAWAY_EMISSIONS;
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
