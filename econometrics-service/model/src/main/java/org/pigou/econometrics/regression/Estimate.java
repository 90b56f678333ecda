package org.pigou.econometrics.regression;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Table;

/**
 * An estimate and the inference on it. Whatever is undefined is NaN.
 *
 * @param degreesOfFreedom of t; infinite where inference is normal
 */
public record Estimate(double value, double standardError, double degreesOfFreedom) {
    public static final Output TERM = new Output("term", "", "The regressor");
    public static final Output STANDARD_ERROR = new Output("standardError", "", "The estimate's standard error");
    public static final Output P_VALUE =
            new Output("pValue", "", "The two-sided p-value of the test that the true value is 0");

    private static List<Reading<Estimate>> columns(double confidence) {
        return List.of(
                Reading.numberIfAny("estimate", "", "The estimate", Estimate::value),
                Reading.numberIfAny(STANDARD_ERROR.name(), "", STANDARD_ERROR.meaning(), Estimate::standardError),
                Reading.numberIfAny("statistic", "", "The estimate over its standard error", Estimate::statistic),
                Reading.numberIfAny(P_VALUE.name(), "", P_VALUE.meaning(), Estimate::pValue),
                Reading.numberIfAny(
                        "lower",
                        "",
                        "The lower end of the confidence interval",
                        estimate -> estimate.value - estimate.margin(confidence)),
                Reading.numberIfAny(
                        "upper",
                        "",
                        "The upper end of the confidence interval",
                        estimate -> estimate.value + estimate.margin(confidence)));
    }

    /** The outputs of a table that has these key columns, and then the estimate and its inference. */
    public static List<Output> after(Output... keys) {
        return Stream.concat(Stream.of(keys), Reading.outputs(columns(0)).stream())
                .toList();
    }

    /** Adds the columns of the estimates and their inference, with intervals at this confidence level. */
    public static Table addTo(Table table, List<Estimate> estimates, double confidence) {
        columns(confidence).forEach(column -> column.addTo(table, estimates));
        return table;
    }

    /** The value, or null if it is not finite, as a result's summary needs. */
    public static @Nullable Double orNull(double value) {
        return Double.isFinite(value) ? value : null;
    }

    /** The t statistic against 0. */
    public double statistic() {
        return standardError > 0 ? value / standardError : Double.NaN;
    }

    /** The two-sided p-value against 0. */
    public double pValue() {
        return standardError > 0 ? 2 * distribution().survivalProbability(Math.abs(statistic())) : Double.NaN;
    }

    /** Half the width of the confidence interval. */
    private double margin(double confidence) {
        return standardError * distribution().inverseSurvivalProbability((1 - confidence) / 2);
    }

    private ContinuousDistribution distribution() {
        return Double.isInfinite(degreesOfFreedom) ? NormalDistribution.of(0, 1) : TDistribution.of(degreesOfFreedom);
    }
}
