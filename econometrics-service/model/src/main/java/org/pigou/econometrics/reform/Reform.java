package org.pigou.econometrics.reform;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.regression.Selection;
import org.pigou.model.Output;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;

/** A reform that reaches one group at one time. Source: von Below (2011), chapter 5. */
public record Reform(
        @Group("Data") Selection selection,

        @Parameter(required = true, symbol = "y", meaning = "An expression, most often a column")
        String outcome,

        @Parameter(
                required = true,
                symbol = "D",
                meaning = "An expression: 1 in the treated group, before the reform as well as after, and else 0")
        String treated,

        @Parameter(required = true, meaning = "The numeric column of periods")
        String time,

        @Parameter(required = true, meaning = "The first period under the reform")
        double reformTime,

        @Parameter(optional = true, symbol = "X", meaning = "Regressors, as in a formula") @Nullable
        String controls,

        @Parameter(
                optional = true,
                minItems = 0,
                maxItems = 100,
                meaning = "Columns, or combinations such as region^year; time is always added")
        @Nullable
        List<String> fixedEffects,

        @Parameter(
                optional = true,
                symbol = "S",
                meaning = "An expression of 0 or 1, which makes it a triple difference")
        @Nullable
        String subgroup,

        @Parameter(optional = true, meaning = "An expression for precision weights") @Nullable
        String weights) {

    static final Reform DEFAULTS = new Reform(
            Selection.DEFAULTS,
            /* outcome= */ "",
            /* treated= */ "",
            /* time= */ "",
            /* reformTime= */ 0,
            /* controls= */ null,
            /* fixedEffects= */ null,
            /* subgroup= */ null,
            /* weights= */ null);
    static final String SOURCE = "Von Below (2011), Essays in Climate and Labour Economics, chapter 5";
    static final Output TIME = new Output("time", "", "The period");
}
