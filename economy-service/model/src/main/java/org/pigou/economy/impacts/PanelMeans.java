package org.pigou.economy.impacts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.pigou.climate.series.Columns;
import org.pigou.parameter.Spelling;

/** The mean of each measure by country, over the complete rows of a table within some years. */
final class PanelMeans {
    static final int MOST_COUNTRIES = 5000;

    private final Columns table;
    private final PanelColumns columns;
    private final Map<String, Map<Measure, DoubleSummaryStatistics>> byCountry = new LinkedHashMap<>();
    private final Set<String> incomplete = new LinkedHashSet<>();
    private final Set<List<Object>> countryYears = new HashSet<>();
    private final Set<String> repeated = new LinkedHashSet<>();
    private double hottest = Double.NEGATIVE_INFINITY;

    PanelMeans(CountryTables tables, Consumer<String> warnings) {
        CountryTables.Panel panel = requireNonNull(tables.countries());
        table = new Columns("countries", panel.dataset().table(), warnings);
        IntFunction<String> codes = table.labels(table.require("country", panel.country(), ""));
        columns = new PanelColumns(table, tables);
        Map<Measure, IntToDoubleFunction> values = new EnumMap<>(Measure.class);
        columns.measures().forEach(measure -> values.put(measure, columns.values(measure)));
        Optional<IntToDoubleFunction> years = table.years();
        IntPredicate isInYears = inYears(panel, years);
        int unnamed = 0;
        for (int row : table.rowsWithout(panel.exclude())) {
            String code = codes.apply(row);
            Map<Measure, Double> cells = new EnumMap<>(Measure.class);
            values.forEach((measure, value) -> cells.put(measure, value.applyAsDouble(row)));
            boolean complete = cells.values().stream().noneMatch(cell -> cell.isNaN());
            if (code.isEmpty()) {
                unnamed += complete ? 1 : 0;
                continue;
            }
            if (complete) {
                hottest = Math.max(hottest, requireNonNull(cells.get(Measure.TEMPERATURE)));
            }
            if (complete && isInYears.test(row)) {
                add(code, cells, years.map(year -> year.applyAsDouble(row)).orElse(Double.NaN));
            } else {
                incomplete.add(code);
            }
        }
        warnOfRows(unnamed, panel.from() != null || panel.to() != null);
    }

    /** In the table's order. */
    List<String> codes() {
        return List.copyOf(byCountry.keySet());
    }

    /** Income is under {@code GDP_PER_CAPITA}, whichever column gave it. */
    double mean(String code, Measure measure) {
        return requireNonNull(requireNonNull(byCountry.get(code)).get(measure)).getAverage();
    }

    /** In °C, among the complete rows of any year. */
    double hottest() {
        return hottest;
    }

    /** Whether any country's values are means of several rows. */
    boolean isAveraged() {
        return byCountry.values().stream()
                .anyMatch(
                        means -> requireNonNull(means.get(Measure.TEMPERATURE)).getCount() > 1);
    }

    Optional<String> currency() {
        return columns.currency();
    }

    private IntPredicate inYears(CountryTables.Panel panel, Optional<IntToDoubleFunction> years) {
        if (panel.from() == null && panel.to() == null) {
            return row -> true;
        }
        IntToDoubleFunction year = years.orElseThrow(() -> table.refusal(
                panel.from() == null ? "to" : "from",
                "does not apply, since the table has no column year: leave it out."));
        int from = requireNonNullElse(panel.from(), Integer.MIN_VALUE);
        int to = requireNonNullElse(panel.to(), Integer.MAX_VALUE);
        if (from > to) {
            throw table.refusal("to", "must be no earlier than from, " + from + ".");
        }
        return row -> year.applyAsDouble(row) >= from && year.applyAsDouble(row) <= to;
    }

    private void add(String code, Map<Measure, Double> cells, double year) {
        Double gdp = cells.get(Measure.GDP);
        if (gdp != null) {
            cells.put(Measure.GDP_PER_CAPITA, gdp / requireNonNull(cells.get(Measure.POPULATION)));
        }
        Map<Measure, DoubleSummaryStatistics> means =
                byCountry.computeIfAbsent(code, first -> new EnumMap<>(Measure.class));
        cells.forEach((measure, cell) -> means.computeIfAbsent(measure, first -> new DoubleSummaryStatistics())
                .accept(cell));
        if (!countryYears.add(List.of(code, year))) {
            repeated.add(code);
        }
        if (byCountry.size() > MOST_COUNTRIES) {
            throw table.refusal(
                    "country",
                    "has more than " + MOST_COUNTRIES
                            + " countries, which is the limit. Check that it names the column of codes, or group the regions.");
        }
    }

    private void warnOfRows(int unnamed, boolean hasYears) {
        String row = "row with a value in each of "
                + columns.measures().stream().map(measure -> measure.field).collect(Collectors.joining(", "))
                + (hasYears ? ", between from and to" : "");
        if (byCountry.isEmpty()) {
            throw table.refusal("dataset", "has no " + row + ". Check the columns that are named.");
        }
        Set<String> kept =
                byCountry.keySet().stream().map(CountryCodes::standard).collect(Collectors.toSet());
        incomplete.removeIf(code -> kept.contains(CountryCodes.standard(code)));
        if (!incomplete.isEmpty()) {
            table.warn("has no " + row + ", for these, which are left out: " + CountryCodes.list(incomplete) + ".");
        }
        if (unnamed > 0) {
            table.warn("has " + unnamed + " rows without a country, which are left out.");
        }
        if (!repeated.isEmpty()) {
            table.warn("has rows that no year tells apart, for " + Spelling.list(repeated)
                    + ". They are averaged, and not added up.");
        }
        for (String code : byCountry.keySet()) {
            String standard = CountryCodes.standard(code);
            if (!standard.equals(code) && byCountry.containsKey(standard)) {
                throw table.refusal(
                        "country",
                        "has both " + code + " and " + standard
                                + ", which would count one country twice. Use one code, or name the other in exclude.");
            }
        }
    }
}
