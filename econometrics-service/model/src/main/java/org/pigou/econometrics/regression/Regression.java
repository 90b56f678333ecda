package org.pigou.econometrics.regression;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Formula;
import org.pigou.econometrics.formula.Outcome;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.FollowUp;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** Linear and Poisson regressions with any number of fixed effects, by the conventions of R's fixest 0.14. */
public final class Regression implements Model<Regression.Settings> {

    public record Settings(
            @Group("Data") Selection selection,

            @Parameter(
                    required = true,
                    sourceNames = {"fml"},
                    mentions = Mentions.EXPRESSION,
                    meaning =
                            "The model, as outcome ~ regressors | fixed effects | endogenous ~ instruments; the last two parts are optional")
            String formula,

            @Parameter(
                    optional = true,
                    symbol = "w",
                    mentions = Mentions.EXPRESSION,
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
            Bootstrap bootstrap,

            @Parameter(
                    optional = true,
                    mentions = Mentions.EXPRESSION,
                    meaning =
                            "An expression that enters with the coefficient 1, such as the logarithm of the population at risk")
            @Nullable
            String offset,

            @Group("After the fit") PostEstimation postEstimation) {

        /** Without an offset, and with nothing computed after the fit. */
        public Settings(
                Selection selection,
                String formula,
                @Nullable String weights,
                Family family,
                SingletonRule singletons,
                Variance variance,
                @Nullable Bootstrap bootstrap) {
            this(
                    selection,
                    formula,
                    weights,
                    family,
                    singletons,
                    variance,
                    bootstrap,
                    /* offset= */ null,
                    PostEstimation.NONE);
        }
    }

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
                        List.of(
                                Chart.band("Response, relative to the reference", "response", "value"),
                                Chart.band("Marginal effect", "marginalEffects", "value"),
                                Chart.band("Local projection", "outcomes", "horizon")
                                        .panelsBy("term"),
                                Chart.intervals("Combinations", "combinations", "name"),
                                Chart.intervals("Coefficients", "coefficients", "term")))
                .under(Display.Question.DAMAGE, 1, "examples/damages/regression.json")
                .answering(Answer.COEFFICIENTS, Answer.of("observations", "Observations"))
                .feeding(FollowUp.withRun("Project this response onto countries", "impacts", "regression"));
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

        if (poisson && instrumented) {
            throw ModelException.invalid("family", "Instruments need family \"gaussian\".");
        }
        if (settings.bootstrap != null
                && (poisson || instrumented || variance.clusters().size() != 1)) {
            throw ModelException.invalid(
                    "bootstrap", "bootstrap needs family \"gaussian\", one cluster variable and no instruments.");
        }
        List<Outcome> outcomes = Outcome.listedIn(formula.outcome());
        if (!outcomes.isEmpty()) {
            return SeveralOutcomes.regress(settings, formula, outcomes, monitor);
        }
        try (Workspace workspace = new Workspace(monitor)) {
            Result.Builder result = Result.builder();
            new RegressionReport(settings, new Estimation(settings, formula, workspace)).addTo(result);
            return workspace.finish(result);
        }
    }
}
