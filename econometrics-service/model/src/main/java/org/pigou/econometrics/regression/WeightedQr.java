package org.pigou.econometrics.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pigou.econometrics.data.Workspace;

/**
 * The regressors as X̃ = QR, with Q′WQ = I, by modified Gram–Schmidt. So B = (X̃′WX̃)⁻¹ = R⁻¹R⁻ᵀ, without the loss of
 * digits that forming X̃′WX̃ would bring.
 *
 * @param regressors those that are not collinear
 * @param inverse R⁻¹, by rows
 * @param nearlyCollinear those that were dropped although they are no exact combination of the others
 */
record WeightedQr(
        List<Regressor> regressors, List<double[]> q, double[][] inverse, double[] w, List<Regressor> nearlyCollinear) {
    /** Overwrites the columns. Each is kept unless it is collinear with those kept before it. */
    static WeightedQr of(List<DemeanedColumn> columns, double[] w, Workspace workspace) {
        int k = columns.size();
        double[][] r = new double[k][k];
        List<Integer> kept = new ArrayList<>();
        List<Regressor> nearlyCollinear = new ArrayList<>();
        for (int j = 0; j < k; j++) {
            workspace.checkpoint();
            double[] unit = columns.get(j).values();
            double left = Vectors.dot(w, unit, unit);
            if (left > columns.get(j).collinearBelow()) {
                double[] row = r[j];
                double length = Math.sqrt(left);
                row[j] = length;
                Arrays.setAll(unit, i -> unit[i] / length);
                Vectors.forEach(
                        j + 1, k, w.length, c -> row[c] = remove(columns.get(c).values(), unit, w));
                kept.add(j);
            } else if (left > columns.get(j).exactBelow()) {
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
        double[][] inverse = new double[k][k];
        for (int i = k - 1; i >= 0; i--) {
            inverse[i][i] = 1 / upper[i][i];
            for (int j = i + 1; j < k; j++) {
                Vectors.add(inverse[i], -upper[i][j] / upper[i][i], inverse[j]);
            }
        }
        return inverse;
    }

    /** Takes a unit vector's part out of a column, and returns its size. */
    private static double remove(double[] column, double[] unit, double[] w) {
        double part = Vectors.dot(w, unit, column);
        Vectors.add(column, -part, unit);
        return part;
    }

    int size() {
        return q.size();
    }

    /** Returns β, and leaves the residuals in the column. */
    double[] regress(double[] column) {
        double[] parts = new double[size()];
        for (int j = 0; j < parts.length; j++) {
            parts[j] = remove(column, q.get(j), w);
        }
        return Arrays.stream(inverse)
                .mapToDouble(row -> Vectors.dot(row, parts))
                .toArray();
    }
}
