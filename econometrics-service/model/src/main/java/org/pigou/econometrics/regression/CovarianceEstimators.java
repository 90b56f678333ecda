package org.pigou.econometrics.regression;

import java.util.List;
import java.util.OptionalInt;
import org.pigou.econometrics.data.Levels;

/**
 * Chooses the covariance estimator that {@code vcov} names, and holds the two for independent errors.
 *
 * <p>There are n rows and K parameters, fixed effects included unless they are nested in the clusters. {@link Sandwich}
 * defines the bread B and the scores s. The small-sample corrections are the defaults of fixest (Bergé 2018).
 */
final class CovarianceEstimators {
    private CovarianceEstimators() {}

    static Covariance estimate(Fit fit, Variance variance) {
        Sample sample = fit.sample;
        List<Levels> clusters = variance.clusters().stream().map(sample::levels).toList();
        int n = sample.size();
        int k = fit.parameters(
                effect -> variance.countNestedEffects() || clusters.stream().noneMatch(effect::isNestedIn));
        if (n <= k) {
            throw sample.refuse(n + " rows are too few for " + k
                    + " parameters, fixed effects included. Use fewer terms, or more rows.");
        }
        if (variance.countNestedEffects()
                && sample.effects().stream()
                        .noneMatch(effect -> clusters.stream().anyMatch(effect::isNestedIn))) {
            sample.workspace().warn("countNestedEffects has no effect: no fixed effect is nested in the clusters.");
        }
        if (variance.panel() != null
                && !variance.usesPanel()
                && sample.frame().lagStep().isEmpty()) {
            sample.workspace()
                    .warn(
                            "panel has no effect here: it serves only lags, newey-west, driscoll-kraay and conley.lag. To cluster by unit, give cluster.");
        }
        return switch (variance.vcov()) {
            case IID -> independent(fit, classical(fit, k), k);
            case HETERO -> independent(fit, heteroskedastic(fit, k), k);
            case CLUSTER -> ClusteredCovariance.of(fit, clusters, k);
            case NEWEY_WEST, DRISCOLL_KRAAY -> HacCovariance.of(fit, variance, k);
            case CONLEY -> ConleyCovariance.of(fit, variance, k);
        };
    }

    /** V = B Σwe²/(n − K). Poisson's dispersion is 1, and there V = B (n − 1)/(n − K). */
    private static double[][] classical(Fit fit, int k) {
        int n = fit.sample.size();
        return Sandwich.bread(fit, fit.poisson ? (n - 1.0) / (n - k) : fit.squaredResiduals() / (n - k));
    }

    /** V = B (Σ sᵢsᵢ′) B · n/(n − K): White (1980), with the correction known as HC1. */
    private static double[][] heteroskedastic(Fit fit, int k) {
        int n = fit.sample.size();
        return Sandwich.covariance(fit, Sandwich.meat(fit, scores -> scores, (double) n / (n - k)));
    }

    /** With independent errors, t has n − K degrees of freedom. */
    private static Covariance independent(Fit fit, double[][] matrix, int k) {
        int n = fit.sample.size();
        return new Covariance(
                matrix,
                k,
                fit.degreesOfFreedom(n - k),
                /* rank= */ n - k,
                /* clusters= */ OptionalInt.empty(),
                /* lag= */ OptionalInt.empty());
    }
}
