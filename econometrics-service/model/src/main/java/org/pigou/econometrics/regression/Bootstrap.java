package org.pigou.econometrics.regression;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Parameter;

/** The settings of the wild cluster bootstrap. */
public record Bootstrap(
        @Parameter(
                min = 1,
                max = 1_000_000,
                sourceNames = {"B"},
                meaning = "The number of bootstrap samples to draw")
        int replications,

        @Parameter(
                min = Integer.MIN_VALUE,
                max = Integer.MAX_VALUE,
                meaning = "The seed of the random draws; the same seed gives the same p-values")
        int seed,

        @Parameter(
                symbol = "v",
                sourceNames = {"type"},
                meaning =
                        "The distribution of the multiplier of each cluster's residuals: ±1 (rademacher), or six values (webb), which suits few clusters")
        Multiplier distribution,

        @Parameter(
                optional = true,
                maxItems = Design.MOST_COLUMNS,
                sourceNames = {"param"},
                meaning = "The terms to test, as the table coefficients names them; by default all")
        @Nullable
        List<String> terms) {

    public enum Multiplier implements Choice {
        RADEMACHER,
        WEBB
    }

    public Bootstrap() {
        this(/* replications= */ 9999, /* seed= */ 1, Multiplier.RADEMACHER, /* terms= */ null);
    }
}
