package org.pigou.climate.series;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;
import org.pigou.parameter.Texts;

/** A table whose columns are named by the fields of one parameter. Its refusals name that parameter and the field. */
public final class Columns {
    private final Cells cells;
    private final SeriesRequest request;

    public Columns(String parameter, Dataset table, Consumer<String> warnings) {
        cells = new Cells(table);
        Set<String> said = new HashSet<>();
        request = SeriesRequest.about(parameter, warning -> {
            if (said.add(warning)) {
                warnings.accept(warning);
            }
        });
    }

    /** The column that a field names. If the field is not given, it is that of the field's own name, in any case. */
    public Optional<Column> find(String field, @Nullable String given) {
        return given == null
                ? cells.find(field).or(() -> cells.column(field))
                : Optional.of(cells.require(given, field, request));
    }

    /**
     * Like {@link #find}, for a column that is needed.
     *
     * @param otherwise ends the refusal with another cure, as in ", or give patterns"
     */
    public Column require(String field, @Nullable String given, String otherwise) {
        return find(field, given)
                .orElseThrow(() -> refusal(
                        field,
                        "is needed, since no column has that name. Choose from "
                                + Spelling.list(cells.table.columns().stream()
                                        .map(Column::name)
                                        .toList()) + otherwise + "."));
    }

    /** A column's number in each row, and NaN for a blank. A cell that is no number is refused once it is asked for. */
    public IntToDoubleFunction numbers(Column column) {
        Values values = cells.values(column);
        return row -> values.at(row, request);
    }

    /** A column's text in each row, which is empty for a blank. */
    public IntFunction<String> labels(Column column) {
        String[] labels = cells.labels(column);
        return row -> labels[row].strip();
    }

    /** A column's unit, from the table's row of units or else from brackets in its heading; empty if it has none. */
    public String unit(Column column) {
        return cells.table
                .units()
                .getOrDefault(
                        column.name(),
                        UnitText.bracketed(column.name()).stream().findFirst().orElse(""));
    }

    /** The year of each row, and NaN for a blank; empty if the table has no column of years. */
    public Optional<IntToDoubleFunction> years() {
        return LongYears.byName(cells)
                .map(years -> labels(years.column()))
                .map(label -> row -> label.apply(row).isEmpty()
                        ? Double.NaN
                        : Years.of(label.apply(row))
                                .orElseThrow(() -> refusal(
                                        "dataset",
                                        "has " + Allowed.quote(label.apply(row)) + " for the year of row " + (row + 1)
                                                + " of the data. Mend the cell."))
                                .year());
    }

    /** The rows that have none of these texts as a cell, with a warning of the texts that no row has. */
    public int[] rowsWithout(@Nullable Texts exclude) {
        if (exclude == null) {
            return cells.allRows();
        }
        Set<String> texts = exclude.values().stream()
                .map(text -> SeriesRequest.composed(text.strip()))
                .collect(Collectors.toSet());
        Set<String> unmet = new TreeSet<>(texts);
        BitSet dropped = new BitSet();
        boolean mayBeNumbers = texts.stream().anyMatch(text -> text.matches("-?[\\d.]+"));
        for (Column column : cells.table.columns()) {
            if (mayBeNumbers || column.type() != Column.Type.NUMBER) {
                IntFunction<String> label = labels(column);
                for (int row = 0; row < cells.table.rows(); row++) {
                    if (texts.contains(label.apply(row))) {
                        dropped.set(row);
                        unmet.remove(label.apply(row));
                    }
                }
            }
        }
        if (!unmet.isEmpty()) {
            warn("has no cell " + Spelling.list(unmet) + ", so exclude drops nothing for that.");
        }
        return IntStream.range(0, cells.table.rows())
                .filter(row -> !dropped.get(row))
                .toArray();
    }

    /** Warns with the parameter's name, and then the remark. */
    public void warn(String remark) {
        request.warn(remark);
    }

    /** A refusal with the names of the parameter and the field, and then the complaint. */
    public ModelException refusal(String field, String complaint) {
        return request.refusal(field, complaint);
    }
}
