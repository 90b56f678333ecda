package org.pigou.econometrics.regression;

import java.util.List;
import org.pigou.parameter.Allowed;

/**
 * A regressor after the within transformation, x̃, with the thresholds of its test for collinearity. They are relative
 * to the column's own variation, so that the test is free of units.
 *
 * @param collinearBelow it is dropped unless the earlier regressors leave more than this sum of squares
 * @param exactBelow if they leave less than this, it is an exact combination of them
 */
record DemeanedColumn(Regressor regressor, double[] values, double collinearBelow, double exactBelow) {
    /** A column is collinear if the fixed effects, or then the earlier regressors, leave less than this share of it. */
    static final double COLLINEAR = 1e-10;

    /** If earlier regressors leave more than this share, the column is not an exact combination of them. */
    static final double EXACT = 1e-16;

    /** What rounding leaves of a constant, as a share of its sum of squares about 0. */
    static final double ROUNDING = 1e-27;

    /** Writes each regressor out and demeans it. The columns are independent, so large ones are done in parallel. */
    static List<DemeanedColumn> of(List<Regressor> regressors, Sample sample, WithinTransformation within, double[] w) {
        DemeanedColumn[] columns = new DemeanedColumn[regressors.size()];
        Vectors.forEach(0, columns.length, w.length, c -> {
            double[] values = regressors.get(c).values(w.length);
            double squares = Vectors.dot(w, values, values);
            if (!Double.isFinite(squares)) {
                throw sample.refuse(Allowed.quote(regressors.get(c).name()) + " is too large to square. Rescale it.");
            }
            double variation = Vectors.variation(w, values);
            within.apply(values);
            double withinVariation = sample.hasEffects() ? Vectors.dot(w, values, values) : variation;
            // Slopes without constants may absorb a constant column, which has no variation to compare with.
            double whole = variation == 0 && sample.hasEffects() ? squares : variation;
            // The infinite threshold drops a column that the fixed effects absorb.
            double floor = withinVariation < COLLINEAR * whole ? Double.POSITIVE_INFINITY : ROUNDING * squares;
            columns[c] = new DemeanedColumn(
                    regressors.get(c),
                    values,
                    Math.max(COLLINEAR * withinVariation, floor),
                    Math.max(EXACT * withinVariation, floor));
        });
        return List.of(columns);
    }

    DemeanedColumn copy() {
        return new DemeanedColumn(regressor, values.clone(), collinearBelow, exactBelow);
    }

    /** The same values, to be dropped only if nothing at all is left of them. */
    DemeanedColumn withoutCollinearityTest() {
        return new DemeanedColumn(regressor, values, /* collinearBelow= */ 0, /* exactBelow= */ 0);
    }
}
