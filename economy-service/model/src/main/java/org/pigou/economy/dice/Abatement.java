package org.pigou.economy.dice;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.pigou.climate.dice.Vintage;
import org.pigou.parameter.Parameter;

/** What it costs to avoid emissions. */
public record Abatement(
        @Parameter(
                symbol = "b",
                unit = "US$/tCO₂",
                min = 50,
                max = 2000,
                meaning = "Price at which all emissions are avoided, in the first period (2023: in 2050)")
        double backstopPrice,

        @Parameter(
                symbol = "d_b",
                unit = "a period",
                min = 0,
                max = 0.1,
                meaning = "Decline of that price; not in vintage 2023")
        @Nullable
        Double backstopDecline,

        @Parameter(symbol = "θ", min = 2, max = 4, meaning = "Power of the control rate in the cost of abatement")
        double abatementExponent) {

    /** b, in dollars a tonne of CO₂. */
    double backstop(Vintage vintage, int period) {
        return backstopPrice
                * switch (vintage) {
                    case V2007 -> (1 + Math.exp(-requireNonNull(backstopDecline) * period)) / 2;
                    case V2013R, V2016R -> Math.pow(1 - requireNonNull(backstopDecline), period);
                    case V2023 -> Math.exp(-(period <= 6 ? 0.05 : 0.005) * (period - 6));
                };
    }

    /** m: in 2007 for the countries that take no part at first, in 2023 for the abatement of land use and other gases. */
    double markup(Vintage vintage, int period) {
        return switch (vintage) {
            case V2007 -> period == 0 ? Math.pow(0.25372, 1 - abatementExponent) : 1;
            case V2013R, V2016R -> 1;
            case V2023 -> 1.4 - 0.19 * vintage.ramp(period);
        };
    }

    /** The control rate that a price brings about: the inverse of p = b μ^(θ−1). */
    double controlRateAt(double price, double backstop) {
        return Math.pow(price / backstop, 1 / (abatementExponent - 1));
    }
}
