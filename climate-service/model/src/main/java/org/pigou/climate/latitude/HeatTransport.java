package org.pigou.climate.latitude;

import org.pigou.climate.balance.RadiationBalance;
import org.pigou.climate.forcing.LogarithmicForcing;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Parameter;

/**
 * North's balance: C ∂T/∂t = Q s(x) a − (A + B T) + w ξ ln(M/M₀) + D ∂/∂x[(1 − x²) ∂T/∂x], with T in °C.
 * Source: North, Cahalan and Coakley (1981).
 */
public record HeatTransport(
        @Parameter(symbol = "Q", unit = "W/m²", min = 1, max = 1000, meaning = "Mean sunlight")
        double insolation,

        @Parameter(symbol = "A", unit = "W/m²", min = 0, max = 500, meaning = "Radiation to space at 0 °C")
        double radiationIntercept,

        @Parameter(symbol = "B", unit = "W/m²/K", min = 0.1, max = 10, meaning = "Its rise with temperature")
        double radiationSlope,

        @Parameter(symbol = "D", unit = "W/m²/K", min = 0, max = 1e6, meaning = "Diffusion of heat towards the poles")
        double diffusion,

        @Parameter(symbol = "w", min = 0, max = 10, meaning = "Scale on the forcing of CO₂, 5.35 ln(M/M₀)")
        double forcingWeight,

        @Parameter(
                symbol = "a",
                meaning = "Share of sunlight absorbed: by latitude alone, or dropping at −10 °C sharply or smoothly")
        Coalbedo coalbedo,

        @Parameter(min = 2, max = 64, meaning = "How many even Legendre modes to keep")
        int modes,

        @Parameter(
                symbol = "C",
                unit = "W·yr/m²/K",
                min = 0.5,
                max = 1000,
                meaning = "Heat capacity; it matters only in time")
        double heatCapacity) {

    /** The heat capacity is our choice, that of the global energy balance. */
    public static final HeatTransport NORTH =
            new HeatTransport(335, 203.4, 2.09, 0.649, 1, Coalbedo.FIXED, 2, RadiationBalance.GREINER.heatCapacity());

    /** M₀, GtC. */
    public static final double PREINDUSTRIAL_CARBON = 583;

    public enum Coalbedo implements Choice {
        FIXED,
        ICE_LINE,
        SMOOTH
    }

    public HeatTransport withDiffusion(double otherDiffusion) {
        return new HeatTransport(
                insolation,
                radiationIntercept,
                radiationSlope,
                otherDiffusion,
                forcingWeight,
                coalbedo,
                modes,
                heatCapacity);
    }

    /** w ξ ln(M/M₀), W/m². */
    public double forcing(double concentrationRatio) {
        return forcingPerLog() * Math.log(concentrationRatio);
    }

    public double forcingPerLog() {
        return forcingWeight * LogarithmicForcing.MYHRE;
    }

    /** B + D n(n + 1): the heat that mode k loses, to space and to mixing, for each degree of it. */
    public double damping(int mode) {
        return radiationSlope + diffusion * 2 * mode * (2 * mode + 1);
    }
}
