package org.pigou.economy.dice;

import org.jspecify.annotations.Nullable;
import org.pigou.climate.dice.Biosphere;
import org.pigou.climate.dice.DiceClimate;
import org.pigou.climate.dice.Vintage;
import org.pigou.draw.Distributions;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.Schedule;

/** The parameters of DICE. Money is in the dollars of the vintage; its {@link Listing} holds the defaults. */
public record DiceParameters(
        @Parameter(meaning = "Which of Nordhaus's GAMS listings to follow; it sets every other default")
        Vintage vintage,

        @Parameter(
                meaning =
                        "Maximise welfare freely, maximise it with abatement held down, follow a given path, or maximise its mean over uncertain worlds")
        Policy policy,

        @Parameter(
                unit = "°C",
                above = 0,
                max = 20,
                optional = true,
                meaning = "Cap on every period's temperature; optimal policy only")
        @Nullable
        Double maxTemperature,

        @Parameter(meaning = "Bio-DICE: a land biosphere that answers to CO₂ and warming; vintage 2007 only")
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
        @Group("Limits on abatement") ControlLimits limits) {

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
            @Parameter(min = 1, max = 1000, meaning = "How many worlds to draw, as a Latin hypercube")
            int worlds,

            @Parameter(min = 0, max = Integer.MAX_VALUE, meaning = "The seed of the draws")
            int seed,

            @Parameter(
                    optional = true,
                    meaning = "Distributions of parameters, as in an ensemble; by default its preset nordhaus-2018")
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
                    meaning = "Emissions avoided, by period from the first; give this or carbonPrice")
            @Nullable
            Schedule controlRate,

            @Parameter(
                    symbol = "p",
                    unit = "US$/tCO₂",
                    min = 0,
                    optional = true,
                    meaning =
                            "Price of a tonne of CO₂ in the vintage's dollars, by period from the first, and cut to the backstop's; give this or controlRate")
            @Nullable
            Schedule carbonPrice,

            @Parameter(
                    symbol = "s",
                    unit = "share of output",
                    min = 0,
                    max = 0.9,
                    optional = true,
                    meaning = "Saving, by period from the first; optimised if left out")
            @Nullable
            Schedule savingRate) {}
}
