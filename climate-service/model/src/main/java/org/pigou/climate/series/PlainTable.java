package org.pigou.climate.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.YearHeading;
import org.pigou.parameter.Spelling;

/**
 * Picks and sums series of any table but the IAMC's. A long one, as of Our World in Data, has a column of years. A wide
 * one, as of the World Bank, has a column for each.
 */
final class PlainTable {
    private static final String VARIABLE = "variable";
    private static final String VALUE = "value|obsvalue";

    private final Cells cells;
    private final SeriesRequest request;
    private final Units units;
    private final WideYears wide;
    /** Null if the table is wide. */
    private final @Nullable LongYears tall;

    PlainTable(Cells cells, SeriesRequest request) {
        this.cells = cells;
        this.request = request;
        units = new Units(request);
        wide = new WideYears(cells, YearHeading::of);
        boolean mayBeWide = !wide.isEmpty() && cells.table.columns().size() > 2;
        // A wide table may have a column such as the date of its last update.
        tall = LongYears.byName(cells)
                .filter(years -> !mayBeWide || Cells.isNamed(years.column(), "year"))
                .or(() -> mayBeWide ? Optional.empty() : LongYears.byContent(cells, request))
                .orElse(null);
        if (cells.table.columns().size() < 2 || (tall == null && !mayBeWide)) {
            throw request.refusal(
                    "dataset",
                    "must have a column year beside its values, or a column for each year. It has "
                            + Spelling.list(names(cells.table.columns())) + ".");
        }
    }

    Series series() {
        List<Column> values = valueColumns();
        List<Column> keys = (tall == null ? wide.others() : cells.table.columns())
                .stream()
                        .filter(column -> tall == null || (!column.equals(tall.column()) && isKey(column, values)))
                        .toList();
        List<Variable> present = Variable.in(cells, rows(keys), keys, tall, values);
        List<Variable> chosen = request.variables().isEmpty()
                ? List.of(sole(present, "is needed, since the table has several."))
                : request.variables().stream().map(name -> find(name, present)).toList();
        Map<String, Series> parts = new LinkedHashMap<>();
        for (Variable variable : chosen) {
            if (parts.put(variable.name(), read(variable)) != null) {
                throw request.refusal(VARIABLE, Sum.twice(variable.name()));
            }
        }
        Sum.countedTwice(request.variables()).ifPresent(total -> {
            throw request.refusal(VARIABLE, Sum.twice(total));
        });
        return Sum.of(parts, request);
    }

    /** The columns that the request names, or else the one called value, or else all that hold numbers. */
    private List<Column> valueColumns() {
        if (tall == null) {
            return List.of();
        }
        List<Column> others = new ArrayList<>(cells.table.columns());
        others.remove(tall.column());
        if (others.size() == 1) {
            return others;
        }
        others.removeAll(RowChoice.regionColumns(cells));
        others.removeIf(column -> Cells.isNamed(column, "model|scenario"));
        Set<String> asked = request.variables().stream()
                .flatMap(name -> Stream.concat(Stream.of(name), Arrays.stream(name.split("\\|", -1))))
                .collect(Collectors.toSet());
        Predicate<Column> isAsked = column -> asked.contains(column.name());
        boolean hasValue = others.stream().anyMatch(column -> Cells.isNamed(column, VALUE));
        others.removeIf(isAsked.or(column -> hasValue ? Cells.isNamed(column, VALUE) : Values.areIn(cells, column))
                .negate());
        if (others.isEmpty()) {
            throw request.refusal("dataset", "has no column of numbers beside its years.");
        }
        return others;
    }

    private boolean isKey(Column column, List<Column> values) {
        return column.type() == Column.Type.NUMBER ? Cells.isNamed(column, ".*(code|id)") : !values.contains(column);
    }

    /** The rows of one model, scenario and country. */
    private int[] rows(List<Column> keys) {
        RowChoice choice = new RowChoice(cells, request, cells.allRows());
        choice.selectGiven("model");
        choice.selectGiven("scenario");
        List<Column> regions = cells.table.columns().size() == 2 ? List.of() : RowChoice.regionColumns(cells);
        Optional<String> region = request.text("region");
        Set<String> countries = choice.choices(regions);
        if (region.isPresent()) {
            if (regions.isEmpty() && names(cells.table.columns()).contains(region.get())) {
                throw request.refusal(
                        "region", Spelling.quote(region.get()) + " is a column of the table: give it as variable.");
            }
            choice.select("region", regions.isEmpty() ? keys : regions, region.get());
        } else if (countries.size() > 1 && countries.contains(RowChoice.WORLD)) {
            choice.select("region", regions, RowChoice.WORLD);
            request.warn("is that of \"World\", one of the table's " + countries.size()
                    + " regions. For another, give region.");
        } else {
            choice.requireOne("region", countries);
        }
        if (cells.table.columns().size() > 2) {
            choice.requireOne("model");
            choice.requireOne("scenario");
        }
        choice.refuseIfAtFault();
        return choice.rows();
    }

    private Variable find(String name, List<Variable> present) {
        List<Variable> found = Stream.<Predicate<Variable>>of(
                        variable -> variable.name().equals(name),
                        variable -> variable.labels().contains(name),
                        variable -> variable.answersTo(name))
                .map(test -> present.stream().filter(test).toList())
                .filter(matches -> !matches.isEmpty())
                .findFirst()
                .orElseThrow(() -> request.refusal(
                        VARIABLE,
                        Spelling.quote(name) + " matches nothing in the table."
                                + Spelling.choices(
                                        name,
                                        present.stream().map(Variable::name).toList())));
        return sole(found, Spelling.quote(name) + " matches several.");
    }

    private Variable sole(List<Variable> variables, String complaint) {
        if (variables.isEmpty()) {
            throw request.refusal("has no values.");
        }
        // Eurostat gives one series in several units, among which the request's own decides.
        List<Variable> inUnit = variables.stream()
                .filter(variable -> variable.labels().stream().anyMatch(units::admits))
                .toList();
        if (inUnit.size() == 1 && differOnlyInUnit(variables)) {
            return inUnit.get(0);
        }
        if (variables.size() > 1) {
            throw request.refusal(
                    VARIABLE,
                    complaint + " Choose from "
                            + Spelling.list(
                                    variables.stream().map(Variable::name).toList()) + ".");
        }
        return variables.get(0);
    }

    private boolean differOnlyInUnit(List<Variable> variables) {
        return variables.stream()
                        .map(variable -> variable.labels().stream()
                                .filter(label -> !unitsInRows(variable).contains(label))
                                .toList())
                        .distinct()
                        .count()
                == 1;
    }

    private Series read(Variable variable) {
        Units.Settled settled = unit(variable)
                .map(unit -> units.suggested(unit, variable.name()))
                .orElseGet(units::given);
        Points points = new Points(request, variable.name(), settled);
        if (tall != null && variable.column() != null) {
            tall.read(variable.rowNumbers(), variable.column(), points, request);
        } else if (variable.rows().size() == 1) {
            wide.read(variable.rows().get(0), points, request);
        } else {
            throw request.refusal(
                    "dataset",
                    "has " + variable.rows().size() + " rows of " + Spelling.quote(variable.name())
                            + " that nothing tells apart. Keep one in the file.");
        }
        return points.series();
    }

    /** The unit of its column, or else that in its rows, or else that in the name of its indicator. */
    private Optional<String> unit(Variable variable) {
        return Optional.ofNullable(variable.column())
                .flatMap(column -> cells.unitOf(column, request))
                .or(() -> Optional.of(units.sole(unitsInRows(variable), variable.name()))
                        .filter(unit -> !unit.isEmpty()))
                .or(() -> variable.labels().stream()
                        .flatMap(label -> UnitText.in(label, request).stream())
                        .findFirst());
    }

    private Set<String> unitsInRows(Variable variable) {
        return cells.named("units?|unit(of)?measure").stream()
                .filter(column -> column.type() == Column.Type.TEXT)
                .limit(1)
                .flatMap(column -> cells.distinct(column, variable.rowNumbers()).stream())
                .filter(unit -> !unit.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }
}
