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
 * The regression on individual rows that both {@link DonaldLang} and {@link EventStudy} begin with. It gives the gap
 * between the treated group and the others in each period. Source: von Below (2011), eqs. 5.2, 5.5 and 5.7.
 *
 * <pre>
 * y = λₜ + fixed effects + βX + πD + Σₜ δₜ D·1{time = t} + ε
 * </pre>
 *
 * <p>D marks the treated group, λₜ are time effects and X the controls. The sum leaves out a reference period, so π is
 * the gap in that period, and π + δₜ the gap in period t. With a subgroup S, D·S takes the place of D, while D and S
 * each get a coefficient for every period: a triple difference.
 */
final class GapRegression {
    /** Working memory: the columns D and S. */
    private static final double BYTES_PER_ROW = 2 * Double.BYTES;

    final Sample sample;
    final Levels times;

    /** The first period under the reform, as a level of times. */
    final int firstPost;

    private final Reform reform;
    private final Terms controls;
    private final double[] treated;
    private final double @Nullable [] subgroup;

    /**
     * The fit, and where its gaps are among the estimates.
     *
     * @param referenceGap the index of π; −1 if the fixed effects absorb it
     * @param changes for each period, the index of δₜ; −1 for the reference period
     */
    record Fitted(Fit fit, int referenceGap, int[] changes) {}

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
                /* dropSingletons= */ true,
                /* counts= */ false);
        Frame frame = new Frame(reform.selection().dataset().table(), variance.panel(), workspace);
        sample = new Sample(frame, needs);
        // This refuses times that are text or dates.
        frame.numericLevels(time);
        workspace.claim(BYTES_PER_ROW * sample.size());
        times = sample.levels(time);
        treated = Indicators.require(d, sample.numbers(d));
        subgroup = s == null ? null : Indicators.require(s, sample.numbers(s));
        firstPost = (int) IntStream.range(0, times.count())
                .filter(t -> times.number(t) < reform.reformTime())
                .count();
    }

    /**
     * The reference period is given as a level of times. It is asked for only once the sample has passed its checks.
     */
    Fitted fit(IntSupplier reference) {
        LeastSquares leastSquares = new LeastSquares(sample);
        requireBothSides();
        requireEveryGroup();
        if (times.number(firstPost) != reform.reformTime()) {
            sample.workspace()
                    .warn("reformTime " + Allowed.quote(reform.reformTime())
                            + " is no period of the sample. The first period under the reform is "
                            + times.label(firstPost) + ".");
        }
        int referenceLevel = reference.getAsInt();
        Regressor d = Regressor.of("treated", treated);
        List<Regressor> regressors = new ArrayList<>();
        Regressor exposed = d;
        if (subgroup != null) {
            Regressor s = Regressor.of("subgroup", subgroup);
            regressors.addAll(byPeriod(d));
            regressors.addAll(byPeriod(s));
            exposed = d.times(s);
        }

        List<Regressor> changes = byPeriod(exposed);
        Regressor referenceGap = exposed.quietly();
        regressors.add(referenceGap);
        IntStream.range(0, times.count()).filter(t -> t != referenceLevel).forEach(t -> regressors.add(changes.get(t)));
        regressors.addAll(Design.of(controls, sample, /* constant= */ true));
        Fit fit = leastSquares.fit(regressors);
        int[] indices = changes.stream().mapToInt(fit::indexOf).toArray();
        for (int t = 0; t < indices.length; t++) {
            if (t != referenceLevel && indices[t] < 0) {
                throw ModelException.invalid(
                        "fixedEffects",
                        "The gap of time " + times.label(t)
                                + " is collinear with fixedEffects. Leave out the effect that varies by both group and time.");
            }
        }
        return new Fitted(fit, fit.indexOf(referenceGap), indices);
    }

    /** The weighted mean outcome of the treated before the reform. */
    double baseline() {
        double[] weights = sample.weights();
        Arrays.setAll(weights, i -> times.codes()[i] < firstPost ? weights[i] * treated[i] : 0);
        return new Mean().evaluate(sample.outcome(), weights);
    }

    /** The group's indicator times the dummy of each period. */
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
        // Each period has a bit for each group, at D + 2S.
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
