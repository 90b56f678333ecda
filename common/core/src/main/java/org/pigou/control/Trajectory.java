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

    /** Simulates every period under the rule. Stops, and returns false, at the first whose payoff is not finite. */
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

    /**
     * A copy with each control moved this share of the way to the midpoint of its bounds; empty if a payoff is then not
     * finite.
     */
    Optional<Trajectory<S>> towardsMidpoint(double share) {
        Trajectory<S> copy = new Trajectory<>(problem);
        boolean complete = copy.follow((t, state, chosen) -> Arrays.setAll(chosen, i -> {
            double midpoint = (problem.lowerBound(t, i) + problem.upperBound(t, i)) / 2;
            return controls[t][i] + share * (midpoint - controls[t][i]);
        }));
        return complete ? Optional.of(copy) : Optional.empty();
    }

    /** A copy with stages of its own. This trajectory's payoffs must all be finite. */
    Trajectory<S> copy() {
        return towardsMidpoint(0).orElseThrow();
    }

    /** How many periods of the last simulation had a finite payoff before it stopped. */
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
