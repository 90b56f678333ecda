package org.pigou.economy.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.climate.latitude.Legendre;
import org.pigou.economy.Requests;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.model.Table;

class SpatialTaxTest {
    private static final SpatialTax MODEL = new SpatialTax();
    private static final int BANDS = 12;
    private static final List<Map<String, Object>> REGIMES = List.of(
            Map.of("transfers", true),
            Map.of("transfers", false),
            Map.of("transfers", false, "welfareWeights", "negishi"));

    private static double[] inPeriod(Result result, String column, int t) {
        return Arrays.copyOfRange(result.table("bands").numbers(column), BANDS * t, BANDS * (t + 1));
    }

    private static double range(double[] values) {
        DoubleSummaryStatistics statistics = Arrays.stream(values).summaryStatistics();
        return statistics.getMax() - statistics.getMin();
    }

    /** Eq. 36 with equal weights, simulated from fuel and capital alone, with none of the planner's conditions. */
    private static double welfare(WorldEconomy economy, double[][] fuel, double[][] capital) {
        SpatialParameters.Production production = economy.parameters.production();
        double[] total = IntStream.range(0, economy.periods)
                .mapToDouble(t -> Arrays.stream(fuel).mapToDouble(own -> own[t]).sum())
                .toArray();
        double[] laggedLogCarbon = economy.climate.laggedLogCarbon(economy.climate.carbon(total));
        double welfare = 0;
        for (Band band : economy.bands) {
            for (int t = 0, i = band.index(); t < economy.periods; t++) {
                double damageFactor = 1
                        - economy.parameters
                                .damage()
                                .share(
                                        Legendre.sine(band.latitude()),
                                        economy.climate.response(i) * laggedLogCarbon[t]);
                double output = damageFactor
                        * Math.exp(band.logScale(production, t))
                        * Math.pow(capital[i][t], 0.3)
                        * Math.pow(fuel[i][t], 0.03);
                double population = economy.budget(band).population(t);
                welfare -= Math.pow(1.015, -10 * t)
                        * population
                        * population
                        / (output + (Math.pow(0.9, 10) * capital[i][t] - capital[i][t + 1]) / 10);
                // With η = 2, u(c/c̄) is 1 − c̄/c, so the sum above is W/c̄ less a constant.
                welfare -= Math.pow(1.015, -10 * t)
                        * population
                        * economy.parameters.utilityDamageCoefficient()
                        * (1 - 0.85 * Math.pow(Legendre.sine(band.latitude()), 2))
                        * Math.pow(economy.climate.response(i) * laggedLogCarbon[t], 2)
                        / (61.1 / 6514);
            }
        }
        return welfare;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.04})
    void noShiftOfFuelOrCapitalImprovesThePlan(double utilityDamage) {
        SpatialParameters parameters = MODEL.resolve(Map.of(
                "transfers",
                false,
                "periods",
                8,
                "damageCoefficient",
                0.03,
                "heatCapacity",
                40,
                "utilityDamageCoefficient",
                utilityDamage));
        BandClimate climate = new BandClimate(parameters, parameters.transport(), Monitor.NONE);
        WorldEconomy economy =
                Plan.solve(parameters, Band.calibrate(parameters, climate), climate, Monitor.NONE).economy;
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            int[] picks = random.ints(4, 0, 8).toArray();
            DoubleUnaryOperator shifted = size -> {
                double[][] fuel = economy.budgets.stream()
                        .map(budget ->
                                IntStream.range(0, 8).mapToDouble(budget::fuel).toArray())
                        .toArray(double[][]::new);
                double[][] capital = economy.budgets.stream()
                        .map(budget -> IntStream.range(0, 9)
                                .mapToDouble(budget::capital)
                                .toArray())
                        .toArray(double[][]::new);
                fuel[picks[0] + 1][picks[1]] += size;
                fuel[9 + picks[2] % 2][picks[3]] -= size;
                capital[picks[2] + 1][1 + picks[3] % 7] += size;
                return welfare(economy, fuel, capital);
            };
            double slope = shifted.applyAsDouble(1e-5) - shifted.applyAsDouble(-1e-5);
            double curvature =
                    shifted.applyAsDouble(1e-5) + shifted.applyAsDouble(-1e-5) - 2 * shifted.applyAsDouble(0);

            assertThat(Math.abs(slope)).isLessThan(-0.05 * curvature);
        }
        assertThat(10 * Arrays.stream(economy.fuel()).sum()).isCloseTo(400, within(1e-6));
    }

    @Test
    void theMarketRepeatsThePlanUnderItsTaxesAndNotWithout() {
        for (Map<String, Object> regime : REGIMES) {
            assertThat(MODEL.run(regime).number("equilibriumGap")).isLessThan(1e-7);
        }
        SpatialParameters parameters = MODEL.resolve(Map.of());
        BandClimate climate = new BandClimate(parameters, parameters.transport(), Monitor.NONE);
        WorldEconomy untaxed = FuelMarket.solve(
                parameters, Band.calibrate(parameters, climate), climate, new double[1][40], Monitor.NONE);

        assertThat(untaxed.fuel()[0])
                .isGreaterThan(1.01 * MODEL.run(Map.of()).table("path").numbers("emissions")[0]);
        assertThat(MODEL.run(Map.of("policy", "laissez-faire")).table("path").numbers("emissions"))
                .containsExactly(untaxed.fuel(), within(1e-7));
    }

    /** From maximising welfare directly, and for laissez-faire from an independent solver. */
    @ParameterizedTest
    @CsvSource({
        "0, optimal, 0, 10.745741, 55.295122, 28.901851",
        "0, optimal, 0.002, 17.454898, 51.132545, 27.796210",
        "1, optimal, 0.002, 20.816905, 72.651402, 28.316931",
        "2, optimal, 0.002, 21.746632, 48.543473, 27.102330",
        "0, laissez-faire, 0, 0, 61.622227, 31.040676"
    })
    void threeBandsGiveTheReferenceFigures(
            int regime, String policy, double utilityDamage, double tax, double price, double emissions) {
        Map<String, Object> request = new HashMap<>(REGIMES.get(regime));
        request.putAll(Map.of(
                "policy",
                policy,
                "utilityDamageCoefficient",
                utilityDamage,
                "periods",
                8,
                "reserve",
                1200,
                "bandEdges",
                List.of(-40, 10, 35, 70),
                "populationShares",
                List.of(30, 50, 20),
                "outputShares",
                List.of(12, 38, 50)));
        Result result = MODEL.run(request);

        assertThat(result.number("carbonTax")).isCloseTo(tax, within(1e-4));
        assertThat(result.number("fuelPrice")).isCloseTo(price, within(1e-4));
        assertThat(result.table("path").numbers("emissions")[0]).isCloseTo(emissions, within(1e-4));
    }

    @Test
    void laissezFaireHasNoTaxAndNeedsTransfers() {
        Result result = MODEL.run(Map.of("policy", "laissez-faire", "utilityDamageCoefficient", 0.01));

        for (String column : List.of("carbonTax", "unitTax", "profitTax", "taxBias")) {
            assertThat(result.table("bands").numbers(column)).containsOnly(0);
        }
        assertThat(result.warnings()).singleElement().asString().startsWith("utilityDamageCoefficient has no effect");
        assertThatThrownBy(() -> MODEL.run(Map.of("policy", "laissez-faire", "transfers", false)))
                .hasMessageContainingAll("policy", "transfers");
    }

    @Test
    void aReserveThatIsBurntAtTheEndWarnsOfTheHorizon() {
        assertThat(MODEL.run(Map.of()).warnings()).isEmpty();
        assertThat(MODEL.run(Map.of("reserve", 10_000, "periods", 8, "damageCoefficient", 0.03))
                        .warnings())
                .anyMatch(warning -> warning.contains("horizon"));
    }

    @Test
    void transfersOrNegishiWeightsGiveOneTaxAndEqualWeightsALowerOneWherePeopleArePoorer() {
        Result negishi = MODEL.run(REGIMES.get(2));
        Result equal = MODEL.run(REGIMES.get(1));
        for (int t = 0; t < 30; t++) {
            double[] consumption = inPeriod(equal, "consumptionPerPerson", t);
            double[] taxes = inPeriod(equal, "unitTax", t);

            assertThat(range(inPeriod(negishi, "unitTax", t))).isZero();
            assertThat(IntStream.range(0, BANDS)
                            .boxed()
                            .sorted(Comparator.comparingDouble(i -> consumption[i]))
                            .mapToDouble(i -> taxes[i])
                            .toArray())
                    .isSorted();
            assertThat(Arrays.stream(taxes).min().orElseThrow()).isNegative();
            assertThat(Arrays.stream(inPeriod(equal, "carbonTax", t)).min().orElseThrow())
                    .isPositive();
        }
        assertThat(range(inPeriod(negishi, "welfareWeight", 0))).isGreaterThan(1);
        assertThat(range(inPeriod(MODEL.run(REGIMES.get(0)), "consumptionPerPerson", 3)))
                .isZero();
    }

    @Test
    void asDiffusionGrowsTheTemperatureFlattensAndIgnoringItCostsLess() {
        List<Result> results = Stream.of(1e6, 10.0, 0.649, 0.2)
                .map(diffusion -> MODEL.run(Map.of("diffusion", diffusion)))
                .toList();

        assertThat(results.stream()
                        .map(result -> range(inPeriod(result, "temperature", 5)))
                        .toList())
                .isSorted();
        assertThat(results.stream().map(result -> result.number("outputBias")).toList())
                .isSorted();
        assertThat(results.get(0).number("taxBias")).isLessThan(1e-5);
        assertThat(results.get(2).number("taxBias")).isGreaterThan(0.1);
    }

    /** Propositions 3 and 4, as read off the default path. */
    @Test
    void theTaxGrowsMoreSlowlyThanTheInterestRateSoTheProfitTaxFalls() {
        Table path = MODEL.run(Map.of()).table("path");
        for (int t = 0; t < 38; t++) {
            assertThat(path.numbers("taxGrowth")[t]).isLessThan(path.numbers("interestRate")[t]);
            assertThat(path.numbers("profitTax")[t + 1]).isLessThan(path.numbers("profitTax")[t]);
        }
    }

    @Test
    void usersBringTheirOwnBands() {
        assertThatThrownBy(() -> MODEL.run(Map.of("bandEdges", List.of(0, 30, 90))))
                .hasMessageContainingAll("populationShares", "outputShares", "2 bands");
        assertThat(MODEL.run(Map.of(
                                "bandEdges",
                                List.of(0, 30, 90),
                                "populationShares",
                                List.of(3, 1),
                                "outputShares",
                                List.of(1, 3)))
                        .table("bands")
                        .rows())
                .isEqualTo(80);
    }

    @Test
    void itSolvesAcrossItsSchema() {
        Random random = new Random(4);
        for (int i = 0; i < 60; i++) {
            assertThat(Requests.solvesOrExplains(
                            MODEL,
                            Requests.draw(MODEL, REGIMES.get(i % 3), name -> 0.5, random),
                            result ->
                                    assertThat(result.number("equilibriumGap")).isLessThan(1e-5)))
                    .isTrue();
        }
    }
}
