package org.pigou.economy.dice;

import static org.pigou.economy.dice.PlannersProblem.CONTROL_RATE;
import static org.pigou.economy.dice.PlannersProblem.SAVING_RATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pigou.control.Trajectory;
import org.pigou.model.ModelException;

/** Finds a path for the solver to start from, or says why there is none. */
final class Feasibility {
    private static final double USUAL_SAVING = 0.25;
    /** Saving rates for a start. Less saving shrinks the economy, and with it the emissions that cannot be abated. */
    private static final double[] SAVING_TO_TRY = {USUAL_SAVING, 0.05, 0.01, 1e-3, 1e-5, 0};
    /** The largest shares of gross output that a start may spend on abatement. */
    private static final double[] BUDGETS_TO_TRY = {0.5, 0.05};
    /** The warming, in °C, above which a start may remove carbon from the air: first never, then above 1 °C. */
    private static final double[] REMOVAL_TO_TRY = {Double.POSITIVE_INFINITY, 1};

    private Feasibility() {}

    /** The first rule of thumb that lasts to the horizon. Full control is tried first, since less can let damages pass 100 %. */
    static Trajectory<Period> start(PlannersProblem problem) {
        Trajectory<Period> path = new Trajectory<>(problem);
        checkCeilings(problem, path);
        int longest = -1;
        String reason = "";
        for (Trajectory.Rule rule : rules(problem)) {
            if (path.follow(rule)) {
                return path;
            }
            if (path.periodsReached() > longest) {
                longest = path.periodsReached();
                reason = explain(path.stage(longest));
            }
        }
        throw ModelException.infeasible(reason);
    }

    /** A start that keeps the cap and the fossil limit, however little it must save to do so. */
    static Optional<Trajectory<Period>> startWithinCeilings(PlannersProblem problem) {
        Trajectory<Period> path = new Trajectory<>(problem);
        return rules(problem).stream().anyMatch(rule -> path.follow(rule) && path.respectsCeilings())
                ? Optional.of(path)
                : Optional.empty();
    }

    private static List<Trajectory.Rule> rules(PlannersProblem problem) {
        List<Trajectory.Rule> rules = new ArrayList<>();
        for (double saving : SAVING_TO_TRY) {
            for (double removalAbove : REMOVAL_TO_TRY) {
                for (double budget : BUDGETS_TO_TRY) {
                    rules.add(abateWithinBudget(problem, saving, removalAbove, budget));
                }
            }
        }
        return rules;
    }

    private static Trajectory.Rule abateWithinBudget(
            PlannersProblem problem, double saving, double removalAbove, double budget) {
        double exponent = problem.parameters.abatement().abatementExponent();
        return (t, state, controls) -> {
            double affordable = Math.pow(budget / problem.trends.get(t).fullAbatementCost(), 1 / exponent);
            boolean remove = state[problem.climate.temperatureIndex()] > removalAbove;
            controls[CONTROL_RATE] = remove ? affordable : Math.min(1, affordable);
            controls[SAVING_RATE] = saving;
        };
    }

    /**
     * Fails the run if even the lowest reachable path breaks the temperature cap or the fossil limit. That path has the
     * most abatement allowed, and no saving for as long as new capital would still emit.
     */
    private static void checkCeilings(PlannersProblem problem, Trajectory<Period> path) {
        path.follow((t, state, controls) -> {
            controls[CONTROL_RATE] = problem.upperBound(t, CONTROL_RATE);
            boolean stillEmitting = t + 1 < problem.periods() && problem.upperBound(t + 1, CONTROL_RATE) < 1;
            controls[SAVING_RATE] = stillEmitting ? 0 : USUAL_SAVING;
        });
        List<Period> reached = path.stages().subList(0, path.periodsReached());
        Double cap = problem.parameters.maxTemperature();
        double peak = reached.stream()
                .mapToDouble(period -> period.climate.temperature())
                .max()
                .orElse(0);
        if (cap != null && cap < peak) {
            throw ModelException.infeasible(String.format(
                    Locale.ROOT,
                    "the lowest reachable peak is %.2f °C, even with the most abatement allowed. Raise maxTemperature above it.",
                    peak));
        }
        Double fossilLimit = problem.bindingFossilLimit();
        double emitted = reached.stream()
                .mapToDouble(period -> period.cumulativeEmissions)
                .max()
                .orElse(0);
        if (fossilLimit != null && fossilLimit < emitted) {
            throw ModelException.infeasible(String.format(
                    Locale.ROOT,
                    "cumulative emissions reach %.0f GtC, even with the most abatement allowed. Raise fossilLimit above that.",
                    emitted));
        }
    }

    private static String explain(Period failure) {
        if (!failure.airHasCarbon) {
            return "no carbon is left in the air in " + failure.year + ". Lower the control rate.";
        }
        return String.format(
                Locale.ROOT,
                "consumption reaches zero in %d, when damages at %.2f °C take %.0f %% of output and abatement %.0f %%. Allow more abatement, or lower damages or its cost.",
                failure.year,
                failure.climate.temperature(),
                100 * failure.damageFraction,
                100 * failure.abatementFraction);
    }
}
