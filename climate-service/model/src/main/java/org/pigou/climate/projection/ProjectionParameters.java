package org.pigou.climate.projection;

import org.jspecify.annotations.Nullable;
import org.pigou.climate.balance.RadiationBalance;
import org.pigou.climate.carbon.LandBiosphere;
import org.pigou.climate.carbon.Reservoirs;
import org.pigou.climate.dice.Biosphere;
import org.pigou.climate.fair.CarbonForcing;
import org.pigou.climate.fair.CarbonPools;
import org.pigou.climate.fair.OceanLayers;
import org.pigou.climate.thermal.TwoLayers;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.SeriesInput;

/** The parameters of a projection. Each is null where the chosen climate has no use for it. */
public record ProjectionParameters(
        @Parameter(
                meaning =
                        "CO₂ emitted each year; by default an outline of observed emissions and of the scenario SSP2-4.5")
        SeriesInput emissions,

        @Parameter(
                meaning =
                        "Which climate model to run, a carbon cycle with its thermal response; it sets the other defaults")
        Preset climate,

        @Parameter(
                unit = "W/m²",
                optional = true,
                meaning = "Radiative forcing by everything but CO₂; by default none, or a DICE or RICE climate's own")
        @Nullable
        SeriesInput otherForcing,

        @Parameter(
                unit = "K",
                above = 0,
                max = 100,
                optional = true,
                sourceNames = "t2xco2",
                meaning = "Warming in equilibrium for doubled CO₂; by default the climate's own")
        @Nullable
        Double climateSensitivity,

        @Parameter(
                meaning =
                        "Whether to run through history first (historical), or to start at rest in the first year of the emissions (pre-industrial)")
        @Nullable
        Start start,

        @Parameter(
                meaning =
                        "CO₂ emitted each year before the first year of emissions; by default the same outline as for emissions")
        @Nullable
        SeriesInput history,

        @Parameter(
                min = -1_000_000,
                max = 1_000_000,
                optional = true,
                meaning = "Last year to report; by default the last year of the emissions")
        @Nullable
        Integer endYear,

        @Parameter(
                meaning =
                        "What to do if endYear is past the last year of the emissions: refuse the run, hold their last value, or take them as zero")
        AfterLastYear afterLastYear,

        @Parameter(
                symbol = "C₀",
                unit = "ppm",
                min = 10,
                max = 5000,
                sourceNames = "baseline_concentration",
                meaning = "Pre-industrial concentration of CO₂")
        @Nullable
        Double preindustrialConcentration,

        @Group("FaIR") @Nullable Fair fair,
        @Group("DICE") @Nullable DiceParts dice,
        @Group("Golosov and one box") @Nullable SimpleCycle cycle,
        @Group("Radiation, in one box") @Nullable RadiationBalance balance) {

    public enum Start implements Choice {
        HISTORICAL,
        PRE_INDUSTRIAL
    }

    public enum AfterLastYear implements Choice {
        REFUSE,
        HOLD,
        ZERO
    }

    public record Fair(
            @Group("FaIR's carbon cycle") CarbonPools pools,
            @Group("FaIR's forcing") CarbonForcing forcing,
            @Group("FaIR's layers") OceanLayers layers) {}

    public record DiceParts(
            @Parameter(meaning = "Which calibration of Bio-DICE's land biosphere to use: thesis or physical") @Nullable
            Biosphere biosphere,

            @Parameter(
                    symbol = "F₂",
                    unit = "W/m²",
                    min = 3,
                    max = 4.5,
                    sourceNames = "fco22x",
                    meaning = "Radiative forcing from doubled CO₂, in a DICE climate")
            double doublingForcing,

            @Group("DICE's thermal response") @Nullable TwoLayers layers,
            @Group("DICE's carbon cycle") @Nullable Reservoirs reservoirs,
            @Group("Bio-DICE's land") @Nullable LandBiosphere land) {}

    public record SimpleCycle(
            @Parameter(
                    symbol = "φ_L",
                    min = 0,
                    max = 1,
                    meaning = "Golosov: share of emissions that stays in the air for ever")
            @Nullable
            Double permanentShare,

            @Parameter(
                    symbol = "φ₀",
                    min = 0,
                    max = 1,
                    meaning =
                            "Golosov: share of the other emissions, those not permanent, that does not leave the air at once")
            @Nullable
            Double retainedShare,

            @Parameter(symbol = "β₂", min = 0, max = 1, meaning = "One box: share of emissions that enters the air")
            @Nullable
            Double airborneShare,

            @Parameter(
                    symbol = "φ, μ",
                    unit = "a decade (one box: a year)",
                    min = 0,
                    max = 1,
                    meaning = "Golosov and one box: rate of decay of the excess carbon in the air")
            double decayRate) {}
}
