package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.formula.Formula;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;

/** Turns a fit into the regression's result: the summary and the tables. */
public final class RegressionReport {
    public static final Output OBSERVATIONS = new Output("observations", "", "Rows in the fit");
    public static final Output FREEDOM =
            new Output("degreesOfFreedom", "", "The degrees of freedom of the t distribution");

    private static final Output PARAMETERS =
            new Output("parameters", "", "K of the small-sample correction, without effects nested in clusters");
    private static final Output MISSING =
            new Output("droppedMissing", "", "Rows lost to missing values and zero weights");
    private static final Output SINGLETONS =
            new Output("droppedSingletons", "", "Rows lost as singletons, or in levels with only zero outcomes");
    private static final Output CLUSTERS =
            new Output("clusters", "", "The number of clusters; with several ways, the least");
    private static final Output LAG = new Output("lag", "", "The longest lag in the variance");
    private static final Output REPLICATIONS =
            new Output("bootstrapReplications", "", "The number of bootstrap samples used");
    private static final Output R_SQUARED =
            new Output("rSquared", "", "The share of the outcome's variation that is explained");
    private static final Output ADJUSTED_R_SQUARED =
            new Output("adjustedRSquared", "", "R², adjusted for the number of parameters, fixed effects included");
    private static final Output WITHIN_R_SQUARED =
            new Output("withinRSquared", "", "The share explained of the variation that the fixed effects leave");
    private static final Output RMSE = new Output("rmse", "", "The root of the weighted mean squared residual");
    private static final Output LIKELIHOOD = new Output("logLikelihood", "", "The log-likelihood of a Poisson fit");
    private static final Output DEVIANCE = new Output("deviance", "", "The deviance of a Poisson fit");
    private static final Output PSEUDO_R_SQUARED =
            new Output("pseudoRSquared", "", "McFadden's pseudo-R² of a Poisson fit");
    private static final Output BOOTSTRAP =
            new Output("bootstrapPValue", "", "The p-value from the wild cluster bootstrap");

    private record Effect(String name, int levels, int slopes, boolean constant) {}

    private static final List<Reading<Effect>> EFFECTS = List.of(
            Reading.text("name", "The fixed effect", Effect::name),
            Reading.whole(new Output("levels", "", "The number of its levels in the sample"), Effect::levels),
            Reading.whole(new Output("slopes", "", "The number of slopes that vary with its levels"), Effect::slopes),
            Reading.truth("constant", "Whether each level has a constant; false for slopes alone", Effect::constant));

    static final List<Output> SUMMARY = List.of(
            OBSERVATIONS,
            PARAMETERS,
            FREEDOM,
            MISSING,
            SINGLETONS,
            CLUSTERS,
            LAG,
            REPLICATIONS,
            R_SQUARED,
            ADJUSTED_R_SQUARED,
            WITHIN_R_SQUARED,
            RMSE,
            LIKELIHOOD,
            DEVIANCE,
            PSEUDO_R_SQUARED,
            FittedValues.DATASET);

    static final Map<String, List<Output>> TABLES = Map.of(
            "coefficients",
                    Stream.concat(Coefficients.COLUMNS.stream(), Stream.of(BOOTSTRAP, Coefficients.UNIT))
                            .toList(),
            "covariance", Coefficients.COVARIANCE,
            "fixedEffects", Reading.outputs(EFFECTS),
            "firstStage", FirstStages.COLUMNS,
            "combinations", Hypotheses.COMBINATION_COLUMNS,
            "tests", Hypotheses.TEST_COLUMNS,
            "response", ResponseCurve.COLUMNS,
            "marginalEffects", ResponseCurve.COLUMNS,
            "outcomes", SeveralOutcomes.COLUMNS,
            "fitted", FittedValues.COLUMNS);

    private final Regression.Settings settings;
    private final Estimation estimation;
    private final Formula formula;
    private final Sample sample;
    private final Fit fit;
    private final Covariance covariance;

    RegressionReport(Regression.Settings settings, Estimation estimation) {
        this.settings = settings;
        this.estimation = estimation;
        formula = estimation.formula;
        sample = estimation.sample;
        fit = estimation.fit;
        covariance = estimation.covariance;
    }

    void addTo(Result.Builder result) {
        addEstimates(result);
        estimation.firstStages.addTo(result);
        if (estimation.leastSquares != null) {
            addMeasuresOfFit(result, estimation.leastSquares);
        }
        if (estimation.poisson != null) {
            result.summary(LIKELIHOOD, estimation.poisson.logLikelihood())
                    .summary(DEVIANCE, estimation.poisson.deviance())
                    .summary(PSEUDO_R_SQUARED, estimation.poisson.pseudoRSquared());
        }
        addPostEstimation(result, settings.postEstimation());
    }

    private void addMeasuresOfFit(Result.Builder result, LeastSquares leastSquares) {
        int n = sample.size();
        int residualDegreesOfFreedom = n - fit.parameters(effect -> true);
        double rSquared = leastSquares.rSquared();
        // The adjusted R² is 1 − (1 − R²)(n − 1)/(n − K), where K counts every fixed effect, nested or not.
        result.summary(R_SQUARED, rSquared)
                .summary(
                        ADJUSTED_R_SQUARED,
                        residualDegreesOfFreedom > 0
                                ? Estimate.orNull(1
                                        - (1 - rSquared)
                                                * (formula.hasIntercept() || sample.hasEffects() ? n - 1 : n)
                                                / residualDegreesOfFreedom)
                                : null);
        if (sample.hasEffects()) {
            result.summary(WITHIN_R_SQUARED, Estimate.orNull(leastSquares.withinRSquared()));
        }
        result.summary(RMSE, Math.sqrt(fit.squaredResiduals() / StatUtils.sum(fit.qr.w())));
    }

    private void addPostEstimation(Result.Builder result, PostEstimation asked) {
        double confidence = settings.selection().confidenceLevel();
        Hypotheses hypotheses =
                new Hypotheses(new CoefficientFunctions(formula, estimation.design, fit), fit, covariance);
        if (asked.combinations() != null) {
            result.table("combinations", hypotheses.combinations(asked.combinations(), confidence));
        }
        if (asked.tests() != null) {
            result.table("tests", hypotheses.tests(asked.tests()));
        }
        if (asked.response() != null) {
            new ResponseCurve(asked.response(), estimation.design, fit).addTo(result, covariance, confidence);
        }
        if (asked.fitted()) {
            FittedValues.addTo(result, fit, estimation::linearPredictor);
        }
    }

    private void addEstimates(Result.Builder result) {
        List<String> terms = fit.terms();
        Table coefficients = Coefficients.table(
                terms,
                IntStream.range(0, terms.size())
                        .mapToObj(j -> covariance.estimate(fit, j))
                        .toList(),
                settings.selection().confidenceLevel());
        result.summary(OBSERVATIONS, sample.size())
                .summary(PARAMETERS, covariance.parameters())
                .summary(FREEDOM, fit.poisson ? null : (Integer) (int) covariance.degreesOfFreedom())
                .summary(MISSING, sample.droppedMissing())
                .summary(SINGLETONS, sample.droppedSingletons());
        covariance.clusters().ifPresent(count -> result.summary(CLUSTERS, count));
        covariance.lag().ifPresent(lag -> result.summary(LAG, lag));
        if (settings.bootstrap() != null) {
            WildBootstrap bootstrap = new WildBootstrap(
                    fit, sample.levels(settings.variance().clusters().get(0)), settings.bootstrap());
            double[] pValues = bootstrap.pValues();
            Arrays.setAll(
                    pValues, j -> Double.isNaN(covariance.estimate(fit, j).standardError()) ? Double.NaN : pValues[j]);
            coefficients.addWithGaps(BOOTSTRAP, pValues);
            result.summary(REPLICATIONS, bootstrap.replications());
        }
        @Nullable
        String[] units =
                terms.stream().map(term -> fit.poisson ? null : unit(term)).toArray(String[]::new);
        if (Arrays.stream(units).anyMatch(Objects::nonNull)) {
            coefficients.add(Coefficients.UNIT, units);
        }
        result.table("coefficients", coefficients)
                .table("covariance", Coefficients.covariance(terms, covariance.matrix(), sample.workspace()));
        if (sample.hasEffects()) {
            result.table(
                    "fixedEffects",
                    Table.of(
                            formula.fixedEffects().stream()
                                    .map(effect -> new Effect(
                                            effect.grouping().name(),
                                            sample.levels(effect.grouping()).count(),
                                            effect.slopes().size(),
                                            effect.constant()))
                                    .toList(),
                            EFFECTS));
        }
    }

    /**
     * A coefficient's unit. It is known only where the outcome and the term are plain columns of a dataset with units.
     */
    private @Nullable String unit(String term) {
        Map<String, String> units = settings.selection().dataset().table().units();
        String outcome = units.get(formula.outcome().text());
        if (outcome == null || term.equals(Regressor.INTERCEPT.name())) {
            return outcome;
        }
        return units.containsKey(term) ? outcome + " per " + units.get(term) : null;
    }
}
