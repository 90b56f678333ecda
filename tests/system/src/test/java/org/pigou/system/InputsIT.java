package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;

/** Datasets and other runs, all the way to a worker. */
@ResourceLock(value = "shared", mode = ResourceAccessMode.READ)
class InputsIT {
    private final TrialStack stack = Stacks.shared();
    private final Api api = stack.api();

    @Test
    void aFileNamedOnTheCommandLineOrInARequestGivesWhatItsNumbersGiveInline(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("my scenarios.csv"),
                "Scenario;Variable;Unit;2020;2100\r\nlow;Emissions|CO2;Gt CO2/yr;40,5;−3\r\nhigh;Emissions|CO2;Gt CO2/yr;40,5;80\r\n");
        Path request = Files.writeString(
                folder.resolve("request.json"),
                "{\"model\": \"projection\", \"parameters\": {\"emissions\": {\"dataset\": \"my scenarios.csv\"}}}");
        JsonNode inline = api.run(
                        "projection",
                        Map.of(
                                "emissions",
                                Map.of("year", List.of(2020, 2100), "value", List.of(40.5, -3), "unit", "GtCO2")))
                .path("result");

        assertThat(inline).isNotEmpty();
        assertThat(stack.pigou("run", "projection", "emissions=" + file, "emissions.scenario=low", "--json")
                        .orThrow()
                        .json()
                        .path("result"))
                .isEqualTo(inline);
        assertThat(stack.pigou("run", request.toString(), "emissions.scenario=low", "--json")
                        .orThrow()
                        .json()
                        .path("result"))
                .isEqualTo(inline);
        assertThat(stack.pigou("upload", file.toString(), "decimal=comma")
                        .orThrow()
                        .out())
                .contains("2 rows, 5 columns");
    }

    @Test
    void aDatasetIsListedShownAndDeleted(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("rain.csv"), "place,rain\nOslo,763\nLima,-9\n");
        String id = api.upload(file, "?missing=-9");

        assertThat(stack.pigou("datasets", "--limit=1000").orThrow().out()).containsPattern(id + " .* 2 +2 ");
        assertThat(stack.pigou("datasets", "show", id).orThrow().out())
                .contains("2 rows, 2 columns", "rain   number", "Oslo    763\nLima\n");
        assertThat(stack.pigou("datasets", "delete", id, id)).satisfies(twice -> {
            assertThat(twice.out()).containsOnlyOnce(id + " is deleted");
            assertThat(twice.status()).isEqualTo(2);
        });
    }

    @Test
    void aProjectionFollowsTheEconomyThatItNames() {
        String economy = api.submit("dice", Map.of());

        JsonNode projected = api.run(
                "projection",
                Map.of(
                        "climate",
                        "dice-2023",
                        "emissions",
                        Map.of("run", economy),
                        "otherForcing",
                        Map.of("run", economy)));

        assertThat(projected.at("/result/summary/peakTemperature").asDouble())
                .isCloseTo(
                        api.ended(economy).at("/result/summary/peakTemperature").asDouble(), within(1e-9));
    }

    @Test
    void aRegressionFeedsTheSocialCostOfCarbonAndIsSetAsATable() {
        JsonNode run = stack.pigou(
                        "run",
                        Stacks.ROOT.resolve("examples/damages/social-cost.json").toString(),
                        "--json")
                .orThrow()
                .json();
        String regression =
                run.at("/ensemble/distributions/damageCoefficient/run").asText();
        double estimate =
                api.result(regression).at("/tables/coefficients/estimate/0").asDouble();
        // The cost rises with the coefficient, so the median cost is that of the median coefficient.
        double central = api.run("dice", Map.of("damageCoefficient", -estimate))
                .at("/result/summary/socialCostOfCarbon")
                .asDouble();
        JsonNode quantiles = run.at("/result/tables/quantiles");
        assertThat(quantiles.at("/p50/0").asDouble()).isCloseTo(central, within(0.3));
        assertThat(quantiles.at("/p95/0").asDouble()).isGreaterThan(1.1 * central);

        assertThat(stack.pigou("table", regression, regression, "--format=latex")
                        .orThrow()
                        .out())
                .contains("{lcc}", "country fixed effects & Yes & Yes");
        assertThat(api.send(api.request(
                                "/v1/regression-table?run=" + run.path("id").asText()))
                        .body())
                .contains("has no table coefficients");
        assertThatThrownBy(() -> api.submit("regression", Map.of()))
                .hasMessageContainingAll("#/parameters/dataset", "#/parameters/formula");
    }

    @Test
    void aPriceOfCarbonBecomesAPriceOfCarbonDioxide() {
        String rice = api.submit("rice", Map.of());
        JsonNode dice = api.run(
                "dice",
                Map.of("policy", "prescribed", "carbonPrice", Map.of("run", rice, "summary", "socialCostOfCarbon")));

        double perTonneOfCarbon =
                api.result(rice).at("/summary/socialCostOfCarbon").asDouble();
        assertThat(dice.at("/result/tables/path/carbonPrice/0").asDouble())
                .isCloseTo(perTonneOfCarbon * 12.011 / 44.009, within(1e-9));
        assertThat(dice.at("/result/warnings/0").asText())
                .contains("carbonPrice", "2005 US$/tC.", "2019 US$/tCO₂", "converted");
    }

    @Test
    void drawsAndEstimatesFromThemKeepTheirUnits() {
        Map<String, ?> sensitivity = Map.of("climateSensitivity", Map.of("type", "uniform", "min", 3, "max", 3.01));
        String rice = api.submit(Map.of(
                "model",
                "rice",
                "ensemble",
                Map.of("draws", 20, "years", List.of(2005), "distributions", sensitivity)));
        String draws = api.result(rice).at("/summary/dataset").asText();
        String mean = api.submit("regression", Map.of("dataset", draws, "formula", "socialCostOfCarbon ~ 1"));
        double perTonneOfCarbon =
                api.result(mean).at("/tables/coefficients/estimate/0").asDouble();

        for (Map<String, ?> price : List.of(
                Map.of("type", "empirical", "dataset", draws, "column", "socialCostOfCarbon"),
                Map.of("type", "estimate", "run", mean, "term", "(Intercept)"))) {
            JsonNode dice = api.ended(api.submit(Map.of(
                    "model",
                    "dice",
                    "parameters",
                    Map.of("policy", "prescribed"),
                    "ensemble",
                    Map.of("draw", 0, "distributions", Map.of("carbonPrice", price)))));
            assertThat(dice.at("/parameters/carbonPrice").asDouble())
                    .isCloseTo(perTonneOfCarbon * 12.011 / 44.009, withinPercentage(1));
            assertThat(dice.at("/result/warnings/0").asText()).contains("2005 US$/tC.", "2019 US$/tCO₂", "converted");
        }
    }

    @Test
    void growthFittedByTheYearIsDrawnByTheDecade() {
        String population = api.upload(Stacks.ROOT.resolve("examples/growth-curve/population.csv"));
        Function<Integer, JsonNode> rice = periodLength -> {
            String curve = api.submit(
                    "growth-curve",
                    Map.of("dataset", population, "time", "year", "value", "population", "periodLength", periodLength));
            Map<String, ?> growth = Map.of("type", "estimate", "run", curve, "term", "growthRate");
            return api.ended(api.submit(Map.of(
                    "model",
                    "rice",
                    "ensemble",
                    Map.of("draw", 0, "distributions", Map.of("liPopulationGrowth", growth)))));
        };
        JsonNode yearly = rice.apply(1);
        JsonNode byDecade = rice.apply(10);

        assertThat(yearly.at("/parameters/liPopulationGrowth").asDouble())
                .isCloseTo(byDecade.at("/parameters/liPopulationGrowth").asDouble(), within(1e-8));
        assertThat(yearly.at("/result/warnings/0").asText()).contains("a decade", "factor of 10.");
        assertThat(byDecade.at("/result/warnings")).isEmpty();
    }

    @Test
    void choicesThatClashFailOnlyTheirOwnPointsOfAChainedSweep() {
        Map<String, String> sensitivity =
                Map.of("run", api.submit("projection", Map.of()), "summary", "equilibriumSensitivity");
        JsonNode sweep = api.result(Map.of(
                "model",
                "dice",
                "parameters",
                Map.of("biosphere", "thesis", "climateSensitivity", sensitivity),
                "sweep",
                Map.of("vintage", List.of("2007", "2023"))));

        assertThat(sweep.at("/summary/failedPoints").asInt()).isEqualTo(1);
        assertThat(sweep.at("/warnings/0").asText()).contains("climateSensitivity", "K and °C");
    }
}
