package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Numbers;
import org.pigou.econometrics.data.Values;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** The rows that a fit uses. Every column loses the same rows, and each loss is warned of. */
public final class Sample {
    /** For the rows' numbers, weights, outcome, residuals and passing work, in bytes a row. */
    private static final int WORKING_ROOM = 64;

    /** Leaves room for squares and products. */
    private static final double LARGEST = 1e100;

    /**
     * What a fit will read.
     *
     * @param groupings besides the effects: clusters and the panel
     * @param counts the outcome is Poisson's
     */
    public record Needs(
            @Nullable String filter,
            Expression outcome,
            @Nullable String weights,
            List<Expression> variables,
            List<Grouping> effects,
            List<Grouping> groupings,
            boolean dropSingletons,
            boolean counts) {}

    private final Frame frame;
    private final Needs needs;
    private final double[] outcome;
    private final double @Nullable [] weights;
    private final Map<String, Levels> taken = new HashMap<>();
    private int[] rows;
    private int missing;
    private int singletons;
    private int onlyZero;

    public Sample(Frame frame, Needs needs) {
        this(frame, needs, null);
    }

    /** From these rows, in place of the filter's. */
    public Sample(Frame frame, Needs needs, int @Nullable [] candidates) {
        this.frame = frame;
        this.needs = needs;
        long variables =
                needs.variables.stream().map(Expression::text).distinct().count() + (needs.weights == null ? 1 : 2);
        List<Grouping> groupings = Grouping.distinct(
                Stream.concat(needs.effects.stream(), needs.groupings.stream()).toList());
        workspace()
                .claim(
                        frame.rows() * (WORKING_ROOM + 8.0 * variables + 8.0 * groupings.size())
                                + 8.0 * SkylineMatrix.ENTRIES_ANYWAY,
                        16.0 * frame.rows() * variables);
        outcome = frame.numbers(needs.outcome);
        Expression weighting = needs.weights == null ? null : Expression.parse("weights", needs.weights);
        weights = weighting == null ? null : frame.numbers(weighting);
        rows = candidates == null ? frame.rows(needs.filter) : candidates;

        Map<String, Values> used = new LinkedHashMap<>();
        Stream.of(Stream.of(needs.outcome), needs.variables.stream(), Stream.ofNullable(weighting))
                .flatMap(each -> each)
                .forEach(expression -> used.put(expression.text(), frame.values(expression)));
        groupings.forEach(grouping -> used.putIfAbsent(grouping.name(), frame.levels(grouping)));
        dropMissing(used);
        if (weights != null) {
            dropWeightless(weights);
        }
        if (needs.counts) {
            requireNonNegative(
                    outcome,
                    needs.outcome.place().parameter(),
                    "With family poisson, the outcome " + needs.outcome.text());
        }
        dropUninformative();
        workspace().progress(0.1);
    }

    private void dropMissing(Map<String, Values> used) {
        boolean[] unusable = new boolean[frame.rows()];
        used.values().forEach(values -> values.markUnusable(unusable));
        int[] before = rows;
        missing = drop(row -> unusable[row]);
        if (missing > 0) {
            String where = Spelling.list(used.entrySet().stream()
                    .filter(entry -> {
                        boolean[] own = new boolean[frame.rows()];
                        entry.getValue().markUnusable(own);
                        return Arrays.stream(before).anyMatch(row -> own[row]);
                    })
                    .map(Map.Entry::getKey)
                    .toList());
            workspace().dropped(missing, "row", "with a missing or infinite value in " + where);
            requireRows("each has a missing or infinite value in " + where + "."
                    + frame.lagStep().stream()
                            .mapToObj(step -> " Lags may be the cause: they go by the value of time, in steps of "
                                    + step + frame.lagUnit() + ", and never cross a gap.")
                            .findAny()
                            .orElse(""));
        }
        requireRows("the dataset is empty.");
    }

    private void dropWeightless(double[] weight) {
        requireNonNegative(weight, "weights", "weights");
        int weightless = drop(row -> weight[row] == 0);
        missing += weightless;
        workspace().dropped(weightless, "row", "of zero weight");
        requireRows("all have zero weight.");
    }

    private void requireNonNegative(double[] values, String parameter, String subject) {
        Arrays.stream(rows).filter(row -> values[row] < 0).findFirst().ifPresent(row -> {
            throw ModelException.invalid(
                    parameter,
                    subject + " must not be negative, but is " + Allowed.quote(values[row]) + " in row " + (row + 1)
                            + ". Correct it, or leave it out with filter.");
        });
    }

    /** Dropping a singleton can make another, so this peels until none is left. */
    private void dropUninformative() {
        List<Levels> effects = needs.effects.stream().map(frame::levels).toList();
        for (int before = -1; before != rows.length; ) {
            before = rows.length;
            if (needs.dropSingletons) {
                boolean[] alone = Singletons.among(rows, effects, frame.rows());
                singletons += drop(row -> alone[row]);
            }
            if (!needs.counts) {
                return;
            }
            for (Levels effect : effects) {
                boolean[] positive = new boolean[effect.count()];
                Arrays.stream(rows)
                        .filter(row -> outcome[row] > 0)
                        .forEach(row -> positive[effect.codes()[row]] = true);
                onlyZero += drop(row -> !positive[effect.codes()[row]]);
            }
        }
    }

    /** Drops the rows, numbered within the sample, whose outcome a regressor separates. */
    void dropSeparated(boolean[] separated) {
        int[] before = rows;
        rows = IntStream.range(0, before.length)
                .filter(i -> !separated[i])
                .map(i -> before[i])
                .toArray();
        taken.clear();
        dropUninformative();
    }

    /** Call it once the rows are final. */
    void settle() {
        workspace().dropped(singletons, "singleton row", "(alone in a level of a fixed effect)");
        workspace().dropped(onlyZero, "row", "in levels of a fixed effect with only zero outcomes");
        requireRows("each is a singleton in a fixed effect"
                + (needs.counts ? ", or in a level with only zero outcomes." : ". Use coarser effects."));
        warnOfUnused();
        if (Arrays.stream(rows).anyMatch(row -> Math.abs(outcome[row]) > LARGEST)) {
            throw needs.outcome.place().refuse("the outcome passes " + LARGEST + ". Rescale it.");
        }
        if (Arrays.stream(rows).allMatch(row -> outcome[row] == outcome[rows[0]])) {
            throw needs.outcome
                    .place()
                    .refuse("the outcome " + Allowed.quote(needs.outcome.text())
                            + " is constant in the sample, so there is nothing to explain.");
        }
    }

    private void warnOfUnused() {
        double[] weight = weights;
        if (weight != null && Arrays.stream(rows).allMatch(row -> weight[row] == weight[rows[0]])) {
            workspace().warn("weights has no effect on the estimates: it is the same in every row of the sample.");
        }
        if (!needs.dropSingletons) {
            boolean[] alone = Singletons.among(
                    rows, needs.effects.stream().map(frame::levels).toList(), frame.rows());
            if (Arrays.stream(rows).noneMatch(row -> alone[row])) {
                workspace().warn("singletons has no effect: no row is alone in a level of a fixed effect.");
            }
        }
    }

    private int drop(IntPredicate unwanted) {
        int[] kept = new int[rows.length];
        int count = 0;
        for (int row : rows) {
            if (!unwanted.test(row)) {
                kept[count++] = row;
            }
        }
        int dropped = rows.length - count;
        rows = dropped == 0 ? rows : Arrays.copyOf(kept, count);
        return dropped;
    }

    private void requireRows(String reason) {
        if (rows.length == 0) {
            throw ModelException.invalid("dataset", "No rows of dataset are left: " + reason);
        }
    }

    ModelException refuse(String detail) {
        String parameter = needs.outcome.place().parameter();
        return ModelException.invalid(parameter, "In " + parameter + ": " + detail);
    }

    public int size() {
        return rows.length;
    }

    /** Their numbers in the dataset. Do not change it. */
    public int[] rows() {
        return rows;
    }

    public Frame frame() {
        return frame;
    }

    public Workspace workspace() {
        return frame.workspace();
    }

    public double[] numbers(Expression expression) {
        return new Numbers(frame.numbers(expression)).take(rows).values();
    }

    public double[] outcome() {
        return numbers(needs.outcome);
    }

    public double[] weights() {
        return weights == null
                ? Vectors.filled(size(), 1)
                : new Numbers(weights).take(rows).values();
    }

    public Levels levels(Grouping grouping) {
        return size() == frame.rows()
                ? frame.levels(grouping)
                : taken.computeIfAbsent(
                        grouping.name(), name -> frame.levels(grouping).take(rows));
    }

    /** Whether a term is the outcome itself, however it is written. */
    boolean isOutcome(List<Expression> term) {
        return term.size() == 1
                && unwrapped(term.get(0)).text().equals(unwrapped(needs.outcome).text());
    }

    /** Without the brackets, I() or lag of 0 around it. */
    private static Expression unwrapped(Expression expression) {
        if (expression instanceof Expression.Brackets brackets) {
            return unwrapped(brackets.inner());
        }
        if (expression instanceof Expression.Call call
                && (call.function().equals("I")
                        || (call.function().matches("[lf]")
                                && call.arguments().size() == 2
                                && Constants.whole(call.arguments().get(1)) == 0))) {
            return unwrapped(call.arguments().get(0));
        }
        return expression;
    }

    boolean hasEffects() {
        return !needs.effects.isEmpty();
    }

    List<Levels> effects() {
        return needs.effects.stream().map(this::levels).toList();
    }

    int droppedMissing() {
        return missing;
    }

    int droppedSingletons() {
        return singletons + onlyZero;
    }
}
