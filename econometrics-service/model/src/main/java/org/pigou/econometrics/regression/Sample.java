package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Numbers;
import org.pigou.econometrics.data.Values;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.FixedEffect;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/** The estimation sample: the rows that a fit uses. Every column loses the same rows, and each loss is warned of. */
public final class Sample {
    /** Working memory: the row's number, weight, outcome and residual, and temporary columns. */
    private static final int BYTES_PER_ROW = 64;

    /** The squares and products of a larger outcome could overflow. */
    private static final double LARGEST_OUTCOME = 1e100;

    /**
     * What a fit will read, and so what decides its rows.
     *
     * @param filter an expression that picks rows; null for all
     * @param weights an expression for the weights; null for equal ones
     * @param variables what the regressors and instruments are made from
     * @param offsets what enters with the coefficient 1
     * @param groupings the clusters and the panel's columns
     * @param dropSingletons whether to drop rows that are alone in a level of a fixed effect
     * @param counts whether the fit is Poisson, whose outcome must not be negative
     */
    public record Needs(
            @Nullable String filter,
            Expression outcome,
            @Nullable String weights,
            List<Expression> variables,
            List<Expression> offsets,
            List<FixedEffect> fixedEffects,
            List<Grouping> groupings,
            boolean dropSingletons,
            boolean counts) {
        /** Without offsets or varying slopes. */
        public Needs(
                @Nullable String filter,
                Expression outcome,
                @Nullable String weights,
                List<Expression> variables,
                List<Grouping> effects,
                List<Grouping> groupings,
                boolean dropSingletons,
                boolean counts) {
            this(
                    filter,
                    outcome,
                    weights,
                    variables,
                    List.of(),
                    FixedEffect.plain(effects),
                    groupings,
                    dropSingletons,
                    counts);
        }

        /** The groupings of the fixed effects that have a constant. */
        public List<Grouping> effects() {
            return FixedEffect.withConstant(fixedEffects);
        }

        List<Expression> slopes() {
            return fixedEffects.stream()
                    .flatMap(effect -> effect.slopes().stream())
                    .toList();
        }

        /** Every expression that is read, but for the outcome and the weights. */
        List<Expression> expressions() {
            return Stream.of(variables, offsets, slopes()).flatMap(List::stream).toList();
        }

        List<Grouping> allGroupings() {
            return Grouping.distinct(Stream.concat(fixedEffects.stream().map(FixedEffect::grouping), groupings.stream())
                    .toList());
        }

        /** The columns of numbers that stay in memory. */
        long columns() {
            return expressions().stream().map(Expression::text).distinct().count() + (weights == null ? 1 : 2);
        }

        /** The memory for a sample from so many rows. Each varying slope has a column, and under Poisson a reweighted one too. */
        double bytes(int rows) {
            long arrays = columns() + allGroupings().size() + slopes().size() * (counts ? 3L : 1L);
            return (double) BYTES_PER_ROW * rows
                    + (double) Double.BYTES * (arrays * rows + SchurComplement.BASE_ENTRY_BUDGET);
        }
    }

    private final Frame frame;
    private final Needs needs;
    private final double[] outcome;
    private final double @Nullable [] weights;
    private final Map<String, Levels> levelsByName = new HashMap<>();
    private final int[] filtered;
    private final SampleRows kept;

    public Sample(Frame frame, Needs needs) {
        this(frame, needs, null);
    }

    /** Starts from these rows of the dataset in place of the filter's, unless they are null. */
    public Sample(Frame frame, Needs needs, int @Nullable [] candidates) {
        this.frame = frame;
        this.needs = needs;
        // The fit will claim about two more columns for each variable.
        workspace().claim(needs.bytes(frame.rows()), /* later= */ 2.0 * Double.BYTES * frame.rows() * needs.columns());
        outcome = frame.numbers(needs.outcome);
        Expression weighting = needs.weights == null ? null : Expression.parse("weights", needs.weights);
        weights = weighting == null ? null : frame.numbers(weighting);
        // This refuses a slope or an offset that is text.
        Stream.concat(needs.slopes().stream(), needs.offsets.stream()).forEach(frame::numbers);
        filtered = candidates == null ? frame.rows(needs.filter) : candidates;
        kept = new SampleRows(frame, needs, outcome, filtered);

        Map<String, Values> used = new LinkedHashMap<>();
        Stream.of(Stream.of(needs.outcome), needs.expressions().stream(), Stream.ofNullable(weighting))
                .flatMap(each -> each)
                .forEach(expression -> used.put(expression.text(), frame.values(expression)));
        needs.allGroupings().forEach(grouping -> used.putIfAbsent(grouping.name(), frame.levels(grouping)));
        kept.dropMissing(used);
        if (weights != null) {
            kept.dropZeroWeights(weights);
        }
        if (needs.counts) {
            kept.requireNonNegative(
                    outcome,
                    needs.outcome.place().parameter(),
                    "With family poisson, the outcome " + needs.outcome.text());
        }
        kept.dropUninformative();
        workspace().progress(0.1);
    }

    /** Drops the rows, numbered within the sample, whose outcome a regressor separates. */
    void dropSeparated(boolean[] separated) {
        kept.dropSeparated(separated);
        levelsByName.clear();
    }

    /** Warns of the dropped rows, and refuses a sample that cannot be fitted. Call it once the rows are final. */
    void finishSelection() {
        kept.warnOfUninformative();
        kept.warnOfOptions(weights);
        double[] y = needs.counts ? outcome() : outcomeLessOffset();
        if (Arrays.stream(y).anyMatch(value -> Math.abs(value) > LARGEST_OUTCOME)) {
            throw needs.outcome.place().refuse("the outcome passes " + LARGEST_OUTCOME + ". Rescale it.");
        }
        if (Arrays.stream(y).allMatch(value -> value == y[0])) {
            throw needs.outcome
                    .place()
                    .refuse("the outcome " + Allowed.quote(needs.outcome.text())
                            + (needs.counts || needs.offsets.isEmpty() ? "" : ", less the offset,")
                            + " is constant in the sample, so there is nothing to explain.");
        }
    }

    ModelException refuse(String detail) {
        String parameter = needs.outcome.place().parameter();
        return ModelException.invalid(parameter, "In " + parameter + ": " + detail);
    }

    public int size() {
        return rows().length;
    }

    /** The rows' numbers in the dataset. The array is shared: do not change it. */
    public int[] rows() {
        return kept.rows();
    }

    public Frame frame() {
        return frame;
    }

    public Workspace workspace() {
        return frame.workspace();
    }

    public double[] numbers(Expression expression) {
        return new Numbers(frame.numbers(expression)).take(rows()).values();
    }

    public double[] outcome() {
        return numbers(needs.outcome);
    }

    /** The sum of the offsets; 0 without any. */
    double[] offset() {
        double[] sum = new double[size()];
        needs.offsets.forEach(offset -> Vectors.add(sum, 1, numbers(offset)));
        return sum;
    }

    /** What least squares explains. */
    double[] outcomeLessOffset() {
        double[] y = outcome();
        needs.offsets.forEach(offset -> Vectors.add(y, -1, numbers(offset)));
        return y;
    }

    /** An expression's finite values in the rows that pass the filter, before any other row is dropped. */
    double[] numbersAfterFilter(Expression expression) {
        double[] values = frame.numbers(expression);
        return Arrays.stream(filtered)
                .mapToDouble(row -> values[row])
                .filter(Double::isFinite)
                .toArray();
    }

    public double[] weights() {
        return weights == null
                ? Vectors.filled(size(), 1)
                : new Numbers(weights).take(rows()).values();
    }

    public Levels levels(Grouping grouping) {
        return size() == frame.rows()
                ? frame.levels(grouping)
                : levelsByName.computeIfAbsent(
                        grouping.name(), name -> frame.levels(grouping).take(rows()));
    }

    /** Whether a term is the outcome itself, however it is written. */
    boolean isOutcome(List<Expression> term) {
        return term.size() == 1 && Design.isSameVariable(term.get(0), needs.outcome);
    }

    boolean hasEffects() {
        return !needs.fixedEffects.isEmpty();
    }

    List<FixedEffect> fixedEffects() {
        return needs.fixedEffects;
    }

    List<Expression> offsets() {
        return needs.offsets;
    }

    /** The levels of each fixed effect that has a constant. */
    List<Levels> effects() {
        return needs.effects().stream().map(this::levels).toList();
    }

    int droppedMissing() {
        return kept.droppedMissing();
    }

    int droppedSingletons() {
        return kept.droppedUninformative();
    }
}
