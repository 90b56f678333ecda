package org.pigou.economy.socialcost;

import org.jspecify.annotations.Nullable;
import org.pigou.climate.gases.ClimateParameters;
import org.pigou.climate.projection.CarbonClimate;
import org.pigou.climate.projection.Preset;
import org.pigou.climate.projection.ProjectionParameters;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.SeriesInput;

/** The climate that the pulse enters. Only the chosen one's parameters are not null. */
public record ClimateChoice(
        @Parameter(
                meaning =
                        "What gives the warming: FaIR with all gases, FaIR or DICE-2016R for CO₂ alone, or two series that are given")
        Kind climate,

        @Group(value = "Climate of all gases", without = "endYear", alternative = true) @Nullable
        ClimateParameters allGases,

        @Group(
                value = "Climate of CO₂",
                without = {"climate", "endYear", "cycle", "balance", "biosphere", "land"},
                alternative = true)
        @Nullable
        ProjectionParameters carbon,

        @Group("Given climate") @Nullable Paths paths) {
    public enum Kind implements Choice {
        ALL_GASES,
        FAIR,
        DICE_2016R,
        GIVEN;

        @Override
        public String id() {
            return this == DICE_2016R ? Preset.DICE_2016R.id() : Choice.super.id();
        }
    }

    public record Paths(
            @Parameter(
                    symbol = "T",
                    unit = "K",
                    optional = true,
                    meaning = "The world's warming above pre-industrial, without the pulse")
            @Nullable
            SeriesInput warming,

            @Parameter(
                    symbol = "T′",
                    unit = "K",
                    optional = true,
                    meaning = "The same with the pulse, whose size megatonnes must give")
            @Nullable
            SeriesInput warmingWithPulse) {}

    static ClimateChoice defaults(Given given) {
        Kind kind = given.choice("climate", Kind.ALL_GASES);
        if (kind == Kind.FAIR
                && given.choice("start", ProjectionParameters.Start.HISTORICAL)
                        != ProjectionParameters.Start.HISTORICAL) {
            given.explain("with start \"pre-industrial\"", "history");
        }
        given.explain("with climate \"" + kind.id() + "\"", ClimateChoice.class);
        return switch (kind) {
            case ALL_GASES -> new ClimateChoice(kind, ClimateParameters.DEFAULT, null, null);
            case FAIR -> new ClimateChoice(kind, null, CarbonClimate.defaults(Preset.FAIR, given), null);
            case DICE_2016R -> new ClimateChoice(kind, null, CarbonClimate.defaults(Preset.DICE_2016R, given), null);
            case GIVEN -> new ClimateChoice(kind, null, null, new Paths(null, null));
        };
    }
}
