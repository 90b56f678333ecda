package org.pigou.climate.carbon;

import org.pigou.parameter.Parameter;

/** Carbon in the air, the upper reservoir and the deep ocean, and the flows between them. Source: DICE-2007 to 2016R. */
public record Reservoirs(
        @Parameter(
                symbol = "M₀",
                unit = "GtC",
                min = 600,
                max = 1200,
                sourceNames = {"mat0", "MAT2000"},
                meaning = "Carbon in the atmosphere in the first period")
        double initialAtmosphericCarbon,

        @Parameter(
                symbol = "U₀",
                unit = "GtC",
                min = 300,
                max = 2500,
                sourceNames = {"mu0", "MU2000"},
                meaning =
                        "Carbon in the upper reservoir (the upper ocean and, except in Bio-DICE, the land) in the first period")
        double initialUpperCarbon,

        @Parameter(
                symbol = "V₀",
                unit = "GtC",
                min = 800,
                max = 40_000,
                sourceNames = {"ml0", "ML2000"},
                meaning = "Carbon in the deep ocean in the first period")
        double initialDeepCarbon,

        @Parameter(
                symbol = "U*",
                unit = "GtC",
                min = 200,
                max = 2500,
                sourceNames = "mueq",
                meaning = "Carbon in the upper reservoir in the pre-industrial equilibrium")
        double equilibriumUpperCarbon,

        @Parameter(
                symbol = "V*",
                unit = "GtC",
                min = 800,
                max = 40_000,
                sourceNames = "mleq",
                meaning = "Carbon in the deep ocean in the pre-industrial equilibrium")
        double equilibriumDeepCarbon,

        @Parameter(
                symbol = "φ₁",
                unit = "share a period",
                min = 0,
                max = 0.35,
                sourceNames = "b12",
                meaning = "Share of the atmosphere's carbon that flows to the upper reservoir in a period")
        double upperTransfer,

        @Parameter(
                symbol = "φ₂",
                unit = "share a period",
                min = 0,
                max = 0.25,
                sourceNames = "b23",
                meaning = "Share of the upper reservoir's carbon that flows to the deep ocean in a period")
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
