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

/** Draws one of some values, or one row of a dataset for all the parameters that name it. */
final class Empirical {
    private Empirical() {}

    static Factor of(List<DistributionSpec> members, Inputs inputs, Consumer<String> warnings) {
        double[][] columns =
                members.stream().map(stated -> values(stated, inputs, warnings)).toArray(double[][]::new);
        long incomplete = IntStream.range(0, columns[0].length)
                .filter(row -> Arrays.stream(columns).anyMatch(column -> Double.isNaN(column[row])))
                .count();
        if (incomplete > 0) {
            warnings.accept(incomplete + " rows of the dataset lack a value for " + Spelling.list(Factor.names(members))
                    + ", and are never drawn.");
        }
        // In the order of the first column, so that the middle row is its median and stratified samples stay so.
        int[] rows = IntStream.range(0, columns[0].length)
                .filter(row -> IntStream.range(0, columns.length)
                        .allMatch(c -> columns[c][row] >= members.get(c).min()
                                && columns[c][row] <= members.get(c).max()))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> columns[0][row]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (rows.length == 0) {
            throw members.get(0).refuse("min", "no complete row lies between min and max.");
        }
        return new Factor(Factor.names(members), 1, u -> {
            int row = rows[Math.min(rows.length - 1, (int) (u[0] * rows.length))];
            return Arrays.stream(columns).mapToDouble(column -> column[row]).toArray();
        });
    }

    private static double[] values(DistributionSpec stated, Inputs inputs, Consumer<String> warnings) {
        if (stated.has("values") == stated.has("dataset") || stated.has("dataset") != stated.has("column")) {
            throw stated.refuse("values", "give either values, or dataset and column.");
        }
        if (stated.has("values")) {
            return stated.numbers("values");
        }
        Dataset dataset = inputs.dataset(stated.text("dataset"));
        List<String> numeric = dataset.columns().stream()
                .filter(column -> column.type() == Column.Type.NUMBER)
                .map(Column::name)
                .toList();
        if (!numeric.contains(stated.text("column"))) {
            throw stated.refuse(
                    "column",
                    "the dataset has no column of numbers named " + Allowed.quote(stated.text("column")) + "."
                            + Spelling.advice(stated.text("column"), numeric));
        }
        double[] values = dataset.numbers(stated.text("column"));
        String unit = dataset.units().get(stated.text("column"));
        if (unit == null) {
            return values;
        }
        Conversion conversion = new Conversion(unit, stated.unit());
        conversion
                .warning(stated.name(), "the column " + stated.text("column") + " that it is drawn from")
                .ifPresent(warnings);
        return MathArrays.scale(conversion.factor(), values);
    }
}
