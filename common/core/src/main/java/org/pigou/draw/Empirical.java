package org.pigou.draw;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;
import org.pigou.unit.Conversion;

/**
 * The empirical distribution: draws from a list of values, or from a dataset's column. Parameters that name the same
 * dataset take their values from the same row, which keeps their dependence.
 */
final class Empirical {
    private Empirical() {}

    static Factor of(List<DistributionSpec> specs, Inputs inputs, Consumer<String> warnings) {
        double[][] columns =
                specs.stream().map(spec -> values(spec, inputs, warnings)).toArray(double[][]::new);
        long incomplete = IntStream.range(0, columns[0].length)
                .filter(row -> Arrays.stream(columns).anyMatch(column -> !Double.isFinite(column[row])))
                .count();
        if (incomplete > 0) {
            warnings.accept(incomplete + " rows of the dataset lack a value for " + Spelling.list(Factor.names(specs))
                    + ", or have an infinite one, and are never drawn.");
        }
        // Sorting by the first column makes u = 1/2 its median, and keeps a stratified sample stratified.
        int[] rows = IntStream.range(0, columns[0].length)
                .filter(row -> IntStream.range(0, columns.length)
                        .allMatch(c -> Double.isFinite(columns[c][row])
                                && columns[c][row] >= specs.get(c).min()
                                && columns[c][row] <= specs.get(c).max()))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> columns[0][row]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (rows.length == 0) {
            throw specs.get(0).refuse("min", "no complete row lies between min and max.");
        }
        return new Factor(Factor.names(specs), 1, u -> {
            int row = rows[Math.min(rows.length - 1, (int) (u[0] * rows.length))];
            return Arrays.stream(columns).mapToDouble(column -> column[row]).toArray();
        });
    }

    private static double[] values(DistributionSpec spec, Inputs inputs, Consumer<String> warnings) {
        if (spec.has("values") == spec.has("dataset") || spec.has("dataset") != spec.has("column")) {
            throw spec.refuse("values", "give either values, or dataset and column.");
        }
        if (spec.has("values")) {
            return spec.numbers("values");
        }
        Dataset dataset = inputs.dataset(spec.text("dataset"));
        List<String> numeric = dataset.columns().stream()
                .filter(column -> column.type() == Column.Type.NUMBER)
                .map(Column::name)
                .toList();
        if (!numeric.contains(spec.text("column"))) {
            throw spec.refuse(
                    "column",
                    "the dataset has no column of numbers named " + Allowed.quote(spec.text("column")) + "."
                            + Spelling.advice(spec.text("column"), numeric));
        }
        double[] values = dataset.numbers(spec.text("column"));
        String unit = dataset.units().get(spec.text("column"));
        if (unit == null) {
            return values;
        }
        Conversion conversion = new Conversion(unit, spec.unit());
        conversion
                .warning(spec.name(), "the column " + spec.text("column") + " that it is drawn from")
                .ifPresent(warnings);
        return MathArrays.scale(conversion.factor(), values);
    }
}
