package org.pigou.economy.rice;

import org.pigou.numerics.QuickMath;
import org.pigou.parameter.Parameter;

/**
 * The cost of extracting carbon, q = ξ₁ + ξ₂ (CumC / CMAX)^ξ₃ in US$/tC, once CumC GtC have been extracted since 2005.
 * Source: von Below (2011), eq. A.12.
 */
public record Extraction(
        @Parameter(
                symbol = "ξ₁",
                unit = "US$/tC",
                above = 0,
                max = 10_000,
                meaning = "Cost of extracting the first tonne of carbon")
        double extractionCost,

        @Parameter(
                symbol = "ξ₂",
                unit = "US$/tC",
                min = 0,
                max = 10_000,
                meaning = "Rise in the cost of extraction by the time carbonResource has been extracted")
        double extractionCostRise,

        @Parameter(
                symbol = "ξ₃",
                min = 1,
                max = 8,
                meaning = "Exponent of cumulative extraction in the cost of extraction")
        double extractionCostExponent,

        @Parameter(
                symbol = "CMAX",
                unit = "GtC",
                min = 500,
                max = 1e6,
                meaning =
                        "Cumulative extraction at which the cost has risen by extractionCostRise; extraction may go past it")
        double carbonResource) {

    /** dq/dCumC, in US$/tC for each GtC extracted. */
    double slope(double extracted) {
        return extractionCostExponent
                * extractionCostRise
                / carbonResource
                * QuickMath.pow(extracted * (1 / carbonResource), extractionCostExponent - 1);
    }

    /** d ln(slope) / dCumC. */
    double slopeGrowth(double extracted) {
        return (extractionCostExponent - 1) / extracted;
    }

    /** The cost q in US$/tC. Taking it from the {@link #slope} at the same CumC spares a second power. */
    double cost(double extracted, double slope) {
        return extractionCost + slope * (extracted / extractionCostExponent);
    }
}
