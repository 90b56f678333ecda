package org.pigou.econometrics.reform;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pigou.econometrics.data.Cells;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.regression.Coefficients;
import org.pigou.econometrics.regression.Estimate;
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

/**
 * Difference in differences in the two steps of Donald and Lang (2007). A shock that a whole group shares in a period
 * makes standard errors from individual rows too small, so inference rests on one number for each period.
 *
 * <ol>
 *   <li>{@code GapRegression} estimates the gap Δμₜ between the groups in each of T periods.
 *   <li>Δμₜ = π + δ postₜ + Δuₜ is fitted by unweighted least squares, with T − 2 degrees of freedom. Here postₜ is 1
 * under the reform, and δ is its effect.
 * </ol>
 *
 * <p>Source: von Below (2011), eqs. 5.4 and 5.6.
 */
public final class DonaldLang implements Model<Reform> {
    private static final Output EFFECT =
            new Output("effect", "", "δ: the mean gap from reformTime on, less that before it, in the outcome's units");
    private static final Output PERIODS = new Output("periods", "", "The number of periods, T");
    private static final Output BASELINE =
            new Output("baseline", "", "The mean outcome of the treated before the reform");
    private static final Output PERCENT = new Output(
            "percentEffect", "%", "The effect, relative to the mean outcome of the treated before the reform");
    private static final Output GAP = new Output(
            "gap",
            "",
            "Δμ: the treated less the others; from the first period's, if the fixed effects absorb the group");
    private static final Output POST = new Output("post", "", "1 under the reform");

    @Override
    public About about() {
        return new About(
                "donald-lang",
                "Difference in differences, in two steps",
                "The effect of a reform, with standard errors that allow for shocks to a whole group.",
                "Donald and Lang (2007). " + Reform.SOURCE + ", eqs. 5.2 to 5.6.",
                List.of(
                        EFFECT,
                        Estimate.STANDARD_ERROR,
                        Estimate.P_VALUE,
                        PERIODS,
                        RegressionReport.FREEDOM,
                        RegressionReport.OBSERVATIONS,
                        BASELINE,
                        PERCENT),
                Map.of(
                        "gaps",
                        List.of(Reform.TIME, GAP, POST),
                        "coefficients",
                        Coefficients.COLUMNS,
                        "covariance",
                        Coefficients.COVARIANCE),
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("fixedEffects", "filter"),
                        List.of(
                                Chart.points("gaps", "The gap between the groups", "gaps", "time", "gap"),
                                Chart.intervals("Coefficients", "coefficients", "term")))
                .under(Display.Question.REFORM, 3, "examples/reform/small-donald-lang.json")
                .answering(
                        Answer.of("effect", "Effect").withError("standardError"),
                        Answer.of("percentEffect", "Relative effect"));
    }

    @Override
    public Class<Reform> parameterType() {
        return Reform.class;
    }

    @Override
    public Reform defaults(Given given) {
        return Reform.DEFAULTS;
    }

    @Override
    public Result run(Reform reform, Monitor monitor) {
        try (Workspace workspace = new Workspace(monitor)) {
            GapRegression gaps = new GapRegression(reform, Variance.IID, workspace);
            // The first period is the reference, so its gap is 0 if the fixed effects absorb the group.
            GapRegression.Fitted firstStep = gaps.fit(() -> 0);
            int periods = gaps.times.count();
            if (periods < 3) {
                throw ModelException.invalid(
                        "time",
                        "time has " + periods
                                + " periods, and the second step needs at least 3. With two, use event-study.");
            }
            double[] estimates = firstStep.fit().estimates();
            IntToDoubleFunction estimate = index -> index < 0 ? 0 : estimates[index];
            double[] gap = Arrays.stream(firstStep.changes())
                    .mapToDouble(
                            change -> estimate.applyAsDouble(firstStep.referenceGap()) + estimate.applyAsDouble(change))
                    .toArray();
            int[] post = IntStream.range(0, periods)
                    .map(t -> t >= gaps.firstPost ? 1 : 0)
                    .toArray();

            // The second step regresses the gaps on post.
            SimpleRegression secondStep = new SimpleRegression();
            IntStream.range(0, periods).forEach(t -> secondStep.addData(post[t], gap[t]));
            Estimate intercept = new Estimate(secondStep.getIntercept(), secondStep.getInterceptStdErr(), periods - 2);
            Estimate effect = new Estimate(secondStep.getSlope(), secondStep.getSlopeStdErr(), periods - 2);
            // The intercept is the mean gap before the reform, and the effect is the later mean less it.
            // The two means are independent, so the covariance of intercept and effect is −Var(intercept).
            double variance = Math.pow(intercept.standardError(), 2);
            double[][] covariance = {{variance, -variance}, {-variance, Math.pow(effect.standardError(), 2)}};
            List<String> terms = List.of("(Intercept)", POST.name());
            double baseline = gaps.baseline();
            return workspace.finish(Result.builder()
                    .summary(EFFECT, effect.value())
                    .summary(Estimate.STANDARD_ERROR, effect.standardError())
                    .summary(Estimate.P_VALUE, Estimate.orNull(effect.pValue()))
                    .summary(PERIODS, periods)
                    .summary(RegressionReport.FREEDOM, periods - 2)
                    .summary(RegressionReport.OBSERVATIONS, gaps.sample.size())
                    .summary(BASELINE, baseline)
                    .summary(PERCENT, Estimate.orNull(100 * effect.value() / baseline))
                    .table(
                            "gaps",
                            Cells.add(new Table(periods), Reform.TIME, gaps.times.numbers())
                                    .add(GAP, gap)
                                    .add(POST, post))
                    .table(
                            "coefficients",
                            Coefficients.table(
                                    terms,
                                    List.of(intercept, effect),
                                    reform.selection().confidenceLevel()))
                    .table("covariance", Coefficients.covariance(terms, covariance, workspace)));
        }
    }
}
