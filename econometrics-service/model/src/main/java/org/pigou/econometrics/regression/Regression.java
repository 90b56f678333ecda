package org.pigou.econometrics.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Formula;
import org.pigou.model.About;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.Spelling;

/** Linear and Poisson regressions with any number of fixed effects, by the conventions of R's fixest 0.14. */
public final class Regression implements Model<Regression.Settings> {

    public record Settings(
            @Group("Data") Selection selection,

            @Parameter(
                    required = true,
                    sourceNames = {"fml"},
                    meaning =
                            "The model, as outcome ~ regressors | fixed effects | endogenous ~ instruments; the last two parts are optional")
            String formula,

            @Parameter(
                    optional = true,
                    symbol = "w",
                    meaning =
                            "An expression for each row's weight, such as the inverse of its error variance; by default all are equal")
            @Nullable
            String weights,

            @Parameter(
                    meaning =
                            "The estimator: gaussian is least squares, and poisson is Poisson pseudo-maximum likelihood with a log link")
            Family family,

            @Parameter(
                    sourceNames = {"fixef.rm"},
                    meaning = "Whether to drop or keep a row that is alone in a level of a fixed effect")
            SingletonRule singletons,

            @Group("Standard errors") Variance variance,

            @Parameter(
                    optional = true,
                    meaning = "Adds p-values from the wild cluster bootstrap; {} takes its defaults")
            @Nullable
            Bootstrap bootstrap) {}

    public enum Family implements Choice {
        GAUSSIAN,
        POISSON
    }

    public enum SingletonRule implements Choice {
        DROP,
        KEEP
    }

    @Override
    public About about() {
        return new About(
                "regression",
                "Regression with fixed effects",
                "Least squares, instruments and Poisson, from a formula as R writes it.",
                "Bergé (2018), Efficient estimation of maximum likelihood models with multiple fixed-effects, and fixest 0.14.",
                RegressionReport.SUMMARY,
                RegressionReport.TABLES,
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                List.of("cluster", "filter", "family"),
                List.of(Chart.intervals("Coefficients", "coefficients", "term")));
    }

    @Override
    public Class<Settings> parameterType() {
        return Settings.class;
    }

    @Override
    public Settings defaults(Given given) {
        return new Settings(
                Selection.DEFAULTS,
                /* formula= */ "",
                /* weights= */ null,
                Family.GAUSSIAN,
                SingletonRule.DROP,
                Variance.defaults(given),
                /* bootstrap= */ null);
    }

    @Override
    public Result run(Settings settings, Monitor monitor) {
        Formula formula = Formula.parse(settings.formula);
        Variance variance = settings.variance;
        boolean poisson = settings.family == Family.POISSON;
        boolean instrumented = !formula.endogenous().products().isEmpty();
        Sample.Needs needs = new Sample.Needs(
                settings.selection.filter(),
                formula.outcome(),
                settings.weights,
                formula.variables(),
                formula.effects(),
                variance.groupings(),
                settings.singletons == SingletonRule.DROP,
                poisson);
        if (poisson && instrumented) {
            throw ModelException.invalid("family", "Instruments need family \"gaussian\".");
        }
        if (settings.bootstrap != null
                && (poisson || instrumented || variance.clusters().size() != 1)) {
            throw ModelException.invalid(
                    "bootstrap", "bootstrap needs family \"gaussian\", one cluster variable and no instruments.");
        }
        try (Workspace workspace = new Workspace(monitor)) {
            Sample sample =
                    new Sample(new Frame(settings.selection.dataset().table(), variance.panel(), workspace), needs);
            RegressionReport report = new RegressionReport(settings, formula, sample);
            if (poisson) {
                return report.of(Poisson.fit(sample, () -> regressors(formula, sample)));
            }
            if (instrumented && formula.endogenous().products().stream().allMatch(sample::isOutcome)) {
                throw sample.refuse(
                        "the only endogenous term is the outcome itself. Name the regressor that the instruments explain.");
            }
            LeastSquares leastSquares = new LeastSquares(sample);
            Fit fit = instrumented
                    ? new TwoStageLeastSquares(
                                    leastSquares,
                                    regressors(formula, sample),
                                    Design.of(formula.endogenous(), sample, /* constant= */ true),
                                    Design.of(formula.instruments(), sample, /* constant= */ true))
                            .fit(report::addFirstStage)
                    : leastSquares.fit(regressors(formula, sample));
            return report.of(leastSquares, fit);
        }
    }

    private static List<Regressor> regressors(Formula formula, Sample sample) {
        List<Regressor> regressors = new ArrayList<>(formula.hasIntercept() ? List.of(Regressor.INTERCEPT) : List.of());
        regressors.addAll(Design.of(formula.regressors(), sample, formula.hasConstant()));
        boolean hasTerms = !formula.regressors().products().stream().allMatch(sample::isOutcome);
        if (!hasTerms
                && Stream.of(regressors, formula.effects(), formula.endogenous().products())
                        .allMatch(List::isEmpty)) {
            throw sample.refuse("there is nothing to estimate. Give a regressor, an intercept or a fixed effect.");
        }
        if (regressors.stream().allMatch(Regressor.INTERCEPT::equals)
                && hasTerms
                && formula.endogenous().products().isEmpty()
                && sample.size() > 0) {
            throw sample.refuse("every regressor is collinear, having one level only: "
                    + Spelling.list(formula.regressors().variables().stream()
                            .map(Expression::text)
                            .toList()) + ". Use one that varies.");
        }
        return regressors;
    }
}
