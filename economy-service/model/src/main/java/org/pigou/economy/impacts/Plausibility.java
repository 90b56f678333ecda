package org.pigou.economy.impacts;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.pigou.climate.series.Series;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** Catches numbers that are in another unit than the one assumed, which would otherwise just give another result. */
public final class Plausibility {
    /** In K. No reading of the world's warming so far comes near this, but its temperature, 14 °C, passes it. */
    private static final double MOST_WARMING_AT_THE_START = 8;

    /** In °C. The hottest countries average 30. */
    private static final double HOTTEST_COUNTRY = 40;

    /** In °C. Anomalies of temperature stay within this. */
    private static final double LARGEST_ANOMALY = 4;

    /** The Arctic's countries warm about twice as fast as the world. */
    private static final double LARGEST_USUAL_PATTERN = 2.5;

    /** A fraction a year, which no usual country keeps up. */
    private static final double FASTEST_USUAL_GROWTH = 0.15;

    /** In dollars a head. */
    private static final double LEAST_INCOME = 50;

    /** In persons. */
    private static final double LEAST_USUAL_POPULATION = 1000;

    /** What tables call the sum of their other rows. */
    private static final Pattern TOTAL = Pattern.compile("(?i)world|global|(grand )?total|sum|WLD|OWID_WRL");

    private Plausibility() {}

    /** Warns of a series that is the world's temperature itself, and not its rise. */
    public static void ofWarming(String parameter, Series warming, int firstYear, Consumer<String> warnings) {
        if (Math.abs(warming.at(firstYear)) > MOST_WARMING_AT_THE_START) {
            warnings.accept(parameter + " is " + Allowed.rounded(warming.at(firstYear)) + " K in " + firstYear
                    + ". It must be the rise above pre-industrial, and not the temperature itself.");
        }
    }

    static void ofCountries(Countries countries, Consumer<String> warnings) {
        refuseIfEmptied(countries);
        countries.all.stream()
                .map(Country::code)
                .filter(TOTAL.asMatchPredicate())
                .filter(code -> countries.size() > 1)
                .forEach(
                        code -> warnings.accept(
                                Spelling.quote(code)
                                        + " counts as one more country. If it is the sum of the others, name it in countries.exclude."));
        List<String> tooHot = countries.all.stream()
                .filter(country -> country.temperature() > HOTTEST_COUNTRY)
                .map(Country::code)
                .toList();
        if (!tooHot.isEmpty()) {
            warnings.accept("countries.temperature is hotter than any country for " + Spelling.list(tooHot)
                    + ". It is taken as °C, and not °F or K.");
        }
        if (countries.all.stream().allMatch(country -> Math.abs(country.temperature()) < LARGEST_ANOMALY)) {
            warnings.accept(
                    "countries.temperature is near 0 everywhere. It is taken as the temperature itself in °C, and not as an anomaly.");
        }
        double pattern = median(countries, i -> countries.all.get(i).pattern());
        if (pattern > LARGEST_USUAL_PATTERN) {
            warnings.accept(
                    "The median pattern is " + Allowed.rounded(pattern)
                            + ". It is taken as a country's warming for each degree of the world's, and not as its whole warming.");
        }
        double growth = median(countries, i -> countries.growth[i][1]);
        if (Math.abs(growth) > FASTEST_USUAL_GROWTH) {
            warnings.accept("The median country grows by " + Allowed.rounded(100 * growth)
                    + " % a year. countries.growth is taken as a fraction, and not in percent.");
        }
        if (countries.medianIncome < LEAST_INCOME) {
            warnings.accept("The median income is " + Allowed.rounded(countries.medianIncome)
                    + " a head. Check the scales of GDP and population, and that neither is a logarithm.");
        }
        double population = median(countries, i -> countries.population[i][0]);
        if (population < LEAST_USUAL_POPULATION) {
            warnings.accept("The median population is " + Allowed.rounded(population)
                    + ". It is taken in persons, and not in thousands or millions.");
        }
    }

    private static void refuseIfEmptied(Countries countries) {
        for (int t = 0; t < countries.rows; t++) {
            if (countries.worldPopulation[t] == 0) {
                throw ModelException.invalid(
                        "populationPaths",
                        "populationPaths is 0 for every country in " + (countries.startYear + t)
                                + ". If that marks a gap, leave it blank.");
            }
        }
    }

    private static double median(Countries countries, IntToDoubleFunction value) {
        return new Median()
                .evaluate(
                        IntStream.range(0, countries.size()).mapToDouble(value).toArray());
    }
}
