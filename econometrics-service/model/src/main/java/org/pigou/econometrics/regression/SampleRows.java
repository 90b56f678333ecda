package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Values;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** The rows of a {@link Sample}: the rules that drop some, and the count that each rule has dropped. */
final class SampleRows {
    /** Beyond this ratio of weights, a light row that links two levels is lost in the rounding of the heavy ones. */
    private static final double WIDEST_WEIGHTS = 1e12;

    private final Frame frame;
    private final Workspace workspace;
    private final Sample.Needs needs;
    private final double[] outcome;
    private int[] rows;
    private int missing;
    private int singletons;
    private int onlyZero;

    /** The outcome is over the dataset's rows, and the candidates are numbers of those rows. */
    SampleRows(Frame frame, Sample.Needs needs, double[] outcome, int[] candidates) {
        this.frame = frame;
        workspace = frame.workspace();
        this.needs = needs;
        this.outcome = outcome;
        rows = candidates;
    }

    int[] rows() {
        return rows;
    }

    /** Rows lost to missing values and zero weights. */
    int droppedMissing() {
        return missing;
    }

    /** Rows lost as singletons, or in levels with only zero outcomes. */
    int droppedUninformative() {
        return singletons + onlyZero;
    }

    /** Drops the rows with a missing or infinite value in any of these columns, which are keyed by name. */
    void dropMissing(Map<String, Values> used) {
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
            workspace.dropped(missing, "row", "with a missing or infinite value in " + where);
            requireRows("each has a missing or infinite value in " + where + "."
                    + frame.lagStep().stream()
                            .mapToObj(step -> " Lags may be the cause: they go by the value of time, in steps of "
                                    + step + frame.lagUnit() + ", and never cross a gap.")
                            .findAny()
                            .orElse(""));
        }
        requireRows("the dataset is empty.");
    }

    void dropZeroWeights(double[] weight) {
        requireNonNegative(weight, "weights", "weights");
        int zeroWeights = drop(row -> weight[row] == 0);
        missing += zeroWeights;
        workspace.dropped(zeroWeights, "row", "of zero weight");
        requireRows("all have zero weight.");
    }

    void requireNonNegative(double[] values, String parameter, String subject) {
        Arrays.stream(rows).filter(row -> values[row] < 0).findFirst().ifPresent(row -> {
            throw ModelException.invalid(
                    parameter,
                    subject + " must not be negative, but is " + Allowed.quote(values[row]) + " in row " + (row + 1)
                            + ". Correct it, or leave it out with filter.");
        });
    }

    /**
     * Drops the rows that a fixed effect fits perfectly: singletons and, for Poisson, levels with only zero outcomes.
     * Each kind can make more of the other, so this repeats until none is left.
     */
    void dropUninformative() {
        List<Levels> effects = needs.effects().stream().map(frame::levels).toList();
        for (int before = -1; before != rows.length; ) {
            before = rows.length;
            if (needs.dropSingletons()) {
                boolean[] alone = Singletons.among(rows, effects, frame.rows());
                singletons += drop(row -> alone[row]);
            }
            if (!needs.counts()) {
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
        dropUninformative();
    }

    /** Call it once the rows are final: Poisson may drop singletons in several rounds. */
    void warnOfUninformative() {
        workspace.dropped(singletons, "singleton row", "(alone in a level of a fixed effect)");
        workspace.dropped(onlyZero, "row", "in levels of a fixed effect with only zero outcomes");
        requireRows("each is a singleton in a fixed effect"
                + (needs.counts() ? ", or in a level with only zero outcomes." : ". Use coarser effects."));
    }

    void warnOfOptions(double @Nullable [] weight) {
        if (weight != null && Arrays.stream(rows).allMatch(row -> weight[row] == weight[rows[0]])) {
            workspace.warn("weights has no effect on the estimates: it is the same in every row of the sample.");
        }
        if (weight != null && needs.fixedEffects().size() > 1) {
            DoubleSummaryStatistics range =
                    Arrays.stream(rows).mapToDouble(row -> weight[row]).summaryStatistics();
            if (range.getMax() > WIDEST_WEIGHTS * range.getMin()) {
                workspace.warn(
                        "The largest of the weights is over 1e12 times the smallest. With several fixed effects, rounding may then leave the estimates only three or four right digits.");
            }
        }
        if (!needs.dropSingletons()) {
            boolean[] alone = Singletons.among(
                    rows, needs.effects().stream().map(frame::levels).toList(), frame.rows());
            if (Arrays.stream(rows).noneMatch(row -> alone[row])) {
                workspace.warn("singletons has no effect: no row is alone in a level of a fixed effect.");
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
}
