package org.pigou.economy.socialcost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pigou.economy.Uploads.series;
import static org.pigou.economy.Uploads.with;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.batch.Batch;
import org.pigou.batch.BatchRequest;
import org.pigou.draw.Prior;
import org.pigou.economy.Uploads;
import org.pigou.economy.dice.Dice;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

class SocialCostTest {
    private static final Map<String, Object> STEADY = Map.of(
            "endYear",
            2119,
            "gdp",
            series(2020, 100, 2119, 100, "trillion 2015 EUR/yr"),
            "population",
            series(2020, 10, 2119, 10, "billion"));

    private final Uploads uploads = new Uploads();

    private Result run(Object... request) {
        return uploads.run(new SocialCost(), Map.of(), request);
    }

    private double cost(Object... request) {
        return run(request).number("socialCost");
    }

    private Result batch(BatchRequest.Kind kind, Map<String, Object> parameters, Map<String, Object> settings) {
        return new Batch(new SocialCost(), parameters, new BatchRequest(kind, settings), uploads, Monitor.NONE)
                .run(Monitor.NONE);
    }

    /** A gigatonne that warms by 0.4 mK for ever, at 2 K. */
    private Result steady(Object... more) {
        return uploads.run(
                new SocialCost(),
                with(
                        STEADY,
                        "climate",
                        "given",
                        "warming",
                        series(2020, 2, 2119, 2, "K"),
                        "warmingWithPulse",
                        series(2020, 2.0004, 2119, 2.0004, "K")),
                more);
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    @Test
    void aSteadyDamageCostsItsAnnuity() {
        double damage = 100e12 * 0.00236 * (2.0004 * 2.0004 - 4) / 1e9;
        Result constant = steady("damageFunction", "dice-2016R", "discounting", "constant");
        assertThat(constant.number("socialCost"))
                .isCloseTo(damage * (1 - Math.pow(1.03, -100)) / (1 - 1 / 1.03), withinPercentage(1e-7));
        assertThat(constant.number("lastDecadeShare"))
                .isCloseTo((Math.pow(1.03, -90) - Math.pow(1.03, -100)) / (1 - Math.pow(1.03, -100)), within(1e-12));
        // With η = 1, the growth of damages and of the discount rate cancel.
        Result growing = steady(
                "damageFunction",
                "dice-2016R",
                "growthShift",
                0.02,
                "timePreference",
                0,
                "marginalUtilityElasticity",
                1);
        assertThat(growing.number("socialCost")).isCloseTo(100 * damage, withinPercentage(1e-7));
        assertThat(growing.warnings()).singleElement().asString().contains("horizon");
    }

    @Test
    void eachDamageFunctionHasItsPublishedLoss() {
        Map.of(
                        "epa-meta-analysis",
                        0.012726 / 1.012726,
                        "dice-2016R",
                        0.00944,
                        "dice-2023",
                        0.013868,
                        "howard-sterner",
                        0.029752,
                        "kalkuhl-wenz",
                        0.0782,
                        "weitzman",
                        1 - 1 / (1 + Math.pow(2 / 20.46, 2) + Math.pow(2 / 6.081, 6.754)))
                .forEach((name, loss) -> assertThat(
                                steady("damageFunction", name).table("path").numbers("damageFraction")[0])
                        .as(name)
                        .isCloseTo(loss, within(1e-12)));
    }

    @Test
    void onDicesOptimalPathAPulseCostsWhatItsCostateSays() {
        Result dice = new Dice().run(Map.of("vintage", "2016R"));
        Map<String, Object> path = Map.of("run", uploads.store(dice));
        Result pulse = run(
                "climate",
                "dice-2016R",
                "emissions",
                path,
                "gdp",
                path,
                "population",
                path,
                "consumption",
                with(path, "column", "consumption"),
                "damageFunction",
                "dice-2016R",
                "timePreference",
                0.015,
                "marginalUtilityElasticity",
                1.45,
                "years",
                List.of(2015, 2020, 2025),
                "endYear",
                2510);
        for (int t = 0; t < 3; t++) {
            assertThat(pulse.table("costs").numbers("socialCost")[t])
                    .isCloseTo(dice.table("path").numbers("socialCostOfCarbon")[t], withinPercentage(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource({"all-gases,co2,1000", "all-gases,ch4,1", "all-gases,n2o,1", "fair,co2,1000", "dice-2016R,co2,1000"})
    void aTonneCostsTheSameInAThousandthOfThePulse(String climate, String gas, double megatonnes) {
        assertThat(cost("climate", climate, "gas", gas, "megatonnes", megatonnes / 1000))
                .isCloseTo(cost("climate", climate, "gas", gas), withinPercentage(0.1));
    }

    @Test
    void aCountryThatCrossesTheLineOfPovertyDoesSoInBothRuns() {
        Map<String, Object> request = Map.of("damageFunction", "countries", "response", "burke-2015-rich-poor");
        double india = uploads.run(new SocialCost(), request).table("regions").numbers("socialCost")[2];
        // Lines this close together are crossed in the same year by one run, and a year later by the other, somewhere.
        for (double line = 3000; line < 3100; line += 0.5) {
            double large = uploads.run(new SocialCost(), request, "poorBelow", line, "megatonnes", 10_000)
                    .table("regions")
                    .numbers("socialCost")[2];
            double small = uploads.run(new SocialCost(), request, "poorBelow", line, "megatonnes", 10)
                    .table("regions")
                    .numbers("socialCost")[2];
            assertThat(large).isCloseTo(small, within(0.005 * india));
        }
    }

    @Test
    void thePartsAddUpAndEachYearIsDiscountedToItself() {
        Random random = new Random(1);
        for (String weighting : List.of("world", "national", "equity")) {
            int later = random.nextInt(2021, 2090);
            Map<String, Object> request = Map.of(
                    "damageFunction",
                    "countries",
                    "weighting",
                    weighting,
                    "persistence",
                    random.nextDouble(),
                    "marginalUtilityElasticity",
                    2 * random.nextDouble());
            Result both = uploads.run(new SocialCost(), request, "years", List.of(2020, later));
            Result alone = uploads.run(new SocialCost(), request, "years", List.of(later));
            assertThat(alone.number("socialCost"))
                    .isCloseTo(both.table("costs").numbers("socialCost")[1], withinPercentage(1e-9))
                    .isCloseTo(sum(alone.table("regions").numbers("socialCost")), withinPercentage(1e-9))
                    .isCloseTo(sum(alone.table("path").numbers("presentValue")), withinPercentage(1e-9));
            assertThat(alone.table("path").numbers("discountFactor")[0]).isEqualTo(1);
        }
    }

    @Test
    void equityWeightedDollarsAreSomeones() {
        Result national = run("damageFunction", "countries", "weighting", "national");
        Result indian = run("damageFunction", "countries", "weighting", "equity", "referenceRegion", "IND");
        Result mean = run("damageFunction", "countries", "weighting", "equity");
        assertThat(indian.table("regions").numbers("socialCost")[2])
                .isCloseTo(national.table("regions").numbers("socialCost")[2], withinPercentage(1e-9));
        assertThat(indian.number("socialCost") * indian.number("marginalUtility"))
                .isCloseTo(mean.number("socialCost") * mean.number("marginalUtility"), withinPercentage(1e-9));
        assertThat(indian.units()).containsEntry("socialCost", "2020 US$/tCO₂, equity-weighted to IND");
        assertThat(mean.units().get("socialCost")).endsWith("the world's mean income");
    }

    @Test
    void aResultNamesItsCurrencyGasYearDiscountingAndBaseline() {
        Result methane = run("gas", "ch4", "years", List.of(2030), "discounting", "epa-1.5");
        assertThat(methane.units())
                .containsEntry("socialCost", "2020 US$/tCH₄")
                .containsEntry("warming", "K above 1850-1900");
        assertThat(methane.summary()).containsEntry("emissionYear", 2030).containsEntry("discounting", "epa-1.5");
        assertThat(methane.warnings()).anyMatch(warning -> warning.contains("twice"));
        assertThat(run().warnings()).isEmpty();
        assertThat(run("timePreference", 0.01).summary()).containsEntry("discounting", "ramsey");
        assertThat(run("climate", "fair").units().get("warming")).contains("CO₂ alone");
        assertThat(steady("priceFactor", 1.3).units()).containsEntry("socialCost", "(2015 EUR × 1.3)/tCO₂");
        assertThat(steady("priceFactor", 1.3).number("socialCost"))
                .isCloseTo(1.3 * steady().number("socialCost"), withinPercentage(1e-9));
        Result sweep = batch(BatchRequest.Kind.SWEEP, Map.of(), Map.of("gas", List.of("co2", "n2o")));
        assertThat(sweep.units()).containsEntry("socialCost", "2020 US$/t of the gas");
        assertThat(sweep.table("sweep").numbers("socialCost")).containsExactly(cost(), cost("gas", "n2o"));
    }

    @Test
    void theCertaintyEquivalentCountsAPoorWorldForMore() {
        Map<String, Object> paths = uploads.upload(
                "trial,year,consumption,damage\n1,2020,100,1\n1,2021,100,1\n2,2020,400,10\n2,2021,400,10",
                "sampleColumn",
                "trial");
        Result result = batch(
                BatchRequest.Kind.ENSEMBLE,
                Map.of(
                        "marginalDamages",
                        with(paths, "column", "damage", "unit", "US$2005/tCO2"),
                        "consumption",
                        with(paths, "column", "consumption", "unit", "trillion 2005 USD/yr"),
                        "population",
                        series(2020, 8, 2021, 8, "billion"),
                        "endYear",
                        2021,
                        "timePreference",
                        0,
                        "marginalUtilityElasticity",
                        1),
                Map.of(
                        "draws",
                        2,
                        "sampling",
                        "latin-hypercube",
                        "distributions",
                        Map.of("sample", Map.of("type", "empirical", "values", List.of(1, 2)))));
        assertThat(Arrays.copyOf(result.table("quantiles").numbers("mean"), 2))
                .containsExactly(new double[] {11, (4 * 2 + 20) / 5.0}, within(1e-12));
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("Neither is converted"));
    }

    @Test
    void sampledEmissionsEnterTheClimateOfAllGases() {
        Map<String, Object> paths = uploads.upload(
                "sample,year,value\n1,2020,380\n1,2300,380\n2,2020,380\n2,2300,100",
                "sampleColumn",
                "sample",
                "unit",
                "Mt CH4/yr");
        Result sweep =
                batch(BatchRequest.Kind.SWEEP, Map.of("series", Map.of("ch4", paths)), Map.of("sample", List.of(1, 2)));
        assertThat(sweep.table("sweep").numbers("socialCost"))
                .containsExactly(
                        cost("series", Map.of("ch4", series(2020, 380, 2300, 380, "Mt CH4/yr"))),
                        cost("series", Map.of("ch4", series(2020, 380, 2300, 100, "Mt CH4/yr"))));
    }

    @Test
    void theOutlineOfEpaHasTheGroupsThatApply() {
        SocialCost model = new SocialCost();
        Function<Map<String, ?>, Prior> prior =
                request -> model.priors(model.resolve(request)).get(0);
        assertThat(prior.apply(Map.of("damageFunction", "dice-2023", "damageCoefficient", 0.01))
                        .distributions(List.of("damages")))
                .isEqualTo(Map.of(
                        "damageCoefficient",
                        Map.of("type", "normal", "mean", 0.003467, "sd", 0.307 * 0.003467, "min", 0.0)));
        assertThat(prior.apply(Map.of()).groups()).containsOnlyKeys("climate-sensitivity", "damages", "growth");
        assertThat(prior.apply(Map.of("damageFunction", "countries")).groups()).containsOnlyKeys("climate-sensitivity");
    }

    @Test
    void onlyADamageThatDoesNotSaturateCanTakeAllOfOutput() {
        assertThatThrownBy(() -> run("damageFunction", "dice-2023", "damageCoefficient", 0.1, "damageExponent", 4))
                .hasMessageMatching(".*consumption reaches zero in 20\\d\\d.*understates.*");
        assertThat(cost("damageCoefficient", 0.1, "damageExponent", 4)).isPositive();
    }

    @Test
    void aDoubtfulInputGetsAWarning() {
        assertThat(steady("warmingWithPulse", series(2020, 2.0016, 2119, 2.0016, "K"))
                        .warnings())
                .anyMatch(warning -> warning.contains("1 GtC"));
        assertThat(steady("warmingWithPulse", series(2020, 1.9996, 2119, 1.9996, "K"))
                        .warnings())
                .anyMatch(warning -> warning.contains("swapped"));
        assertThat(steady("years", List.of(2030)).warnings()).anyMatch(warning -> warning.contains("before the pulse"));
        assertThat(steady("consumption", series(2020, 80, 2119, 80, "trillion 2005 EUR/yr"))
                        .warnings())
                .anyMatch(warning -> warning.contains("Neither is converted"));
        assertThat(steady("population", series(2020, 8000, 2119, 8000, "persons"))
                        .warnings())
                .anyMatch(warning -> warning.contains("scales"));
        assertThat(run("megatonnes", 1e-6).warnings()).anyMatch(warning -> warning.contains("rounding"));
        assertThat(run("priceFactor", 1.3).warnings()).anyMatch(warning -> warning.contains("already in 2020 US$"));
        String panel =
                "country,year,temperature,pattern,population,gdpPerCapita,growth\nA,1980,20,1,5000,900,0.02\nA,2010,20,1,5000,1800,0.02";
        assertThat(run("damageFunction", "countries", "countries", uploads.upload(panel))
                        .warnings())
                .anyMatch(warning -> warning.contains("understates dollars"))
                .anyMatch(warning -> warning.contains("countries.currency"));
    }

    @Test
    void whatDoesNotApplyOrDoesNotFitIsRefusedByName() {
        Map<String, Object> damages = series(2020, 1, 2300, 1, "2020 US$/t");
        Map<String, List<Object>> requests = new HashMap<>();
        requests.put("gas \"ch4\" is not in climate \"fair\"", List.of("gas", "ch4", "climate", "fair"));
        requests.put("years has 2021", List.of("climate", "dice-2016R", "years", List.of(2021)));
        requests.put("years must rise", List.of("years", List.of(2030, 2020)));
        requests.put("before endYear", List.of("years", List.of(2300)));
        requests.put("economy \"rff\", gdp runs from 2020 to 2300", List.of("endYear", 2301));
        requests.put(
                "timePreference does not apply with discounting \"constant\"",
                List.of("discounting", "constant", "timePreference", 0.01));
        requests.put("discountRate does not apply", List.of("discountRate", 0.02));
        requests.put("weighting does not apply without", List.of("weighting", "equity"));
        requests.put("growthShift does not apply", List.of("damageFunction", "countries", "growthShift", 0.01));
        requests.put(
                "referenceRegion does not apply", List.of("damageFunction", "countries", "referenceRegion", "USA"));
        requests.put(
                "none of the countries",
                List.of("damageFunction", "countries", "weighting", "equity", "referenceRegion", "US"));
        requests.put("needs a yearly climate", List.of("damageFunction", "countries", "climate", "dice-2016R"));
        requests.put("outline does not apply with climate \"fair\"", List.of("climate", "fair", "outline", "ssp119"));
        requests.put("warming is required", List.of("climate", "given"));
        requests.put("sample does not apply", List.of("sample", 1));
        requests.put(
                "climate does not apply with marginalDamages", List.of("marginalDamages", damages, "climate", "fair"));
        requests.put(
                "one year with marginalDamages", List.of("marginalDamages", damages, "years", List.of(2020, 2030)));
        requests.put("not of its carbon", List.of("marginalDamages", with(damages, "unit", "US$/tC")));
        requests.forEach((words, request) ->
                assertThatThrownBy(() -> run(request.toArray())).as(words).hasMessageContaining(words));
    }
}
