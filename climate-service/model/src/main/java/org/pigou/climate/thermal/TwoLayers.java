package org.pigou.climate.thermal;

import org.pigou.parameter.Parameter;

/** The surface and the deep ocean, in °C above 1900. Source: DICE-2007 to 2016R, equations TATMEQ and TOCEANEQ. */
public record TwoLayers(
        @Parameter(
                symbol = "T₀",
                unit = "°C",
                min = 0,
                max = 2,
                sourceNames = "tatm0",
                meaning = "Warming of the surface in the first period")
        double initialTemperature,

        @Parameter(
                symbol = "O₀",
                unit = "°C",
                min = 0,
                max = 1,
                sourceNames = "tocean0",
                meaning = "Warming of the deep ocean in the first period")
        double initialOceanTemperature,

        @Parameter(
                symbol = "c₁",
                unit = "°C a period per W/m²",
                min = 0.02,
                max = 0.3,
                sourceNames = "c1",
                meaning = "Speed at which the surface warms under an imbalance of radiation")
        double warmingSpeed,

        @Parameter(
                symbol = "c₃",
                unit = "W/m² per °C",
                min = 0,
                max = 1,
                sourceNames = "c3",
                meaning = "Flow of heat from the surface to the deep ocean, for each degree between them")
        double oceanHeatExchange,

        @Parameter(
                symbol = "c₄",
                unit = "share a period",
                min = 0,
                max = 0.2,
                sourceNames = "c4",
                meaning = "Share of the gap to the surface's warming that the deep ocean closes in a period")
        double oceanWarmingSpeed) {

    /** TATMEQ: the surface's warming a period later, under forcing in W/m² and a feedback F₂/S in W/m² per °C. */
    public double nextSurface(double surface, double ocean, double forcing, double feedback) {
        return surface + warmingSpeed * (forcing - feedback * surface - oceanHeatExchange * (surface - ocean));
    }

    /** TOCEANEQ: the deep ocean's warming a period later. */
    public double nextOcean(double surface, double ocean) {
        return ocean + oceanWarmingSpeed * (surface - ocean);
    }

    /** The surface's warming in each period, from rest, when a period's forcing acts within that period. */
    public double[] warmingUnder(double[] forcing, double feedback) {
        double[] warming = new double[forcing.length];
        double ocean = 0;
        for (int t = 1; t < forcing.length; t++) {
            warming[t] = nextSurface(warming[t - 1], ocean, forcing[t], feedback);
            ocean = nextOcean(warming[t - 1], ocean);
        }
        return warming;
    }

    /**
     * The costate of the surface's warming, from the costates of both layers a period later. The equations are linear, so
     * their values at a warming of 1 are their derivatives.
     */
    public double surfaceValue(double nextSurfaceCostate, double nextOceanCostate, double feedback) {
        return nextSurfaceCostate * nextSurface(1, 0, 0, feedback) + nextOceanCostate * nextOcean(1, 0);
    }

    /** The costate of the deep ocean's warming, from the costates of both layers a period later. */
    public double oceanValue(double nextSurfaceCostate, double nextOceanCostate) {
        return nextSurfaceCostate * nextSurface(0, 1, 0, 0) + nextOceanCostate * nextOcean(0, 1);
    }
}
