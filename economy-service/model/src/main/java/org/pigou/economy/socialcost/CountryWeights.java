package org.pigou.economy.socialcost;

import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Parameter;

/** Whose dollars the countries' damages are counted in. */
public record CountryWeights(
        @Parameter(
                meaning =
                        "Whether countries discount by the world's growth (world) or their own (national), or a dollar lost by the poor counts for more (equity)")
        Weighting weighting,

        @Parameter(
                symbol = "r",
                optional = true,
                meaning =
                        "With equity, the country in whose dollars the cost is counted; by default those of the world's mean income")
        @Nullable
        String referenceRegion) {
    static final CountryWeights DEFAULT = new CountryWeights(Weighting.WORLD, null);

    public enum Weighting implements Choice {
        WORLD,
        NATIONAL,
        EQUITY
    }
}
