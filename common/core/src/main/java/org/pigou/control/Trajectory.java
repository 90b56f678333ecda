package org.pigou.control;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Controls for every period, with the states and payoffs that follow from them. */
public final class Trajectory<S extends Stage> {

    /** Sets a period's controls, knowing its state. The trajectory then clips them to their bounds. */
    @FunctionalInterface
    public interface Rule {
        void choose(int period, double[] state, double[] controls);
    }

    final ControlProblem<S> problem;
    final double[][] states;
    final double[][] controls;
    final double[] payoffs;
    private final List<S> stages;
    private int periodsReached;

    public Trajectory(ControlProblem<S> problem) {
        int periods = problem.periods();
        double[] initial = problem.initialState();
        this.problem = problem;
        states = new double[periods + 1][initial.length];
        states[0] = initial;
        controls = new double[periods][problem.controls()];
        payoffs = new double[periods];
        stages = IntStream.range(0, periods).mapToObj(problem::stage).toList();
    }

    /** Simulates under the rule, and tells whether every period had a meaning. */
    public boolean follow(Rule rule) {
        for (periodsReached = 0; periodsReached < payoffs.length; periodsReached++) {
            int t = periodsReached;
            double[] chosen = controls[t];
            rule.choose(t, states[t], chosen);
            for (int i = 0; i < chosen.length; i++) {
                chosen[i] = problem.clip(t, i, chosen[i]);
            }
            payoffs[t] = stage(t).advance(states[t], chosen, states[t + 1]);
            if (!Double.isFinite(payoffs[t])) {
                return false;
            }
        }
        return true;
    }

    /** A copy with each control moved this share of the way to the middle of its bounds, if that reaches the end. */
    Optional<Trajectory<S>> drawnInwards(double share) {
        Trajectory<S> copy = new Trajectory<>(problem);
        boolean complete = copy.follow((t, state, chosen) -> Arrays.setAll(chosen, i -> {
            double middle = (problem.lowerBound(t, i) + problem.upperBound(t, i)) / 2;
            return controls[t][i] + share * (middle - controls[t][i]);
        }));
        return complete ? Optional.of(copy) : Optional.empty();
    }

    /** How many periods the last simulation got through. */
    public int periodsReached() {
        return periodsReached;
    }

    public boolean respectsCeilings() {
        return problem.ceilings().stream()
                .allMatch(ceiling -> IntStream.rangeClosed(ceiling.firstPeriod(), ceiling.lastPeriod())
                        .allMatch(t -> ceiling.excess(states[t + 1]) <= 0));
    }

    public S stage(int period) {
        return stages.get(period);
    }

    public List<S> stages() {
        return stages;
    }
}
