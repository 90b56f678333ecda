package org.pigou.econometrics.reform;

import org.pigou.econometrics.formula.Expression;
import org.pigou.parameter.Allowed;

/** Checks an indicator: a variable that must be 0 or 1. */
final class Indicators {
    private Indicators() {}

    /** Refuses any value but 0, 1 and a missing one. */
    static double[] require(Expression source, double[] values) {
        for (double value : values) {
            if (value != 0 && value != 1 && !Double.isNaN(value)) {
                throw source.place()
                        .refuse(Allowed.quote(source.text()) + " must be 0 or 1, but can be " + Allowed.quote(value)
                                + ". Write a comparison.");
            }
        }
        return values;
    }
}
