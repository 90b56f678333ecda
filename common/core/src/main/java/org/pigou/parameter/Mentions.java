package org.pigou.parameter;

/** What a parameter's text refers to, so that a form can offer the choices. */
public enum Mentions implements Choice {
    NOTHING,
    /** A column of the nearest dataset; in a list, one each. */
    COLUMN,
    /** Columns of the nearest dataset, in an expression or a formula. */
    EXPRESSION,
    /** Terms of the regression beside it. */
    TERM
}
