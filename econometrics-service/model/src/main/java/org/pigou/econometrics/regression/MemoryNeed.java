package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Dataset;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Formula;
import org.pigou.econometrics.formula.Indicator;
import org.pigou.econometrics.formula.Terms;
import org.pigou.model.ModelException;

/**
 * Counts all the memory that a regression will claim, so that a refusal can name a heap that is enough. It holds one
 * expression in memory at a time, and errs a little high: it counts levels before missing rows are dropped.
 */
final class MemoryNeed {
    /** The memory that counting itself needs. */
    private static final double BYTES_PER_ROW = 48;

    private final Frame frame;
    private final int[] rows;

    private MemoryNeed(Frame frame, @Nullable String filter) {
        this.frame = frame;
        rows = frame.rows(filter);
    }

    /** The bytes; or 0, if even counting them does not fit, or the request is at fault. */
    static double of(Regression.Settings settings, Formula formula, Sample.Needs needs, Workspace run) {
        Dataset dataset = settings.selection().dataset().table();
        try (Workspace workspace = run.forCounting()) {
            workspace.claim(BYTES_PER_ROW * dataset.rows());
            MemoryNeed need =
                    new MemoryNeed(new Frame(dataset, settings.variance().panel(), workspace), needs.filter());
            double fit = need.ofFit(settings, formula, needs);
            // Evaluating claims memory of its own: for text, for lags and for deep expressions.
            Stream.concat(Stream.of(needs.outcome()), needs.expressions().stream())
                    .forEach(need.frame::valuesOnce);
            needs.allGroupings().forEach(grouping -> grouping.parts().forEach(need.frame::valuesOnce));
            return needs.bytes(dataset.rows()) + fit + workspace.claimed() - BYTES_PER_ROW * dataset.rows();
        } catch (ModelException cannotCount) {
            return 0;
        }
    }

    private double ofFit(Regression.Settings settings, Formula formula, Sample.Needs needs) {
        int exogenous = columns(formula.regressors()) + (formula.hasIntercept() ? 1 : 0);
        int endogenous = columns(formula.endogenous());
        int k = exogenous + endogenous;
        int n = rows.length;
        Variance variance = settings.variance();
        double bytes = LeastSquares.bytes(
                n,
                endogenous == 0
                        ? k
                        : TwoStageLeastSquares.columnsInMemory(exogenous, endogenous, columns(formula.instruments())));
        if (needs.counts()) {
            bytes += Poisson.BYTES_PER_ROW * n;
        }
        if (settings.postEstimation().fitted()) {
            bytes += FittedValues.BYTES_PER_ROW * n;
        }
        if (variance.conley() != null) {
            // Each first stage has a covariance of its own.
            int cells = ConleyCovariance.cells(variance, frame::levels).count();
            bytes += ConleyCovariance.bytes(cells, k)
                    + endogenous * ConleyCovariance.bytes(cells, exogenous + columns(formula.instruments()));
        }
        if (settings.bootstrap() != null) {
            bytes += WildBootstrap.bytes(
                    n,
                    k,
                    frame.levels(variance.clusters().get(0)).count(),
                    !needs.fixedEffects().isEmpty());
        }
        return bytes;
    }

    private int columns(Terms terms) {
        return (int) Math.min(
                Design.MOST_COLUMNS,
                terms.products().stream()
                        .mapToDouble(
                                term -> term.stream().mapToDouble(this::columns).reduce(1, (a, b) -> a * b))
                        .sum());
    }

    private int columns(Expression part) {
        if (part instanceof Expression.Call call && call.function().equals("i")) {
            Indicator indicator = Indicator.of(call);
            Levels levels = frame.valuesOnce(indicator.factor()).take(rows).levels();
            Expression second = indicator.second();
            return second != null && frame.valuesOnce(second).take(rows) instanceof Levels others && !others.isDate()
                    ? levels.cross(others).count()
                    : levels.count();
        }
        return Basis.of(
                        part,
                        x -> Arrays.stream(frame.numbers(x))
                                .filter(Double::isFinite)
                                .toArray())
                .map(Basis::size)
                .orElseGet(() -> frame.valuesOnce(part) instanceof Levels levels && !levels.isDate()
                        ? levels.take(rows).count()
                        : 1);
    }
}
