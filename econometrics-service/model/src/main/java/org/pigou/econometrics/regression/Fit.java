package org.pigou.econometrics.regression;

import java.util.List;
import java.util.function.Predicate;
import org.pigou.econometrics.data.Levels;

/** A regression's estimates, with the residuals and the decomposed regressors that its {@link Covariance} needs. */
public final class Fit {
    final Sample sample;
    final WithinTransformation within;
    final WeightedQr qr;
    final double[] estimates;
    final double[] residuals;

    /** Whether this is a Poisson fit, whose weights are wμ and whose residuals are (y − μ)/μ at the fitted means μ. */
    final boolean poisson;

    private double meanSquaredResidual = Double.NaN;

    Fit(
            Sample sample,
            WithinTransformation within,
            WeightedQr qr,
            double[] estimates,
            double[] residuals,
            boolean poisson) {
        this.sample = sample;
        this.within = within;
        this.qr = qr;
        this.estimates = estimates;
        this.residuals = residuals;
        this.poisson = poisson;
    }

    public double[] estimates() {
        return estimates.clone();
    }

    /** A regressor's index among the estimates, or −1 if it was dropped. */
    public int indexOf(Regressor regressor) {
        return qr.regressors().indexOf(regressor);
    }

    List<String> terms() {
        return qr.regressors().stream().map(Regressor::name).toList();
    }

    /**
     * The number of parameters, K = k + 1 + Σ(L − 1) + Σ sL: k coefficients, L levels in each fixed effect that has a
     * constant and is counted, and s slopes on each level of any effect. Without fixed effects K = k.
     */
    int parameters(Predicate<Levels> counted) {
        List<Levels> effects = sample.effects();
        return qr.size()
                + (effects.isEmpty() ? 0 : 1)
                + effects.stream()
                        .filter(counted)
                        .mapToInt(effect -> effect.count() - 1)
                        .sum()
                + sample.fixedEffects().stream()
                        .mapToInt(effect -> effect.slopes().size()
                                * sample.levels(effect.grouping()).count())
                        .sum();
    }

    /** G/(G − 1) · (n − 1)/(n − K), for K parameters and errors that are correlated within G clusters or over G times. */
    double smallSampleCorrection(int k, int groups) {
        int n = sample.size();
        return (n - 1.0) / (n - k) * groups / (groups - 1);
    }

    /** Those of t under least squares. Poisson's inference is normal, as if they were infinite. */
    double degreesOfFreedom(int underLeastSquares) {
        return poisson ? Double.POSITIVE_INFINITY : underLeastSquares;
    }

    /** Σwe²/n. It is cached at the first call, so call it only once the residuals are final. */
    double meanSquaredResidual() {
        if (Double.isNaN(meanSquaredResidual)) {
            meanSquaredResidual = squaredResiduals() / residuals.length;
        }
        return meanSquaredResidual;
    }

    /** The residual sum of squares, Σwe². */
    double squaredResiduals() {
        return Vectors.dot(qr.w(), residuals, residuals);
    }
}
