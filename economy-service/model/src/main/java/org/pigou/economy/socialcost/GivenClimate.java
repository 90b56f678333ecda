package org.pigou.economy.socialcost;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.gases.Pulse;
import org.pigou.climate.series.Quantity;
import org.pigou.climate.series.Series;
import org.pigou.economy.impacts.Plausibility;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.SeriesInput;

/** Two paths of warming from another climate model. */
final class GivenClimate implements PulseClimate {
    // In K for each GtCO₂, at the peak. AR6 gives 0.27 to 0.63 mK, so a gigatonne of carbon taken for one of CO₂ shows.
    private static final double LEAST_WARMING_BY_CARBON = 0.1e-3;
    private static final double MOST_WARMING_BY_CARBON = 1.1e-3;

    private final Series without;
    private final Series with;
    private final Sources sources;

    GivenClimate(ClimateChoice.Paths paths, Sources sources) {
        this.sources = sources;
        sources.parameters().requireOneYear("climate \"given\"");
        without = read("warming", paths.warming());
        with = read("warmingWithPulse", paths.warmingWithPulse());
        Plausibility.ofWarming("warming", without, sources.parameters().firstYear(), sources.warnings());
        warnIfNoSuchPulse(sources.parameters());
    }

    @Override
    public int firstYear() {
        return Math.max(without.firstYear(), with.firstYear());
    }

    @Override
    public String unit() {
        return Quantity.warmingUnit(without.sourceUnit(), "above the baseline of the series given");
    }

    @Override
    public double[] warming(Timeline timeline) {
        return timeline.byYear(without::at);
    }

    @Override
    public double[] warmingWithPulse(int year, Timeline timeline) {
        return timeline.byYear(with::at);
    }

    private Series read(String parameter, @Nullable SeriesInput input) {
        if (input == null) {
            throw ModelException.invalid(
                    parameter, parameter + " is required with climate \"given\": give a series in K.");
        }
        return sources.read(parameter, input, Quantity.WARMING);
    }

    private void warnIfNoSuchPulse(CostParameters parameters) {
        int emitted = parameters.firstYear();
        IntStream.range(firstYear(), emitted)
                .filter(year -> with.at(year) != without.at(year))
                .findFirst()
                .ifPresent(year -> sources.warn("warmingWithPulse differs from warming in " + year
                        + ", before the pulse of " + emitted + ". Check that years has the year of their pulse."));
        double peak = IntStream.rangeClosed(emitted, parameters.endYear())
                .mapToDouble(year -> with.at(year) - without.at(year))
                .max()
                .orElseThrow();
        double byGigatonne = 1e9 * peak / parameters.tonnes();
        if (peak <= 0) {
            sources.warn(
                    "warmingWithPulse is never above warming. Check that they are not the same series, or swapped.");
        } else if (parameters.gas() == Pulse.Gas.CO2
                && (byGigatonne < LEAST_WARMING_BY_CARBON || byGigatonne > MOST_WARMING_BY_CARBON)) {
            sources.warn(
                    "The pulse warms by " + Allowed.rounded(1000 * byGigatonne)
                            + " mK for each GtCO₂, where climate models give about 0.45. Check that megatonnes is the size of the pulse in warmingWithPulse: 1 GtC is 3664 Mt of CO₂.");
        }
    }
}
