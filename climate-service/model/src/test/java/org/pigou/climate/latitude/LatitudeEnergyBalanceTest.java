package org.pigou.climate.latitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.model.Result;
import org.pigou.model.Table;

class LatitudeEnergyBalanceTest {
    private final LatitudeEnergyBalance model = new LatitudeEnergyBalance();

    /** The sunlight absorbed is s a = (1 + S P₂)(a₀ + a₂ P₂), and P₂² = 1/5 + 2/7 P₂ + 18/35 P₄. */
    @Test
    void theFixedCoalbedoHasAClosedForm() {
        double[] modes = model.run(Map.of("modes", 5, "concentrationRatio", 2))
                .table("modes")
                .numbers("amplitude");

        double product = 0.477 * 0.202;
        assertThat(modes)
                .containsExactly(
                        new double[] {
                            (335 * (0.681 + product / 5) - 203.4 + 5.35 * Math.log(2)) / 2.09,
                            335 * (-0.202 - 0.477 * 0.681 + 2 * product / 7) / (2.09 + 6 * 0.649),
                            335 * 18 * product / 35 / (2.09 + 20 * 0.649),
                            0,
                            0
                        },
                        within(1e-10));
    }

    /** Eqs. 102 and 16 of Brock, Engström and Xepapadeas, the latter as a mean over the sphere. */
    @Test
    void responseAndVarianceMatchThePaper() {
        Result result = model.run(Map.of("forcingWeight", 2));

        assertThat(result.number("climateResponse")).isCloseTo(5.11962, within(5e-6));
        assertThat(result.number("temperatureVariance"))
                .isCloseTo(Math.pow(result.table("modes").numbers("amplitude")[1], 2) / 5, within(1e-9));
    }

    /** Solves the same balance by finite volumes on 4,000 cells, which shares no code with the Legendre series. */
    @ParameterizedTest
    @ValueSource(strings = {"fixed", "smooth", "ice-line"})
    void manyModesAgreeWithFiniteDifferences(String coalbedo) {
        int cells = 4000;
        double[] temperature = new double[cells];
        IntToDoubleFunction centre = i -> (i + 0.5) / cells;
        IntToDoubleFunction conductance =
                face -> face == 0 ? 0 : 0.3 * (1 - Math.pow((double) face / cells, 2)) * cells * cells;
        Arrays.setAll(temperature, i -> 15 - 28 * (1.5 * Math.pow(centre.applyAsDouble(i), 2) - 0.5));
        for (int sweep = 0; sweep < 300; sweep++) {
            double[] upper = new double[cells];
            double[] right = new double[cells];
            for (int i = 0; i < cells; i++) {
                double p2 = 1.5 * Math.pow(centre.applyAsDouble(i), 2) - 0.5;
                double drop = Math.abs(temperature[Math.max(0, i - 1)] - temperature[Math.min(cells - 1, i + 1)]) / 2;
                double share = switch (coalbedo) {
                    case "fixed" -> 0.681 - 0.202 * p2;
                    case "smooth" -> 0.525 + 0.195 * Math.tanh(temperature[i] + 10);
                    default -> 0.38 + 0.3 * Math.max(0, Math.min(1, 0.5 + (temperature[i] + 10) / drop));
                };
                double below = conductance.applyAsDouble(i);
                double pivot = 2.09 + below + conductance.applyAsDouble(i + 1) - (i == 0 ? 0 : below * upper[i - 1]);
                upper[i] = conductance.applyAsDouble(i + 1) / pivot;
                right[i] = (335 * (1 - 0.477 * p2) * share - 203.4 + (i == 0 ? 0 : below * right[i - 1])) / pivot;
            }
            for (int i = cells - 1; i >= 0; i--) {
                temperature[i] = right[i] + (i == cells - 1 ? 0 : upper[i] * temperature[i + 1]);
            }
        }

        Result result = model.run(Map.of("coalbedo", coalbedo, "modes", 64, "diffusion", 0.3));

        assertThat(result.number("iceLineLatitude")).isBetween(20.0, 80.0);
        assertThat(result.number("globalMeanTemperature"))
                .isCloseTo(Arrays.stream(temperature).average().orElseThrow(), within(2e-3));
        assertThat(result.number("equatorTemperature")).isCloseTo(temperature[0], within(2e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed", "smooth", "ice-line"})
    void heatGainedIsTheImbalanceSummedOverTime(String coalbedo) {
        Table path = model.run(Map.of(
                        "coalbedo",
                        coalbedo,
                        "modes",
                        6,
                        "diffusion",
                        0.3,
                        "concentrationGrowth",
                        0.01,
                        "years",
                        100,
                        "heatCapacity",
                        50))
                .table("path");
        double[] imbalance = path.numbers("imbalance");
        double[] mean = path.numbers("globalMeanTemperature");

        double simpson = IntStream.rangeClosed(0, 100)
                        .mapToDouble(t -> imbalance[t] * (t % 100 == 0 ? 1 : t % 2 == 1 ? 4 : 2))
                        .sum()
                / 3;
        assertThat(50 * (mean[100] - mean[0])).isGreaterThan(50).isCloseTo(simpson, withinPercentage(1e-3));
    }

    @Test
    void steadyGrowthWarmsAsTheClosedFormSays() {
        double[] mean =
                model.run(Map.of("concentrationGrowth", 0.01026)).table("path").numbers("globalMeanTemperature");

        double lag = 6.67973 / 2.09;
        assertThat(mean[10] - mean[0])
                .isCloseTo(5.35 * 0.01026 / 2.09 * (10 + lag * Math.expm1(-10 / lag)), within(1e-10));
    }

    @Test
    void emissionsAndTheirConcentrationGiveOnePath() {
        Table emitted = model.run(Map.of(
                        "emissions",
                        Map.of("year", List.of(2000, 2050), "value", List.of(10, 10), "unit", "GtC"),
                        "decayRate",
                        0))
                .table("path");
        Table given = model.run(Map.of(
                        "concentration",
                        Map.of("year", List.of(2000, 2050), "value", List.of(583 / 2.13, (583 + 250) / 2.13))))
                .table("path");

        assertThat(emitted.numbers("poleTemperature"))
                .hasSize(51)
                .containsExactly(given.numbers("poleTemperature"), within(1e-9));
    }

    /** The slope-stability theorem of Cahalan and North (1979). */
    @ParameterizedTest
    @CsvSource({"ice-line, 2", "ice-line, 16", "smooth, 8"})
    void theBranchIsStableWhereMoreSunlightMeltsIce(String coalbedo, int modes) {
        Result result =
                model.run(Map.of("coalbedo", coalbedo, "modes", modes, "diffusion", 0.3, "branch", "insolation"));
        double[] sunlight = result.table("branch").numbers("insolation");
        boolean[] stable = (boolean[]) result.table("branch").columns().get("stable");

        assertThat(sunlight).hasSize(91);
        // Near the equator a smooth ice line no longer tells which way the branch runs.
        for (int i = 15; i < 85; i++) {
            if ((sunlight[i] > sunlight[i - 1]) == (sunlight[i + 1] > sunlight[i])) {
                assertThat(stable[i]).as("at %d degrees", i).isEqualTo(sunlight[i + 1] > sunlight[i]);
            }
        }
        double fold =
                Arrays.stream(result.table("folds").numbers("insolation")).min().orElseThrow();
        DoubleUnaryOperator iceLine = insolation -> model.run(
                        Map.of("coalbedo", coalbedo, "modes", modes, "diffusion", 0.3, "insolation", insolation))
                .number("iceLineLatitude");
        assertThat(iceLine.applyAsDouble(fold + 0.05)).isGreaterThan(10);
        assertThat(iceLine.applyAsDouble(fold - 0.05)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth", "ice-line"})
    void theInitialStateChoosesAmongEquilibriaAndTheResponseIsTheirSlope(String coalbedo) {
        BiFunction<Double, Double, Result> run = (initial, ratio) -> model.run(Map.of(
                "coalbedo",
                coalbedo,
                "modes",
                8,
                "diffusion",
                0.3,
                "initialMeanTemperature",
                initial,
                "concentrationRatio",
                ratio));
        Result warm = run.apply(15.0, 1.0);

        assertThat(warm.table("equilibria").numbers("globalMeanTemperature")[0])
                .isCloseTo(run.apply(-50.0, 1.0).number("globalMeanTemperature"), within(1e-8));
        assertThat((boolean[]) warm.table("equilibria").columns().get("stable")).startsWith(true, false, true);
        double slope = (run.apply(15.0, Math.exp(1e-3)).number("globalMeanTemperature")
                        - run.apply(15.0, Math.exp(-1e-3)).number("globalMeanTemperature"))
                / 2e-3;
        assertThat(warm.number("climateResponse")).isCloseTo(slope, within(1e-5));
    }

    @Property(seed = "1", tries = 40)
    void everyClimateSettlesInAStableBalance(@ForAll HeatTransport.Coalbedo coalbedo, @ForAll Random random) {
        Result result = model.run(Map.of(
                "coalbedo",
                coalbedo.id(),
                "modes",
                2 + random.nextInt(12),
                "diffusion",
                random.nextInt(8) == 0 ? 0 : Math.exp(6 * random.nextDouble() - 4),
                "insolation",
                250 + 200 * random.nextDouble(),
                "initialMeanTemperature",
                100 * random.nextDouble() - 50,
                "branch",
                "concentration"));

        assertThat(result.summary().get("stable")).isEqualTo(true);
    }
}
