package org.pigou.economy.impacts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.series.PathsInput;
import org.pigou.climate.series.Quantity;
import org.pigou.climate.series.Series;
import org.pigou.model.ModelException;
import org.pigou.parameter.Spelling;
import org.pigou.unit.Scale;

/** Joins a user's tables by the countries' codes, with a warning that names each country left out. */
final class CountryReader {
    /** For a table that does not say what its money is. */
    private static final String UNNAMED_CURRENCY = "dollars as in countries";

    private final CountryTables.Panel input;
    private final int startYear;
    private final int endYear;
    private final Consumer<String> warnings;
    private final PanelMeans panel;
    private final @Nullable PatternTable patterns;
    private final @Nullable CountryPaths population;
    private final @Nullable CountryPaths growth;
    private final @Nullable CountryPaths gdp;

    CountryReader(CountryTables tables, int startYear, int endYear, Consumer<String> warnings) {
        if (tables.growthPaths() != null && tables.gdpPaths() != null) {
            throw ModelException.invalid(
                    "growthPaths",
                    "growthPaths does not apply with gdpPaths, which gives the growth too. Leave one of them out.");
        }
        this.startYear = startYear;
        this.endYear = endYear;
        this.warnings = warnings;
        input = requireNonNull(tables.countries());
        panel = new PanelMeans(tables, warnings);
        patterns = tables.patterns() == null ? null : new PatternTable(tables.patterns(), warnings);
        population = paths("populationPaths", tables.populationPaths(), Quantity.POPULATION);
        growth = paths("growthPaths", tables.growthPaths(), Quantity.GROWTH);
        gdp = paths("gdpPaths", tables.gdpPaths(), Quantity.OUTPUT);
    }

    Countries countries() {
        List<String> codes = new ArrayList<>(panel.codes());
        if (patterns != null) {
            keep(codes, "patterns", patterns::has);
        }
        allPaths().forEach(paths -> keep(codes, paths.parameter, paths::has));
        if (patterns != null) {
            patterns.requireOneRowEach(codes);
        }
        List<Country> all = codes.stream().map(this::country).toList();
        allPaths().forEach(paths -> paths.warn(endYear, warnings));
        String currency = currency();
        Countries countries =
                new Countries(all, startYear, endYear, panel.hottest(), currency, caveatsOfMoney(currency));
        Plausibility.ofCountries(countries, warnings);
        return countries;
    }

    private static @Nullable CountryPaths paths(String parameter, @Nullable PathsInput input, Quantity quantity) {
        return input == null ? null : new CountryPaths(parameter, input, quantity);
    }

    private List<CountryPaths> allPaths() {
        return Stream.of(population, growth, gdp).filter(Objects::nonNull).toList();
    }

    private void keep(List<String> codes, String parameter, Predicate<String> isInTable) {
        List<String> lost = codes.stream().filter(isInTable.negate()).toList();
        if (lost.size() == codes.size()) {
            throw ModelException.invalid(
                    parameter,
                    parameter + " has none of the countries " + Spelling.list(codes)
                            + ". Countries are matched by their codes: use the same in every table.");
        }
        if (!lost.isEmpty()) {
            warnings.accept(parameter + " lacks these countries, which are left out: " + CountryCodes.list(lost) + ".");
            codes.removeAll(Set.copyOf(lost));
        }
    }

    private Country country(String code) {
        double temperature = panel.mean(code, Measure.TEMPERATURE);
        double pattern = patterns == null ? panel.mean(code, Measure.PATTERN) : patterns.of(code);
        Series people = path(population, code, Measure.POPULATION);
        return gdp == null
                ? new Country(
                        code,
                        temperature,
                        pattern,
                        people::at,
                        panel.mean(code, Measure.GDP_PER_CAPITA),
                        path(growth, code, Measure.GROWTH)::at)
                : Country.through(
                        incomes(code, gdp.of(code, startYear), people),
                        startYear,
                        code,
                        temperature,
                        pattern,
                        people::at);
    }

    /** The country's path or, without a table of them, its mean in every year. */
    private Series path(@Nullable CountryPaths paths, String code, Measure measure) {
        return paths == null
                ? Series.of(startYear, startYear, year -> panel.mean(code, measure))
                : paths.of(code, startYear);
    }

    /** GDP a head in the years that the path of GDP gives, from the last that is no later than the start. */
    private NavigableMap<Integer, Double> incomes(String code, Series output, Series people) {
        // A path that ends by the start still needs its last two years, for their rate of growth.
        int first = output.givenYears()
                .filter(year -> year <= startYear && year < output.lastYear())
                .max()
                .orElse(output.firstYear());
        NavigableMap<Integer, Double> incomes = new TreeMap<>();
        output.givenYears().filter(year -> year >= first).forEach(year -> {
            boolean isKnown = population == null || year >= people.firstYear();
            double persons = people.at(Math.max(year, people.firstYear()));
            if (!isKnown || persons == 0) {
                throw ModelException.invalid(
                        "populationPaths",
                        "populationPaths has no people for " + Spelling.quote(code) + " in " + year
                                + ", to divide that year of gdpPaths by. Give that year's population, or name the country in countries.exclude.");
            }
            incomes.put(year, output.at(year) / persons);
        });
        return incomes;
    }

    private String currency() {
        if (gdp != null && input.currency() != null) {
            throw ModelException.invalid(
                    "countries",
                    "countries.currency does not apply with gdpPaths, whose unit gives the currency: leave it out.");
        }
        if (gdp != null) {
            return gdp.currency().isEmpty() ? "dollars as in gdpPaths" : gdp.currency();
        }
        Optional<String> named = Optional.ofNullable(input.currency()).filter(currency -> !currency.isBlank());
        if (named.map(Scale::of)
                .filter(scale -> scale.factor() != 1 || scale.seemsIncomplete())
                .isPresent()) {
            throw ModelException.invalid(
                    "countries",
                    "countries.currency only names the dollars, and cannot scale them. Give it without the scale, and the column in single dollars.");
        }
        return named.or(panel::currency).orElse(UNNAMED_CURRENCY);
    }

    private List<String> caveatsOfMoney(String currency) {
        List<String> caveats = new ArrayList<>();
        if (currency.equals(UNNAMED_CURRENCY)) {
            caveats.add(
                    "countries does not say what its dollars are, and costs are in those. To name them, give countries.currency, such as \"2005 US$\".");
        }
        if (gdp == null && panel.isAveraged()) {
            caveats.add(
                    "The incomes of startYear are the means of earlier rows of countries. That serves for percentages, but understates dollars: for those, give gdpPaths.");
        }
        return caveats;
    }
}
