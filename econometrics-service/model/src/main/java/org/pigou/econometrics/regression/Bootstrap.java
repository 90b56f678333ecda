package org.pigou.econometrics.regression;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Parameter;

/** The settings of the wild cluster bootstrap. */
public record Bootstrap(
        @Parameter(min = 1, max = 1_000_000, meaning = "How many samples to draw")
        int replications,

        @Parameter(min = Integer.MIN_VALUE, max = Integer.MAX_VALUE, meaning = "The same seed gives the same draws")
        int seed,

        @Parameter(meaning = "Of each cluster's multiplier: two points, or Webb's six")
        Multiplier distribution,

        @Parameter(optional = true, maxItems = Design.MOST_COLUMNS, meaning = "The terms to test; by default all")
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
