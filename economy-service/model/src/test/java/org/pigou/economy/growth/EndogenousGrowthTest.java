package org.pigou.economy.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.economy.Requests;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.numerics.Ode;
import org.pigou.numerics.SaddlePath;

class EndogenousGrowthTest {
    private static final EndogenousGrowth MODEL = new EndogenousGrowth();
    private static final Map<String, Object> PLANNER = Map.of("regime", "social-optimum");

    private static Map<String, Object> setting(double pollution, double utilityDamage, double outputDamage) {
        return new HashMap<>(Map.of(
                "pollutionIndex",
                pollution,
                "utilityDamageScale",
                utilityDamage,
                "utilityDamageExponent",
                utilityDamage,
                "outputDamageScale",
                outputDamage,
                "outputDamageExponent",
                outputDamage));
    }

    /** Tables 1 to 4: welfare in each one's six rows. */
    @ParameterizedTest
    @CsvSource({
        "1.65e-3, 0.05, 0.025, 0.005, 548.4267 96.0148 546.4721 96.0572 542.2684 96.0557",
        "1.65e-3, 0.05, 0.05, 0.005, 510.0262 95.6984 524.5288 95.8829 529.777 95.9573",
        "1.65e-4, 0.05, 0.025, 0.0005, 574.2773 96.2028 583.0303 96.3169 587.0428 96.3722",
        "1.65e-3, 0.1, 0.025, 0.005, 540.1017 95.6688 541.2841 95.8472 539.1154 95.9293"
    })
    void welfareIsAsPrinted(
            double pollution, double utilityDamage, double outputDamage, double taxStep, String printed) {
        Map<String, Object> request = setting(pollution, utilityDamage, outputDamage);
        double[] expected = Pattern.compile(" ")
                .splitAsStream(printed)
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (int row = 0; row < 6; row++) {
            request.putAll(Map.of(
                    "emissionTaxRatio",
                    taxStep * (1 + Math.floorDiv(row, 2)),
                    "marginalUtilityElasticity",
                    1 + row % 2));

            assertThat(MODEL.run(request).number("welfare")).isCloseTo(expected[row], within(1e-4));
        }
    }

    /** Tables 5 to 7, whose eigenvalues are 0.005 ± these. */
    @ParameterizedTest
    @CsvSource({
        "1.65e-3, 0.05, 0.025, 291.1, 6.84149",
        "1.65e-3, 0.05, 0.05, 289.3, 6.71623",
        "1.65e-3, 0.1, 0.025, 290.7, 6.81329",
        "1.65e-3, 0.1, 0.05, 289.2, 6.71187",
        "1.65e-4, 0.05, 0.025, 288.8, 6.67527",
        "1.65e-4, 0.05, 0.05, 288.5, 6.6432"
    })
    void theSocialOptimumIsAsPrinted(
            double pollution, double utilityDamage, double outputDamage, double temperature, double eigenvalue) {
        Map<String, Object> request = setting(pollution, utilityDamage, outputDamage);
        request.putAll(Map.of("regime", "social-optimum", "heatCapacity", 0.1497));
        Result result = MODEL.run(request);

        assertThat(result.number("temperature")).isCloseTo(temperature, within(0.05));
        assertThat(result.table("eigenvalues").numbers("real")[3] - 0.005).isCloseTo(eigenvalue, within(1e-5));
    }

    @Test
    void withThePhysicalHeatCapacityTheApproachOscillates() {
        assertThat(MODEL.run(PLANNER).table("eigenvalues").numbers("imaginary"))
                .containsExactly(new double[] {-0.027473, 0.027473, -0.027473, 0.027473}, within(1e-6));
    }

    @Test
    void theJacobiansAreExactAndThePathsObeyTheirEquations() {
        GrowthParameters market = MODEL.resolve(Map.of("marginalUtilityElasticity", 2.5));
        for (Economy economy : List.of(new Planner(MODEL.resolve(PLANNER)), new Market(market, market.taxes()))) {
            SaddlePath path = SaddlePath.from(
                    economy.parameters.initialClimate(),
                    economy,
                    economy.steadyStates().get(0),
                    20,
                    Monitor.NONE);
            double[] y = path.at(0);
            for (int j = 0; j < y.length; j++) {
                double[] up = y.clone();
                double[] down = y.clone();
                up[j] += 1e-5;
                down[j] -= 1e-5;
                for (int i = 0; i < y.length; i++) {
                    assertThat(economy.jacobian(y)[i][j])
                            .isCloseTo((economy.rates(up)[i] - economy.rates(down)[i]) / 2e-5, within(1e-8));
                }
            }
            assertThat(Ode.solve(
                            (time, state, rates) -> System.arraycopy(economy.rates(state), 0, rates, 0, rates.length),
                            y,
                            0,
                            10))
                    .containsExactly(path.at(10), within(1e-7));
        }
    }

    /** The Hamiltonian gives welfare only on an optimal path. */
    @Test
    void utilityAlongThePlannersPathAddsUpToItsWelfare() {
        Map<String, Object> request = Map.of("regime", "social-optimum", "timePreference", 0.06, "years", 1000);
        Result result = MODEL.run(request);
        double[] consumption = result.table("path").numbers("logConsumption");
        double[] temperature = result.table("path").numbers("temperature");
        DamageFactor damage = MODEL.resolve(request).utilityDamage();
        double simpson = IntStream.rangeClosed(0, 1000)
                .mapToDouble(t -> (t % 1000 == 0 ? 1 : t % 2 == 1 ? 4 : 2)
                        / 3.0
                        * Math.exp(-0.04 * t)
                        * (consumption[t] + Math.log(damage.value(temperature[t]))))
                .sum();

        assertThat(result.number("transitionWelfare")).isCloseTo(simpson, within(1e-4));
    }

    @Test
    void theReportedTaxesDecentraliseTheOptimum() {
        Result plan = MODEL.run(PLANNER);
        Result market = MODEL.run(Map.of(
                "emissionTaxRatio",
                plan.number("emissionTaxRatio"),
                "outputTaxRate",
                plan.number("outputTaxRate"),
                "taxesRebated",
                true));

        for (String name : List.of("temperature", "growthRate", "abatementRatio", "consumptionRatio", "welfare")) {
            assertThat(market.number(name)).as(name).isCloseTo(plan.number(name), withinPercentage(1e-8));
        }
    }

    @Test
    void theBestTaxRatiosBeatTheirNeighboursAndEndTheDoubleDividend() {
        Function<Double, Result> under =
                ratio -> MODEL.run(Map.of("emissionTaxRatio", ratio, "marginalUtilityElasticity", 2));
        double forGrowth = under.apply(0.01).number("growthMaximisingTaxRatio");
        double forWelfare = under.apply(0.01).number("welfareMaximisingTaxRatio");

        for (double factor : new double[] {0.999, 1.001}) {
            assertThat(under.apply(factor * forGrowth).number("growthRate"))
                    .isLessThan(under.apply(forGrowth).number("growthRate"));
            assertThat(under.apply(factor * forWelfare).number("welfare"))
                    .isLessThan(under.apply(forWelfare).number("welfare"));
            assertThat(under.apply(factor * forGrowth).summary()).containsEntry("doubleDividend", factor < 1);
        }
        assertThat(MODEL.run(Map.of("outputDamageScale", 0)).summary()).containsEntry("growthMaximisingTaxRatio", null);
    }

    @Test
    void itSaysWhenThereAreSeveralSteadyStatesOrNone() {
        Random random = new Random(2);
        Result several = Stream.generate(() -> Requests.draw(
                        MODEL,
                        Map.of("regime", "social-optimum", "emissionElasticity", 20),
                        name -> name.matches("pollution.*|.*Damage.*") ? 1 : 0,
                        random))
                .limit(300)
                .filter(request ->
                        (Double) request.get("outputDamageScale") * (Double) request.get("outputDamageExponent") > 0)
                .filter(request ->
                        new Planner(MODEL.resolve(request)).steadyStates().size() > 1)
                .map(MODEL::run)
                .findFirst()
                .orElseThrow();

        assertThat(several.warnings()).anyMatch(warning -> warning.contains("3 steady states"));
        assertThat((boolean[]) several.table("steadyStates").columns().get("saddle"))
                .containsExactly(true, false, true);
        assertThatThrownBy(() ->
                        MODEL.run(Map.of("regime", "social-optimum", "outputDamageScale", 0, "utilityDamageScale", 0)))
                .hasMessageContaining("no balanced growth path");
        assertThatThrownBy(() -> MODEL.run(Map.of(
                        "regime",
                        "social-optimum",
                        "initialConcentration",
                        0.5,
                        "feedbackFactor",
                        5,
                        "heatCapacity",
                        0.5)))
                .hasMessageContaining("colder than the planner wants");
        assertThatThrownBy(() -> MODEL.run(Map.of("marginalUtilityElasticity", 0.5)))
                .hasMessageContaining("Welfare is unbounded");
    }

    @Test
    void itSolvesAcrossItsSchema() {
        Random random = new Random(4);
        long solved = IntStream.range(0, 300)
                .mapToObj(i -> Requests.draw(
                        MODEL,
                        i % 2 == 0 ? Map.of() : Map.of("regime", "social-optimum", "marginalUtilityElasticity", 1),
                        name -> 0.15,
                        random))
                .filter(request -> Requests.solvesOrExplains(
                        MODEL,
                        request,
                        result -> assertThat(result.number("consumptionRatio")).isPositive()))
                .count();

        assertThat(solved).isGreaterThan(200);
    }
}
