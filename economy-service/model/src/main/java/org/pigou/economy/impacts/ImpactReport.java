package org.pigou.economy.impacts;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;

/** The summary and the tables of a run of impacts. */
final class ImpactReport {
    private static final String SHARE = "share";
    private static final double MILLION = 1e6;

    private static final Output WARMING = new Output("warming", "K", "The world's warming, as it was given");
    private static final Output POPULATION = new Output("population", "million", "The people of all the countries");
    private static final Output INCOME =
            new Output("gdpPerCapita", "dollars", "Income a head, in the currency of the inputs");
    private static final Output INCOME_WITHOUT =
            new Output("gdpPerCapitaWithoutWarming", "dollars", "The same, had temperatures stayed as in startYear");
    private static final Output CHANGE =
            new Output("change", SHARE, "Income with warming over income without it, less 1");
    private static final Output MEAN_CHANGE =
            new Output("meanChange", SHARE, "The mean of the countries' changes, weighted by their people");
    private static final Output REGION = new Output("region", "", "The country's code");
    private static final Output TEMPERATURE = new Output("temperature", "°C", "The country's temperature, not capped");

    private static final List<Reading<ImpactReport>> READINGS = List.of(
            Reading.number(
                    CHANGE.name(),
                    SHARE,
                    "The world's income with warming over that without it, less 1, in endYear",
                    report -> report.incomes.worldChange(report.last)),
            Reading.number(
                    MEAN_CHANGE.name(),
                    SHARE,
                    "The mean of the countries' changes in endYear, weighted by their people",
                    report -> report.incomes.meanChange(report.last)),
            Reading.number(
                    "losingShare",
                    SHARE,
                    "Of the countries, those that warming leaves poorer in endYear",
                    ImpactReport::losingShare),
            Reading.whole(new Output("countries", "", "The number of countries"), report -> report.countries.size()),
            Reading.whole(
                    new Output("cappedCountries", "", "Those that are ever hotter than temperatureCap"),
                    report -> report.incomes.everAbove(report.response.cap())),
            Reading.number(
                    "temperatureCap",
                    "°C",
                    "The absolute temperature beyond which the response was flat",
                    report -> report.response.cap()),
            Reading.numberIfAny(
                    "optimalTemperature",
                    "°C",
                    "The absolute temperature at which growth is fastest; null unless quadraticEffect is negative",
                    report -> report.response.effect().optimum()),
            Reading.numberIfAny(
                    "damageCoefficient",
                    "share of output at 1 °C",
                    "DICE's coefficient a, fitted to change; null if the warming never moves",
                    report -> report.fit.coefficient()),
            Reading.numberIfAny(
                    "damageFitError", SHARE, "The root mean square error of that fit", report -> report.fit.error()));

    static final List<Output> SUMMARY = Reading.outputs(READINGS);
    static final Map<String, List<Output>> TABLES = new TreeMap<>(Map.of(
            "path", List.of(Output.YEAR, WARMING, POPULATION, INCOME, INCOME_WITHOUT, CHANGE, MEAN_CHANGE),
            "regions", List.of(Output.YEAR, REGION, TEMPERATURE, INCOME, CHANGE)));

    private final CountryEconomy economy;
    private final Countries countries;
    private final GrowthResponse response;
    private final Incomes incomes;
    private final DamageFit fit;
    private final String warmingUnit;
    private final int last;

    ImpactReport(CountryEconomy economy, Incomes incomes, String warmingUnit) {
        this.economy = economy;
        this.incomes = incomes;
        this.warmingUnit = warmingUnit;
        countries = economy.countries;
        response = economy.response;
        fit = DamageFit.of(incomes);
        last = countries.rows - 1;
    }

    void write(int reportEvery, Result.Builder result) {
        result.summary(this, READINGS).table("path", path()).table("regions", regions(reportEvery));
    }

    private double losingShare() {
        return (double) IntStream.range(0, countries.size())
                        .filter(i -> incomes.change(i, last) < 0)
                        .count()
                / countries.size();
    }

    private Table path() {
        int rows = countries.rows;
        return new Table(rows)
                .add(
                        Output.YEAR,
                        IntStream.range(0, rows)
                                .map(t -> countries.startYear + t)
                                .toArray())
                .add(WARMING.withUnit(warmingUnit), incomes.warming)
                .add(POPULATION, column(rows, t -> countries.worldPopulation[t] / MILLION))
                .add(
                        INCOME.withUnit(countries.currency),
                        column(rows, t -> incomes.total(t) / countries.worldPopulation[t]))
                .add(
                        INCOME_WITHOUT.withUnit(countries.currency),
                        column(rows, t -> countries.worldOutput[t] / countries.worldPopulation[t]))
                .add(CHANGE, column(rows, incomes::worldChange))
                .add(MEAN_CHANGE, column(rows, incomes::meanChange));
    }

    private Table regions(int reportEvery) {
        int[] reported = IntStream.rangeClosed(0, last)
                .filter(t -> t % reportEvery == 0 || t == last)
                .toArray();
        economy.requireRoomFor(reported.length, "reportEvery", "Raise reportEvery.");
        int n = countries.size();
        int rows = reported.length * n;
        return new Table(rows)
                .add(
                        Output.YEAR,
                        IntStream.range(0, rows)
                                .map(r -> countries.startYear + reported[r / n])
                                .toArray())
                .add(
                        REGION,
                        IntStream.range(0, rows)
                                .mapToObj(r -> countries.code(r % n))
                                .toArray(String[]::new))
                .add(TEMPERATURE, column(rows, r -> incomes.temperature(r % n, reported[r / n])))
                .add(INCOME.withUnit(countries.currency), column(rows, r -> incomes.of(r % n, reported[r / n])))
                .add(CHANGE, column(rows, r -> incomes.change(r % n, reported[r / n])));
    }

    private static double[] column(int rows, IntToDoubleFunction value) {
        double[] values = new double[rows];
        Arrays.setAll(values, value);
        return values;
    }
}
