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

/** The result of a regression. */
public final class RegressionReport {
    public static final Output OBSERVATIONS = new Output("observations", "", "Rows in the fit");
    public static final Output FREEDOM = new Output("degreesOfFreedom", "", "Those of t");

    private static final double WEAK = 10;

    /** Residuals with a smaller share of the outcome's variation are rounding error. */
    private static final double EXACT_FIT = 1e-20;

    private static final Output PARAMETERS =
            new Output("parameters", "", "K of the small-sample correction, without effects nested in clusters");
    private static final Output MISSING =
            new Output("droppedMissing", "", "Rows lost to missing values and zero weights");
    private static final Output SINGLETONS =
            new Output("droppedSingletons", "", "Rows lost as singletons, or in levels with only zero outcomes");
    private static final Output CLUSTERS = new Output("clusters", "", "Their number; with two ways, the smaller");
    private static final Output LAG = new Output("lag", "", "The longest lag in the variance");
    private static final Output REPLICATIONS = new Output("bootstrapReplications", "", "Samples used");
    private static final Output R_SQUARED =
            new Output("rSquared", "", "The share of the outcome's variation that is explained");
    private static final Output ADJUSTED =
            new Output("adjustedRSquared", "", "The same, adjusted for all the parameters");
    private static final Output WITHIN = new Output("withinRSquared", "", "The share of what the fixed effects leave");
    private static final Output RMSE = new Output("rmse", "", "The root of the weighted mean squared residual");
    private static final Output LIKELIHOOD = new Output("logLikelihood", "", "Poisson");
    private static final Output DEVIANCE = new Output("deviance", "", "Poisson");
    private static final Output PSEUDO = new Output("pseudoRSquared", "", "Poisson: McFadden's");
    private static final Output BOOTSTRAP = new Output("bootstrapPValue", "", "From the wild cluster bootstrap");

    private record Strength(String endogenous, double f) {}

    private record Effect(String name, int levels) {}

    private static final List<Reading<Strength>> FIRST_STAGE = List.of(
            Reading.text("endogenous", "The regressor", Strength::endogenous),
            Reading.numberIfAny(
                    "fStatistic", "", "The Wald statistic of the instruments, over their number", Strength::f));

    private static final List<Reading<Effect>> EFFECTS = List.of(
            Reading.text("name", "The fixed effect", Effect::name),
            Reading.whole(new Output("levels", "", "Its levels in the sample"), Effect::levels));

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
            ADJUSTED,
            WITHIN,
            RMSE,
            LIKELIHOOD,
            DEVIANCE,
            PSEUDO);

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
    private final List<Strength> strengths = new ArrayList<>();

    RegressionReport(Regression.Settings settings, Formula formula, Sample sample) {
        this.settings = settings;
        this.formula = formula;
        this.sample = sample;
    }

    void add(TwoStageLeastSquares.FirstStage stage) {
        int k = stage.fit().basis.size();
        Covariance covariance = CovarianceEstimators.estimate(stage.fit(), settings.variance());
        double f = covariance.wald(
                stage.fit(), IntStream.range(k - stage.instruments(), k).toArray());
        strengths.add(new Strength(stage.endogenous(), f));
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
        } else if (f < WEAK) {
            sample.workspace()
                    .warn(String.format(
                            Locale.ROOT, "The %s are weak: its first-stage F is %.3g, below 10.", instruments, f));
        }
    }

    Result of(LeastSquares squares, Fit fit) {
        Result.Builder result = common(fit);
        int n = sample.size();
        int spare = n - fit.parameters(effect -> true);
        double rSquared = squares.rSquared();
        if (fit.squaredResiduals() <= EXACT_FIT * Vectors.variation(fit.basis.w(), sample.outcome())) {
            sample.workspace()
                    .warn(
                            "The terms and effects fit the outcome exactly, so the standard errors and p-values show only rounding error.");
        }

        result.summary(R_SQUARED, rSquared)
                .summary(
                        ADJUSTED,
                        spare > 0
                                ? Estimate.orNull(1 - (1 - rSquared) * (formula.hasConstant() ? n - 1 : n) / spare)
                                : null);
        if (!formula.effects().isEmpty()) {
            result.summary(WITHIN, Estimate.orNull(squares.withinRSquared()));
        }
        return sample.workspace()
                .finish(result.summary(RMSE, Math.sqrt(fit.squaredResiduals() / StatUtils.sum(fit.basis.w()))));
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
                        .summary(PSEUDO, poisson.pseudoRSquared()));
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
        return strengths.isEmpty() ? result : result.table("firstStage", Table.of(strengths, FIRST_STAGE));
    }

    /** Known only where the outcome and the term are plain columns of a dataset that has units. */
    private @Nullable String unit(String term) {
        Map<String, String> units = settings.selection().dataset().table().units();
        String outcome = units.get(formula.outcome().text());
        if (outcome == null || term.equals(Regressor.INTERCEPT.name())) {
            return outcome;
        }
        return units.containsKey(term) ? outcome + " per " + units.get(term) : null;
    }
}
