package org.pigou.economy.socialcost;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pigou.model.Monitor;

/** An economy in one climate, from the first year of emission on. Money is in single dollars, after priceFactor. */
interface World {
    /** The path without any pulse, by row. An array is null where it is unknown. */
    @SuppressWarnings("ArrayRecordComponent") // It is neither compared nor changed.
    record Baseline(
            Timeline timeline,
            double @Nullable [] warming,
            double[] population,
            double @Nullable [] output,
            double[] damageFraction,
            double[] consumptionPerCapita) {}

    /**
     * What one pulse does.
     *
     * @param warming T′ − T by row, in K; null if it is unknown
     * @param damages M in dollars a tonne and year, by country and then by row. A world without countries counts as one
     */
    @SuppressWarnings("ArrayRecordComponent") // The same.
    record Harm(double @Nullable [] warming, double[][] damages) {}

    static World of(Sources sources, Monitor monitor) {
        CostParameters parameters = sources.parameters();
        if (parameters.marginalDamages() != null) {
            return new GivenDamages(parameters.marginalDamages(), sources);
        }
        PulseClimate climate = PulseClimate.of(sources, monitor);
        return parameters.countries() == null
                ? new WholeWorld(climate, sources)
                : new CountryWorld(parameters.countries(), climate, sources);
    }

    Baseline baseline();

    Harm pulse(int year);

    /** That of the inputs, before priceFactor. */
    String currency();

    String warmingUnit();

    /** Empty for a world without countries. */
    default List<String> countries() {
        return List.of();
    }

    /** The position of the country with this code, if there is one. */
    default OptionalInt find(String code) {
        return OptionalInt.empty();
    }

    /** A country's consumption a head without the pulse, by row. */
    default double[] income(int country) {
        return baseline().consumptionPerCapita();
    }
}
