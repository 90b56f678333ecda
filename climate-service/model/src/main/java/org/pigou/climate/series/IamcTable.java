package org.pigou.climate.series;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.pigou.dataset.Column;
import org.pigou.parameter.Spelling;

/** Picks and sums rows of a scenario table in the format of the Integrated Assessment Modeling Consortium, wide or long. */
final class IamcTable {
    private static final String VARIABLE = "variable";

    private final Cells cells;
    private final SeriesRequest request;
    private final Column variableColumn;
    private final WideYears wide;
    /** Empty unless the table is long. */
    private final Optional<LongYears> tall;

    private IamcTable(Cells cells, SeriesRequest request) {
        this.cells = cells;
        this.request = request;
        variableColumn = cells.column(VARIABLE).orElseThrow();
        wide = new WideYears(cells, Years::of);
        tall = LongYears.byName(cells)
                .filter(years -> cells.column("value").isPresent())
                .filter(years -> wide.isEmpty() || Cells.isNamed(years.column(), "year"));
    }

    /** Empty unless the table has the columns variable and unit, and either a column a year or years beside a value. */
    static Optional<IamcTable> in(Cells cells, SeriesRequest request) {
        return cells.column(VARIABLE).isPresent() && cells.column("unit").isPresent()
                ? Optional.of(new IamcTable(cells, request))
                        .filter(iamc -> iamc.tall.isPresent() || !iamc.wide.isEmpty())
                : Optional.empty();
    }

    static IamcTable require(Cells cells, SeriesRequest request) {
        return in(cells, request)
                .orElseThrow(() -> request.refusal(
                        "dataset",
                        "is no IAMC table. That has the columns variable and unit, and either a column for each year, or"
                                + " year and value."));
    }

    Series series() {
        RowChoice choice = rowsAsked();
        List<String> variables = variables(choice);
        int[] chosen = requireOneScenario(choice, variables::contains);
        Map<String, Series> parts = new LinkedHashMap<>();
        for (String variable : variables) {
            int[] rows = cells.matching(chosen, List.of(variableColumn), variable);
            parts.put(variable, readInItsUnit(variable, rows, request));
        }
        return Sum.of(parts, request);
    }

    Series readInItsUnit(String variable, int[] rows, SeriesRequest reader) {
        Set<String> stated = units(rows);
        if (stated.contains("")) {
            throw request.refusal("unit", "of " + Spelling.quote(variable) + " is missing in the table. Fill it in.");
        }
        Units units = new Units(reader);
        return read(variable, rows, new Points(reader, variable, units.stated(units.sole(stated, variable))), reader);
    }

    /** The rows of the request's model and scenario. */
    RowChoice rowsOfAnyRegion() {
        String[] variableOf = variableOfEachRow();
        RowChoice choice = new RowChoice(
                cells,
                request,
                Arrays.stream(cells.allRows())
                        .filter(row -> !variableOf[row].isEmpty())
                        .toArray());
        choice.selectGiven("model");
        choice.selectGiven("scenario");
        return choice;
    }

    /** The rows of the request's model, scenario and region. */
    RowChoice rowsAsked() {
        RowChoice choice = rowsOfAnyRegion();
        request.text("region")
                .or(() -> cells.column("region").map(column -> RowChoice.WORLD))
                .ifPresent(region -> choice.select(
                        "region",
                        cells.column("region").map(List::of).orElseGet(() -> RowChoice.regionColumns(cells)),
                        region));
        return choice;
    }

    /** Narrows the choice to the rows of the wanted variables, which it returns, and notes a fault unless they are of one scenario. */
    int[] narrowToOneScenario(RowChoice choice, Predicate<String> isWanted) {
        String[] variableOf = variableOfEachRow();
        int[] chosen = Arrays.stream(choice.rows())
                .filter(row -> isWanted.test(variableOf[row]))
                .toArray();
        if (chosen.length > 0) {
            choice.keep(chosen);
        }
        choice.requireOne("model");
        choice.requireOne("scenario");
        return chosen;
    }

    /** The same, but it refuses unless the rows are of one scenario and one region. */
    int[] requireOneScenario(RowChoice choice, Predicate<String> isWanted) {
        int[] chosen = narrowToOneScenario(choice, isWanted);
        if (cells.column("region").isEmpty()) {
            choice.requireOne("region", choice.choices(RowChoice.regionColumns(cells)));
        }
        choice.refuseIfAtFault();
        cells.keepValuesOf(chosen);
        return chosen;
    }

    String[] variableOfEachRow() {
        return cells.labels(variableColumn);
    }

    /** The units of some rows. A missing one is empty. */
    Set<String> units(int[] rows) {
        return cells.distinct(cells.column("unit").orElseThrow(), rows);
    }

    boolean hasOnlyZeros(int[] rows) {
        return allCells(rows, Values::isBlankOrZero);
    }

    boolean hasNoValues(int[] rows) {
        return allCells(rows, Values::isBlank);
    }

    private boolean allCells(int[] rows, BiPredicate<Values, Integer> test) {
        Collection<Column> columns =
                tall.isPresent() ? List.of(cells.column("value").orElseThrow()) : wide.columns();
        return columns.stream()
                .map(cells::values)
                .allMatch(values -> Arrays.stream(rows).allMatch(row -> test.test(values, row)));
    }

    /** @param reader is told of whatever is wrong with the rows */
    Series read(String variable, int[] rows, Points points, SeriesRequest reader) {
        if (tall.isPresent()) {
            tall.get().read(rows, cells.column("value").orElseThrow(), points, reader);
        } else if (rows.length == 1) {
            wide.read(rows[0], points, reader);
        } else {
            List<String> differing = wide.others().stream()
                    .filter(column -> cells.distinct(column, rows).size() > 1)
                    .map(Column::name)
                    .toList();
            throw request.refusal(
                    VARIABLE,
                    Spelling.quote(variable) + " has " + rows.length + " rows in this model, scenario and region"
                            + (differing.isEmpty() ? "" : ", which differ in " + Spelling.list(differing))
                            + ". Keep one"
                            + (reader.gas() == null
                                    ? ""
                                    : " for " + reader.gas().name()) + " in the file.");
        }
        points.forgetBlanksWithinScenarioSteps();
        return points.series();
    }

    List<String> variables(RowChoice choice) {
        Set<String> present = cells.distinct(variableColumn, choice.rows());
        List<String> wanted =
                request.variables().isEmpty() && request.quantity() == Quantity.EMISSIONS && request.gas() == null
                        ? List.of("Emissions|CO2")
                        : request.variables();
        if (wanted.isEmpty()) {
            choice.fault(VARIABLE, "is needed. Choose from " + Spelling.list(present) + ".");
        }
        Optional<String> twice = Sum.countedTwice(wanted);
        twice.ifPresent(variable -> choice.fault(VARIABLE, Sum.twice(variable)));
        for (String variable : wanted) {
            if (!present.contains(variable) && !twice.equals(Optional.of(variable))) {
                List<String> parts = present.stream()
                        .filter(other -> Sum.isPart(other, variable))
                        .toList();
                choice.fault(
                        VARIABLE,
                        Spelling.quote(variable) + " matches no row."
                                + (parts.isEmpty()
                                        ? Spelling.choices(variable, present)
                                        : " The table has its parts; to sum some, list them: " + Spelling.list(parts)
                                                + "."));
            }
        }
        return wanted;
    }
}
