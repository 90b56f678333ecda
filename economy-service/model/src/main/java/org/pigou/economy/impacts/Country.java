package org.pigou.economy.impacts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.NavigableMap;
import java.util.function.IntToDoubleFunction;

/**
 * One country without warming.
 *
 * @param temperature T̄, in °C
 * @param pattern p, its warming for each kelvin of the world's
 * @param population L by year, in persons
 * @param income ŷ in the first year, in dollars a head
 * @param growth g by year: the growth of ŷ from the year before, as a fraction
 */
record Country(
        String code,
        double temperature,
        double pattern,
        IntToDoubleFunction population,
        double income,
        IntToDoubleFunction growth) {
    /** A country whose income is known in some years. It grows steadily between them, and on at the last rate. */
    static Country through(
            NavigableMap<Integer, Double> incomes,
            int startYear,
            String code,
            double temperature,
            double pattern,
            IntToDoubleFunction population) {
        IntToDoubleFunction growth = year -> {
            int end = requireNonNullElse(incomes.ceilingKey(year), incomes.lastKey());
            Map.Entry<Integer, Double> start = incomes.lowerEntry(end);
            return start == null
                    ? 0
                    : Math.expm1(
                            Math.log(requireNonNull(incomes.get(end)) / start.getValue()) / (end - start.getKey()));
        };
        Map.Entry<Integer, Double> before = requireNonNull(incomes.floorEntry(startYear));
        double income = before.getValue() * Math.pow(1 + growth.applyAsDouble(startYear), startYear - before.getKey());
        return new Country(code, temperature, pattern, population, income, growth);
    }
}
