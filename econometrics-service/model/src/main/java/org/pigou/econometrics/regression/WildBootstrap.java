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
 * The wild cluster bootstrap under the null (Cameron, Gelbach and Miller 2008). An estimate and its clusters' scores are
 * linear in the multipliers, so replications need only sums by cluster (Roodman et al. 2019).
 */
final class WildBootstrap {
    /** With effects that cross clusters, time and memory grow with the square of their number. */
    private static final int MOST_CROSSED_CLUSTERS = 2000;

    private static final double[] RADEMACHER = {-1, 1};
    private static final double[] WEBB = {-Math.sqrt(1.5), -1, -Math.sqrt(0.5), Math.sqrt(0.5), 1, Math.sqrt(1.5)};

    private final Fit fit;
    private final Levels clusters;
    private final Bootstrap settings;
    private final boolean crossed;
    private final boolean exact;

    WildBootstrap(Fit fit, Levels clusters, Bootstrap settings) {
        this.fit = fit;
        this.clusters = clusters;
        this.settings = settings;
        int count = clusters.count();
        crossed = !fit.sample.effects().stream().allMatch(effect -> effect.isNestedIn(clusters));
        exact = settings.distribution() == Bootstrap.Multiplier.RADEMACHER
                && Math.pow(2, count) <= settings.replications();
        if (exact) {
            fit.sample
                    .workspace()
                    .warn("With " + count + " clusters, bootstrap uses each of the " + replications()
                            + " patterns of signs once, so its seed and replications have no effect.");
        }
        if (crossed && count > MOST_CROSSED_CLUSTERS) {
            throw ModelException.invalid(
                    "bootstrap",
                    "With a fixed effect that is not nested in the clusters, bootstrap takes at most "
                            + MOST_CROSSED_CLUSTERS + " of them, not " + count
                            + ". Write that effect as a regressor, such as i(year).");
        }
        fit.sample
                .workspace()
                .claim(32.0 * fit.sample.size() + 8.0 * count * (2.0 * fit.basis.size() + (crossed ? count : 0)));
    }

    int replications() {
        return exact ? 1 << clusters.count() : settings.replications();
    }

    /** For each term; NaN for those not asked for. */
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
                .mapToDouble(j -> wanted.contains(terms.get(j)) ? pValue(new Statistic(j)) : Double.NaN)
                .toArray();
    }

    private double pValue(Statistic statistic) {
        double[] v = Vectors.filled(clusters.count(), 1);
        double observed = statistic.at(v);
        double[] points = settings.distribution() == Bootstrap.Multiplier.WEBB ? WEBB : RADEMACHER;
        MersenneTwister random = new MersenneTwister(settings.seed());
        int larger = 0;
        for (int replication = 0; replication < replications(); replication++) {
            fit.sample.workspace().checkpoint();
            for (int g = 0; g < v.length; g++) {
                v[g] = points[exact ? (replication >> g) & 1 : random.nextInt(points.length)];
            }
            larger += statistic.at(v) > observed * (1 + 1e-9) ? 1 : 0;
        }
        return Double.isFinite(observed) ? (double) larger / replications() : Double.NaN;
    }

    /** One term's |t|, up to a constant factor, as a function of the multipliers. */
    private final class Statistic {
        /** Each cluster's part of the estimate. */
        private final double[] parts;

        /** By column of Q and cluster: Σwaq, and Σwuq. */
        private final double[][] leverage;

        private final double[][] loading;

        /** What the effects take from cluster h's score for each unit of cluster g's multiplier. */
        private final double[][] absorbed;

        Statistic(int term) {
            WeightedQr basis = fit.basis;
            double[] row = basis.inverse()[term];
            // The estimate is Σway. Without the term, the residuals are u.
            double[] a = new double[fit.residuals.length];
            IntStream.range(term, row.length)
                    .forEach(j -> Vectors.add(a, row[j], basis.q().get(j)));
            double[] u = fit.residuals.clone();
            Vectors.add(u, fit.estimates[term] / Vectors.dot(row, row), a);
            double[] wu = Vectors.times(basis.w(), u);
            double[] wa = Vectors.times(basis.w(), a);
            parts = clusters.sums(Vectors.times(wu, a));
            leverage = basis.q().stream()
                    .map(q -> clusters.sums(Vectors.times(wa, q)))
                    .toArray(double[][]::new);
            loading = basis.q().stream()
                    .map(q -> clusters.sums(Vectors.times(wu, q)))
                    .toArray(double[][]::new);
            absorbed = IntStream.range(0, crossed ? parts.length : 0)
                    .mapToObj(h -> {
                        double[] own = new double[a.length];
                        Arrays.setAll(own, i -> clusters.codes()[i] == h ? a[i] : 0);
                        fit.absorber.sweep(own);
                        double[] taken = Arrays.stream(clusters.sums(Vectors.times(wu, own)))
                                .map(left -> -left)
                                .toArray();
                        taken[h] += parts[h];
                        return taken;
                    })
                    .toArray(double[][]::new);
        }

        double at(double[] v) {
            double[] scores = Vectors.times(v, parts);
            for (int j = 0; j < loading.length; j++) {
                Vectors.add(scores, -Vectors.dot(loading[j], v), leverage[j]);
            }
            for (int h = 0; h < absorbed.length; h++) {
                scores[h] -= Vectors.dot(absorbed[h], v);
            }
            return Math.abs(Vectors.dot(v, parts)) / Math.sqrt(Vectors.dot(scores, scores));
        }
    }
}
