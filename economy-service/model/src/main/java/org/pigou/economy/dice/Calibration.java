package org.pigou.economy.dice;

import org.pigou.climate.dice.Biosphere;
import org.pigou.climate.dice.DiceClimate;
import org.pigou.climate.dice.Vintage;
import org.pigou.economy.dice.DiceParameters.Policy;

/** A listing's values of the economic parameters that a user may change. */
record Calibration(
        Preferences preferences,
        Population population,
        Production production,
        Emissions emissions,
        Damages damages,
        Abatement abatement,
        ControlLimits limits) {

    /** The defaults of every parameter, the climate's included, under these choices. */
    static DiceParameters defaults(
            Vintage vintage,
            Policy policy,
            Damages.Form damageFunction,
            Biosphere biosphere,
            boolean warmingSpeedBySensitivity) {
        Listing listing = Listing.of(vintage);
        Calibration own = listing.calibration();
        DiceClimate climate = DiceClimate.defaults(vintage, biosphere);
        return new DiceParameters(
                vintage,
                policy,
                /* maxTemperature= */ null,
                biosphere,
                policy == Policy.PRESCRIBED ? new DiceParameters.Prescription(null, null, null) : null,
                policy == Policy.ROBUST
                        ? new DiceParameters.Worlds(/* worlds= */ 50, /* seed= */ 1, /* distributions= */ null)
                        : null,
                own.preferences,
                own.damages.withForm(damageFunction),
                // NaN leaves warmingSpeed no place in the request.
                warmingSpeedBySensitivity ? climate.withWarmingSpeed(Double.NaN) : climate,
                own.production,
                own.population,
                own.emissions,
                own.abatement,
                own.limits.usedBy(policy, listing),
                warmingSpeedBySensitivity);
    }
}
