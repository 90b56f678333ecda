package org.pigou.economy.socialcost;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pigou.parameter.Allowed;

/** Warns of what a social cost rests on that its reader may not expect. */
final class Caveats {
    private static final double MOST_LAST_DECADE_SHARE = 0.05;

    /** In K. A temperature is exact to about 1e-15 K, so a smaller difference keeps fewer than five digits. */
    private static final double LEAST_PULSE_WARMING = 1e-10;

    /** In K: what about 200 GtCO₂ do. */
    private static final double MOST_PULSE_WARMING = 0.1;

    // In dollars a head and year. Outside these, a scale of money or of people is likely to be wrong.
    private static final double LEAST_CONSUMPTION = 100;
    private static final double MOST_CONSUMPTION = 1e6;

    private Caveats() {}

    static void warn(Sources sources, World world, Cost first) {
        if (first.lastDecadeShare() > MOST_LAST_DECADE_SHARE) {
            sources.warn(String.format(
                    Locale.ROOT,
                    "The horizon matters: %.1f %% of the discounted damages fall in the last decade, and those after endYear are not counted.",
                    100 * first.lastDecadeShare()));
        }
        double[] pulseWarming = first.harm().warming();
        if (pulseWarming != null) {
            warnOfSize(Arrays.stream(pulseWarming).map(Math::abs).max().orElseThrow(), sources);
        }
        World.Baseline baseline = world.baseline();
        double consumption = baseline.consumptionPerCapita()[0];
        if (consumption < LEAST_CONSUMPTION || consumption > MOST_CONSUMPTION) {
            sources.warn("Consumption is " + Allowed.rounded(consumption) + " a head in " + first.year()
                    + ". Check priceFactor, and the scales in the units of money and of people.");
        }
        IntStream.range(0, baseline.timeline().rows())
                .filter(t -> baseline.damageFraction()[t] > 1)
                .findFirst()
                .ifPresent(t -> sources.warn("Damages pass all of output in "
                        + baseline.timeline().year(t) + ", although consumption goes on as it was given."));
        DiscountParameters discounting = sources.parameters().discounting();
        discounting.explainUnused(sources.noEffect());
        sources.noEffect()
                .when(
                        discounting.elasticity() == 0,
                        "with η = 0, a dollar is worth the same to all",
                        "weighting",
                        "referenceRegion");
    }

    private static void warnOfSize(double peak, Sources sources) {
        String size = "The pulse warms by at most " + Allowed.rounded(peak) + " K, ";
        if (peak < LEAST_PULSE_WARMING) {
            sources.warn(size + "so little that rounding spoils the cost. Raise megatonnes.");
        } else if (peak > MOST_PULSE_WARMING) {
            sources.warn(size + "so its cost is a mean over its tonnes, and not that of one more. Lower megatonnes.");
        }
    }
}
