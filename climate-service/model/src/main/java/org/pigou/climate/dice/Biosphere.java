package org.pigou.climate.dice;

import java.util.Optional;
import org.pigou.climate.carbon.LandBiosphere;
import org.pigou.climate.carbon.Reservoirs;
import org.pigou.parameter.Choice;

/**
 * The presets of Bio-DICE, from von Below (2011), chapter 3. The chapter omits several constants, so neither preset is
 * its own model.
 */
public enum Biosphere implements Choice {
    NONE,
    /** Three constants fitted to the chapter's results. */
    THESIS,
    /** The chapter's regressions at face value, with an assumed land warming and initial uptake. */
    PHYSICAL;

    private static final LandBiosphere FITTED_LAND =
            new LandBiosphere(/* biosphereResponse= */ 0.05, /* landWarmingRatio= */ 2.4, /* initialLandUptake= */ 1.1);
    private static final LandBiosphere ASSUMED_LAND =
            new LandBiosphere(/* biosphereResponse= */ 1, /* landWarmingRatio= */ 1.4, /* initialLandUptake= */ 2.6);

    /**
     * With a land biosphere, the upper reservoir is the upper ocean alone. The equilibria and transfers are our fit to the
     * HILDA ocean model after a doubling of CO₂. The initial stocks follow from excess carbon growing 2 % a year up to 2005.
     */
    private static final Reservoirs OCEAN_ALONE = new Reservoirs(
            /* initialAtmosphericCarbon= */ 808.9, // as in DICE-2007
            /* initialUpperCarbon= */ 463.5,
            /* initialDeepCarbon= */ 1043.8,
            /* equilibriumUpperCarbon= */ 386.7,
            /* equilibriumDeepCarbon= */ 998.5,
            /* upperTransfer= */ 0.258,
            /* deepTransfer= */ 0.169);

    /** The climate with this preset's land biosphere, and with the ocean that goes with it. */
    DiceClimate addTo(DiceClimate climate) {
        return switch (this) {
            case NONE -> climate;
            case THESIS -> climate.withCarbonCycle(OCEAN_ALONE, FITTED_LAND);
            case PHYSICAL -> climate.withCarbonCycle(OCEAN_ALONE, ASSUMED_LAND);
        };
    }

    /** The warning that every run of the preset gives. */
    public Optional<String> caveat() {
        return switch (this) {
            case NONE -> Optional.empty();
            case THESIS ->
                Optional.of(
                        "The thesis preset is an emulation: its three constants were fitted to the results of von Below (2011, chapter 3), so agreement with them is no evidence, and they have no physical reading.");
            case PHYSICAL ->
                Optional.of(
                        "The physical preset takes the regressions of von Below (2011, chapter 3) at face value, and differs from the thesis: with default parameters it lowers the optimal tax, which the thesis raises.");
        };
    }
}
