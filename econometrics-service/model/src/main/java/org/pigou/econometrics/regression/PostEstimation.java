package org.pigou.econometrics.regression;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Grid;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** What a regression is to compute from its fit, beside the coefficients. */
public record PostEstimation(
        @Parameter(
                optional = true,
                maxItems = MOST,
                sourceNames = {"lincom", "nlcom"},
                meaning = "Functions of the coefficients, such as a sum of lags, each with a name and an expression")
        @Nullable
        List<Combination> combinations,

        @Parameter(
                optional = true,
                maxItems = MOST,
                sourceNames = {"wald"},
                meaning =
                        "Joint tests that several coefficients are 0, each with a name and either terms or expressions")
        @Nullable
        List<JointTest> tests,

        @Parameter(
                optional = true,
                meaning = "Asks for the outcome's response to one variable, at some values and relative to a reference")
        @Nullable
        Response response,

        @Parameter(meaning = "Whether to add each row's fitted value, residual and fixed effects")
        boolean fitted) {

    static final int MOST = 100;

    static final PostEstimation NONE =
            new PostEstimation(/* combinations= */ null, /* tests= */ null, /* response= */ null, /* fitted= */ false);

    /** A function of the coefficients. */
    public record Combination(
            @Parameter(required = true, meaning = "The name of its row in the table combinations")
            String name,

            @Parameter(
                    required = true,
                    meaning =
                            "Arithmetic on coefficients. Put an unusual name in backticks; sum(…) adds the coefficients of terms")
            String expression) {
        public Combination() {
            this("", "");
        }
    }

    /** A test that several coefficients, or functions of them, are all 0. */
    public record JointTest(
            @Parameter(required = true, meaning = "The name of its row in the table tests")
            String name,

            @Parameter(optional = true, meaning = "The terms whose coefficients are tested, written as in the formula")
            @Nullable
            String terms,

            @Parameter(
                    optional = true,
                    maxItems = MOST,
                    meaning =
                            "Instead of terms: the functions of coefficients that are tested, written as in combinations")
            @Nullable
            List<String> expressions) {
        public JointTest() {
            this("", /* terms= */ null, /* expressions= */ null);
        }
    }

    /** Where a response curve is evaluated. */
    public record Response(
            @Parameter(
                    required = true,
                    mentions = Mentions.COLUMN,
                    meaning = "The column of numbers that varies along the curve")
            String variable,

            @Parameter(
                    required = true,
                    symbol = "v",
                    maxItems = 1000,
                    meaning = "The values of the variable, in its own units")
            Grid values,

            @Parameter(required = true, meaning = "The value of the variable at which the response is 0")
            double reference,

            @Parameter(
                    optional = true,
                    meaning = "A number or a level for each other column that shares a term with the variable")
            @Nullable
            Map<String, Object> hold) {
        public Response() {
            this("", new Grid(List.of()), /* reference= */ 0, /* hold= */ null);
        }
    }
}
