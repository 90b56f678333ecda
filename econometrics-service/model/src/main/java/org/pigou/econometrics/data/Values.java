package org.pigou.econometrics.data;

/** A value for each row, which may be missing. */
public sealed interface Values permits Numbers, Levels {

    boolean isMissing(int row);

    /** The values of these rows; a row of −1 gives a missing one. */
    Values take(int[] rows);

    /** The distinct values. */
    Levels levels();

    /** Marks the rows that a fit cannot use, whose value is missing or infinite. */
    void markUnusable(boolean[] unusable);
}
