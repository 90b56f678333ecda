package org.pigou.economy.dice;

import static org.pigou.economy.dice.PlannersProblem.CONTROL_RATE;
import static org.pigou.economy.dice.PlannersProblem.SAVING_RATE;

import java.util.Optional;
import org.pigou.control.Trajectory;
import org.pigou.numerics.QuickMath;

/**
 * Improves a rule of thumb before the solver starts from it. Marginal abatement cost is a power of the control rate, which
 * Newton's method needs several steps to follow, but which can be inverted at once.
 */
final class FirstGuess {
    private FirstGuess() {}

    /**
     * The path with the same saving, on which abatement's marginal cost equals its marginal benefit on the given path. Empty
     * if that breaks a ceiling or leaves nothing to consume.
     */
    static Optional<Trajectory<Period>> from(PlannersProblem problem, Trajectory<Period> path) {
        double[] nextCostate = new double[problem.initialState().length];
        double[] costate = new double[nextCostate.length];
        double[] slopes = new double[problem.controls()];
        for (int t = problem.periods() - 1; t >= 0; t--) {
            path.stage(t).pullBack(/* weight= */ 1, nextCostate, costate, slopes);
            System.arraycopy(costate, 0, nextCostate, 0, costate.length);
        }
        double exponent = 1 / (problem.parameters.abatement().abatementExponent() - 1);
        Trajectory<Period> guess = new Trajectory<>(problem);
        boolean complete = guess.follow((t, state, controls) -> {
            Period period = path.stage(t);
            double priceOverBackstop = period.marginalAbatementBenefit / period.marginalCostAtFullControl;
            controls[CONTROL_RATE] = priceOverBackstop > 0 ? QuickMath.pow(priceOverBackstop, exponent) : 0;
            controls[SAVING_RATE] = period.chosenSavingRate();
        });
        return complete && guess.respectsCeilings() ? Optional.of(guess) : Optional.empty();
    }
}
