package org.pigou.econometrics.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Formula;
import org.pigou.parameter.Spelling;

/** One outcome's regression: its sample, its design, its fit and the covariance of its estimates. */
final class Estimation {
    /** Residuals with a smaller share of the outcome's variation are rounding error. */
    private static final double EXACT_FIT = 1e-20;

    final Formula formula;

    final Sample sample;
    final FirstStages firstStages;

    /** The columns of the formula's terms, with those that were dropped, but without the instruments. */
    final List<DesignColumn> design;

    /** One of the two estimators made the fit, and the other is null. */
    final @Nullable LeastSquares leastSquares;

    final @Nullable Poisson poisson;

    final Fit fit;
    final Covariance covariance;

    /** The formula has one outcome. */
    Estimation(Regression.Settings settings, Formula formula, Workspace workspace) {
        this.formula = formula;
        Variance variance = settings.variance();
        Sample.Needs needs = needs(settings, formula);
        workspace.expect(() -> MemoryNeed.of(settings, formula, needs, workspace));
        sample = new Sample(new Frame(settings.selection().dataset().table(), variance.panel(), workspace), needs);

        firstStages = new FirstStages(variance, workspace);
        if (needs.counts()) {
            leastSquares = null;
            poisson = Poisson.fit(sample, () -> exogenous(formula, sample));
            design = poisson.design;
            fit = poisson.fit;
            if (variance.vcov() == Variance.Kind.IID) {
                workspace.warn(
                        "With family poisson, vcov \"iid\" takes the outcome's variance to equal its mean, so the standard errors depend on the units of the outcome and of the weights. Unless these are Poisson counts, use \"hetero\" or cluster.");
            }
        } else {
            poisson = null;
            leastSquares = new LeastSquares(sample);
            design = new ArrayList<>(exogenous(formula, sample));
            fit = formula.endogenous().products().isEmpty()
                    ? leastSquares.fit(DesignColumn.regressors(design))
                    : twoStages(formula, leastSquares, design, firstStages);
        }
        covariance = Covariance.of(fit, variance);
        if (!fit.poisson
                && fit.squaredResiduals() <= EXACT_FIT * Vectors.variation(fit.qr.w(), sample.outcomeLessOffset())) {
            workspace.warn(
                    "The terms and effects fit the outcome exactly, so the standard errors and p-values show only rounding error.");
        }
    }

    private static Sample.Needs needs(Regression.Settings settings, Formula formula) {
        return new Sample.Needs(
                settings.selection().filter(),
                formula.outcome(),
                settings.weights(),
                formula.variables(),
                Stream.concat(
                                formula.offsets().stream(),
                                Stream.ofNullable(settings.offset()).map(text -> Expression.parse("offset", text)))
                        .toList(),
                formula.fixedEffects(),
                settings.variance().groupings(),
                settings.singletons() == Regression.SingletonRule.DROP,
                settings.family() == Regression.Family.POISSON);
    }

    /** Fits with instruments, and adds the endogenous columns to the design. */
    private static Fit twoStages(
            Formula formula, LeastSquares leastSquares, List<DesignColumn> design, FirstStages firstStages) {
        Sample sample = leastSquares.sample;
        if (formula.endogenous().products().stream().allMatch(sample::isOutcome)) {
            throw sample.refuse(
                    "the only endogenous term is the outcome itself. Name the regressor that the instruments explain.");
        }
        List<Regressor> exogenous = DesignColumn.regressors(design);
        List<DesignColumn> endogenous = Design.columns(formula.endogenous(), sample, /* constant= */ true);
        endogenous.forEach(column -> design.add(column.instrumented()));
        return new TwoStageLeastSquares(
                        leastSquares,
                        exogenous,
                        DesignColumn.regressors(endogenous),
                        Design.of(formula.instruments(), sample, /* constant= */ true))
                .fit(firstStages::add);
    }

    private static List<DesignColumn> exogenous(Formula formula, Sample sample) {
        List<DesignColumn> columns =
                new ArrayList<>(formula.hasIntercept() ? List.of(DesignColumn.INTERCEPT) : List.of());
        columns.addAll(Design.columns(formula.regressors(), sample, formula.hasConstant()));
        boolean hasTerms = !formula.regressors().products().stream().allMatch(sample::isOutcome);
        if (!hasTerms
                && Stream.of(
                                columns,
                                formula.fixedEffects(),
                                formula.endogenous().products())
                        .allMatch(List::isEmpty)) {
            throw sample.refuse("there is nothing to estimate. Give a regressor, an intercept or a fixed effect.");
        }
        if (columns.stream().allMatch(DesignColumn.INTERCEPT::equals)
                && hasTerms
                && formula.endogenous().products().isEmpty()
                && sample.size() > 0) {
            throw sample.refuse("every regressor is collinear, having one level only: "
                    + Spelling.list(formula.regressors().variables().stream()
                            .map(Expression::text)
                            .toList()) + ". Use one that varies.");
        }
        return columns;
    }

    /** Xβ + effects + offset, by row of the sample. With instruments, X holds the actual values. */
    double[] linearPredictor() {
        if (poisson != null) {
            return poisson.linearPredictor();
        }
        double[] predictor = sample.outcome();
        Vectors.add(predictor, -1, fit.residuals);
        return predictor;
    }
}
