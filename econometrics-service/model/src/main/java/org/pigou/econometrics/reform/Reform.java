package org.pigou.econometrics.reform;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.regression.Selection;
import org.pigou.model.Output;
import org.pigou.parameter.Group;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** A reform that reaches one group at one time. Source: von Below (2011), chapter 5. */
public record Reform(
        @Group("Data") Selection selection,

        @Parameter(
                required = true,
                symbol = "y",
                mentions = Mentions.EXPRESSION,
                meaning = "The outcome: a column, or an expression such as log(wage)")
        String outcome,

        @Parameter(
                required = true,
                symbol = "D",
                mentions = Mentions.EXPRESSION,
                meaning =
                        "An expression that is 1 in the treated group, before the reform as well as after, and 0 in the control group")
        String treated,

        @Parameter(required = true, symbol = "t", mentions = Mentions.COLUMN, meaning = "The numeric column of periods")
        String time,

        @Parameter(required = true, meaning = "The first period under the reform")
        double reformTime,

        @Parameter(
                optional = true,
                symbol = "X",
                mentions = Mentions.EXPRESSION,
                meaning = "Control variables, written as the regressors of a formula, such as age + i(sex)")
        @Nullable
        String controls,

        @Parameter(
                optional = true,
                minItems = 0,
                maxItems = 100,
                sourceNames = {"fixef"},
                mentions = Mentions.EXPRESSION,
                meaning = "Fixed effects: columns, or combinations such as region^year; time effects are always added")
        @Nullable
        List<String> fixedEffects,

        @Parameter(
                optional = true,
                symbol = "S",
                mentions = Mentions.EXPRESSION,
                meaning =
                        "An expression that is 1 in a subgroup and else 0; the effect is then that in the subgroup less that outside it, a triple difference")
        @Nullable
        String subgroup,

        @Parameter(
                optional = true,
                mentions = Mentions.EXPRESSION,
                meaning =
                        "An expression for each row's weight, such as the inverse of its error variance; by default all are equal")
        @Nullable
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
