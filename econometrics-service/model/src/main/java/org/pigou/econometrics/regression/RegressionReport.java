package org.pigou.econometrics.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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

/** Turns a fit into the regression's result: the summary, the tables, and the warnings about the fit. */
public final class RegressionReport {
    public static final Output OBSERVATIONS = new Output("observations", "", "Rows in the fit");
    public static final Output FREEDOM =
            new Output("degreesOfFreedom", "", "The degrees of freedom of the t distribution");

    /** The usual rule of thumb: instruments with a lower first-stage F are weak. */
    private static final double WEAK_INSTRUMENTS_F = 10;

    /** Residuals with a smaller share of the outcome's variation are rounding error. */
    private static final double EXACT_FIT = 1e-20;

    private static final Output PARAMETERS =
            new Output("parameters", "", "K of the small-sample correction, without effects nested in clusters");
    private static final Output MISSING =
            new Output("droppedMissing", "", "Rows lost to missing values and zero weights");
    private static final Output SINGLETONS =
            new Output("droppedSingletons", "", "Rows lost as singletons, or in levels with only zero outcomes");
    private static final Output CLUSTERS =
            new Output("clusters", "", "The number of clusters; with two ways, the smaller");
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

    private record FirstStageF(String endogenous, double f) {}

    private record Effect(String name, int levels) {}

    private static final List<Reading<FirstStageF>> FIRST_STAGE = List.of(
            Reading.text("endogenous", "The regressor", FirstStageF::endogenous),
            Reading.numberIfAny(
                    "fStatistic", "", "The Wald statistic of the instruments, over their number", FirstStageF::f));

    private static final List<Reading<Effect>> EFFECTS = List.of(
            Reading.text("name", "The fixed effect", Effect::name),
            Reading.whole(new Output("levels", "", "The number of its levels in the sample"), Effect::levels));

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
            PSEUDO_R_SQUARED);

    static final Map<String, List<Output>> TABLES = Map.of(
            "coefficients",
                    Stream.concat(Coefficients.COLUMNS.stream(), Stream.of(BOOTSTRAP, Coefficients.UNIT))
                            .toList(),
            "covariance", Coefficients.COVARIANCE,
            "fixedEffects", Reading.outputs(EFFECTS),
            "firstStage", Reading.outputs(FIRST_STAGE));

    private final Regression.Settings settings;
    private final Formula formula;
    private final Sample sample;
    private final List<FirstStageF> firstStageFs = new ArrayList<>();

    RegressionReport(Regression.Settings settings, Formula formula, Sample sample) {
        this.settings = settings;
        this.formula = formula;
        this.sample = sample;
    }

    /** Tests a first stage's instruments jointly, under the regression's own vcov, and warns if they are weak. */
    void addFirstStage(TwoStageLeastSquares.FirstStage stage) {
        int k = stage.fit().qr.size();
        Covariance covariance = CovarianceEstimators.estimate(stage.fit(), settings.variance());
        double f = covariance.wald(
                stage.fit(), IntStream.range(k - stage.instruments(), k).toArray());
        firstStageFs.add(new FirstStageF(stage.endogenous(), f));
        String instruments = "instruments of " + stage.endogenous();
        if (Double.isNaN(f)) {
            String scarce = covariance.clusters().isPresent()
                    ? "clusters"
                    : covariance.lag().isPresent() ? "times" : "residuals that differ from 0";
            sample.workspace()
                    .warn("There are too few " + scarce + " to judge the " + instruments
                            + ": it has no first-stage F, and they may be weak. Use fewer instruments.");
        } else if (covariance.unrepaired().isPresent()) {
            sample.workspace()
                    .warn(
                            "The " + instruments
                                    + " may be weak: its first-stage F rests on a variance that was not positive definite, and so depends on the regressors' units.");
        } else if (f < WEAK_INSTRUMENTS_F) {
            sample.workspace()
                    .warn(String.format(
                            Locale.ROOT, "The %s are weak: its first-stage F is %.3g, below 10.", instruments, f));
        }
    }

    Result of(LeastSquares leastSquares, Fit fit) {
        Result.Builder result = common(fit);
        int n = sample.size();
        int residualDegreesOfFreedom = n - fit.parameters(effect -> true);
        double rSquared = leastSquares.rSquared();
        if (fit.squaredResiduals() <= EXACT_FIT * Vectors.variation(fit.qr.w(), sample.outcome())) {
            sample.workspace()
                    .warn(
                            "The terms and effects fit the outcome exactly, so the standard errors and p-values show only rounding error.");
        }

        // The adjusted R² is 1 − (1 − R²)(n − 1)/(n − K), where K counts every fixed effect, nested or not.
        result.summary(R_SQUARED, rSquared)
                .summary(
                        ADJUSTED_R_SQUARED,
                        residualDegreesOfFreedom > 0
                                ? Estimate.orNull(1
                                        - (1 - rSquared)
                                                * (formula.hasConstant() ? n - 1 : n)
                                                / residualDegreesOfFreedom)
                                : null);
        if (!formula.effects().isEmpty()) {
            result.summary(WITHIN_R_SQUARED, Estimate.orNull(leastSquares.withinRSquared()));
        }
        return sample.workspace()
                .finish(result.summary(RMSE, Math.sqrt(fit.squaredResiduals() / StatUtils.sum(fit.qr.w()))));
    }

    Result of(Poisson poisson) {
        if (settings.variance().vcov() == Variance.Kind.IID) {
            sample.workspace()
                    .warn(
                            "With family poisson, vcov \"iid\" takes the outcome's variance to equal its mean, so the standard errors depend on the units of the outcome and of the weights. Unless these are Poisson counts, use \"hetero\" or cluster.");
        }
        return sample.workspace()
                .finish(common(poisson.fit)
                        .summary(LIKELIHOOD, poisson.logLikelihood())
                        .summary(DEVIANCE, poisson.deviance())
                        .summary(PSEUDO_R_SQUARED, poisson.pseudoRSquared()));
    }

    private Result.Builder common(Fit fit) {
        Covariance covariance = Covariance.of(fit, settings.variance());
        List<String> terms = fit.terms();
        Table coefficients = Coefficients.table(
                terms,
                IntStream.range(0, terms.size())
                        .mapToObj(j -> covariance.estimate(fit, j))
                        .toList(),
                settings.selection().confidenceLevel());
        Result.Builder result = Result.builder()
                .summary(OBSERVATIONS, sample.size())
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
        if (!formula.effects().isEmpty()) {
            result.table(
                    "fixedEffects",
                    Table.of(
                            formula.effects().stream()
                                    .map(effect -> new Effect(
                                            effect.name(), sample.levels(effect).count()))
                                    .toList(),
                            EFFECTS));
        }
        return firstStageFs.isEmpty() ? result : result.table("firstStage", Table.of(firstStageFs, FIRST_STAGE));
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
