package org.pigou.economy.impacts;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.pigou.climate.series.PathsInput;
import org.pigou.climate.series.Quantity;
import org.pigou.climate.series.RegionalPaths;
import org.pigou.climate.series.Series;
import org.pigou.model.ModelException;
import org.pigou.parameter.Spelling;
import org.pigou.unit.Scale;

/** One of the tables of paths by country, held to a run's years. */
final class CountryPaths {
    /** A path is held for so many years without a warning, since scenarios end in 2095 or in 2100. */
    private static final int YEARS_HELD_IN_SILENCE = 10;

    final String parameter;
    private final Quantity quantity;
    private final RegionalPaths paths;
    private final Set<String> currencies = new TreeSet<>();
    private int earliestEnd = Integer.MAX_VALUE;

    CountryPaths(String parameter, PathsInput input, Quantity quantity) {
        this.parameter = parameter;
        this.quantity = quantity;
        paths = new RegionalPaths(parameter, input, quantity, CountryCodes::standard);
    }

    boolean has(String code) {
        return paths.has(code);
    }

    Series of(String code, int startYear) {
        Series path = paths.of(code);
        if (path.firstYear() > startYear) {
            throw ModelException.invalid(
                    parameter,
                    parameter + " begins in " + path.firstYear() + " for " + Spelling.quote(code)
                            + ", but must begin by startYear, " + startYear
                            + ". Raise startYear, or name that country in countries.exclude.");
        }
        earliestEnd = Math.min(earliestEnd, path.lastYear());
        currencies.add(Scale.of(path.sourceUnit()).counted());
        return path;
    }

    /** Of the paths read so far, which must have the same. */
    String currency() {
        if (currencies.size() > 1) {
            throw ModelException.invalid(
                    parameter,
                    parameter + " is in several currencies, which cannot be added up: " + Spelling.list(currencies)
                            + ". Convert the table to one.");
        }
        return currencies.iterator().next();
    }

    /** Of the paths read so far. */
    void warn(int endYear, Consumer<String> warnings) {
        paths.warnings().forEach(warnings);
        warnIfHeld(
                parameter,
                earliestEnd,
                endYear,
                quantity == Quantity.POPULATION ? "population is" : "growth is",
                warnings);
    }

    static void warnIfHeld(String source, int lastYear, int endYear, String whatIs, Consumer<String> warnings) {
        if (endYear - lastYear > YEARS_HELD_IN_SILENCE) {
            warnings.accept(
                    source + " ends in " + lastYear + ". From then to endYear, " + endYear + ", " + whatIs + " held.");
        }
    }
}
