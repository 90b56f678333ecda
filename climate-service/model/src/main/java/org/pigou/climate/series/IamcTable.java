package org.pigou.climate.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.SeriesInput;
import org.pigou.parameter.Spelling;

/** Picks and sums rows of a scenario table in the format of the Integrated Assessment Modeling Consortium, wide or long. */
final class IamcTable {
    private static final String VARIABLE = "variable";

    private final Dataset table;
    private final SeriesReader reader;
    /** The table's columns by lower-case name, since headers come in any case. */
    private final Map<String, Column> columns = new HashMap<>();

    private final List<Fault> faults = new ArrayList<>();

    private IamcTable(Dataset table, SeriesReader reader) {
        this.table = table;
        this.reader = reader;
        table.columns().forEach(column -> columns.put(column.name().toLowerCase(Locale.ROOT), column));
    }

    /** Empty unless the table has the columns variable and unit. */
    static Optional<IamcTable> in(Dataset table, SeriesReader reader) {
        return Optional.of(new IamcTable(table, reader))
                .filter(iamc -> iamc.columns.keySet().containsAll(List.of(VARIABLE, "unit")));
    }

    Series series() {
        reader.allowOnly(
                "an IAMC table",
                Stream.concat(Stream.of("dataset", "unit"), SeriesInput.SELECTORS.stream())
                        .toList());
        String[] variableOf = labels(VARIABLE);
        int[] rows = IntStream.range(0, table.rows())
                .filter(row -> !variableOf[row].isEmpty())
                .toArray();
        rows = select(rows, "model", reader.input.text("model"));
        rows = select(rows, "scenario", reader.input.text("scenario"));
        rows = select(
                rows,
                "region",
                reader.input
                        .text("region")
                        .or(() -> Optional.of("World").filter(world -> columns.containsKey("region"))));
        List<String> variables = variables(distinct(variableOf, rows));
        int[] chosen = Arrays.stream(rows)
                .filter(row -> variables.contains(variableOf[row]))
                .toArray();
        for (String field : List.of("model", "scenario")) {
            Set<String> choices = distinct(labels(field), chosen.length > 0 ? chosen : rows);
            if (choices.size() > 1 && reader.input.text(field).isEmpty()) {
                faults.add(reader.fault(
                        field, "is needed, since several remain. Choose from " + Spelling.list(choices) + "."));
            }
        }
        if (!faults.isEmpty()) {
            throw ModelException.invalid(faults);
        }
        return sum(variables.stream()
                .map(variable -> read(
                        variable,
                        Arrays.stream(chosen)
                                .filter(row -> variableOf[row].equals(variable))
                                .toArray()))
                .toList());
    }

    /** The rows whose field has the wanted label. If none has, records a fault and keeps all, so that later fields are checked too. */
    private int[] select(int[] rows, String field, Optional<String> wanted) {
        if (wanted.isEmpty()) {
            return rows;
        }
        String[] labels = labels(field);
        int[] kept = Arrays.stream(rows)
                .filter(row -> labels[row].equals(wanted.get()))
                .toArray();
        if (kept.length == 0) {
            faults.add(reader.fault(
                    field,
                    Allowed.quote(wanted.get()) + " matches no row. "
                            + (columns.containsKey(field)
                                    ? "Choose from " + Spelling.list(distinct(labels, rows)) + "."
                                    : "The table has no such column: leave it out.")));
        }
        return kept.length == 0 ? rows : kept;
    }

    private List<String> variables(Set<String> present) {
        Object given = reader.input
                .fields()
                .getOrDefault(VARIABLE, reader.quantity == Quantity.EMISSIONS ? "Emissions|CO2" : List.of());
        List<String> wanted = (given instanceof List<?> list ? list : List.of(given))
                .stream().map(Object::toString).toList();
        if (wanted.isEmpty()) {
            faults.add(reader.fault(VARIABLE, "is needed. Choose from " + Spelling.list(present) + "."));
        }
        for (String variable : new LinkedHashSet<>(wanted)) {
            Predicate<String> isPart = other -> other.startsWith(variable + "|");
            List<String> parts = present.stream().filter(isPart).toList();
            if (Collections.frequency(wanted, variable) > 1 || wanted.stream().anyMatch(isPart)) {
                faults.add(reader.fault(
                        VARIABLE,
                        "would count " + Allowed.quote(variable)
                                + " twice. List each once, and never a total beside its own parts."));
            } else if (!present.contains(variable)) {
                faults.add(reader.fault(
                        VARIABLE,
                        Allowed.quote(variable) + " matches no row. "
                                + (parts.isEmpty()
                                        ? "Choose from " + Spelling.list(present)
                                        : "The table has its parts; to sum some, list them: " + Spelling.list(parts))
                                + "."));
            }
        }
        return wanted;
    }

    private Series read(String variable, int[] rows) {
        double factor = factor(variable, distinct(labels("unit"), rows));
        Points points = new Points(reader.parameter, reader.warnings);
        Column year = columns.get("year");
        Column value = columns.get("value");
        if (year != null && value != null) {
            points.add(table, year, value, Arrays.stream(rows), factor);
        } else if (rows.length > 1) {
            throw reader.refusal(
                    VARIABLE,
                    Allowed.quote(variable) + " has " + rows.length
                            + " rows in this model, scenario and region. Keep one in the file.");
        } else {
            for (Column column : table.columns()) {
                // R writes an X before a header that is a number.
                Points.year(column.name().replaceFirst("^[Xx]", ""))
                        .ifPresent(label -> points.add(label, factor * points.numbers(table, column)[rows[0]]));
            }
        }
        return points.series();
    }

    private double factor(String variable, Set<String> units) {
        if (units.size() > 1 || units.contains("")) {
            throw reader.refusal(
                    "unit",
                    "of " + Allowed.quote(variable)
                            + (units.contains("")
                                    ? " is missing in the table. Fill it in."
                                    : " differs from row to row: " + Spelling.list(units) + "."));
        }
        String unit = units.iterator().next();
        double factor = reader.convertFrom(unit);
        Optional<String> contradiction = reader.input.text("unit").filter(given -> reader.factor(given) != factor);
        if (contradiction.isPresent()) {
            throw reader.refusal(
                    "unit",
                    Allowed.quote(contradiction.get()) + " contradicts the table's " + Allowed.quote(unit)
                            + ". Leave it out.");
        }
        return factor;
    }

    private Series sum(List<Series> parts) {
        int first = parts.stream().mapToInt(Series::firstYear).max().orElseThrow();
        int last = parts.stream().mapToInt(Series::lastYear).min().orElseThrow();
        if (first > last) {
            throw reader.refusal(VARIABLE, "lists series that share no year.");
        }
        if (parts.stream().anyMatch(part -> part.firstYear() < first || part.lastYear() > last)) {
            reader.warnings.accept(
                    reader.parameter + " sums variables that span different years, and keeps only those that all have: "
                            + first + " to " + last + ".");
        }
        return Series.of(
                first,
                last,
                year -> parts.stream().mapToDouble(part -> part.at(year)).sum());
    }

    /** A column as text, empty where a cell or the whole column is missing. A column of numbers, such as numbered scenarios, is spelt out. */
    private String[] labels(String field) {
        Column column = columns.get(field);
        if (column == null) {
            return Collections.nCopies(table.rows(), "").toArray(String[]::new);
        }
        return column.type() == Column.Type.NUMBER
                ? Arrays.stream(table.numbers(column.name()))
                        .mapToObj(number -> Double.isNaN(number) ? "" : Allowed.quote(number))
                        .toArray(String[]::new)
                : Arrays.stream(table.texts(column.name()))
                        .map(text -> Objects.requireNonNullElse(text, ""))
                        .toArray(String[]::new);
    }

    private static Set<String> distinct(String[] labels, int[] rows) {
        return Arrays.stream(rows).mapToObj(row -> labels[row]).collect(Collectors.toCollection(TreeSet::new));
    }
}
