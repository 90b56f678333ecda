package org.pigou.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pigou.model.Monitor;

/** Growth with logarithmic utility and full depreciation, whose optimum is known (Brock and Mirman 1972). */
class OptimalControlTest {

    private record Growth(int periods, double capitalShare, double discount, List<Ceiling> ceilings)
            implements ControlProblem<Stage> {
        @Override
        public int controls() {
            return 1;
        }

        @Override
        public double[] initialState() {
            return new double[] {0.05};
        }

        @Override
        public double lowerBound(int period, int control) {
            return 0;
        }

        @Override
        public double upperBound(int period, int control) {
            return 1;
        }

        @Override
        public double stateScale(int state, double value) {
            return value;
        }

        @Override
        public double controlScale(int control, double value) {
            return 1 - value;
        }

        @Override
        public Stage stage(int period) {
            return new Stage() {
                private double capital;
                private double saving;

                @Override
                public double advance(double[] state, double[] controls, double[] next) {
                    capital = state[0];
                    saving = controls[0];
                    next[0] = saving * Math.pow(capital, capitalShare);
                    return welfareWeight() * Math.log((1 - saving) * Math.pow(capital, capitalShare));
                }

                @Override
                public void pullBack(double weight, double[] nextCostate, double[] costate, double[] slopes) {
                    double output = Math.pow(capital, capitalShare);
                    slopes[0] = nextCostate[0] * output - weight * welfareWeight() / (1 - saving);
                    costate[0] = capitalShare / capital * (weight * welfareWeight() + nextCostate[0] * saving * output);
                }

                @Override
                public double welfareWeight() {
                    return Math.pow(discount, period);
                }
            };
        }
    }

    private static Trajectory<Stage> start(Growth problem) {
        Trajectory<Stage> start = new Trajectory<>(problem);
        start.follow((t, state, controls) -> controls[0] = 0.5);
        return start;
    }

    private static Trajectory<Stage> solve(Growth problem, Monitor monitor) {
        OptimalControl.Solution<Stage> solution = OptimalControl.solve(start(problem), monitor);
        assertThat(solution.converged()).isTrue();
        return solution.path();
    }

    @Property(seed = "1", tries = 100)
    void savingFollowsTheClosedFormEvenInHeavilyDiscountedPeriods(@ForAll Random random) {
        Growth problem = new Growth(
                2 + random.nextInt(60), 0.1 + 0.6 * random.nextDouble(), 0.4 + 0.6 * random.nextDouble(), List.of());

        Trajectory<Stage> path = solve(problem, Monitor.NONE);

        double alphaBeta = problem.capitalShare() * problem.discount();
        for (int t = 0; t < problem.periods(); t++) {
            int periodsLeft = problem.periods() - t;
            assertThat(path.controls[t][0])
                    .isCloseTo(
                            alphaBeta
                                    * (1 - Math.pow(alphaBeta, periodsLeft - 1))
                                    / (1 - Math.pow(alphaBeta, periodsLeft)),
                            within(1e-5));
        }
    }

    /**
     * Without the ceiling, capital would rise to (αβ)^(1/(1−α)) = 0.154, with capital share α and discount factor β.
     */
    @Test
    void capitalRestsOnACeilingBelowItsSteadyState() {
        Trajectory<Stage> path = solve(new Growth(30, 0.3, 0.9, List.of(new Ceiling(0, 0.1, 1, 0, 29))), Monitor.NONE);

        for (int t = 1; t < 28; t++) {
            assertThat(path.states[t][0]).isCloseTo(0.1, within(1e-7));
        }
    }

    @Test
    void chordStepsReachTheSameOptimumUnlessSomePeriodsHardlyCount() {
        Growth problem = new Growth(30, 0.3, 0.9, List.of());
        Trajectory<Stage> expected = solve(problem, Monitor.NONE);

        Trajectory<Stage> path = OptimalControl.solveFromNearby(start(problem), Monitor.NONE)
                .orElseThrow()
                .path();

        for (int t = 0; t < problem.periods(); t++) {
            assertThat(path.controls[t]).containsExactly(expected.controls[t], within(1e-7));
        }
        assertThat(OptimalControl.solveFromNearby(start(new Growth(30, 0.3, 0.4, List.of())), Monitor.NONE))
                .isEmpty();
    }

    @Test
    void theMonitorCanStopIt() {
        assertThatThrownBy(() -> solve(new Growth(30, 0.3, 0.9, List.of()), share -> {
                    throw new IllegalStateException("stop");
                }))
                .hasMessage("stop");
    }
}
