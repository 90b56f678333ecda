package org.pigou.climate.carbon;

import org.pigou.parameter.Parameter;

/** Carbon in the air, the upper reservoir and the deep ocean, and the flows between them. Source: DICE-2007 to 2016R. */
public record Reservoirs(
        @Parameter(
                symbol = "M₀",
                unit = "GtC",
                min = 600,
                max = 1200,
                meaning = "Carbon in the atmosphere in the first period")
        double initialAtmosphericCarbon,

        @Parameter(
                symbol = "U₀",
                unit = "GtC",
                min = 300,
                max = 2500,
                meaning = "Carbon in the upper reservoir in the first period")
        double initialUpperCarbon,

        @Parameter(
                symbol = "V₀",
                unit = "GtC",
                min = 800,
                max = 40_000,
                meaning = "Carbon in the deep ocean in the first period")
        double initialDeepCarbon,

        @Parameter(
                symbol = "U*",
                unit = "GtC",
                min = 200,
                max = 2500,
                meaning = "Carbon in the upper reservoir before industry")
        double equilibriumUpperCarbon,

        @Parameter(
                symbol = "V*",
                unit = "GtC",
                min = 800,
                max = 40_000,
                meaning = "Carbon in the deep ocean before industry")
        double equilibriumDeepCarbon,

        @Parameter(
                symbol = "φ₁",
                unit = "share a period",
                min = 0,
                max = 0.35,
                meaning = "Flow of carbon from the atmosphere to the upper reservoir")
        double upperTransfer,

        @Parameter(
                symbol = "φ₂",
                unit = "share a period",
                min = 0,
                max = 0.25,
                meaning = "Flow of carbon from the upper reservoir to the deep ocean")
        double deepTransfer) {

    /** The four coefficients of exchange. The return flows, b21 and b32, are set so that the equilibrium stocks stay at rest. */
    public ReservoirExchange exchange(double equilibriumAtmosphericCarbon) {
        return new ReservoirExchange(
                upperTransfer,
                upperTransfer * equilibriumAtmosphericCarbon / equilibriumUpperCarbon,
                deepTransfer,
                deepTransfer * equilibriumUpperCarbon / equilibriumDeepCarbon);
    }
}
