package org.pigou.economy.dice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.control.Trajectory;
import org.pigou.model.ModelException;
import org.pigou.model.Result;
import org.pigou.model.Table;

class OptimalityTest {
    private final Dice dice = new Dice();

    @Property(seed = "1", tries = 400)
    void everyRequestConvergesOrSaysWhyNot(@ForAll Random random, @ForAll boolean everythingVaries) {
        Map<String, Object> request = RandomRequests.draw(random, everythingVaries ? 0.7 : 0);
        boolean solved = false;
        try {
            Result result = dice.run(request);
            assertThat(result.number("optimalityResidual")).isLessThanOrEqualTo(1e-6);
            assertThat(result.number("peakTemperature"))
                    .isLessThanOrEqualTo((Double) request.getOrDefault("maxTemperature", 1e9) + 1e-6);
            solved = true;
        } catch (ModelException e) {
            assertThat(e.getMessage())
                    .as("%s", request)
                    .containsPattern("lowest reachable peak|cumulative emissions reach|(in|by) [23]\\d{3}");
        }
        Statistics.collect(solved);
        Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 60));
    }

    @Property(seed = "2", tries = 60)
    void theGradientOfWelfareMatchesDifferences(@ForAll Random random) {
        Map<String, Object> request = RandomRequests.draw(random, 0);
        request.keySet().retainAll(Set.of("vintage", "biosphere", "damageFunction"));
        request.put("marginalUtilityElasticity", random.nextBoolean() ? 1 : 0.5 + 1.3 * random.nextDouble());
        DiceParameters parameters = dice.resolve(request);
        int periods = parameters.vintage().periods();
        List<Bounds.Range> free = Collections.nCopies(periods, Bounds.Range.upTo(1));
        PlannersProblem problem = new PlannersProblem(
                parameters,
                parameters.damages().function(parameters.vintage()),
                new Bounds(free, free, /* closingInvestment= */ random.nextBoolean() ? 0.02 : 0));
        double[][] controls = new double[periods][];
        double[][] direction = new double[periods][];
        Arrays.setAll(controls, t -> new double[] {0.85 + 0.1 * random.nextDouble(), 0.15 + 0.2 * random.nextDouble()});
        Arrays.setAll(direction, t -> new double[] {random.nextGaussian(), random.nextGaussian()});
        Trajectory<Period> path = new Trajectory<>(problem);
        DoubleFunction<double[]> welfare = step -> {
            assertThat(path.follow(
                            (t, state, chosen) -> Arrays.setAll(chosen, i -> controls[t][i] + step * direction[t][i])))
                    .isTrue();
            return path.stages().stream().mapToDouble(Period::welfare).toArray();
        };
        double[] up = welfare.apply(1e-6);
        double[] down = welfare.apply(-1e-6);
        double differenced = IntStream.range(0, periods)
                .mapToDouble(t -> (up[t] - down[t]) / 2e-6)
                .sum();

        assertThat(welfare.apply(0)).hasSize(periods);
        double[] costate = new double[problem.initialState().length];
        double exact = 0;
        double size = 0;
        for (int t = periods - 1; t >= 0; t--) {
            double[] slopes = new double[2];
            path.stage(t).pullBack(1, costate.clone(), costate, slopes);
            exact += slopes[0] * direction[t][0] + slopes[1] * direction[t][1];
            size += Math.abs(slopes[0]) + Math.abs(slopes[1]);
        }

        assertThat(exact).isCloseTo(differenced, within(1e-7 * size));
    }

    /** Pigou's rule. The cap's shadow price is part of the social cost, so it holds under a cap too. */
    @ParameterizedTest
    @CsvSource({"2013R, 20", "2013R, 2", "2016R, 20", "2016R, 2.5"})
    void whereNoBoundBindsTheCarbonPriceIsTheSocialCost(String vintage, double cap) {
        Table path = dice.run(Map.of("vintage", vintage, "maxTemperature", cap)).table("path");
        int[] interior = IntStream.range(1, 28)
                .filter(t -> path.numbers("controlRate")[t] < 1)
                .toArray();

        assertThat(interior).hasSizeGreaterThan(3);
        for (int t : interior) {
            assertThat(path.numbers("carbonPrice")[t])
                    .isCloseTo(path.numbers("socialCostOfCarbon")[t], withinPercentage(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2007", "2013R", "2016R", "2023"})
    void logarithmicUtilityIsTheLimitOfItsNeighbours(String vintage) {
        DoubleUnaryOperator welfare =
                elasticity -> dice.run(Map.of("vintage", vintage, "marginalUtilityElasticity", elasticity))
                        .number("welfare");

        assertThat(welfare.applyAsDouble(1)).isCloseTo(welfare.applyAsDouble(1 + 1e-12), withinPercentage(1e-7));
    }

    /** Abating in the last period costs output and can no longer cool anything. */
    @ParameterizedTest
    @CsvSource({
        "2007, optimal",
        "2007, baseline",
        "2013R, optimal",
        "2013R, baseline",
        "2016R, optimal",
        "2016R, baseline"
    })
    void theLastPeriodAbatesNothing(String vintage, String policy) {
        double[] rates = dice.run(Map.of("vintage", vintage, "policy", policy))
                .table("path")
                .numbers("controlRate");

        assertThat(rates[rates.length - 1]).isZero();
    }

    /** Here α meets its lower bound near 2300. The other local optimum has a welfare of 6340.84926. */
    @Test
    void atAKinkTheFirstGuessDoesNotLeadToTheLowerOptimum() {
        Result result = dice.run(
                Map.of("damageCoefficient", 0.006459, "climateSensitivity", 5.366, "intensityGrowth", -0.01475));

        assertThat(result.number("welfare")).isGreaterThan(6340.84929);
    }

    @Test
    void withoutDamagesCarbonCostsNothing() {
        Result result = dice.run(Map.of("damageCoefficient", 0));

        assertThat(result.table("path").numbers("socialCostOfCarbon")).containsOnly(0);
        assertThat(Arrays.copyOf(result.table("path").numbers("carbonPrice"), 30))
                .containsExactly(new double[30], within(0.01));
    }

    @Test
    void prescribingTheOptimumRepeatsIt() {
        Result optimum = dice.run(Map.of("vintage", "2016R"));
        List<Double> rates = Arrays.stream(optimum.table("path").numbers("controlRate"))
                .boxed()
                .toList();

        assertThat(dice.run(Map.of("vintage", "2016R", "policy", "prescribed", "controlRate", rates))
                        .number("welfare"))
                .isCloseTo(optimum.number("welfare"), within(1e-8));
    }
}
