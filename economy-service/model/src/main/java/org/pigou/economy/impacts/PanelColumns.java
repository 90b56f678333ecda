package org.pigou.economy.impacts;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.series.Columns;
import org.pigou.dataset.Column;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;
import org.pigou.unit.Scale;

/** Finds the column of each measure in a table of countries. A measure that a path or a pattern replaces may be absent. */
final class PanelColumns {
    private final Columns table;
    private final Map<Measure, Column> found = new EnumMap<>(Measure.class);

    PanelColumns(Columns table, CountryTables tables) {
        this.table = table;
        CountryTables.Panel panel = requireNonNull(tables.countries());
        boolean hasGdpPaths = tables.gdpPaths() != null;
        add(Measure.TEMPERATURE, panel.temperature(), true, "");
        if (tables.patterns() == null) {
            add(Measure.PATTERN, panel.pattern(), true, ", or give patterns");
        } else if (panel.pattern() != null) {
            table.warn("names a column pattern, which is not used: patterns replaces it.");
        }
        addIncome(panel, !hasGdpPaths);
        boolean dividesGdp = found.containsKey(Measure.GDP);
        add(
                Measure.POPULATION,
                panel.population(),
                dividesGdp || tables.populationPaths() == null,
                dividesGdp ? "" : ", or give populationPaths");
        add(
                Measure.GROWTH,
                panel.growth(),
                tables.growthPaths() == null && !hasGdpPaths,
                ", or give growthPaths or gdpPaths");
    }

    Set<Measure> measures() {
        return found.keySet();
    }

    /** A measure in each row, in persons, dollars or a fraction; NaN for a blank. */
    IntToDoubleFunction values(Measure measure) {
        Column column = requireNonNull(found.get(measure));
        String unit = table.unit(column);
        double factor = measure.isCount()
                ? Scale.of(unit).factor()
                : measure == Measure.GROWTH && unit.matches("(?is).*(%|percent).*") ? 0.01 : 1;
        String described = "has " + Spelling.quote(column.name()) + " in " + Allowed.quote(unit);
        if (factor != 1) {
            table.warn(described + ", which is converted by a factor of " + Allowed.quote(factor) + ".");
        }
        if (measure.isCount() && Scale.of(unit).seemsIncomplete()) {
            table.warn(described + ". A scale counts only as the first word: thousand, million, billion or trillion.");
        }
        if (measure == Measure.TEMPERATURE && unit.matches("(?i)(°|deg\\w* ?)?(F|K|fahrenheit|kelvin)")) {
            throw table.refusal(measure.field, "is in " + Allowed.quote(unit) + ". Convert it to °C.");
        }
        IntToDoubleFunction numbers = table.numbers(column);
        return row -> {
            double value = numbers.applyAsDouble(row);
            if (measure.isCount() && value <= 0) {
                throw table.refusal(
                        measure.field,
                        "is " + Allowed.quote(value) + " in row " + (row + 1)
                                + " of the data, but must be above 0. Mend the cell, or leave it blank.");
            }
            return factor * value;
        };
    }

    /** The currency that the column of income states, if any. */
    Optional<String> currency() {
        return Stream.of(Measure.GDP, Measure.GDP_PER_CAPITA)
                .filter(found::containsKey)
                .map(measure ->
                        Scale.of(table.unit(requireNonNull(found.get(measure)))).counted())
                .filter(currency -> !currency.isEmpty())
                .findFirst();
    }

    private void addIncome(CountryTables.Panel panel, boolean needed) {
        if (panel.gdp() != null && panel.gdpPerCapita() != null) {
            throw table.refusal(Measure.GDP_PER_CAPITA.field, "takes the place of gdp. Leave one of them out.");
        }
        if (panel.gdp() == null) {
            add(Measure.GDP_PER_CAPITA, panel.gdpPerCapita(), false, "");
        }
        if (!found.containsKey(Measure.GDP_PER_CAPITA)) {
            add(Measure.GDP, panel.gdp(), needed, ", or give gdpPerCapita or gdpPaths");
        } else if (panel.gdpPerCapita() == null
                && table.find(Measure.GDP.field, null).isPresent()) {
            table.warn("has the columns gdp and gdpPerCapita, and uses the second. For the first, name it as gdp.");
        }
    }

    private void add(Measure measure, @Nullable String given, boolean needed, String otherCure) {
        (needed ? Optional.of(table.require(measure.field, given, otherCure)) : table.find(measure.field, given))
                .ifPresent(column -> found.put(measure, column));
    }
}
