package org.pigou.economy.rice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pigou.batch.Batch;
import org.pigou.batch.BatchRequest;
import org.pigou.dataset.Inputs;
import org.pigou.economy.Requests;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.model.Table;

/** Reference figures are those of a second implementation. */
class CoalitionTest {
    private static final Rice RICE = new Rice();
    private static final List<String> ALL =
            Arrays.stream(Region.values()).map(Region::name).toList();
    private static final int EUR = ALL.indexOf("EUR");

    private static Result coalition(List<String> members) {
        return RICE.run(Map.of("policy", "coalition", "coalition", members));
    }

    private static double[] ofRegion(Result result, String column, int region) {
        double[] values = result.table("regions").numbers(column);
        return IntStream.range(0, values.length / 8)
                .mapToDouble(t -> values[8 * t + region])
                .toArray();
    }

    @Test
    void theCoalitionOfAllIsTheOptimumAndEveryRegionGainsByLeavingIt() {
        Result all = coalition(ALL);
        Result optimum = RICE.run(Map.of("policy", "optimal"));

        assertThat(all.table("regions").numbers("carbonTax"))
                .containsExactly(optimum.table("regions").numbers("carbonTax"), within(1e-3));
        assertThat(all.number("warming2105")).isCloseTo(optimum.number("warming2105"), within(1e-7));
        assertThat(Arrays.stream(all.table("welfare").numbers("gainFromSwitching")))
                .allMatch(gain -> gain > 0);
        assertThat(all.table("welfare").numbers("gain")[0]).isCloseTo(0.00418426, within(1e-8));
        assertThat(all.number("stable")).isZero();
    }

    @Test
    void withNoMembersEachRegionTaxesItsOwnDamage() {
        Result nash = RICE.run(Map.of("policy", "coalition"));
        Table regions = nash.table("regions");

        assertThat(regions.numbers("carbonTax")).containsExactly(regions.numbers("socialCostOfCarbon"));
        assertThat(nash.number("warming2105")).isCloseTo(5.1572229, within(1e-6));
        assertThat(nash.table("path").numbers("carbonTax")[5]).isCloseTo(53.495058, within(1e-5));
        assertThat(nash.table("welfare").numbers("gainFromSwitching")).containsOnly(0);
        assertThat(coalition(List.of("CHI")).number("warming2105")).isCloseTo(5.1572229, within(1e-6));
    }

    /** The cost of extraction is flat here, since a region that could move the price of fuel would gain by doing so. */
    @Test
    void noRegionGainsByLeavingItsNashTaxes() {
        Map<String, Object> request =
                new HashMap<>(Map.of("policy", "coalition", "extractionCostRise", 0, "reportUntil", 2395));
        Result nash = RICE.run(request);
        request.put("policy", "prescribed");
        for (Region region : Region.values()) {
            request.put(region.parameter("CarbonTax"), scaledTaxes(nash, region, 1));
        }
        double[] welfare = nash.table("welfare").numbers("welfare");

        assertThat(RICE.run(request).table("welfare").numbers("welfare")).containsExactly(welfare, within(1e-5));
        for (Region region : Region.values()) {
            for (double factor : new double[] {0.8, 1.2}) {
                Map<String, Object> deviation = new HashMap<>(request);
                deviation.put(region.parameter("CarbonTax"), scaledTaxes(nash, region, factor));
                int r = ALL.indexOf(region.name());

                assertThat(RICE.run(deviation).table("welfare").numbers("welfare")[r])
                        .as("%s × %s", region, factor)
                        .isLessThan(welfare[r]);
            }
        }
    }

    private static List<Double> scaledTaxes(Result result, Region region, double factor) {
        return Arrays.stream(ofRegion(result, "carbonTax", ALL.indexOf(region.name())))
                .map(tax -> factor * tax)
                .boxed()
                .toList();
    }

    @Test
    void theGainFromSwitchingIsThatOfTheNeighbouringCoalition() {
        Table rich = coalition(List.of("USA", "EUR", "OHI")).table("welfare");
        Table withoutEurope = coalition(List.of("OHI", "USA")).table("welfare");

        assertThat(rich.numbers("member")).containsExactly(1, 1, 1, 0, 0, 0, 0, 0);
        assertThat(rich.numbers("gainFromSwitching")[EUR])
                .isCloseTo(0.000209373, within(1e-9))
                .isCloseTo(
                        (1 + withoutEurope.numbers("gain")[EUR]) / (1 + rich.numbers("gain")[EUR]) - 1, within(1e-10));
    }

    @Test
    void withoutDamagesNobodyGainsAndAnyCoalitionIsStable() {
        Map<String, Object> request = new HashMap<>(Map.of("policy", "coalition", "coalition", List.of("USA", "LI")));
        for (Region region : Region.values()) {
            request.put(region.parameter("DamageLinear"), 0);
            request.put(region.parameter("DamageQuadratic"), 0);
        }

        assertThat(RICE.run(request).number("stable")).isOne();
    }

    @Test
    void europesCutLeaksOnlyThroughCheaperFuel() {
        Map<String, Object> request =
                new HashMap<>(Map.of("policy", "prescribed", "eurCarbonTax", List.of(50, 150, 300)));
        Result result = RICE.run(request);
        request.put("extractionCostRise", 0);

        assertThat(result.number("leakage")).isCloseTo(0.572563, within(1e-6));
        assertThat(ofRegion(result, "carbonTax", EUR))
                .startsWith(50, 150, 300, 300)
                .endsWith(300);
        assertThat(result.table("path").numbers("carbonTax")[5]).isCloseTo(6.917584, within(1e-6));
        assertThat(result.table("welfare").numbers("gain")[EUR]).isCloseTo(-0.00255842, within(1e-8));
        assertThat(RICE.run(request).number("leakage")).isBetween(0.0, 0.03);
    }

    @Test
    void leakageNeedsRegionsOnBothSidesAndACut() {
        Map<String, Object> everywhere = new HashMap<>(Map.of("policy", "prescribed"));
        Result nowhere = RICE.run(everywhere);
        Arrays.stream(Region.values()).forEach(region -> everywhere.put(region.parameter("CarbonTax"), 10_000));
        List<Integer> late =
                IntStream.range(0, 13).mapToObj(t -> t < 12 ? 0 : 500).toList();

        assertThat(nowhere.summary()).containsEntry("leakage", null);
        assertThat(nowhere.warnings()).anyMatch(warning -> warning.contains("No region is taxed"));
        assertThat(RICE.run(Map.of("policy", "prescribed", "eurCarbonTax", 1e-7))
                        .summary())
                .containsEntry("leakage", null);
        assertThat(RICE.run(Map.of("policy", "prescribed", "eurCarbonTax", 0.01))
                        .number("leakage"))
                .isCloseTo(
                        RICE.run(Map.of("policy", "prescribed", "eurCarbonTax", 1))
                                .number("leakage"),
                        within(2e-3));
        assertThat(RICE.run(everywhere).summary()).containsEntry("leakage", null);
        assertThat(RICE.run(Map.of("policy", "prescribed", "chiCarbonTax", late))
                        .warnings())
                .anyMatch(warning -> warning.contains("no share of a cut"));
    }

    @Test
    void whatBelongsToAnotherPolicyIsRefused() {
        assertThatThrownBy(() -> RICE.run(Map.of("eurCarbonTax", 50)))
                .hasMessageContainingAll("eurCarbonTax", "baseline");
        assertThatThrownBy(() -> RICE.run(Map.of("policy", "prescribed", "coalition", List.of())))
                .hasMessageContainingAll("coalition", "prescribed");
        assertThatThrownBy(() -> coalition(List.of("USA", "EU"))).hasMessageContainingAll("coalition", "EUR");
        assertThatThrownBy(() -> coalition(List.of("USA", "USA"))).hasMessageContainingAll("USA", "more than once");
    }

    @Test
    void anEnsembleGivesTheChanceThatACoalitionIsStable() {
        Table quantiles = new Batch(
                        RICE,
                        Map.of("policy", "coalition", "coalition", List.of("CHI", "LI")),
                        new BatchRequest(
                                BatchRequest.Kind.ENSEMBLE,
                                Map.of("draws", 20, "preset", "thesis", "outputs", Map.of("welfare", List.of("gain")))),
                        Inputs.NONE,
                        Monitor.NONE)
                .run(Monitor.NONE)
                .table("quantiles");

        assertThat((String[]) quantiles.columns().get("variable")).contains("stable", "gain");
        assertThat(quantiles.numbers("draws")).containsOnly(20);
    }

    @Test
    void bothPoliciesSolveAcrossTheSchema() {
        Random random = new Random(7);
        long solved = IntStream.range(0, 120)
                .mapToObj(i -> Requests.draw(
                        RICE,
                        i % 2 == 0
                                ? Map.of("policy", "prescribed")
                                : Map.of(
                                        "policy",
                                        "coalition",
                                        "coalition",
                                        ALL.stream()
                                                .filter(region -> random.nextBoolean())
                                                .toList()),
                        name -> name.endsWith("CarbonTax") || !name.matches("(usa|eur|ohi|ree|mi|lmi|chi|li)[A-Z].*")
                                ? 0.5
                                : 0.03,
                        random))
                .filter(request -> Requests.solvesOrExplains(
                        RICE,
                        request,
                        result -> assertThat(result.table("welfare").rows()).isEqualTo(8)))
                .count();

        assertThat(solved).isGreaterThan(90);
    }
}
