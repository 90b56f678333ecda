package org.pigou.economy.impacts;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.model.Memo;
import org.pigou.model.ModelException;
import org.pigou.parameter.NoEffect;

/** Countries and their response to temperature, ready to meet any path of warming. A row is a year since startYear. */
public final class CountryEconomy {
    static final int LATEST_YEAR = 2500;

    /** The most rows of a table by year and country. */
    private static final int MOST_ROWS = 200_000;

    private record Key(@Nullable CountryTables tables, int startYear, int endYear) {}

    final Countries countries;
    final GrowthResponse response;
    private final ResponseParameters parameters;

    public CountryEconomy(CountryParameters parameters, int endYear, Memo memo, Consumer<String> warnings) {
        int startYear = parameters.startYear();
        if (endYear <= startYear || endYear > LATEST_YEAR) {
            throw ModelException.invalid(
                    "endYear",
                    "endYear must be after startYear, " + startYear + ", and at most " + LATEST_YEAR
                            + " for countries.");
        }
        CountryTables tables = parameters.tables();
        countries = memo.of(
                new Key(tables, startYear, endYear),
                warnings,
                said -> tables == null
                        ? CountryOutline.of(startYear, endYear, said)
                        : new CountryReader(tables, startYear, endYear, said).countries());
        this.parameters = parameters.response();
        response = GrowthResponse.of(parameters.response(), countries);
    }

    /** The incomes under the world's warming, in K by row. */
    public Incomes under(double[] warming) {
        return new Incomes(countries, response, warming, null);
    }

    /** The same, but who is poor is taken year by year from another run, so that a small change has a small effect. */
    public Incomes under(double[] warming, Incomes deciding) {
        return new Incomes(countries, response, warming, deciding);
    }

    public List<String> codes() {
        return countries.all.stream().map(Country::code).toList();
    }

    /** The position of the country with this code, or with another code of the same country. */
    public OptionalInt find(String code) {
        return IntStream.range(0, countries.size())
                .filter(i -> CountryCodes.standard(countries.code(i)).equals(CountryCodes.standard(code)))
                .findFirst();
    }

    /** L, a country's population, in persons. */
    public double population(int country, int row) {
        return countries.population[country][row];
    }

    /** ΣL, the world's population, in persons. */
    public double population(int row) {
        return countries.worldPopulation[row];
    }

    /** ΣLŷ, the world's output without warming, in dollars. */
    public double outputWithoutWarming(int row) {
        return countries.worldOutput[row];
    }

    public String currency() {
        return countries.currency;
    }

    /** Warns of what spoils a result in dollars, although not one in shares. */
    public void warnOfMoney(Consumer<String> warnings) {
        countries.caveatsOfMoney.forEach(warnings);
    }

    /** Refuses a table by country for so many years if it would be too long. */
    public void requireRoomFor(int years, String parameter, String cure) {
        long rows = (long) years * countries.size();
        if (rows > MOST_ROWS) {
            throw ModelException.invalid(
                    parameter,
                    String.format(
                            Locale.ROOT,
                            "The table regions would have %,d rows, and may have %,d. %s",
                            rows,
                            MOST_ROWS,
                            cure));
        }
    }

    /** Warns of the parameters of the response that have no effect on these incomes. */
    public void explainUnused(Incomes incomes, NoEffect noEffect) {
        PublishedResponse published = parameters.response();
        boolean hasOwnEffects = response.effect().linear() != published.effect.linear()
                && response.effect().quadratic() != published.effect.quadratic();
        noEffect.when(incomes.everAbove(response.cap()) == 0, "no country is ever that hot", "temperatureCap")
                .when(
                        incomes.isAlwaysAbove(response.cap()),
                        "every country is always hotter, so warming changes nothing",
                        "temperatureCap")
                .when(
                        hasOwnEffects && published == PublishedResponse.BURKE_2015_LAGGED,
                        "its effects are replaced",
                        "response");
        if (response.poor() != null) {
            noEffect.when(
                            isAlways(incomes, false),
                            "no country is ever poor",
                            "poorBelow",
                            "poorLinearEffect",
                            "poorQuadraticEffect")
                    .when(
                            isAlways(incomes, true),
                            "every country is always poor",
                            "poorBelow",
                            "linearEffect",
                            "quadraticEffect");
        }
    }

    private boolean isAlways(Incomes incomes, boolean poor) {
        return IntStream.range(0, countries.size())
                .allMatch(i -> IntStream.range(0, countries.rows - 1)
                        .allMatch(t -> response.isPoor(incomes.of(i, t)) == poor));
    }
}
