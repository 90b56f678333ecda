package org.pigou.economy.dice;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Parameter;

/** What holds the control rate down. Each is null where the vintage and policy make no use of it. */
public record ControlLimits(
        @Parameter(
                symbol = "μ₀",
                unit = "share of emissions",
                min = 0,
                max = 1,
                sourceNames = {"miu0", "miu1"},
                meaning = "Control rate, the share of emissions avoided, in the first period (2023: its upper limit)")
        @Nullable
        Double initialControlRate,

        @Parameter(
                symbol = "μ̄",
                unit = "share of emissions",
                min = 0,
                max = 1.5,
                sourceNames = {"limmiu", "limmiu2120"},
                meaning =
                        "Upper limit on the control rate, the share of emissions avoided; above 1, carbon is removed from the air")
        @Nullable
        Double maxControlRate,

        @Parameter(
                symbol = "p₀",
                unit = "US$/tCO₂",
                min = 0,
                max = 1000,
                sourceNames = {"cprice0", "cprice1"},
                meaning = "Ceiling on the carbon price in the first period; baseline policy only, not in vintage 2007")
        @Nullable
        Double baselinePrice,

        @Parameter(
                symbol = "g_p",
                unit = "a year",
                min = 0,
                max = 0.1,
                sourceNames = "gcprice",
                meaning = "Growth of the baseline policy's ceiling on the carbon price")
        @Nullable
        Double baselinePriceGrowth) {

    /** Only the limits that the policy reads, so that giving another is refused, not ignored. */
    ControlLimits usedBy(DiceParameters.Policy policy, Listing listing) {
        return switch (policy) {
            case OPTIMAL -> new ControlLimits(initialControlRate, maxControlRate, null, null);
            case ROBUST -> new ControlLimits(initialControlRate, listing.robustMaxControlRate(), null, null);
            case BASELINE -> listing.baselineLimits();
            case PRESCRIBED -> new ControlLimits(null, null, null, null);
        };
    }

    /** For a baseline whose price ceiling holds in the first period too, in place of the initial control rate. */
    ControlLimits withoutInitialControlRate() {
        return new ControlLimits(null, maxControlRate, baselinePrice, baselinePriceGrowth);
    }

    /** The baseline's ceiling on the carbon price, p₀ (1 + g_p)^years, in dollars a tonne of CO₂: cpricebase. */
    double priceCeiling(int years) {
        return requireNonNull(baselinePrice) * Math.pow(1 + requireNonNull(baselinePriceGrowth), years);
    }
}
