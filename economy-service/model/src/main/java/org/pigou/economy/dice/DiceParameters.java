package org.pigou.economy.dice;

import org.jspecify.annotations.Nullable;
import org.pigou.climate.dice.Biosphere;
import org.pigou.climate.dice.DiceClimate;
import org.pigou.climate.dice.Vintage;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.draw.Distributions;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.Schedule;

/** The parameters of DICE. Money is in the dollars of the vintage; its {@link Listing} holds the defaults. */
public record DiceParameters(
        @Parameter(
                meaning =
                        "Which version of DICE to run, as Nordhaus's GAMS listing has it; it sets every other default")
        Vintage vintage,

        @Parameter(
                sourceNames = "ifopt",
                meaning =
                        "How abatement is chosen: optimal maximises welfare, baseline does so with abatement held down, prescribed follows a given path, and robust maximises mean welfare over uncertain parameters")
        Policy policy,

        @Parameter(
                unit = "°C",
                above = 0,
                max = 20,
                optional = true,
                sourceNames = "TATM.up",
                meaning = "Cap on every period's warming; optimal policy only")
        @Nullable
        Double maxTemperature,

        @Parameter(
                meaning =
                        "Bio-DICE: adds a land biosphere that responds to CO₂ and warming, in one of two calibrations; vintage 2007 only")
        Biosphere biosphere,

        @Group("Prescribed policy") @Nullable Prescription prescription,
        @Group("Robust policy") @Nullable Worlds worlds,
        @Group("Preferences") Preferences preferences,
        @Group("Damages") Damages damages,
        @Group("Climate") DiceClimate climate,
        @Group("Production") Production production,
        @Group("Population") Population population,
        @Group("Emissions") Emissions emissions,
        @Group("Abatement") Abatement abatement,
        @Group("Limits on abatement") ControlLimits limits,

        @Parameter(
                meaning =
                        "Whether the surface warms more slowly at a higher climateSensitivity, by von Below's eq. A.16, in place of warmingSpeed; vintage 2007 only")
        boolean warmingSpeedBySensitivity) {

    /** With the climate's own speed of warming. */
    public DiceParameters(
            Vintage vintage,
            Policy policy,
            @Nullable Double maxTemperature,
            Biosphere biosphere,
            @Nullable Prescription prescription,
            @Nullable Worlds worlds,
            Preferences preferences,
            Damages damages,
            DiceClimate climate,
            Production production,
            Population population,
            Emissions emissions,
            Abatement abatement,
            ControlLimits limits) {
        this(
                vintage,
                policy,
                maxTemperature,
                biosphere,
                prescription,
                worlds,
                preferences,
                damages,
                climate,
                production,
                population,
                emissions,
                abatement,
                limits,
                false);
    }

    /** The climate to simulate. The rule for its speed of warming is RICE's, with RICE's constants (von Below 2011, chapter 3, footnote 8). */
    DiceClimate climateInUse() {
        return warmingSpeedBySensitivity
                ? climate.withWarmingSpeed(new RiceClimate(climate.climateSensitivity()).warmingSpeed())
                : climate;
    }

    public enum Policy implements Choice {
        OPTIMAL,
        BASELINE,
        PRESCRIBED,
        ROBUST;

        boolean keepsFossilLimit() {
            return this == OPTIMAL || this == BASELINE;
        }
    }

    /** How a robust policy samples its worlds. A world is one draw of the uncertain parameters. */
    public record Worlds(
            @Parameter(
                    min = 1,
                    max = 1000,
                    meaning =
                            "Number of worlds, or draws of the uncertain parameters, over which a robust policy averages; drawn as a Latin hypercube")
            int worlds,

            @Parameter(
                    min = 0,
                    max = Integer.MAX_VALUE,
                    meaning = "Seed of the random draws of a robust policy's worlds")
            int seed,

            @Parameter(
                    optional = true,
                    meaning =
                            "Distributions of a robust policy's uncertain parameters, given as in an ensemble; by default the preset nordhaus-2018")
            @Nullable
            Distributions distributions) {}

    /** The paths that a prescribed policy follows. Each is a number, or an array by period whose last value is held. */
    public record Prescription(
            @Parameter(
                    symbol = "μ",
                    unit = "share of emissions",
                    min = 0,
                    max = 1.2,
                    optional = true,
                    sourceNames = "MIU",
                    meaning =
                            "Share of emissions that a prescribed policy avoids, by period from the first; give this or carbonPrice")
            @Nullable
            Schedule controlRate,

            @Parameter(
                    symbol = "p",
                    unit = "US$/tCO₂",
                    min = 0,
                    optional = true,
                    sourceNames = "CPRICE",
                    meaning =
                            "Price of a tonne of CO₂ that a prescribed policy sets, in the vintage's dollars, by period from the first; cut to the backstop price if above it; give this or controlRate")
            @Nullable
            Schedule carbonPrice,

            @Parameter(
                    symbol = "s",
                    unit = "share of output",
                    min = 0,
                    max = 0.9,
                    optional = true,
                    sourceNames = "S",
                    meaning =
                            "Share of output that a prescribed policy invests, by period from the first; optimised if left out")
            @Nullable
            Schedule savingRate) {}
}
