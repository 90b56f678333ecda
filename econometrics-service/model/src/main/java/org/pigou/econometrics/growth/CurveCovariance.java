package org.pigou.econometrics.growth;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Timeline;
import org.pigou.model.ModelException;

/**
 * The covariance of k estimates from nonlinear least squares on n observations, with residuals e and Jacobian J.
 *
 * <pre>
 * V   = J⁺ Ω J⁺′ · n/(n − k),  J⁺ = (J′J)⁻¹J′
 * Ω   = I Σe²/n                              classical
 * Ωₛₜ = eₛ eₜ max(0, 1 − |s − t|/(L + 1))    Newey and West (1987), with L lags
 * </pre>
 */
final class CurveCovariance {
    private CurveCovariance() {}

    /**
     * V, for the coefficients whose columns of J are given.
     *
     * @param lags L of Newey and West; null for classical errors
     */
    static double[][] of(List<double[]> jacobianColumns, double[] residuals, @Nullable Integer lags) {
        int n = residuals.length;
        int k = jacobianColumns.size();
        // Growth and the limit differ vastly in their units, so each column is scaled to length 1 and V is scaled back.
        double[] norms =
                jacobianColumns.stream().mapToDouble(MathArrays::safeNorm).toArray();
        double[][] scaled = new double[k][];
        Arrays.setAll(scaled, j -> MathArrays.scale(1 / norms[j], jacobianColumns.get(j)));
        RealMatrix transposed = MatrixUtils.createRealMatrix(scaled);
        DecompositionSolver solver = new LUDecomposition(transposed.multiply(transposed.transpose())).getSolver();
        if (!Arrays.stream(norms).allMatch(norm -> norm > 0) || !solver.isNonSingular()) {
            throw ModelException.infeasible("the data cannot tell the growth from the limit. Fix growthRate or limit.");
        }
        double[][] pseudoinverse = solver.solve(transposed).getData();
        Timeline series = Timeline.series(n);
        double[][] covariance = new double[k][k];
        for (int i = 0; i < k; i++) {
            double[] rowTimesOmega = lags == null
                    ? MathArrays.scale(StatUtils.sumSq(residuals) / n, pseudoinverse[i])
                    : MathArrays.ebeMultiply(
                            residuals, series.bartlett(MathArrays.ebeMultiply(residuals, pseudoinverse[i]), lags));
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = MathArrays.linearCombination(rowTimesOmega, pseudoinverse[j])
                        * n
                        / (n - k)
                        / norms[i]
                        / norms[j];
                covariance[j][i] = covariance[i][j];
            }
        }
        return covariance;
    }
}
