package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.pigou.econometrics.data.Levels;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/**
 * The wild cluster bootstrap with the null imposed (Cameron, Gelbach and Miller 2008).
 *
 * <pre>
 * y* = ŷ + v_g u
 * p  = the share of replications with |t*| above |t|
 * </pre>
 *
 * <p>ŷ and u are the fitted values and residuals of the restricted model, which lacks the term under test. Each
 * replication draws a multiplier v_g for each cluster g, and t* is the term's clustered t statistic when y* is the
 * outcome. The estimate and its clusters' scores are linear in v, so a replication needs only sums by cluster, and no
 * new fit (Roodman et al. 2019).
 */
final class WildBootstrap {
    /** With effects that cross clusters, time and memory grow with the square of their number. */
    private static final int MOST_CROSSED_CLUSTERS = 2000;

    /** A |t*| must pass |t| by this share, so that rounding cannot count the sample itself, or its mirror image. */
    private static final double TIE_TOLERANCE = 1e-9;

    /** Working memory: four columns of {@link TStatistic}. */
    private static final double BYTES_PER_ROW = 4 * Double.BYTES;

    // The multipliers' values, which are equally likely.
    private static final double[] RADEMACHER = {-1, 1};
    private static final double[] WEBB = {-Math.sqrt(1.5), -1, -Math.sqrt(0.5), Math.sqrt(0.5), 1, Math.sqrt(1.5)};

    private final Fit fit;
    private final Levels clusters;
    private final Bootstrap settings;
    private final boolean effectsCrossClusters;

    /** Whether every pattern of signs is used once, in place of random draws. */
    private final boolean enumerated;

    WildBootstrap(Fit fit, Levels clusters, Bootstrap settings) {
        this.fit = fit;
        this.clusters = clusters;
        this.settings = settings;
        int count = clusters.count();
        effectsCrossClusters = !fit.sample.fixedEffects().stream()
                .allMatch(effect -> fit.sample.levels(effect.grouping()).isNestedIn(clusters));
        enumerated = settings.distribution() == Bootstrap.Multiplier.RADEMACHER
                && Math.pow(2, count) <= settings.replications();
        if (enumerated) {
            fit.sample
                    .workspace()
                    .warn("With " + count + " clusters, bootstrap uses each of the " + replications()
                            + " patterns of signs once, so its seed and replications have no effect.");
        }
        if (effectsCrossClusters && count > MOST_CROSSED_CLUSTERS) {
            throw ModelException.invalid(
                    "bootstrap",
                    "With a fixed effect that is not nested in the clusters, bootstrap takes at most "
                            + MOST_CROSSED_CLUSTERS + " of them, not " + count
                            + ". Write that effect as a regressor, such as i(year).");
        }
        fit.sample.workspace().claim(bytes(fit.sample.size(), fit.qr.size(), count, effectsCrossClusters));
    }

    static double bytes(int rows, int columns, int clusters, boolean effectsCrossClusters) {
        return BYTES_PER_ROW * rows
                + (double) Double.BYTES
                        * clusters
                        * (2.0 * columns + (effectsCrossClusters ? Math.min(clusters, MOST_CROSSED_CLUSTERS) : 0));
    }

    int replications() {
        return enumerated ? 1 << clusters.count() : settings.replications();
    }

    /** Each term's p-value; NaN for those not asked for. */
    double[] pValues() {
        List<String> terms = fit.terms();
        List<String> wanted = Objects.requireNonNullElse(settings.terms(), terms);
        for (String term : wanted) {
            if (!terms.contains(term)) {
                throw ModelException.invalid(
                        "bootstrap",
                        "In bootstrap: the fit has no term " + Allowed.quote(term) + "."
                                + Spelling.advice(term, terms));
            }
        }
        return IntStream.range(0, terms.size())
                .mapToDouble(j -> wanted.contains(terms.get(j)) ? pValue(new TStatistic(j)) : Double.NaN)
                .toArray();
    }

    private double pValue(TStatistic statistic) {
        double[] v = Vectors.filled(clusters.count(), 1);
        double observed = statistic.at(v);
        double[] support = settings.distribution() == Bootstrap.Multiplier.WEBB ? WEBB : RADEMACHER;
        MersenneTwister random = new MersenneTwister(settings.seed());
        int moreExtreme = 0;
        for (int replication = 0; replication < replications(); replication++) {
            fit.sample.workspace().checkpoint();
            for (int g = 0; g < v.length; g++) {
                v[g] = support[enumerated ? (replication >> g) & 1 : random.nextInt(support.length)];
            }
            moreExtreme += statistic.at(v) > observed * (1 + TIE_TOLERANCE) ? 1 : 0;
        }
        return Double.isFinite(observed) ? (double) moreExtreme / replications() : Double.NaN;
    }

    /**
     * One term's |t*| as a function of the multipliers, without the small-sample correction, which cancels in the
     * comparison. The term's estimate is Σway, where a is its column of X̃(X̃′WX̃)⁻¹.
     */
    private final class TStatistic {
        /** Σwau in each cluster. The bootstrap estimate is their sum, each times its cluster's multiplier. */
        private final double[] numeratorTerms;

        /** Σwaq in each cluster, for each column q of Q. */
        private final double[][] aByQ;

        /** Σwuq in each cluster, for each column q of Q. */
        private final double[][] uByQ;

        /**
         * At [h][g], what refitting the fixed effects takes from cluster h's score, for each unit of cluster g's
         * multiplier. Empty if the effects are nested in the clusters.
         */
        private final double[][] effectsCorrection;

        TStatistic(int term) {
            WeightedQr qr = fit.qr;
            double[] row = qr.inverseR()[term];

            double[] a = new double[fit.residuals.length];
            IntStream.range(term, row.length)
                    .forEach(j -> Vectors.add(a, row[j], qr.q().get(j)));
            // The restricted residuals are u = e + a β/Bⱼⱼ, with the term's estimate β and its entry Bⱼⱼ of the bread.
            double[] u = fit.residuals.clone();
            Vectors.add(u, fit.estimates[term] / Vectors.dot(row, row), a);
            double[] wu = Vectors.times(qr.w(), u);
            double[] wa = Vectors.times(qr.w(), a);
            numeratorTerms = clusters.sums(Vectors.times(wu, a));
            aByQ = qr.q().stream().map(q -> clusters.sums(Vectors.times(wa, q))).toArray(double[][]::new);
            uByQ = qr.q().stream().map(q -> clusters.sums(Vectors.times(wu, q))).toArray(double[][]::new);
            effectsCorrection = IntStream.range(0, effectsCrossClusters ? numeratorTerms.length : 0)
                    .mapToObj(h -> {
                        double[] aInCluster = new double[a.length];
                        Arrays.setAll(aInCluster, i -> clusters.codes()[i] == h ? a[i] : 0);
                        fit.within.apply(aInCluster);
                        double[] correction = Arrays.stream(clusters.sums(Vectors.times(wu, aInCluster)))
                                .map(remaining -> -remaining)
                                .toArray();
                        correction[h] += numeratorTerms[h];
                        return correction;
                    })
                    .toArray(double[][]::new);
        }

        /** |t*| at these multipliers. With all of them 1, it is the |t| of the sample. */
        double at(double[] v) {
            double[] scores = Vectors.times(v, numeratorTerms);
            for (int j = 0; j < uByQ.length; j++) {
                Vectors.add(scores, -Vectors.dot(uByQ[j], v), aByQ[j]);
            }
            for (int h = 0; h < effectsCorrection.length; h++) {
                scores[h] -= Vectors.dot(effectsCorrection[h], v);
            }
            return Math.abs(Vectors.dot(v, numeratorTerms)) / Math.sqrt(Vectors.dot(scores, scores));
        }
    }
}
