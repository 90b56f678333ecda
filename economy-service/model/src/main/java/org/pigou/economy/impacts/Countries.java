package org.pigou.economy.impacts;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The world without warming. Each table is by country, and then by row: the years since the first. It never changes. */
final class Countries {
    final List<Country> all;
    final int startYear;
    final int rows;
    final double[][] population;
    final double[][] growth;
    final double[][] income;

    /** ΣL, the world's population in persons, by row. */
    final double[] worldPopulation;

    /** ΣLŷ, the world's output without warming in dollars, by row. */
    final double[] worldOutput;

    /** Of the countries, in the first year. */
    final double medianIncome;

    /** In °C: the highest temperature that a regression on these countries can have seen. */
    final double hottestObserved;

    final String currency;

    /** What matters to a result in dollars, but not to one in shares. */
    final List<String> caveatsOfMoney;

    Countries(
            List<Country> all,
            int startYear,
            int endYear,
            double hottestObserved,
            String currency,
            List<String> caveatsOfMoney) {
        this.all = all;
        this.startYear = startYear;
        this.hottestObserved = hottestObserved;
        this.currency = currency;
        this.caveatsOfMoney = caveatsOfMoney;
        rows = endYear - startYear + 1;
        population = new double[all.size()][rows];
        growth = new double[all.size()][rows];
        income = new double[all.size()][rows];
        worldPopulation = new double[rows];
        worldOutput = new double[rows];
        for (int i = 0; i < all.size(); i++) {
            Country country = all.get(i);
            for (int t = 0; t < rows; t++) {
                population[i][t] = country.population().applyAsDouble(startYear + t);
                growth[i][t] = t == 0 ? 0 : country.growth().applyAsDouble(startYear + t);
                income[i][t] = t == 0 ? country.income() : income[i][t - 1] * (1 + growth[i][t]);
                worldPopulation[t] += population[i][t];
                worldOutput[t] += population[i][t] * income[i][t];
            }
        }
        medianIncome =
                new Median().evaluate(all.stream().mapToDouble(Country::income).toArray());
    }

    int size() {
        return all.size();
    }

    String code(int country) {
        return all.get(country).code();
    }
}
