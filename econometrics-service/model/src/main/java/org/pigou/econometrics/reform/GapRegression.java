package org.pigou.econometrics.reform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.econometrics.formula.Terms;
import org.pigou.econometrics.regression.Design;
import org.pigou.econometrics.regression.Fit;
import org.pigou.econometrics.regression.LeastSquares;
import org.pigou.econometrics.regression.Regressor;
import org.pigou.econometrics.regression.Sample;
import org.pigou.econometrics.regression.Variance;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/**
 * The gap between the treated and the others in each period, given the controls and fixed effects (eqs. 5.2 and 5.7).
 * With a subgroup it is the gap's excess in that subgroup. It is fitted as one period's gap and the changes from it.
 */
final class GapRegression {
    final Sample sample;
    final Levels times;

    /** The first period under the reform, as a level of times. */
    final int firstPost;

    private final Reform reform;
    private final Terms controls;
    private final double[] treated;
    private final double @Nullable [] subgroup;

    /** The changes have the period's place; the reference has −1. The level is −1 if the fixed effects absorb it. */
    record Fitted(Fit fit, int level, int[] changes) {}

    GapRegression(Reform reform, Variance variance, Workspace workspace) {
        this.reform = reform;
        Expression d = Expression.parse("treated", reform.treated());
        Expression s = reform.subgroup() == null ? null : Expression.parse("subgroup", reform.subgroup());
        Grouping time = Grouping.column("time", reform.time());
        controls = Terms.parse("controls", reform.controls());
        Sample.Needs needs = new Sample.Needs(
                reform.selection().filter(),
                Expression.parse("outcome", reform.outcome()),
                reform.weights(),
                Stream.of(Stream.of(d), Stream.ofNullable(s), controls.variables().stream())
                        .flatMap(each -> each)
                        .toList(),
                Grouping.distinct(
                        Stream.concat(Stream.of(time), Grouping.parse("fixedEffects", reform.fixedEffects()).stream())
                                .toList()),
                variance.groupings(),
                true,
                false);
        Frame frame = new Frame(reform.selection().dataset().table(), variance.panel(), workspace);
        sample = new Sample(frame, needs);
        frame.numericLevels(time);
        workspace.claim(16.0 * sample.size());
        times = sample.levels(time);
        treated = Indicators.require(d, sample.numbers(d));
        subgroup = s == null ? null : Indicators.require(s, sample.numbers(s));
        firstPost = (int) IntStream.range(0, times.count())
                .filter(t -> times.number(t) < reform.reformTime())
                .count();
    }

    /** The reference is a level of times. */
    Fitted fit(IntSupplier reference) {
        LeastSquares squares = new LeastSquares(sample);
        requireBothSides();
        requireEveryGroup();
        if (times.number(firstPost) != reform.reformTime()) {
            sample.workspace()
                    .warn("reformTime " + Allowed.quote(reform.reformTime())
                            + " is no period of the sample. The first period under the reform is "
                            + times.label(firstPost) + ".");
        }
        int base = reference.getAsInt();
        Regressor d = Regressor.of("treated", treated);
        List<Regressor> regressors = new ArrayList<>();
        Regressor exposed = d;
        if (subgroup != null) {
            Regressor s = Regressor.of("subgroup", subgroup);
            regressors.addAll(byPeriod(d));
            regressors.addAll(byPeriod(s));
            exposed = d.times(s);
        }
        // The period's own column makes way for the level.
        List<Regressor> changes = byPeriod(exposed);
        Regressor level = exposed.quietly();
        regressors.add(level);
        IntStream.range(0, times.count()).filter(t -> t != base).forEach(t -> regressors.add(changes.get(t)));
        regressors.addAll(Design.of(controls, sample, true));
        Fit fit = squares.fit(regressors);
        int[] places = changes.stream().mapToInt(fit::indexOf).toArray();
        for (int t = 0; t < places.length; t++) {
            if (t != base && places[t] < 0) {
                throw ModelException.invalid(
                        "fixedEffects",
                        "The gap of time " + times.label(t)
                                + " is collinear with fixedEffects. Leave out the effect that varies by both group and time.");
            }
        }
        return new Fitted(fit, fit.indexOf(level), places);
    }

    /** The weighted mean outcome of the treated before the reform. */
    double baseline() {
        double[] weights = sample.weights();
        Arrays.setAll(weights, i -> times.codes()[i] < firstPost ? weights[i] * treated[i] : 0);
        return new Mean().evaluate(sample.outcome(), weights);
    }

    private List<Regressor> byPeriod(Regressor group) {
        return IntStream.range(0, times.count())
                .mapToObj(t ->
                        Regressor.dummy(times.label(t), times, t).times(group).quietly())
                .toList();
    }

    private void requireBothSides() {
        if (firstPost == 0 || firstPost == times.count()) {
            throw ModelException.invalid(
                    "reformTime",
                    "reformTime " + Allowed.quote(reform.reformTime()) + " leaves no period "
                            + (firstPost == 0 ? "before" : "after") + " the reform: the times run from "
                            + times.label(0) + " to " + times.label(times.count() - 1) + ".");
        }
        if (times.count() > Design.MOST_COLUMNS) {
            throw ModelException.invalid(
                    "time",
                    "time has " + times.count() + " values, and may have " + Design.MOST_COLUMNS
                            + ". Use coarser periods.");
        }
    }

    private void requireEveryGroup() {
        int groups = subgroup == null ? 2 : 4;
        BitSet seen = new BitSet();
        for (int i = 0; i < treated.length; i++) {
            seen.set(times.codes()[i] * groups + (int) (treated[i] + (subgroup == null ? 0 : 2 * subgroup[i])));
        }
        int absent = seen.nextClearBit(0);
        if (absent < groups * times.count()) {
            throw ModelException.invalid(
                    subgroup == null ? "treated" : "subgroup",
                    "Time " + times.label(absent / groups) + " has no rows with treated = " + absent % 2
                            + (subgroup == null ? "" : " and subgroup = " + absent % 4 / 2)
                            + ". Every period needs every group: treated marks the group before the reform too.");
        }
    }
}
