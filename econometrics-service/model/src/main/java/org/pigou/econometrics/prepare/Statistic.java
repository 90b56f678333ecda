package org.pigou.econometrics.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Numbers;
import org.pigou.econometrics.data.Values;
import org.pigou.econometrics.formula.Expression;
import org.pigou.parameter.Allowed;

/** One of an aggregate's values, such as mean(temp, pop). {@link Moments} has the arithmetic. */
final class Statistic {
    private static final List<String> FUNCTIONS = List.of("sum", "mean", "min", "max", "sd", "count");

    /** Working memory for each group: its count, its sums and its result. */
    private static final double BYTES_PER_GROUP = 5 * Double.BYTES;

    private final String name;
    private final Expression.Call call;
    private final List<Calculation> arguments;
    private final Stage stage;

    Statistic(String name, String source, Worktable table, Stage stage) {
        this.name = name;
        this.stage = stage;
        String field = "aggregate's " + Allowed.quote(name);
        if (source.matches("\\s*(n|count)\\s*\\(\\s*\\)\\s*")) {
            throw Stage.refuse("In " + field + ": to count the rows, write count(1).");
        }
        Expression expression = Calculation.parse(field, source, table);
        if (!(expression instanceof Expression.Call outer && FUNCTIONS.contains(outer.function()))) {
            throw expression
                    .place()
                    .refuse(
                            "write f(expression), where f is sum, mean, min, max, sd or count; mean(x, w) is weighted by w. "
                                    + "To compute with the results, derive in the next step.");
        }
        if (outer.named().containsKey("na.rm")) {
            throw outer.place().refuse("missing values are always skipped. Leave out na.rm.");
        }
        call = outer.requireArguments(1, outer.function().equals("mean") ? 2 : 1);
        arguments = call.arguments().stream()
                .map(argument -> new Calculation(argument, table, stage))
                .toList();
    }

    String name() {
        return name;
    }

    Stream<String> inputs() {
        return arguments.stream().flatMap(argument -> argument.inputs().stream());
    }

    Field of(Groups groups) {
        stage.workspace.claim(BYTES_PER_GROUP * groups.count());
        Calculation argument = arguments.get(0);
        String function = call.function();
        if (function.equals("count")) {
            Values values = argument.values();
            double[] counts = new double[groups.count()];
            for (int row = 0; row < groups.ofRow.length; row++) {
                counts[groups.ofRow[row]] += values.isMissing(row) ? 0 : 1;
            }
            warnOfSkipped(groups.ofRow.length - (long) Arrays.stream(counts).sum(), 0);
            return Field.of(new Numbers(counts), "");
        }
        if (function.matches("min|max")) {
            Values values = argument.values();
            if (values instanceof Levels levels) {
                return Field.of(extremeDates(levels, groups), "");
            }
            return numeric(moments(groups, ((Numbers) values).values()).extreme(function.equals("max")));
        }
        double[] x = argument.numbers();
        if (arguments.size() == 2) {
            return numeric(weightedMean(groups, x, arguments.get(1).numbers()));
        }
        Moments moments = moments(groups, x);
        return numeric(
                switch (function) {
                    case "sum" -> moments.sum();
                    case "mean" -> moments.mean();
                    default -> standardDeviation(moments);
                });
    }

    private Moments moments(Groups groups, double[] x) {
        Moments moments = new Moments(groups, x);
        warnOfSkipped(moments.skipped(), moments.groupsOfSize(0));
        return moments;
    }

    private double[] standardDeviation(Moments moments) {
        long single = moments.groupsOfSize(1);
        if (single > 0) {
            stage.warn(Allowed.quote(name) + " is missing in " + Words.count(single, "group") + " of a single value.");
        }
        return moments.standardDeviation();
    }

    /** Σwx/Σw, over the rows that have both. */
    private double[] weightedMean(Groups groups, double[] x, double[] w) {
        stage.workspace.claim(2.0 * Double.BYTES * x.length);
        double[] products = new double[x.length];
        double[] weights = new double[x.length];
        for (int row = 0; row < x.length; row++) {
            if (w[row] < 0) {
                Expression weight = call.arguments().get(1);
                throw weight.place()
                        .refuse("the weight " + weight.text() + " must not be negative, but is " + Allowed.quote(w[row])
                                + " in row " + (row + 1) + ". Correct it, or leave it out with filter.");
            }
            products[row] = w[row] * x[row];
            weights[row] = Double.isNaN(x[row]) ? Double.NaN : w[row];
        }
        double[] means = moments(groups, products).sum();
        double[] totals = new Moments(groups, weights).sum();
        long weightless = Arrays.stream(totals).filter(total -> total == 0).count();
        if (weightless > 0) {
            stage.warn(Allowed.quote(name) + " is missing in " + Words.count(weightless, "group")
                    + " whose weights are all 0.");
        }
        Arrays.setAll(means, group -> means[group] / totals[group]);
        return means;
    }

    /** The levels of dates are in the order of time. */
    private Levels extremeDates(Levels dates, Groups groups) {
        if (!dates.isDate()) {
            throw call.place()
                    .refuse(call.function() + " needs numbers or dates, and "
                            + call.arguments().get(0).text()
                            + " is text. To keep a label that is the same throughout a group, add it to by.");
        }
        double[] ranks =
                dates.spread(IntStream.range(0, dates.count()).asDoubleStream().toArray());
        int[] codes = Arrays.stream(
                        moments(groups, ranks).extreme(call.function().equals("max")))
                .mapToInt(rank -> Double.isNaN(rank) ? -1 : (int) rank)
                .toArray();
        return Levels.ordered(codes, dates.labels()).asDates(true);
    }

    private Field numeric(double[] results) {
        String unit = arguments.get(0).unit();
        return Field.of(
                new Numbers(results)
                        .finite(count -> stage.warn(Allowed.quote(name) + " is too large for a number in "
                                + Words.count(count, "group") + ", where it is now missing.")),
                // A sum or a spread of temperatures is no longer measured from their baseline.
                call.function().matches("sum|sd") ? unit.replaceFirst(" above .*", "") : unit);
    }

    private void warnOfSkipped(long rows, long emptyGroups) {
        if (rows > 0) {
            stage.warn(
                    Allowed.quote(name) + ", " + call.text() + ", skipped " + Words.count(rows, "missing value") + "."
                            + (emptyGroups == 0
                                    ? ""
                                    : " It is missing in " + Words.count(emptyGroups, "group") + " with none left."));
        }
    }
}
