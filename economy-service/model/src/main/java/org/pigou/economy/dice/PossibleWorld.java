package org.pigou.economy.dice;

import static org.pigou.economy.dice.PlannersProblem.SAVING_RATE;

import java.util.List;
import org.pigou.control.OptimalControl;
import org.pigou.control.Trajectory;
import org.pigou.economy.damage.DamageFunction;
import org.pigou.model.Monitor;

/** One draw of the uncertain parameters under a robust policy. Its households know the draw, and save accordingly. */
final class PossibleWorld {
    /** The values drawn for the uncertain parameters. */
    final List<Double> drawn;

    final DiceParameters parameters;
    /** The optimum of a planner who knows this world's parameters. */
    final OptimalControl.Solution<Period> informed;
    /** The best saving under the control rates last tried. */
    OptimalControl.Solution<Period> adapted;

    private final DamageFunction damage;
    private final Bounds bounds;

    PossibleWorld(List<Double> drawn, DiceParameters parameters, Monitor monitor) {
        this.drawn = drawn;
        this.parameters = parameters;
        damage = parameters.damages().function(parameters.vintage());
        bounds = Bounds.of(parameters);
        informed = Dice.solve(new PlannersProblem(parameters, damage, bounds), monitor);
        adapted = informed;
    }

    List<Bounds.Range> controlBounds() {
        return bounds.controlRate();
    }

    /** Optimises saving under these control rates. False if they leave nothing to consume, or the solver fails. */
    boolean adaptTo(double[] controlRates, Monitor monitor) {
        Trajectory<Period> start =
                new Trajectory<>(new PlannersProblem(parameters, damage, bounds.holdingControl(controlRates)));
        if (!start.follow((t, state, controls) ->
                controls[SAVING_RATE] = adapted.path().stage(t).chosenSavingRate())) {
            return false;
        }
        OptimalControl.Solution<Period> solution = OptimalControl.solve(start, monitor);
        adapted = solution.converged() ? solution : adapted;
        return solution.converged();
    }
}
