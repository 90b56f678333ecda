package org.pigou.economy.dice;

/**
 * What a listing fixes and no user may change: its units, its scale of welfare, and its bookkeeping.
 *
 * @param dollarYear the year of its dollars
 * @param labourUnit n, the millions of people in a unit of labour
 * @param intensityGrowthYears the years over which intensityGrowth is a rate
 * @param intensitySlowdownYears the years over which intensitySlowdown is a rate
 * @param pastEmissions X₀, the GtC emitted before the first period
 * @param landCountsAsEmitted whether cumulative emissions X include those from land use
 * @param landIsAbated whether the control rate cuts emissions from land use too
 * @param damagesSaturate whether Nordhaus's damage function is x / (1 + x), and not x = a T^ε itself
 * @param lossesCompound whether net output is Q (1 − D)(1 − Λ), and not Q (1 − D − Λ)
 * @param utilityShift what is added to each period's utility
 * @param welfareScale w₁, which multiplies discounted utility
 * @param welfareShift w₂, which is then added to it
 */
record Conventions(
        int dollarYear,
        double labourUnit,
        int intensityGrowthYears,
        int intensitySlowdownYears,
        double pastEmissions,
        boolean landCountsAsEmitted,
        boolean landIsAbated,
        boolean damagesSaturate,
        boolean lossesCompound,
        double utilityShift,
        double welfareScale,
        double welfareShift) {}
