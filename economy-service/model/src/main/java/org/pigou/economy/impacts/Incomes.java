package org.pigou.economy.impacts;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.model.ModelException;
import org.pigou.parameter.Spelling;

/** Each country's income a head under one path of warming. A row is a year since the first. */
public final class Incomes {
    private final Countries countries;

    /** W, the world's warming in K, by row. */
    final double[] warming;

    /** y, the income a head with warming, by country and then by row. */
    private final double[][] income;

    /** ΣLy, the world's income with warming, by row. */
    private final double[] total;

    /** @param deciding whose incomes decide who is poor; null for these themselves */
    Incomes(Countries countries, GrowthResponse response, double[] warming, @Nullable Incomes deciding) {
        this.countries = countries;
        this.warming = warming;
        income = new double[countries.size()][countries.rows];
        total = new double[countries.rows];
        double[][] status = deciding == null ? income : deciding.income;
        double[] effect = new double[countries.size()];
        for (int i = 0; i < effect.length; i++) {
            income[i][0] = countries.income[i][0];
        }
        total[0] = countries.worldOutput[0];
        for (int t = 1; t < countries.rows; t++) {
            for (int i = 0; i < effect.length; i++) {
                double x = response.next(
                        effect[i], temperature(i, t), countries.all.get(i).temperature(), status[i][t - 1]);
                // yₜ = yₜ₋₁ (1 + gₜ + xₜ − xₜ₋₁)
                income[i][t] = income[i][t - 1] * (1 + countries.growth[i][t] + (x - effect[i]));
                effect[i] = x;
                if (!(income[i][t] > 0)) {
                    throw ModelException.infeasible(
                            "the income of " + Spelling.quote(countries.code(i)) + " reaches zero in "
                                    + (countries.startYear + t)
                                    + ". Check that the effects and the growth are fractions, not percent, and that temperatures are in °C.");
                }
                total[t] += countries.population[i][t] * income[i][t];
            }
        }
    }

    /** y, a country's income with warming, in dollars a head. */
    public double of(int country, int row) {
        return income[country][row];
    }

    /** ΣLy, the world's income with warming, in dollars. */
    public double total(int row) {
        return total[row];
    }

    /** A country's temperature in °C: Tₜ = T̄ + p (Wₜ − Wₛ), with its pattern p and the start year s. */
    double temperature(int country, int row) {
        Country own = countries.all.get(country);
        return own.temperature() + own.pattern() * (warming[row] - warming[0]);
    }

    /** y/ŷ − 1, the share by which warming changes a country's income. */
    double change(int country, int row) {
        return income[country][row] / countries.income[country][row] - 1;
    }

    /** ΣLy/ΣLŷ − 1, the world's change, in which each dollar counts alike. */
    double worldChange(int row) {
        return total[row] / countries.worldOutput[row] - 1;
    }

    /** ΣL(y/ŷ − 1)/ΣL, the mean change, in which each person counts alike. */
    double meanChange(int row) {
        double sum = 0;
        for (int i = 0; i < income.length; i++) {
            sum += countries.population[i][row] * change(i, row);
        }
        return sum / countries.worldPopulation[row];
    }

    /** The number of countries that are ever hotter than this. */
    int everAbove(double temperature) {
        int count = 0;
        for (int i = 0; i < income.length; i++) {
            int row = 0;
            while (row < warming.length && temperature(i, row) <= temperature) {
                row++;
            }
            count += row < warming.length ? 1 : 0;
        }
        return count;
    }

    boolean isAlwaysAbove(double temperature) {
        return IntStream.range(0, income.length)
                .allMatch(i -> IntStream.range(0, warming.length).allMatch(row -> temperature(i, row) >= temperature));
    }
}
