package org.pigou.economy.impacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.economy.Uploads.with;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.economy.Uploads;
import org.pigou.model.Result;

class CountryTablesTest {
    private static final String HEAD = "country,temperature,pattern,population,gdpPerCapita,growth\n";
    private static final String TWO = HEAD + "ZAR,24,1,5000000,300,0.02\nNOR,3,1.5,4000000,50000,0.01";
    private static final String IAMC = "model,scenario,region,variable,unit,2010,2030\n";

    private final Uploads uploads = new Uploads();

    private Result run(Object... request) {
        return uploads.run(new Impacts(), Map.of("endYear", 2040, "persistence", 0), request);
    }

    private Result on(String countries, Object... request) {
        return uploads.run(
                new Impacts(),
                with(Map.of("endYear", 2040, "persistence", 0, "countries", uploads.upload(countries)), request));
    }

    private static double[] incomes(Result result) {
        return result.table("path").numbers("gdpPerCapitaWithoutWarming");
    }

    @Test
    void aPanelIsDividedRowByRowAndAveragedOverItsCompleteRowsWithinTheYears() {
        Result result = run(
                "countries", uploads.upload("""
                iso,year,temperature,pattern,population,gdp,growth
                A,1970,5,1,1000,9000000,0.5
                A,1990,10,1,1000,1000000,0.01
                A,1991,12,1,3000,9000000,0.03
                A,1992,30,1,3000,,0.03
                B,1990,,1,3000,9000000,0.03
                World,1990,14,1,3000,9000000,0.03""", "country", "iso", "from", 1980, "exclude", List.of("World", "Mars")));
        assertThat(incomes(result)).startsWith(2000, 2040);
        assertThat(result.table("regions").numbers("temperature")[0]).isEqualTo(11);
        assertThat(result.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("\"Mars\""),
                        warning -> assertThat(warning).endsWith("left out: B."));
    }

    @Test
    void countriesAreMatchedByCodeInAnyOrderAndNoneVanishesInSilence() {
        Result result = on(
                TWO + "\nGRL,-5,2,50000,20000,0.01\nXKX,9,1,50000,20000,0.01",
                "patterns",
                uploads.upload("country,pattern\nNOR,1.5\nGRL,2\nCOD,1"),
                "populationPaths",
                uploads.upload(
                        IAMC
                                + "m,s,NOR,Population,thousand,4000,4000\nm,s,GRL,Population,million,,\nm,s,COD,Population,Million,5,5"));
        assertThat(result.summary()).isEqualTo(on(TWO).summary());
        assertThat((String[]) result.table("regions").columns().get("region")).startsWith("ZAR", "NOR");
        assertThat(result.warnings())
                .containsExactly(
                        "patterns lacks these countries, which are left out: XKX.",
                        "populationPaths lacks these countries, which are left out: GRL.");
    }

    @Test
    void aCountryInUseMayHaveOnlyOnePattern() {
        String patterns =
                "country,name,pattern\nNOR,Norway,1.5\nNOR,Bouvet Island,0.4\nZAR,Zaire,1\nISR,Israel,1\nISR,West Bank,1";
        assertThatThrownBy(() -> on(TWO, "patterns", uploads.upload(patterns)))
                .hasMessageContainingAll("patterns", "\"NOR\"", "exclude")
                .hasMessageNotContaining("ISR");
        assertThat(on(TWO, "patterns", uploads.upload(patterns, "exclude", "Bouvet Island"))
                        .summary())
                .isEqualTo(on(TWO).summary());
    }

    @Test
    void growthIsInPercentLeadsIntoItsYearAndIsThenHeld() {
        Map<String, Object> growth = uploads.upload(IAMC + "m,s,A,Growth,%/yr,0,20");
        double[] incomes = incomes(on(HEAD + "A,9,1,5000,1000,0", "growthPaths", growth));
        assertThat(incomes[2]).isCloseTo(1000 * 1.01 * 1.02, within(1e-9));
        assertThat(incomes[30] / incomes[29]).isCloseTo(1.2, within(1e-12));
        assertThat(on(HEAD + "A,9,1,5000,1000,0", "growthPaths", growth).warnings())
                .isEmpty();
        assertThat(on(HEAD + "A,9,1,5000,1000,0", "growthPaths", growth, "endYear", 2041)
                        .warnings())
                .singleElement()
                .asString()
                .contains("growthPaths", "held");
        assertThatThrownBy(() -> on(TWO, "growthPaths", uploads.upload(IAMC + "m,s,NOR,Growth,share,0.01,0.02")))
                .hasMessageContainingAll("NOR", "percent");
    }

    @Test
    void gdpIsDividedInItsOwnYearsAndGoesOnAtItsLastRate() {
        Map<String, Object> paths =
                uploads.upload(IAMC + "m,s,A,Population,million,1,2\nm,s,A,GDP,billion US$2005/yr,1,8");
        Result result = on(
                "country,temperature,pattern\nA,9,1",
                "populationPaths",
                with(paths, "variable", "Population"),
                "gdpPaths",
                with(paths, "variable", "GDP"),
                "startYear",
                2020);
        assertThat(new double[] {incomes(result)[0], incomes(result)[20]})
                .containsExactly(new double[] {2000, 8000}, within(1e-8));
        assertThat(result.units()).containsEntry("gdpPerCapita", "US$2005");
        assertThatThrownBy(() -> on(TWO, "populationPaths", paths))
                .hasMessageContainingAll("populationPaths.variable", "\"GDP\", \"Population\"");
        assertThatThrownBy(() -> on(TWO, "gdpPaths", paths, "growthPaths", paths))
                .hasMessageContaining("growthPaths does not apply");
    }

    @Test
    void tablesThatDoNotFitAreRefusedWithTheCure() {
        assertThatThrownBy(() -> on("iso,temperature\nA,3"))
                .hasMessageContainingAll("countries.country is needed", "\"iso\"");
        assertThatThrownBy(() -> run("countries", uploads.upload(TWO, "from", 1980)))
                .hasMessageContaining("no column year");
        assertThatThrownBy(() -> on(TWO + "\nCOD,24,1,5000000,300,0.02")).hasMessageContaining("both ZAR and COD");
        assertThatThrownBy(() -> on(TWO + "\nUSA,14,1,-999,300,0.02"))
                .hasMessageContainingAll("countries.population", "row 3");
        assertThatThrownBy(() -> on(TWO, "patterns", uploads.upload("country,pattern\nNorway,1")))
                .hasMessageContaining("patterns has none of the countries");
        assertThatThrownBy(() -> on(
                        TWO,
                        "startYear",
                        2005,
                        "populationPaths",
                        uploads.upload(IAMC + "m,s,NOR,Population,million,4,5")))
                .hasMessageContaining("must begin by startYear");
        assertThatThrownBy(() -> on(
                        TWO,
                        "populationPaths",
                        uploads.upload(IAMC + "m,a,NOR,Population,million,4,5\nm,b,NOR,Population,million,4,6")))
                .hasMessageContaining("populationPaths.scenario is needed");
        String many = IntStream.rangeClosed(0, PanelMeans.MOST_COUNTRIES)
                .mapToObj(i -> "C" + i + ",9,1,5000,900,0")
                .collect(Collectors.joining("\n", HEAD, ""));
        assertThatThrownBy(() -> on(many)).hasMessageContaining("more than 5000 countries");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "A,290,1,5000,900,0.02;°F or K",
                "A,0.4,1,5000,900,0.02;anomaly",
                "A,9,4.2,5000,900,0.02;whole warming",
                "A,9,1,5.4,900,0.02;in persons",
                "A,9,1,5000,8.7,0.02;logarithm",
                "A,9,1,5000,900,2;not in percent"
            })
    void aColumnInAnotherUnitGetsAWarning(String row, String words) {
        assertThat(on(HEAD + row).warnings()).singleElement().asString().contains(words);
    }

    @Test
    void aRowOfTotalsGetsAWarning() {
        assertThat(on(TWO + "\nWLD,14,1,9000000,22000,0.01").warnings())
                .singleElement()
                .asString()
                .contains("WLD", "countries.exclude");
    }

    @Test
    void aUnitInAHeadingIsHonoured() {
        Result result = run(
                "countries",
                uploads.upload(
                        "country,temperature,pattern,people (millions),gdp (billion 2015 US$),g (%)\nA,9,1,5,10,2",
                        "population", "people (millions)", "gdp", "gdp (billion 2015 US$)", "growth", "g (%)"));
        assertThat(incomes(result)).startsWith(2000, 2040);
        assertThat(result.units()).containsEntry("gdpPerCapita", "2015 US$");
        assertThat(result.warnings()).hasSize(3).allMatch(warning -> warning.contains("converted"));
    }
}
