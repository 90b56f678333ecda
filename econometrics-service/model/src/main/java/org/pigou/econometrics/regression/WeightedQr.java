package org.pigou.econometrics.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pigou.econometrics.data.Workspace;

/**
 * The weighted QR decomposition of the demeaned regressors, X̃ = QR with Q′WQ = I, by modified Gram–Schmidt. It gives
 * the estimates and the bread (X̃′WX̃)⁻¹ = R⁻¹R⁻ᵀ without the loss of digits that forming X̃′WX̃ would bring.
 *
 * @param regressors those that are not collinear
 * @param q the columns of Q
 * @param inverseR R⁻¹, by rows
 * @param w the weights, the diagonal of W
 * @param nearlyCollinear those that were dropped although they are no exact combination of the others
 */
record WeightedQr(
        List<Regressor> regressors,
        List<double[]> q,
        double[][] inverseR,
        double[] w,
        List<Regressor> nearlyCollinear) {
    /** Overwrites the columns. Each is kept unless it is collinear with those kept before it. */
    static WeightedQr of(List<DemeanedColumn> columns, double[] w, Workspace workspace) {
        int k = columns.size();
        double[][] r = new double[k][k];
        List<Integer> kept = new ArrayList<>();
        List<Regressor> nearlyCollinear = new ArrayList<>();
        for (int j = 0; j < k; j++) {
            workspace.checkpoint();
            double[] unit = columns.get(j).values();
            double remaining = Vectors.dot(w, unit, unit);
            if (remaining > columns.get(j).collinearBelow()) {
                double[] row = r[j];
                double norm = Math.sqrt(remaining);
                row[j] = norm;
                Arrays.setAll(unit, i -> unit[i] / norm);
                Vectors.forEach(
                        j + 1,
                        k,
                        w.length,
                        c -> row[c] = projectOut(columns.get(c).values(), unit, w));
                kept.add(j);
            } else if (remaining > columns.get(j).exactBelow()) {
                nearlyCollinear.add(columns.get(j).regressor());
            }
        }
        double[][] triangle = kept.stream()
                .map(i -> kept.stream().mapToDouble(j -> r[i][j]).toArray())
                .toArray(double[][]::new);
        return new WeightedQr(
                kept.stream().map(j -> columns.get(j).regressor()).toList(),
                kept.stream().map(j -> columns.get(j).values()).toList(),
                invert(triangle),
                w,
                nearlyCollinear);
    }

    private static double[][] invert(double[][] upper) {
        int k = upper.length;
        double[][] inverseR = new double[k][k];
        for (int i = k - 1; i >= 0; i--) {
            inverseR[i][i] = 1 / upper[i][i];
            for (int j = i + 1; j < k; j++) {
                Vectors.add(inverseR[i], -upper[i][j] / upper[i][i], inverseR[j]);
            }
        }
        return inverseR;
    }

    /** Subtracts from a column its projection on a unit vector, and returns the projection's coefficient. */
    private static double projectOut(double[] column, double[] unit, double[] w) {
        double projection = Vectors.dot(w, unit, column);
        Vectors.add(column, -projection, unit);
        return projection;
    }

    int size() {
        return q.size();
    }

    /** Least squares of a demeaned column ỹ: returns β = R⁻¹Q′Wỹ, and overwrites the column with its residuals. */
    double[] regress(double[] column) {
        double[] projections = new double[size()];
        for (int j = 0; j < projections.length; j++) {
            projections[j] = projectOut(column, q.get(j), w);
        }
        return Arrays.stream(inverseR)
                .mapToDouble(row -> Vectors.dot(row, projections))
                .toArray();
    }
}
