package org.pigou.econometrics.reform;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.FDistribution;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Cells;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.regression.Covariance;
import org.pigou.econometrics.regression.Estimate;
import org.pigou.econometrics.regression.Fit;
import org.pigou.econometrics.regression.RegressionReport;
import org.pigou.econometrics.regression.Variance;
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
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.Spelling;

/**
 * The effect of a reform in each period: δₜ of {@code GapRegression}, the gap between the groups less that in a
 * reference period before the reform. Source: von Below (2011), eq. 5.7.
 *
 * <p>The average effect is the plain mean of the δₜ under the reform. The test of parallel trends is the Wald test that
 * those before it are all zero.
 */
public final class EventStudy implements Model<EventStudy.Settings> {
    static final Output RELATIVE_TIME = new Output("relativeTime", "", "Time since the treatment began");

    private static final Output AVERAGE = new Output(
            "averageEffect",
            "",
            "The mean of the effects from reformTime on, each relative to the period reference, in the outcome's units");
    private static final Output AVERAGE_ERROR =
            new Output("averageEffectStandardError", "", "The standard error of averageEffect");
    private static final Output PRE_TREND =
            new Output("preTrendStatistic", "", "The F statistic of the effects before the reform");
    private static final Output PRE_TREND_P =
            new Output("preTrendPValue", "", "The p-value of the test that the effects before the reform are all 0");

    public record Settings(
            @Group("") Reform reform,

            @Parameter(
                    optional = true,
                    sourceNames = {"ref"},
                    meaning = "The period that the others are compared with; by default the last before the reform")
            @Nullable
            Double reference,

            @Group("Standard errors") Variance variance) {}

    @Override
    public About about() {
        return new About(
                "event-study",
                "Event study",
                "The effect of a reform period by period, with a test of the trends before it.",
                Reform.SOURCE + ", eq. 5.7.",
                List.of(
                        RegressionReport.OBSERVATIONS,
                        RegressionReport.FREEDOM,
                        AVERAGE,
                        AVERAGE_ERROR,
                        PRE_TREND,
                        PRE_TREND_P),
                Map.of("effects", Estimate.after(Reform.TIME, RELATIVE_TIME)),
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("fixedEffects", "cluster", "reference"),
                        List.of(Chart.intervals("Effect by period", "effects", "time")))
                .under(Display.Question.REFORM, 2, "examples/reform/small-event-study.json")
                .answering(
                        Answer.of("averageEffect", "Average effect").withError("averageEffectStandardError"),
                        Answer.of("preTrendPValue", "p-value of the trends before the reform"));
    }

    @Override
    public Class<Settings> parameterType() {
        return Settings.class;
    }

    @Override
    public Settings defaults(Given given) {
        return new Settings(Reform.DEFAULTS, /* reference= */ null, Variance.defaults(given));
    }

    @Override
    public Result run(Settings settings, Monitor monitor) {
        try (Workspace workspace = new Workspace(monitor)) {
            GapRegression gaps = new GapRegression(settings.reform, settings.variance, workspace);
            GapRegression.Fitted fitted = gaps.fit(() -> reference(gaps, settings.reference));
            Fit fit = fitted.fit();
            Covariance covariance = Covariance.of(fit, settings.variance);
            double degreesOfFreedom = covariance.degreesOfFreedom();
            int[] before = Arrays.stream(fitted.changes(), 0, gaps.firstPost)
                    .filter(index -> index >= 0)
                    .toArray();
            int[] after = Arrays.copyOfRange(fitted.changes(), gaps.firstPost, fitted.changes().length);
            Estimate average = covariance.combination(
                    fit,
                    after,
                    Arrays.stream(after)
                            .mapToDouble(index -> 1.0 / after.length)
                            .toArray());
            double preTrend = covariance.wald(fit, before);
            if (Double.isNaN(average.standardError())) {
                workspace.warn("averageEffect has no standard error, since its estimated variance is not positive.");
            }
            if (Double.isNaN(preTrend) && before.length > 0) {
                workspace.warn(
                        "There is no test of the trends before the reform: the variance of those effects is not positive definite, as when there are too few clusters.");
            }

            double[] periods = gaps.times.numbers();
            Table effects = Cells.add(new Table(periods.length), Reform.TIME, periods);
            Cells.add(
                    effects,
                    RELATIVE_TIME,
                    Arrays.stream(periods)
                            .map(time -> time - settings.reform.reformTime())
                            .toArray());
            Estimate.addTo(
                    effects,
                    Arrays.stream(fitted.changes())
                            .mapToObj(index -> index < 0
                                    ? new Estimate(/* value= */ 0, /* standardError= */ Double.NaN, degreesOfFreedom)
                                    : covariance.estimate(fit, index))
                            .toList(),
                    settings.reform.selection().confidenceLevel());
            return workspace.finish(Result.builder()
                    .summary(RegressionReport.OBSERVATIONS, gaps.sample.size())
                    .summary(RegressionReport.FREEDOM, (int) degreesOfFreedom)
                    .summary(AVERAGE, average.value())
                    .summary(AVERAGE_ERROR, Estimate.orNull(average.standardError()))
                    .summary(PRE_TREND, Estimate.orNull(preTrend))
                    .summary(
                            PRE_TREND_P,
                            Double.isNaN(preTrend)
                                    ? null
                                    : (Double) FDistribution.of(before.length, degreesOfFreedom)
                                            .survivalProbability(preTrend))
                    .table("effects", effects));
        }
    }

    /** The reference period, as a level of the times. Adding 0 to the given one turns −0 into 0. */
    private static int reference(GapRegression gaps, @Nullable Double given) {
        int level = given == null ? gaps.firstPost - 1 : Arrays.binarySearch(gaps.times.numbers(), given + 0.0);
        if (level < 0 || level >= gaps.firstPost) {
            throw ModelException.invalid(
                    "reference",
                    "reference must be a period before the reform: one of "
                            + Spelling.list(Arrays.stream(gaps.times.numbers())
                                    .limit(gaps.firstPost)
                                    .boxed()
                                    .toList()) + ".");
        }
        return level;
    }
}
