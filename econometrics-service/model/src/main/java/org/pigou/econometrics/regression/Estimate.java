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
    public static final Output P_VALUE = new Output("pValue", "", "Two-sided");

    private static List<Reading<Estimate>> columns(double confidence) {
        return List.of(
                Reading.numberIfAny("estimate", "", "The estimate", Estimate::value),
                Reading.numberIfAny(STANDARD_ERROR.name(), "", STANDARD_ERROR.meaning(), Estimate::standardError),
                Reading.numberIfAny("statistic", "", "Their ratio", Estimate::statistic),
                Reading.numberIfAny(P_VALUE.name(), "", P_VALUE.meaning(), Estimate::pValue),
                Reading.numberIfAny(
                        "lower",
                        "",
                        "Where the confidence interval begins",
                        estimate -> estimate.value - estimate.margin(confidence)),
                Reading.numberIfAny(
                        "upper", "", "Where it ends", estimate -> estimate.value + estimate.margin(confidence)));
    }

    /** The outputs of a table that has these columns and then those of inference. */
    public static List<Output> after(Output... keys) {
        return Stream.concat(Stream.of(keys), Reading.outputs(columns(0)).stream())
                .toList();
    }

    public static Table addTo(Table table, List<Estimate> estimates, double confidence) {
        columns(confidence).forEach(column -> column.addTo(table, estimates));
        return table;
    }

    /** For a summary. */
    public static @Nullable Double orNull(double value) {
        return Double.isFinite(value) ? value : null;
    }

    public double statistic() {
        return standardError > 0 ? value / standardError : Double.NaN;
    }

    public double pValue() {
        return standardError > 0 ? 2 * distribution().survivalProbability(Math.abs(statistic())) : Double.NaN;
    }

    private double margin(double confidence) {
        return standardError * distribution().inverseSurvivalProbability((1 - confidence) / 2);
    }

    private ContinuousDistribution distribution() {
        return Double.isInfinite(degreesOfFreedom) ? NormalDistribution.of(0, 1) : TDistribution.of(degreesOfFreedom);
    }
}
