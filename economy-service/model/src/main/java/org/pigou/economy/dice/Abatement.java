package org.pigou.economy.dice;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Parameter;

/** What it costs to avoid emissions. */
public record Abatement(
        @Parameter(
                symbol = "b",
                unit = "US$/tCO₂",
                min = 50,
                max = 2000,
                sourceNames = {"pback", "pback2050"},
                meaning =
                        "Backstop price, the carbon price at which all emissions are avoided, in the first period (2023: in 2050). The 2007 listing gives it in thousands of dollars a tonne of carbon")
        double backstopPrice,

        @Parameter(
                symbol = "d_b",
                unit = "a period",
                min = 0,
                max = 0.1,
                sourceNames = "gback",
                meaning = "Rate of decline of the backstop price; not in vintage 2023")
        @Nullable
        Double backstopDecline,

        @Parameter(
                symbol = "θ",
                min = 2,
                max = 4,
                sourceNames = "expcost2",
                meaning = "Exponent of the control rate in the cost of abatement")
        double abatementExponent) {

    /** The backstop price of DICE-2013R and 2016R in period t: b (1 − d_b)^t, in dollars a tonne of CO₂. */
    double geometricBackstop(int t) {
        return backstopPrice * Math.pow(1 - requireNonNull(backstopDecline), t);
    }

    /** The control rate μ that a carbon price p brings about: the inverse of CARBPRICEEQ, p = b μ^(θ−1). */
    double controlRateAt(double price, double backstop) {
        return Math.pow(price / backstop, 1 / (abatementExponent - 1));
    }
}
