package org.pigou.climate.series;

import org.jspecify.annotations.Nullable;
import org.pigou.parameter.DatasetInput;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.Texts;

/** A parameter that names one variable of one scenario in an IAMC table, for each of its regions. */
public record PathsInput(
        @Parameter(required = true, meaning = "A table in the IAMC format, whose regions are countries")
        DatasetInput dataset,

        @Parameter(optional = true, meaning = "Its model, if several remain") @Nullable
        String model,

        @Parameter(optional = true, meaning = "Its scenario, if several remain") @Nullable
        String scenario,

        @Parameter(optional = true, meaning = "Its variable, if several remain; a list is summed") @Nullable
        Texts variable) {
    public PathsInput() {
        this(DatasetInput.NONE, null, null, null);
    }
}
