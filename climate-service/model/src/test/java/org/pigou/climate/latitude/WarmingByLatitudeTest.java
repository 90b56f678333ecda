package org.pigou.climate.latitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.model.Result;
import org.pigou.model.Table;

class WarmingByLatitudeTest {
    private static final LatitudeEnergyBalance MODEL = new LatitudeEnergyBalance();
    private static final int POLE = 18;

    /** The paper's figure 2 has 0.8 °C at the equator, and 1.7 °C at the poles. */
    @Test
    void theAnomalyIsTheWarmingSinceTheBenchmarkAndThatObservedBefore() {
        double[] warming = MODEL.run(Map.of(
                        "forcingWeight",
                        1.4,
                        "concentrationRatio",
                        1.4237,
                        "benchmarkRatio",
                        1.178,
                        "priorWarming",
                        List.of(0.12, 0.28, 0.43, 1.01)))
                .table("latitudes")
                .numbers("warming");

        assertThat(warming[0]).isCloseTo(0.7989059, within(1e-7));
        assertThat(warming[POLE]).isCloseTo(1.6889059, within(1e-7));
    }

    @Test
    void aBandThatSpansZonesWeighsTheirDamagesByArea() {
        Result result = MODEL.run(Map.of(
                "priorWarming",
                List.of(0, 10, 0, 0),
                "damageCoefficient",
                0.01,
                "polarRelief",
                0,
                "bandEdges",
                List.of(-50, 30)));
        double hotArea = Legendre.sine(44) + Legendre.sine(30) - 2 * Legendre.sine(24);

        assertThat(result.table("bands").numbers("damageFraction")[0])
                .isCloseTo(0.5 * hotArea / (Legendre.sine(30) + Legendre.sine(50)), within(1e-13));
        assertThat(result.warnings()).isEmpty();
        assertThat(new Anomaly(1, List.of(1.0, 2.0, 3.0, 4.0)).priorWarmingAt(Legendre.sine(-44)))
                .isEqualTo(3);
    }

    @Test
    void polarForcingHasItsClosedFormInEquilibriumAndAtTheEndOfAPath() {
        Result result = MODEL.run(Map.of("polarForcing", 1.5, "concentrationRatio", 2, "years", 500));
        double atPole = 5.35 * (1 / 2.09 + 1.5 / (2.09 + 6 * 0.649));

        assertThat(result.table("latitudes").numbers("temperatureResponse")[POLE])
                .isCloseTo(atPole, within(1e-12));
        assertThat(result.table("latitudes").numbers("warming")[POLE]).isCloseTo(atPole * Math.log(2), within(1e-12));
        assertThat(result.table("path").numbers("poleTemperature")[500])
                .isCloseTo(result.number("poleTemperature"), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ice-line", "smooth"})
    void aPointOfTheBranchIsAnEquilibriumUnderPolarForcing(String coalbedo) {
        Table branch = MODEL.run(Map.of("coalbedo", coalbedo, "polarForcing", 1.5, "branch", "concentration"))
                .table("branch");
        double[] stable = branch.numbers("stable");
        int row = IntStream.range(0, branch.rows())
                .filter(i -> stable[i] == 1)
                .skip(10)
                .findFirst()
                .orElseThrow();
        Result settled = MODEL.run(Map.of(
                "coalbedo",
                coalbedo,
                "polarForcing",
                1.5,
                "concentrationRatio",
                branch.numbers("concentrationRatio")[row],
                "initialMeanTemperature",
                branch.numbers("globalMeanTemperature")[row] + 0.5,
                "initialContrast",
                branch.numbers("equatorTemperature")[row] - branch.numbers("poleTemperature")[row]));

        assertThat(branch.numbers("concentrationRatio")[row]).isNotCloseTo(1, within(0.05));
        assertThat(settled.number("iceLineLatitude")).isCloseTo(branch.numbers("iceLineLatitude")[row], within(1e-5));
    }
}
