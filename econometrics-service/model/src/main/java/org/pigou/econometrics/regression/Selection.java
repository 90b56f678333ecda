package org.pigou.econometrics.regression;

import org.jspecify.annotations.Nullable;
import org.pigou.parameter.DatasetInput;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** The parameters that every model of an outcome shares. */
public record Selection(
        @Parameter(
                required = true,
                sourceNames = {"data"},
                meaning = "The data, with a row for each observation")
        DatasetInput dataset,

        @Parameter(
                optional = true,
                sourceNames = {"subset"},
                mentions = Mentions.EXPRESSION,
                meaning = "An expression that picks the rows to use; those where it is false or missing are left out")
        @Nullable
        String filter,

        @Parameter(
                min = 0.5,
                max = 0.999999,
                sourceNames = {"level"},
                meaning = "The confidence level of the intervals")
        double confidenceLevel) {

    public static final Selection DEFAULTS =
            new Selection(DatasetInput.NONE, /* filter= */ null, /* confidenceLevel= */ 0.95);
}
