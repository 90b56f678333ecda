package org.pigou.econometrics.regression;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The sandwich form that every covariance estimator shares.
 *
 * <pre>
 * V  = B M B
 * B  = (X̃′WX̃)⁻¹            the bread
 * M  = Σᵢ Σⱼ κᵢⱼ sᵢ sⱼ′    the meat
 * sᵢ = wᵢ eᵢ x̃ᵢ            row i's score: its weight, residual and demeaned regressors
 * </pre>
 *
 * <p>The estimators differ in the kernel κ, which says how far the errors of rows i and j may be correlated, and in
 * their small-sample correction. {@link WeightedQr} holds X̃ as QR, so that B = R⁻¹R⁻ᵀ.
 */
final class Sandwich {
    private Sandwich() {}

    /** B times a factor, which is V when the errors are independent and of one variance. */
    static double[][] bread(Fit fit, double factor) {
        double[][] scaledIdentity = new double[fit.qr.size()][fit.qr.size()];
        IntStream.range(0, fit.qr.size()).forEach(i -> scaledIdentity[i][i] = factor);
        return covariance(fit, scaledIdentity);
    }

    /**
     * The meat times a small-sample correction, in the coordinates of Q: the scores are taken with Q in place of X̃.
     *
     * @param kernel given one regressor's scores s, returns Σⱼ κᵢⱼ sⱼ for each row i
     */
    static double[][] meat(Fit fit, UnaryOperator<double[]> kernel, double correction) {
        List<double[]> q = fit.qr.q();
        double[] weightedResiduals = Vectors.times(fit.qr.w(), fit.residuals);
        double[][] meat = new double[q.size()][q.size()];
        for (int a = 0; a < q.size(); a++) {
            fit.sample.workspace().checkpoint();
            double[] kernelSums = kernel.apply(Vectors.times(weightedResiduals, q.get(a)));
            int row = a;
            Vectors.forEach(0, a + 1, weightedResiduals.length, b -> {
                meat[row][b] = correction * Vectors.dot(weightedResiduals, q.get(b), kernelSums);
                meat[b][row] = meat[row][b];
            });
        }
        return meat;
    }

    /** V from a meat in the coordinates of Q, where B M B is R⁻¹ (that meat) R⁻ᵀ. The result is exactly symmetric. */
    static double[][] covariance(Fit fit, double[][] meat) {
        double[][] inverseR = fit.qr.inverseR();
        int k = fit.qr.size();
        double[][] result = new double[k][k];
        for (int i = 0; i < k; i++) {
            double[] leftProduct = new double[k];
            for (int j = i; j < k; j++) {
                Vectors.add(leftProduct, inverseR[i][j], meat[j]);
            }
            for (int j = 0; j <= i; j++) {
                result[i][j] = Vectors.dot(leftProduct, inverseR[j]);
                result[j][i] = result[i][j];
            }
        }
        return result;
    }
}
