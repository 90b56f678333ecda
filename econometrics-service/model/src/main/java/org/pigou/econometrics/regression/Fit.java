package org.pigou.econometrics.regression;

import java.util.List;
import java.util.function.Predicate;
import org.pigou.econometrics.data.Levels;

/** Estimates, with what their variance needs. Row i's score is wᵢ eᵢ x̃ᵢ, with the weights of the basis. */
public final class Fit {
    final Sample sample;
    final WithinTransformation absorber;
    final WeightedQr basis;
    final double[] estimates;
    final double[] residuals;

    /** Inference is normal, and the dispersion is 1. */
    final boolean poisson;

    private double meanSquaredResidual = Double.NaN;

    Fit(
            Sample sample,
            WithinTransformation absorber,
            WeightedQr basis,
            double[] estimates,
            double[] residuals,
            boolean poisson) {
        this.sample = sample;
        this.absorber = absorber;
        this.basis = basis;
        this.estimates = estimates;
        this.residuals = residuals;
        this.poisson = poisson;
    }

    public double[] estimates() {
        return estimates.clone();
    }

    /** Its place among the estimates, or −1 if it was dropped. */
    public int indexOf(Regressor regressor) {
        return basis.regressors().indexOf(regressor);
    }

    List<String> terms() {
        return basis.regressors().stream().map(Regressor::name).toList();
    }

    /** K = k + 1 + Σ(L − 1), over the effects that are counted; k without any effects. */
    int parameters(Predicate<Levels> counted) {
        List<Levels> effects = sample.effects();
        return basis.size()
                + (effects.isEmpty() ? 0 : 1)
                + effects.stream()
                        .filter(counted)
                        .mapToInt(effect -> effect.count() - 1)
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

    /** Kept once asked for, which is after the residuals are final. */
    double meanSquaredResidual() {
        if (Double.isNaN(meanSquaredResidual)) {
            meanSquaredResidual = squaredResiduals() / residuals.length;
        }
        return meanSquaredResidual;
    }

    double squaredResiduals() {
        return Vectors.dot(basis.w(), residuals, residuals);
    }
}
