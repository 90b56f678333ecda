package org.pigou.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pigou.model.About;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/**
 * Which outputs a batch keeps from each run, and in which order. It is taken from the result of a pilot run, so a model
 * need declare nothing for it.
 */
final class OutputLayout {
    /** Enough for every table of a model with 36 yearly columns from 1750 to 2100. */
    static final int MAX_CELLS = 15_000;

    /** The numeric and boolean summary values. True is stored as 1, and false as 0. */
    final List<Output> summary;

    /** The cells of tables that are kept. Only an ensemble keeps any. */
    final List<Cell> cells;

    final Weights weights;

    /** By table, the columns that are kept only as weights, and so are not reported. */
    private final Map<String, List<String>> unasked = new HashMap<>();

    private final List<TableSelection> tables = new ArrayList<>();
    private final Result pilot;

    OutputLayout(About about, Result pilot, BatchRequest request) {
        this.pilot = pilot;
        // Other points may report values that the pilot does not.
        summary = Stream.concat(
                        pilot.summary().keySet().stream(),
                        about.summary().stream().map(Output::name))
                .distinct()
                .filter(name -> !(pilot.summary().get(name) instanceof String)
                        && !pilot.datasets().containsKey(name))
                .map(pilot::output)
                .toList();
        if (request.kind() == BatchRequest.Kind.ENSEMBLE) {
            selectTables(about, request);
        }
        long size = tables.stream().mapToLong(TableSelection::size).sum();
        if (size > MAX_CELLS) {
            throw request.refuse(
                    "outputs",
                    "The tables have " + size + " cells, and an ensemble may keep " + MAX_CELLS
                            + ". Name fewer in outputs or years.");
        }
        cells = tables.stream().flatMap(TableSelection::cells).toList();
        weights = request.kind() == BatchRequest.Kind.ENSEMBLE ? Weights.of(about, summary, cells) : Weights.NONE;
        if (request.settings().get("years") instanceof List<?> years && request.kind() == BatchRequest.Kind.ENSEMBLE) {
            Set<Integer> found = cells.stream()
                    .flatMapToInt(cell -> cell.key().year().stream())
                    .boxed()
                    .collect(Collectors.toSet());
            List<?> absent = years.stream()
                    .filter(year -> !found.contains(((Number) year).intValue()))
                    .toList();
            if (!absent.isEmpty()) {
                throw request.refuse(
                        "years",
                        "In years: no table that is kept has a row for " + Spelling.list(absent)
                                + ". Run the model once to see its years.");
            }
        }
    }

    /**
     * Appends "Result" to an output's name if a varied parameter has the same name, so that one table can hold both.
     */
    static Output withDistinctName(List<String> inputs, Output output) {
        return inputs.contains(output.name())
                ? new Output(output.name() + "Result", output.unit(), output.meaning(), output.fullUnit())
                : output;
    }

    boolean isReported(Cell cell) {
        return !unasked.getOrDefault(cell.table(), List.of())
                .contains(cell.output().name());
    }

    boolean isBoolean(int value) {
        return pilot.summary().get(summary.get(value).name()) instanceof Boolean;
    }

    /** Copies a run's summary values and then its cells into one row of {@code columns}, and returns its warnings. */
    Set<String> record(Result result, double[][] columns, int firstColumn, int row) {
        Set<String> warnings = new LinkedHashSet<>(result.warnings());
        int column = firstColumn;
        for (Output output : summary) {
            Object value = result.summary().get(output.name());
            columns[column++][row] = value instanceof Number number
                    ? number.doubleValue()
                    : value instanceof Boolean flag ? (flag ? 1 : 0) : Double.NaN;
            String unit = result.output(output.name()).fullUnit();
            if (!unit.isEmpty() && !output.unit().isEmpty() && !unit.equals(output.fullUnit())) {
                warnings.add(output.name() + " is in " + unit + ", not " + output.fullUnit() + ".");
            }
        }
        for (TableSelection table : tables) {
            if (!table.record(result, columns, column, row)) {
                warnings.add("A table has rows that the central run lacks. They are left out.");
            }
            column += table.size();
        }
        weights.apply(columns, firstColumn, row);
        return warnings;
    }

    /** A hash of the outputs' names, to detect shards that were computed by different versions of a model. */
    int fingerprint() {
        return Stream.concat(summary.stream(), cells.stream().map(Cell::output))
                .map(Output::name)
                .toList()
                .hashCode();
    }

    private void selectTables(About about, BatchRequest request) {
        Set<Integer> years = request.settings().get("years") instanceof List<?> given
                ? given.stream().map(year -> ((Number) year).intValue()).collect(Collectors.toSet())
                : Set.of();
        Predicate<Cell.Key> rowFilter = key -> years.isEmpty()
                || key.year().isEmpty()
                || years.contains(key.year().getAsInt());
        Map<?, ?> outputs = (Map<?, ?>) request.settings().get("outputs");
        for (Object name : outputs == null ? Set.of() : outputs.keySet()) {
            if (!pilot.tables().containsKey(name.toString())) {
                throw request.refuse(
                        "outputs",
                        "In outputs: the model gives no table " + Allowed.quote(name) + "."
                                + Spelling.advice(
                                        name.toString(), pilot.tables().keySet()));
            }
        }
        pilot.tables().forEach((name, table) -> {
            List<Output> variables = TableSelection.variables(table);
            List<String> names = variables.stream().map(Output::name).toList();
            List<?> chosen = outputs == null ? names : outputs.get(name) instanceof List<?> listed ? listed : List.of();
            chosen.stream()
                    .map(Object::toString)
                    .filter(column -> !table.columns().containsKey(column))
                    .findFirst()
                    .ifPresent(column -> {
                        throw request.refuse(
                                "outputs",
                                "In outputs: the table " + name + " has no column " + Allowed.quote(column) + "."
                                        + Spelling.advice(column, names));
                    });
            List<String> needed = Weights.neededBy(chosen, about, name);
            unasked.put(
                    name,
                    needed.stream().filter(weight -> !chosen.contains(weight)).toList());
            if (!chosen.isEmpty()) {
                tables.add(new TableSelection(
                        name,
                        table,
                        variables.stream()
                                .filter(output -> chosen.contains(output.name()) || needed.contains(output.name()))
                                .toList(),
                        rowFilter));
            }
        });
    }
}
