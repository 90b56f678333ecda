package org.pigou.climate.latitude;

import org.pigou.climate.balance.RadiationBalance;
import org.pigou.climate.forcing.LogarithmicForcing;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Parameter;

/**
 * The energy balance at each latitude: C ∂T/∂t = Q s(x) a − (A + B T) + w ξ ln(M/M₀) + D ∂/∂x[(1 − x²) ∂T/∂x]. Its terms
 * are the sunlight absorbed, the radiation to space, the forcing of CO₂ and the diffusion of heat. The temperature T is in
 * °C, x is the sine of latitude, s(x) the distribution of sunlight, and ξ is 5.35 W/m². Source: North, Cahalan and Coakley
 * (1981), with the forcing of Brock, Engström and Xepapadeas (2012), which {@link ModalBalance} can tilt by latitude.
 */
public record HeatTransport(
        @Parameter(
                symbol = "Q",
                unit = "W/m²",
                min = 1,
                max = 1000,
                meaning = "Sunlight at the top of the atmosphere, averaged over the globe and the year")
        double insolation,

        @Parameter(symbol = "A", unit = "W/m²", min = 0, max = 500, meaning = "Radiation to space at 0 °C")
        double radiationIntercept,

        @Parameter(
                symbol = "B",
                unit = "W/m²/K",
                min = 0.1,
                max = 10,
                meaning = "Rise of the radiation to space with temperature")
        double radiationSlope,

        @Parameter(symbol = "D", unit = "W/m²/K", min = 0, max = 1e6, meaning = "Diffusion of heat towards the poles")
        double diffusion,

        @Parameter(symbol = "w", min = 0, max = 10, meaning = "Scale on the forcing of CO₂, 5.35 ln(M/M₀)")
        double forcingWeight,

        @Parameter(
                symbol = "a",
                meaning = "Share of sunlight absorbed: by latitude alone, or dropping at −10 °C sharply or smoothly")
        Coalbedo coalbedo,

        @Parameter(
                min = 2,
                max = 64,
                meaning = "How many even Legendre polynomials describe temperature by latitude; more give finer detail")
        int modes,

        @Parameter(
                symbol = "C",
                unit = "W·yr/m²/K",
                min = 0.5,
                max = 1000,
                meaning = "Heat capacity of the surface, which sets how fast it warms but not where it settles")
        double heatCapacity) {

    /** North's values. The heat capacity is our choice: that of the global energy balance. */
    public static final HeatTransport NORTH = new HeatTransport(
            /* insolation= */ 335, // Q
            /* radiationIntercept= */ 203.4, // A
            /* radiationSlope= */ 2.09, // B
            /* diffusion= */ 0.649, // D
            /* forcingWeight= */ 1, // w
            Coalbedo.FIXED,
            /* modes= */ 2, // P₀ and P₂, as in eq. 8 of Brock, Engström and Xepapadeas
            RadiationBalance.GREINER.heatCapacity());

    /** The carbon in the air before industry, M₀, in GtC (Brock, Engström and Xepapadeas, footnote 25). */
    public static final double PREINDUSTRIAL_CARBON = 583;

    public enum Coalbedo implements Choice {
        /** Depends on latitude alone. */
        FIXED,
        /** Jumps where the temperature crosses −10 °C. */
        ICE_LINE,
        /** Changes smoothly around −10 °C. */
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

    /** The forcing of CO₂, w ξ ln(M/M₀), in W/m². */
    public double forcing(double concentrationRatio) {
        return forcingPerLog() * Math.log(concentrationRatio);
    }

    /** The forcing from a unit of ln M, w ξ, in W/m². */
    public double forcingPerLog() {
        return forcingWeight * LogarithmicForcing.MYHRE;
    }

    /** B + D n(n + 1), where n is twice the mode: the heat that a degree of this mode loses to space and to diffusion. */
    public double damping(int mode) {
        return radiationSlope + diffusion * 2 * mode * (2 * mode + 1);
    }
}
