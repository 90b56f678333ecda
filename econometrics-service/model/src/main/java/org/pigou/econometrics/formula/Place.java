package org.pigou.econometrics.formula;

import org.pigou.model.ModelException;

/** Where a piece of an expression was written: the parameter, and the column in its text, from 1. */
public record Place(String parameter, int column) {

    public ModelException refuse(String detail) {
        return ModelException.invalid(parameter, "In " + parameter + ", at column " + column + ": " + detail);
    }
}
