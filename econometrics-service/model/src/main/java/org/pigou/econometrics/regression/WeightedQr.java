package org.pigou.econometrics.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pigou.econometrics.data.Workspace;
import org.pigou.parameter.Allowed;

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
    /** A column is collinear if the effects, or then the earlier regressors, leave less than this share of it. */
    private static final double COLLINEAR = 1e-10;

    /** If earlier regressors leave more than this share, the column is not an exact combination of them. */
    private static final double EXACT = 1e-16;

    /** What rounding leaves of a constant, as a share of its sum of squares about 0. */
    private static final double ROUNDING = 1e-27;

    /**
     * A regressor with the effects swept out.
     *
     * @param negligible it is dropped unless earlier regressors leave more than this sum of squares
     * @param exact if they leave less than this, it is an exact combination of them
     */
    record Swept(Regressor regressor, double[] values, double negligible, double exact) {
        Swept copy() {
            return new Swept(regressor, values.clone(), negligible, exact);
        }
    }

    static List<Swept> sweep(List<Regressor> regressors, Sample sample, WithinTransformation absorber, double[] w) {
        Swept[] swept = new Swept[regressors.size()];
        Vectors.forEach(0, swept.length, w.length, c -> {
            double[] values = regressors.get(c).values(w.length);
            double squares = Vectors.dot(w, values, values);
            if (!Double.isFinite(squares)) {
                throw sample.refuse(Allowed.quote(regressors.get(c).name()) + " is too large to square. Rescale it.");
            }
            double variation = Vectors.variation(w, values);
            absorber.sweep(values);
            double within = sample.hasEffects() ? Vectors.dot(w, values, values) : variation;
            double floor = within < COLLINEAR * variation ? Double.POSITIVE_INFINITY : ROUNDING * squares;
            swept[c] = new Swept(
                    regressors.get(c), values, Math.max(COLLINEAR * within, floor), Math.max(EXACT * within, floor));
        });
        return List.of(swept);
    }

    /** Overwrites the columns. Each is kept unless it is collinear with those kept before it. */
    static WeightedQr of(List<Swept> columns, double[] w, Workspace workspace) {
        int k = columns.size();
        double[][] r = new double[k][k];
        List<Integer> kept = new ArrayList<>();
        List<Regressor> nearlyCollinear = new ArrayList<>();
        for (int j = 0; j < k; j++) {
            workspace.checkpoint();
            double[] unit = columns.get(j).values;
            double left = Vectors.dot(w, unit, unit);
            if (left > columns.get(j).negligible) {
                double[] row = r[j];
                double length = Math.sqrt(left);
                row[j] = length;
                Arrays.setAll(unit, i -> unit[i] / length);
                Vectors.forEach(j + 1, k, w.length, c -> row[c] = remove(columns.get(c).values, unit, w));
                kept.add(j);
            } else if (left > columns.get(j).exact) {
                nearlyCollinear.add(columns.get(j).regressor);
            }
        }
        double[][] triangle = kept.stream()
                .map(i -> kept.stream().mapToDouble(j -> r[i][j]).toArray())
                .toArray(double[][]::new);
        return new WeightedQr(
                kept.stream().map(j -> columns.get(j).regressor).toList(),
                kept.stream().map(j -> columns.get(j).values).toList(),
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

    /** R⁻¹ M R⁻ᵀ, exactly symmetric. */
    double[][] sandwich(double[][] meat) {
        int k = size();
        double[][] result = new double[k][k];
        for (int i = 0; i < k; i++) {
            double[] half = new double[k];
            for (int j = i; j < k; j++) {
                Vectors.add(half, inverse[i][j], meat[j]);
            }
            for (int j = 0; j <= i; j++) {
                result[i][j] = Vectors.dot(half, inverse[j]);
                result[j][i] = result[i][j];
            }
        }
        return result;
    }
}
