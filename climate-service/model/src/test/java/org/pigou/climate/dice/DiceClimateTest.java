package org.pigou.climate.dice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pigou.climate.forcing.LogarithmicForcing;
import org.pigou.climate.period.ClimateStep;
import org.pigou.climate.period.PeriodClimate;
import org.pigou.climate.thermal.TwoLayers;

class DiceClimateTest {

    private static PeriodClimate climate(Vintage vintage, Biosphere biosphere) {
        return DiceClimate.defaults(vintage, biosphere).assemble(vintage);
    }

    private static double[] after(PeriodClimate climate, int periods, double emissions) {
        double[] state = climate.initialState();
        for (int t = 0; t < periods; t++) {
            double[] next = new double[state.length];
            assertThat(climate.step(t).advance(state, emissions, 0.3, next)).isTrue();
            state = next;
        }
        return state;
    }

    @Property(seed = "1", tries = 300)
    void derivativesMatchDifferences(@ForAll Vintage vintage, @ForAll Biosphere biosphere, @ForAll Random random) {
        PeriodClimate climate = climate(vintage, vintage == Vintage.V2007 ? biosphere : Biosphere.NONE);
        int period = random.nextInt(vintage.periods());
        double[] state = after(climate, period, 60 * random.nextDouble());
        int size = state.length;
        // The inputs are the state, then emissions, then other forcing.
        double[] point = Arrays.copyOf(state, size + 2);
        point[size] = 100 * random.nextDouble() - 20;
        double[] adjoints =
                DoubleStream.generate(random::nextGaussian).limit(size + 1).toArray();
        ClimateStep step = climate.step(period);
        ToDoubleFunction<double[]> objective = inputs -> {
            double[] next = new double[size];
            step.advance(inputs, inputs[size], inputs[size + 1], next);
            return adjoints[size] * step.temperature()
                    + IntStream.range(0, size)
                            .mapToDouble(i -> adjoints[i] * next[i])
                            .sum();
        };

        step.advance(point, point[size], point[size + 1], new double[size]);
        double[] exact = new double[size + 2];
        step.pullBack(adjoints, adjoints[size], exact);
        exact[size] = step.emissionsValue();
        exact[size + 1] = step.forcingValue();

        for (int i = 0; i < point.length; i++) {
            double[] up = point.clone();
            double[] down = point.clone();
            up[i] += 1e-3;
            down[i] -= 1e-3;
            assertThat(exact[i])
                    .as("input %d", i)
                    .isCloseTo((objective.applyAsDouble(up) - objective.applyAsDouble(down)) / 2e-3, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"V2007, NONE", "V2007, THESIS", "V2007, PHYSICAL", "V2013R, NONE", "V2016R, NONE"})
    void reservoirsAndLandHoldEveryTonneEmitted(Vintage vintage, Biosphere biosphere) {
        PeriodClimate climate = climate(vintage, biosphere);
        // The state holds the three reservoirs first, and in Bio-DICE the land at index 5.
        ToDoubleFunction<double[]> carbon = state -> state[0] + state[1] + state[2] + (state.length > 5 ? state[5] : 0);

        assertThat(carbon.applyAsDouble(after(climate, 30, 40)) - carbon.applyAsDouble(climate.initialState()))
                .isCloseTo(30 * vintage.yearsPerPeriod() * 40 / 3.666, within(1e-8));
    }

    @Test
    void twoLayersSettleAtTheSensitivityUnderADoubling() {
        TwoLayers layers = DiceClimate.defaults(Vintage.V2016R, Biosphere.NONE).layers();
        double surface = 0;
        double ocean = 0;
        for (int t = 0; t < 3000; t++) {
            double next =
                    layers.nextSurface(surface, ocean, new LogarithmicForcing(3.6813, 588).at(2 * 588), 3.6813 / 3.1);
            ocean = layers.nextOcean(surface, ocean);
            surface = next;
        }

        assertThat(surface).isCloseTo(3.1, within(1e-9));
    }

    /** The GAMS optimum of DICE-2023, as published in ebenetce/DICE2023. */
    @Test
    void thePoolsReproduce2025() {
        PeriodClimate climate = climate(Vintage.V2023, Biosphere.NONE);
        ClimateStep step = climate.step(1);
        // F_Misc and F_GHGabate of 2025, the latter after a control rate of 0.05 in 2020.
        double otherForcing = -0.054 + 0.319 / 16 + 0.861 * 0.518 + 0.00955 * 9.96 * 0.95;
        double emissions2020 = 42.9412001005;
        double emissions2025 = 42.9103227748;

        step.advance(after(climate, 1, emissions2020), emissions2025, otherForcing, new double[8]);

        assertThat(step.atmosphericCarbon()).isCloseTo(915.71854829, within(1e-6));
        assertThat(step.temperature()).isCloseTo(1.4248440903, within(1e-8));
    }

    @ParameterizedTest
    @EnumSource(Vintage.class)
    void aStepFailsWhenTheAirRunsOutOfCarbon(Vintage vintage) {
        PeriodClimate climate = climate(vintage, Biosphere.NONE);
        double[] state = climate.initialState();
        double[] next = new double[state.length];

        assertThat(climate.step(1).advance(state, -5000, 0, next)
                        && climate.step(2).advance(next, 0, 0, state))
                .isFalse();
    }
}
