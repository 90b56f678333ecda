package org.pigou.econometrics.regression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Panel;
import org.pigou.econometrics.data.Timeline;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/**
 * Heteroskedasticity and autocorrelation consistent (HAC) covariance for a panel, with Bartlett weights.
 *
 * <pre>
 * V = B M B · T/(T − 1) · (n − 1)/(n − K)
 * M = Γ₀ + Σⱼ (1 − j/(L + 1)) (Γⱼ + Γⱼ′),  j = 1 … L
 * </pre>
 *
 * <p>Γⱼ is the autocovariance of the scores at lag j, and L the longest lag. The sample has T distinct times, in which
 * lags are counted, and t has T − 1 degrees of freedom. {@link Sandwich} defines B and the scores.
 */
final class HacCovariance {
    private HacCovariance() {}

    static Covariance of(Fit fit, Variance variance, int k) {
        Panel panel = requireNonNull(variance.panel());
        Levels times = fit.sample.levels(panel.times());
        int periods = times.count();
        if (periods == 1) {
            throw ModelException.invalid(
                    "panel",
                    "In panel: the sample has only one time, and vcov \""
                            + variance.vcov().id() + "\" needs several.");
        }
        requireOrderedTimes(fit.sample, times);
        // The default is L = ⌊T^¼⌋.
        int lag = Objects.requireNonNullElse(variance.lag(), (int) Math.sqrt(Math.sqrt(periods)));
        boolean acrossUnits = variance.vcov() == Variance.Kind.DRISCOLL_KRAAY;
        if (acrossUnits) {
            warnOfSingleTimes(fit, times);
        }
        if (acrossUnits && panel.unit() == null && periods == fit.sample.size()) {
            fit.sample
                    .workspace()
                    .warn("With one row at each time, vcov \"driscoll-kraay\" is the same as \"newey-west\".");
        }
        UnaryOperator<double[]> kernel =
                acrossUnits ? driscollKraay(times, lag) : neweyWest(panel.timeline(fit.sample::levels), lag);
        return new Covariance(
                Sandwich.covariance(fit, Sandwich.meat(fit, kernel, fit.smallSampleCorrection(k, periods))),
                k,
                fit.degreesOfFreedom(periods - 1),
                /* rank= */ acrossUnits ? periods - 1 : fit.sample.size() - k,
                /* clusters= */ OptionalInt.empty(),
                OptionalInt.of(lag));
    }

    /** Newey and West (1987), within each unit u: Γⱼ = Σ s(u, t) s(u, t − j)′. */
    private static UnaryOperator<double[]> neweyWest(Timeline panel, int lag) {
        return scores -> panel.bartlett(scores, lag);
    }

    /** Driscoll and Kraay (1998): Γⱼ = Σ h(t) h(t − j)′, where h(t) sums the scores of all units at time t. */
    private static UnaryOperator<double[]> driscollKraay(Levels times, int lag) {
        Timeline series = Timeline.series(times.count());
        return scores -> times.spread(series.bartlett(times.sums(scores), lag));
    }

    static void requireOrderedTimes(Sample sample, Levels times) {
        if (times.isText() && !times.labels().stream().allMatch(label -> label.matches("\\d{4}\\D.*"))) {
            throw ModelException.invalid(
                    "panel",
                    "In panel: times such as " + Allowed.quote(times.label(0))
                            + " have no order. Give numbers or dates.");
        }
        if (times.isText()
                && !times.isDate()
                && times.labels().stream().mapToInt(String::length).distinct().count() > 1) {
            sample.workspace()
                    .warn("The times of panel are text, and are put in the order of their characters: "
                            + Spelling.list(times.labels()) + ". If that is not their order, give numbers or dates.");
        }
    }

    /**
     * The scores of a regressor that is nonzero at only one time sum to zero there, and Driscoll–Kraay sees only such
     * sums.
     */
    private static void warnOfSingleTimes(Fit fit, Levels times) {
        int[] codes = times.codes();
        List<String> terms = fit.qr.regressors().stream()
                .filter(regressor -> {
                    double[] values = regressor.values(codes.length);
                    int[] when = IntStream.range(0, codes.length)
                            .filter(i -> values[i] != 0)
                            .map(i -> codes[i])
                            .toArray();
                    return Arrays.stream(when).allMatch(time -> time == when[0]);
                })
                .map(Regressor::name)
                .toList();
        if (!terms.isEmpty()) {
            fit.sample
                    .workspace()
                    .warn(
                            "Under driscoll-kraay, the standard error of a regressor that is nonzero at only one time is far too small. Cluster by unit instead, for "
                                    + Spelling.list(terms) + ".");
        }
    }
}
