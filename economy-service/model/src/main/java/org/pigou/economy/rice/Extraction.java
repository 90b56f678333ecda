package org.pigou.economy.rice;

import org.pigou.numerics.QuickMath;
import org.pigou.parameter.Parameter;

/** The cost of carbon, q = ξ₁ + ξ₂ (X / resource)^ξ₃ in US$/tC, after X GtC have been extracted. */
public record Extraction(
        @Parameter(symbol = "ξ₁", unit = "US$/tC", above = 0, max = 10_000, meaning = "Cost of the first tonne")
        double extractionCost,

        @Parameter(
                symbol = "ξ₂",
                unit = "US$/tC",
                min = 0,
                max = 10_000,
                meaning = "Its rise by the time the resource is used")
        double extractionCostRise,

        @Parameter(symbol = "ξ₃", min = 1, max = 8, meaning = "Convexity of that rise")
        double extractionCostExponent,

        @Parameter(unit = "GtC", min = 500, max = 1e6, meaning = "The resource; extraction may go past it")
        double carbonResource) {

    /** dq/dX. */
    double slope(double extracted) {
        return extractionCostExponent
                * extractionCostRise
                / carbonResource
                * QuickMath.pow(extracted * (1 / carbonResource), extractionCostExponent - 1);
    }

    /** q, from its slope at the same X. */
    double cost(double extracted, double slope) {
        return extractionCost + slope * (extracted / extractionCostExponent);
    }
}
