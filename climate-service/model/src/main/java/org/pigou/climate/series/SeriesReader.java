package org.pigou.climate.series;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.SeriesInput;
import org.pigou.parameter.Spelling;

/** Reads a series in any of its forms: inline, two columns, an IAMC table, or another run's path. */
public final class SeriesReader {
    final String parameter;
    final SeriesInput input;
    final Quantity quantity;
    final Consumer<String> warnings;

    private SeriesReader(String parameter, SeriesInput input, Quantity quantity, Consumer<String> warnings) {
        this.warnings = warnings;
        this.parameter = parameter;
        this.input = input;
        this.quantity = quantity;
    }

    /** The series in the quantity's own unit, with its gaps filled; refusals name the parameter. */
    public static Series read(String parameter, SeriesInput input, Quantity quantity) {
        return read(parameter, input, quantity, warning -> {});
    }

    /** The series in the quantity's own unit, with a warning of whatever was converted, filled in or left out. */
    public static Series read(String parameter, SeriesInput input, Quantity quantity, Consumer<String> warnings) {
        SeriesReader reader = new SeriesReader(parameter, input, quantity, warnings);
        Dataset table = input.table();
        if (table == null) {
            return reader.inline();
        }
        if (input.fields().containsKey("run")) {
            return reader.fromRun(table);
        }
        Optional<IamcTable> iamc = IamcTable.in(table, reader);
        return iamc.isPresent() ? iamc.get().series() : reader.fromTwoColumns(table);
    }

    private Series inline() {
        if (!(input.fields().get("year") instanceof List<?> years
                && input.fields().get("value") instanceof List<?> values)) {
            throw ModelException.invalid(parameter, parameter + " needs year and value, or a dataset, or a run.");
        }
        allowOnly("values given inline", List.of("year", "value", "unit"));
        if (years.size() != values.size()) {
            throw refusal(
                    "value",
                    "has " + values.size() + " entries, but year has " + years.size() + ". Give one for each year.");
        }
        double factor = givenFactor();
        Points points = new Points(parameter, warnings);
        for (int i = 0; i < years.size(); i++) {
            points.add(
                    ((Number) years.get(i)).doubleValue(),
                    values.get(i) instanceof Number value ? factor * value.doubleValue() : Double.NaN);
        }
        return points.series();
    }

    private Series fromRun(Dataset path) {
        allowOnly("a run", List.of("run"));
        Map<String, Column> columns = path.columns().stream().collect(Collectors.toMap(Column::name, column -> column));
        Column year = columns.get("year");
        Optional<Column> value = quantity.runColumns().stream()
                .map(columns::get)
                .filter(Objects::nonNull)
                .findFirst();
        if (year == null || value.isEmpty()) {
            throw refusal(
                    "run",
                    "has no table path with year and " + String.join(" or ", quantity.runColumns())
                            + ". Name a run that reports them.");
        }
        return fromColumns(
                path,
                year,
                value.get(),
                convertFrom(input.units().getOrDefault(value.get().name(), "")));
    }

    private Series fromTwoColumns(Dataset table) {
        if (table.columns().size() != 2) {
            throw refusal(
                    "dataset",
                    "must have two columns, year and value, or be an IAMC table with the columns variable and unit. It has "
                            + Spelling.list(
                                    table.columns().stream().map(Column::name).toList()) + ".");
        }
        allowOnly("a dataset of two columns", List.of("dataset", "unit"));
        // The first column holds the years, unless the second is called year.
        int year = table.columns().get(1).name().equalsIgnoreCase("year") ? 1 : 0;
        return fromColumns(table, table.columns().get(year), table.columns().get(1 - year), givenFactor());
    }

    private Series fromColumns(Dataset table, Column year, Column value, double factor) {
        Points points = new Points(parameter, warnings);
        points.add(table, year, value, IntStream.range(0, table.rows()), factor);
        return points.series();
    }

    private double givenFactor() {
        if (quantity == Quantity.EMISSIONS && input.text("unit").isEmpty()) {
            throw refusal("unit", "is required, " + quantity.allowedUnits() + ".");
        }
        return input.text("unit").map(this::convertFrom).orElse(1.0);
    }

    /** The factor from a unit to the quantity's own, with a warning unless it is 1. */
    double convertFrom(String unit) {
        double factor = factor(unit);
        if (factor != 1) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "%s is given in %s, and is converted to GtCO₂/yr by a factor of %.6g.",
                    parameter,
                    unit,
                    factor));
        }
        return factor;
    }

    double factor(String unit) {
        return quantity.factor(unit)
                .orElseThrow(() -> refusal(
                        "unit",
                        "is " + Allowed.quote(unit) + ", but must be "
                                + (quantity == Quantity.EMISSIONS ? "a unit " : "") + quantity.allowedUnits() + "."));
    }

    /** Refuses any field of the input that this form of series does not have. */
    void allowOnly(String form, List<String> fields) {
        List<Fault> faults = input.fields().keySet().stream()
                .filter(field -> !fields.contains(field))
                .map(field -> fault(field, "does not apply to " + form + ": leave it out."))
                .toList();
        if (!faults.isEmpty()) {
            throw ModelException.invalid(faults);
        }
    }

    ModelException refusal(String field, String complaint) {
        return ModelException.invalid(List.of(fault(field, complaint)));
    }

    Fault fault(String field, String complaint) {
        return new Fault(Fault.PARAMETERS + "/" + parameter + "/" + field, parameter + "." + field + " " + complaint);
    }
}
