package org.pigou.econometrics.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Cells;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Numbers;
import org.pigou.econometrics.data.Timeline;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.econometrics.regression.Coefficients;
import org.pigou.econometrics.regression.Estimate;
import org.pigou.econometrics.regression.RegressionReport;
import org.pigou.econometrics.regression.Selection;
import org.pigou.model.About;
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
import org.pigou.parameter.Parameter;

/** Fits the trends of RICE: growth that slows towards a limit. Source: von Below (2011), eqs. 4.1 and 4.2. */
public final class GrowthCurve implements Model<GrowthCurve.Settings> {
    private static final int MOST_ROWS = 20_000;

    /** A limit this many e-folds away is none. */
    private static final double FARTHEST = 300;

    private static final Output ERROR = new Output("residualStandardError", "", "In the units of value");
    private static final Output DECLINE = new Output("declineRate", "a period", "The rate at which growth dies out");
    private static final Output TIME = new Output("time", "", "As in the data");
    private static final Output VALUE = new Output("value", "", "As in the data");
    private static final Output FITTED = new Output("fitted", "", "The curve");
    private static final Output RESIDUAL = new Output("residual", "", "The value less the curve");

    public record Settings(
            @Group("Data") Selection selection,

            @Parameter(required = true, meaning = "The numeric column of times")
            String time,

            @Parameter(required = true, symbol = "v", meaning = "The column of values, all positive")
            String value,

            @Parameter(above = 0, max = 1e9, meaning = "Units of time in one period of the curve")
            double periodLength,

            @Parameter(optional = true, above = 0, meaning = "Fixes the limit, in the units of value") @Nullable
            Double limit,

            @Parameter(
                    optional = true,
                    symbol = "g",
                    min = -100,
                    max = 100,
                    unit = "a period",
                    meaning = "Fixes the initial growth")
            @Nullable
            Double growthRate,

            @Parameter(
                    optional = true,
                    min = 0,
                    max = 10_000,
                    meaning = "Newey–West errors with so many lags, in place of classical ones")
            @Nullable
            Integer lags) {}

    /** The slope is that of v/v₀. */
    private record Term(String name, @Nullable String unit, double value, DoubleUnaryOperator slope) {}

    @Override
    public About about() {
        return new About(
                "growth-curve",
                "Growth towards a limit",
                "Fits the initial growth and the limit of a series by nonlinear least squares.",
                "Von Below (2011), Essays in Climate and Labour Economics, eqs. 4.1 and 4.2.",
                List.of(RegressionReport.OBSERVATIONS, ERROR, DECLINE),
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
                List.of(Chart.lines("fitted", "The data and the curve", "fitted", "time", "value", "fitted")));
    }

    @Override
    public Class<Settings> parameterType() {
        return Settings.class;
    }

    @Override
    public Settings defaults(Given given) {
        return new Settings(Selection.DEFAULTS, "", "", 10, null, null, null);
    }

    @Override
    public Result run(Settings settings, Monitor monitor) {
        if (settings.limit != null && settings.growthRate != null) {
            throw ModelException.invalid(
                    "limit", "With both limit and growthRate fixed there is nothing to estimate. Leave one out.");
        }
        try (Workspace workspace = new Workspace(monitor)) {
            Frame frame = new Frame(settings.selection.dataset().table(), null, workspace);
            workspace.claim(48.0 * frame.rows());
            Numbers allTimes = new Numbers(
                    frame.numericColumn(Grouping.column("time", settings.time).first()));
            Numbers allValues = new Numbers(
                    frame.numericColumn(Grouping.column("value", settings.value).first()));
            int[] rows = sortedRows(frame, settings, allTimes, allValues);
            double[] times = allTimes.take(rows).values();
            double[] values = allValues.take(rows).values();
            double first = values[0];
            double[] t = Arrays.stream(times)
                    .skip(1)
                    .map(time -> (time - times[0]) / settings.periodLength)
                    .toArray();
            CurveFit fit = new CurveFit(
                    t, Arrays.stream(values).skip(1).map(value -> value / first).toArray(), workspace);
            Curve curve = curve(fit, settings, first);

            double limit = first * Math.exp(curve.logLimit());
            List<Term> terms = new ArrayList<>();
            if (settings.growthRate == null) {
                terms.add(new Term("growthRate", perPeriod(settings), curve.growth(), curve::byGrowthAtLimit));
            }
            if (settings.limit == null) {
                terms.add(new Term(
                        "limit",
                        settings.selection.dataset().table().units().get(settings.value),
                        limit,
                        time -> curve.byLogLimit(time) / limit));
            }
            int freedom = t.length - terms.size();
            double[] residuals = fit.residuals(curve);
            double[][] covariance = covariance(terms, t, residuals, settings.lags);
            List<String> names = terms.stream().map(Term::name).toList();
            double[] fitted = Arrays.stream(times)
                    .map(time -> first * curve.at((time - times[0]) / settings.periodLength))
                    .toArray();
            return workspace.finish(Result.builder()
                    .summary(RegressionReport.OBSERVATIONS, t.length)
                    .summary(ERROR, first * Math.sqrt(StatUtils.sumSq(residuals) / freedom))
                    .summary(DECLINE.withFullUnit(perPeriod(settings)), curve.decline())
                    .table(
                            "coefficients",
                            Coefficients.table(
                                            names,
                                            IntStream.range(0, terms.size())
                                                    .mapToObj(j -> new Estimate(
                                                            terms.get(j).value, Math.sqrt(covariance[j][j]), freedom))
                                                    .toList(),
                                            settings.selection.confidenceLevel())
                                    .add(
                                            Coefficients.UNIT,
                                            terms.stream().map(Term::unit).toArray(String[]::new)))
                    .table("covariance", Coefficients.covariance(names, covariance, workspace))
                    .table(
                            "fitted",
                            Cells.add(new Table(times.length), TIME, times)
                                    .add(VALUE, values)
                                    .add(FITTED, fitted)
                                    .add(RESIDUAL, MathArrays.ebeSubtract(values, fitted))));
        }
    }

    /** The times are known to be years only if their column is called so. */
    private static String perPeriod(Settings settings) {
        return "per " + Allowed.quote(settings.periodLength)
                + (settings.time.matches("(?i)years?") ? " years" : " units of " + settings.time);
    }

    private static int[] sortedRows(Frame frame, Settings settings, Numbers times, Numbers values) {
        int[] chosen = frame.rows(settings.selection.filter());
        int[] rows = Arrays.stream(chosen)
                .filter(row -> Double.isFinite(times.values()[row] + values.values()[row]))
                .toArray();
        frame.workspace().dropped(chosen.length - rows.length, "row", "with a missing time or value");
        int least = settings.limit == null && settings.growthRate == null ? 4 : 3;
        if (rows.length < least || rows.length > MOST_ROWS) {
            throw ModelException.invalid(
                    "dataset",
                    "dataset must have " + least + " to " + MOST_ROWS + " complete rows, not " + rows.length + ".");
        }
        for (int row : rows) {
            if (values.values()[row] <= 0) {
                throw ModelException.invalid(
                        "value",
                        "value must be positive, but is " + Allowed.quote(values.values()[row]) + " in row " + (row + 1)
                                + ".");
            }
        }
        Levels levels = times.take(rows).levels();
        if (levels.count() < rows.length) {
            throw ModelException.invalid("time", "The values of time must be distinct. Pick one series with filter.");
        }
        return Arrays.stream(levels.examples()).map(i -> rows[i]).toArray();
    }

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
        Curve curve = settings.growthRate == null ? fit.free() : fit.withGrowth(settings.growthRate);
        if (!(curve.decline() > 0 && curve.growth() != 0 && Math.abs(curve.logLimit()) < FARTHEST)) {
            throw ModelException.infeasible(
                    "the growth in the data does not slow" + (settings.growthRate == null ? "" : " from growthRate")
                            + ", so no limit exists. Fix limit instead.");
        }
        return curve;
    }

    /** The estimates' errors are about J⁺e. */
    private static double[][] covariance(List<Term> terms, double[] t, double[] residuals, @Nullable Integer lags) {
        double[][] slopes = terms.stream()
                .map(term -> Arrays.stream(t).map(term.slope).toArray())
                .toArray(double[][]::new);
        // The two terms' units differ vastly.
        double[] lengths =
                Arrays.stream(slopes).mapToDouble(MathArrays::safeNorm).toArray();
        Arrays.setAll(slopes, j -> MathArrays.scale(1 / lengths[j], slopes[j]));
        RealMatrix transposed = MatrixUtils.createRealMatrix(slopes);
        DecompositionSolver solver = new LUDecomposition(transposed.multiply(transposed.transpose())).getSolver();
        if (!Arrays.stream(lengths).allMatch(length -> length > 0) || !solver.isNonSingular()) {
            throw ModelException.infeasible("the data cannot tell the growth from the limit. Fix growthRate or limit.");
        }
        double[][] influence = solver.solve(transposed).getData();
        int n = t.length;
        int k = terms.size();
        Timeline series = Timeline.series(n);
        double[][] covariance = new double[k][k];
        for (int i = 0; i < k; i++) {
            double[] partners = lags == null
                    ? MathArrays.scale(StatUtils.sumSq(residuals) / n, influence[i])
                    : MathArrays.ebeMultiply(
                            residuals, series.bartlett(MathArrays.ebeMultiply(residuals, influence[i]), lags));
            for (int j = 0; j <= i; j++) {
                covariance[i][j] =
                        MathArrays.linearCombination(partners, influence[j]) * n / (n - k) / lengths[i] / lengths[j];
                covariance[j][i] = covariance[i][j];
            }
        }
        return covariance;
    }
}
