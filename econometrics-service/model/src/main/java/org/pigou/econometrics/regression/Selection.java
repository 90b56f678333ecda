package org.pigou.econometrics.regression;

import org.jspecify.annotations.Nullable;
import org.pigou.parameter.DatasetInput;
import org.pigou.parameter.Parameter;

/** The parameters that every model of an outcome shares. */
public record Selection(
        @Parameter(required = true, meaning = "The data") DatasetInput dataset,

        @Parameter(optional = true, meaning = "An expression: rows where it is false or missing are left out") @Nullable
        String filter,

        @Parameter(min = 0.5, max = 0.999999, meaning = "Of the intervals")
        double confidenceLevel) {

    public static final Selection DEFAULTS =
            new Selection(DatasetInput.NONE, /* filter= */ null, /* confidenceLevel= */ 0.95);
}
