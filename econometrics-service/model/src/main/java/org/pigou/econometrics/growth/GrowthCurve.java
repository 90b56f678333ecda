package org.pigou.econometrics.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Cells;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.regression.Coefficients;
import org.pigou.econometrics.regression.Estimate;
import org.pigou.econometrics.regression.RegressionReport;
import org.pigou.econometrics.regression.Selection;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** Fits a trend of the kind that RICE uses: growth that slows towards a limit. {@code Curve} has the equation. */
public final class GrowthCurve implements Model<GrowthCurve.Settings> {

    /** A fit whose |ln(limit/v₀)| reaches this is taken to have no limit. */
    private static final double LARGEST_LOG_LIMIT = 300;

    private static final Output RESIDUAL_STANDARD_ERROR =
            new Output("residualStandardError", "", "The standard deviation of the errors, in the units of value");
    private static final Output DECLINE = new Output("declineRate", "a period", "The rate at which growth dies out");
    private static final Output TIME = new Output("time", "", "The time, as in the data");
    private static final Output VALUE = new Output("value", "", "The value, as in the data");
    private static final Output FITTED = new Output("fitted", "", "The value of the fitted curve");
    private static final Output RESIDUAL = new Output("residual", "", "The value less the curve");

    public record Settings(
            @Group("Data") Selection selection,

            @Parameter(required = true, mentions = Mentions.COLUMN, meaning = "The numeric column of times")
            String time,

            @Parameter(
                    required = true,
                    symbol = "v",
                    mentions = Mentions.COLUMN,
                    meaning = "The column of values to fit, all positive")
            String value,

            @Parameter(
                    above = 0,
                    max = 1e9,
                    meaning =
                            "The length of one period of the curve, in the units of time; 10 makes rates per decade of yearly data")
            double periodLength,

            @Parameter(
                    optional = true,
                    above = 0,
                    meaning =
                            "Fixes the level that the curve approaches, in the units of value; by default it is estimated")
            @Nullable
            Double limit,

            @Parameter(
                    optional = true,
                    symbol = "g",
                    min = -100,
                    max = 100,
                    unit = "a period",
                    meaning = "Fixes the growth rate at the first time; by default it is estimated")
            @Nullable
            Double growthRate,

            @Parameter(
                    optional = true,
                    min = 0,
                    max = 10_000,
                    symbol = "L",
                    meaning = "Gives Newey–West standard errors with so many lags, in place of classical ones")
            @Nullable
            Integer lags) {}

    /** An estimated coefficient, with the derivative of v/v₀ with respect to it, as a function of t. */
    private record Term(String name, @Nullable String unit, double value, DoubleUnaryOperator derivative) {}

    @Override
    public About about() {
        return new About(
                "growth-curve",
                "Growth towards a limit",
                "Fits the initial growth and the limit of a series by nonlinear least squares.",
                "Von Below (2011), Essays in Climate and Labour Economics, eqs. 4.1 and 4.2.",
                List.of(RegressionReport.OBSERVATIONS, RESIDUAL_STANDARD_ERROR, DECLINE),
                Map.of(
                        "coefficients",
                        Stream.concat(Coefficients.COLUMNS.stream(), Stream.of(Coefficients.UNIT))
                                .toList(),
                        "covariance",
                        Coefficients.COVARIANCE,
                        "fitted",
                        List.of(TIME, VALUE, FITTED, RESIDUAL)),
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("limit", "growthRate", "periodLength"),
                        List.of(Chart.lines("fitted", "The data and the curve", "fitted", "time", "value", "fitted")))
                .under(Display.Question.DAMAGE, 4, "examples/growth-curve/population.json")
                .answering(Answer.COEFFICIENTS);
    }

    @Override
    public Class<Settings> parameterType() {
        return Settings.class;
    }

    @Override
    public Settings defaults(Given given) {
        return new Settings(
                Selection.DEFAULTS,
                /* time= */ "",
                /* value= */ "",
                /* periodLength= */ 10,
                /* limit= */ null,
                /* growthRate= */ null,
                /* lags= */ null);
    }

    @Override
    public Result run(Settings settings, Monitor monitor) {
        if (settings.limit != null && settings.growthRate != null) {
            throw ModelException.invalid(
                    "limit", "With both limit and growthRate fixed there is nothing to estimate. Leave one out.");
        }
        try (Workspace workspace = new Workspace(monitor)) {
            Series series = Series.read(settings, workspace);
            double[] times = series.times();
            double[] values = series.values();
            double first = values[0];
            // The first row fixes v₀ and t = 0, so it is no observation.
            double[] t = Arrays.stream(times)
                    .skip(1)
                    .map(time -> (time - times[0]) / settings.periodLength)
                    .toArray();
            CurveFit fit = new CurveFit(
                    t, Arrays.stream(values).skip(1).map(value -> value / first).toArray(), workspace);
            Curve curve = curve(fit, settings, first);

            List<Term> terms = estimatedTerms(settings, curve, first);
            int degreesOfFreedom = t.length - terms.size();
            double[] residuals = fit.residuals(curve);
            double[][] covariance = CurveCovariance.of(
                    terms.stream()
                            .map(term -> Arrays.stream(t).map(term.derivative).toArray())
                            .toList(),
                    residuals,
                    settings.lags);
            double[] fitted = Arrays.stream(times)
                    .map(time -> first * curve.at((time - times[0]) / settings.periodLength))
                    .toArray();
            return workspace.finish(Result.builder()
                    .summary(RegressionReport.OBSERVATIONS, t.length)
                    .summary(RESIDUAL_STANDARD_ERROR, first * Math.sqrt(StatUtils.sumSq(residuals) / degreesOfFreedom))
                    .summary(DECLINE.withFullUnit(perPeriod(settings)), curve.decline())
                    .table(
                            "coefficients",
                            coefficients(terms, covariance, degreesOfFreedom, settings.selection.confidenceLevel()))
                    .table("covariance", Coefficients.covariance(names(terms), covariance, workspace))
                    .table(
                            "fitted",
                            Cells.add(new Table(times.length), TIME, times)
                                    .add(VALUE, values)
                                    .add(FITTED, fitted)
                                    .add(RESIDUAL, MathArrays.ebeSubtract(values, fitted))));
        }
    }

    /** The initial growth and the limit, less the one that the settings fix. */
    private static List<Term> estimatedTerms(Settings settings, Curve curve, double first) {
        List<Term> terms = new ArrayList<>();
        if (settings.growthRate == null) {
            terms.add(new Term("growthRate", perPeriod(settings), curve.growth(), curve::growthDerivativeAtFixedLimit));
        }
        if (settings.limit == null) {
            double limit = first * Math.exp(curve.logLimit());
            String unit = settings.selection.dataset().table().units().get(settings.value);
            terms.add(new Term("limit", unit, limit, time -> curve.logLimitDerivative(time) / limit));
        }
        return terms;
    }

    private static Table coefficients(
            List<Term> terms, double[][] covariance, int degreesOfFreedom, double confidence) {
        List<Estimate> estimates = IntStream.range(0, terms.size())
                .mapToObj(j -> new Estimate(terms.get(j).value, Math.sqrt(covariance[j][j]), degreesOfFreedom))
                .toList();
        return Coefficients.table(names(terms), estimates, confidence)
                .add(Coefficients.UNIT, terms.stream().map(Term::unit).toArray(String[]::new));
    }

    private static List<String> names(List<Term> terms) {
        return terms.stream().map(Term::name).toList();
    }

    /** The times are known to be years only if their column is called so. */
    private static String perPeriod(Settings settings) {
        return "per " + Allowed.quote(settings.periodLength)
                + (settings.time.matches("(?i)years?") ? " years" : " units of " + settings.time);
    }

    /** Fits the terms that the settings leave free, and refuses a curve that does not approach its limit. */
    private static Curve curve(CurveFit fit, Settings settings, double first) {
        if (settings.limit != null) {
            double logLimit = Math.log(settings.limit / first);
            Curve curve = logLimit == 0 ? new Curve(0, 0) : fit.withLogLimit(logLimit);
            if (!(curve.decline() > 0)) {
                throw ModelException.invalid(
                        "limit",
                        "The data do not move from their first value, " + Allowed.quote(first)
                                + ", towards limit. Give one in their direction, and in the units of value.");
            }
            return curve;
        }
        Curve curve = settings.growthRate == null ? fit.unconstrained() : fit.withGrowth(settings.growthRate);
        if (!(curve.decline() > 0 && curve.growth() != 0 && Math.abs(curve.logLimit()) < LARGEST_LOG_LIMIT)) {
            throw ModelException.infeasible(
                    "the growth in the data does not slow" + (settings.growthRate == null ? "" : " from growthRate")
                            + ", so no limit exists. Fix limit instead.");
        }
        return curve;
    }
}
