package org.pigou.climate.series;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.model.Memo;
import org.pigou.parameter.SeriesInput;
import org.pigou.parameter.Spelling;

/** Reads a series in any of its forms: inline, from a dataset, or from another run's path. */
public final class SeriesReader {
    private static final String COLUMN = "column";

    private record Key(String parameter, SeriesInput input, Quantity quantity) {}

    private SeriesReader() {}

    /** The series in the quantity's own unit, with its gaps filled; refusals name the parameter. */
    public static Series read(String parameter, SeriesInput input, Quantity quantity) {
        return read(parameter, input, quantity, warning -> {});
    }

    /** The series in the quantity's own unit, with a warning of whatever was converted, filled in or left out. */
    public static Series read(String parameter, SeriesInput input, Quantity quantity, Consumer<String> warnings) {
        return readAny(parameter, input, quantity, null, warnings);
    }

    /** The same, read once for all the runs that share the memo. */
    public static Series read(
            String parameter, SeriesInput input, Quantity quantity, Memo memo, Consumer<String> warnings) {
        return memo.of(new Key(parameter, input, quantity), warnings, said -> read(parameter, input, quantity, said));
    }

    /** The same for the emissions of one gas, in that gas's unit. In an IAMC table, they have no default variable. */
    public static Series readEmissions(String parameter, SeriesInput input, Gas gas, Consumer<String> warnings) {
        return readAny(parameter, input, Quantity.EMISSIONS, gas, warnings);
    }

    private static Series readAny(
            String parameter, SeriesInput input, Quantity quantity, @Nullable Gas gas, Consumer<String> warnings) {
        // The parts of a sum often have the same remark to make.
        Set<String> said = new HashSet<>();
        SeriesRequest request = new SeriesRequest(parameter, input, quantity, gas, warning -> {
            if (said.add(warning)) {
                warnings.accept(warning);
            }
        });
        if (input.fields().containsKey(Samples.FIELD)) {
            throw request.refusal(
                    Samples.FIELD, "does not apply to a model without the parameter sample: leave it out.");
        }
        Dataset table = input.table();
        if (table == null) {
            return inline(request);
        }
        Cells cells = new Cells(table);
        if (input.fields().containsKey("run")) {
            return fromRun(cells, request);
        }
        if (input.fields().containsKey(COLUMN)) {
            return fromColumn(cells, request);
        }
        request.allowOnly(
                "a dataset",
                Stream.concat(Stream.of("dataset", "unit"), SeriesInput.SELECTORS.stream())
                        .toList());
        return IamcTable.in(cells, request)
                .map(IamcTable::series)
                .orElseGet(() -> new PlainTable(cells, request).series());
    }

    private static Series inline(SeriesRequest request) {
        if (!(request.input().fields().get("year") instanceof List<?> years
                && request.input().fields().get("value") instanceof List<?> values)) {
            throw request.refusal("needs year and value, or a dataset, or a run.");
        }
        request.allowOnly("values given inline", List.of("year", "value", "unit"));
        if (years.size() != values.size()) {
            throw request.refusal(
                    "value",
                    "has " + values.size() + " entries, but year has " + years.size() + ". Give one for each year.");
        }
        Points points = new Points(request, "value", new Units(request).given());
        for (int i = 0; i < years.size(); i++) {
            points.add(
                    ((Number) years.get(i)).doubleValue(),
                    values.get(i) instanceof Number value ? value.doubleValue() : Double.NaN);
        }
        return points.series();
    }

    private static Series fromColumn(Cells cells, SeriesRequest request) {
        request.allowOnly("a column", List.of("dataset", COLUMN, "unit"));
        Column column = cells.require(request.text(COLUMN).orElseThrow(), COLUMN, request);
        LongYears years = LongYears.byName(cells)
                .orElseThrow(() -> request.refusal(
                        "dataset", "must have a column year, to read " + Spelling.quote(column.name()) + " against."));
        Units units = new Units(request);
        Points points = new Points(
                request,
                column.name(),
                cells.unitOf(column, request)
                        .map(unit -> units.suggested(unit, column.name()))
                        .orElseGet(units::given));
        years.read(cells.allRows(), column, points, request);
        return points.series();
    }

    private static Series fromRun(Cells path, SeriesRequest request) {
        Optional<String> asked = request.text(COLUMN);
        request.allowOnly("a run", asked.isPresent() ? List.of("run", COLUMN, "unit") : List.of("run"));
        if (path.table.rows() > 0) {
            asked.ifPresent(name -> path.require(name, COLUMN, request));
        }
        List<String> names = asked.map(List::of).orElseGet(request.quantity()::runColumns);
        Optional<Column> year = path.column("year");
        Optional<Column> value =
                names.stream().flatMap(name -> path.column(name).stream()).findFirst();
        if (year.isEmpty() || value.isEmpty()) {
            throw request.refusal(
                    "run",
                    "has no table path with year and " + String.join(" or ", names)
                            + ". Name a run that reports them.");
        }
        String name = value.get().name();
        String unit = request.input()
                .units()
                .getOrDefault("path." + name, request.input().units().getOrDefault(name, ""));
        Units units = new Units(request);
        Points points = new Points(
                request, name, unit.isEmpty() && request.text("unit").isPresent() ? units.given() : units.stated(unit));
        new LongYears(path, year.get()).read(path.allRows(), value.get(), points, request);
        return points.series();
    }
}
