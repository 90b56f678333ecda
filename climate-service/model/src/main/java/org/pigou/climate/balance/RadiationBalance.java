package org.pigou.climate.balance;

import java.util.function.DoubleUnaryOperator;
import org.pigou.climate.forcing.LogarithmicForcing;
import org.pigou.numerics.Roots;
import org.pigou.parameter.Parameter;

/**
 * The Earth as one black body: c dT/dt = Q (1 − α₁) α₂ / 4 − ε σ q T⁴ + β₁ (1 − ξ) F, with T in kelvin and t in years.
 * Source: Greiner, eqs. 1 to 5.
 */
public record RadiationBalance(
        @Parameter(
                symbol = "Q",
                unit = "W/m²",
                min = 1,
                max = 10_000,
                meaning = "Sunlight at the top of the atmosphere")
        double solarConstant,

        @Parameter(symbol = "α₁", min = 0, max = 0.99, meaning = "Share of sunlight reflected")
        double albedo,

        @Parameter(symbol = "α₂", min = 0.01, max = 1, meaning = "Share of the rest that the surface absorbs")
        double absorbedShare,

        @Parameter(symbol = "ε", min = 0.01, max = 1, meaning = "Emissivity of the surface")
        double emissivity,

        @Parameter(
                symbol = "q",
                min = 0.01,
                max = 1,
                meaning = "Share of the surface's radiation that does not come back")
        double netRadiationShare,

        @Parameter(symbol = "β₁", min = 0, max = 20, meaning = "Amplification of forcing by feedbacks")
        double feedbackFactor,

        @Parameter(symbol = "ξ", min = 0, max = 0.99, meaning = "Share of forcing that the ocean takes up")
        double oceanHeatShare,

        @Parameter(symbol = "c_h", unit = "W·yr/m²/K", above = 0, max = 1e9, meaning = "Heat capacity")
        double heatCapacity) {

    /** The heat capacity is the paper's 2.10652 × 10⁸ J/m²/K. */
    public static final RadiationBalance GREINER =
            new RadiationBalance(1367.5, 0.3, 0.3, 0.95, 21.0 / 109, 1.1, 0.3, 6.67973);

    /** F = 6.3 ln(M/M₀), from the ratio M/M₀. */
    public static final LogarithmicForcing CARBON_FORCING = new LogarithmicForcing(6.3 * Math.log(2), 1);

    private static final double STEFAN_BOLTZMANN = 5.67e-8;

    /** c dT/dt, in W/m². */
    public double imbalance(double temperature, double forcing) {
        return heating(forcing) - radiation(temperature);
    }

    /** −∂(imbalance)/∂T. */
    public double restoringForce(double temperature) {
        return 4 * radiation(temperature) / temperature;
    }

    /** ∂(imbalance)/∂F. */
    public double forcingGain() {
        return feedbackFactor * (1 - oceanHeatShare);
    }

    /** NaN if the forcing is so negative that nothing heats the surface. */
    public double equilibrium(double forcing) {
        return heating(forcing) > 0 ? Math.sqrt(Math.sqrt(heating(forcing) / radiation(1))) : Double.NaN;
    }

    public double sensitivity() {
        return equilibrium(CARBON_FORCING.doubling()) - equilibrium(0);
    }

    /** With the β₁ that gives this warming for doubled CO₂. */
    public RadiationBalance withSensitivity(double sensitivity) {
        double factor =
                -imbalance(equilibrium(0) + sensitivity, 0) / ((1 - oceanHeatShare) * CARBON_FORCING.doubling());
        return new RadiationBalance(
                solarConstant,
                albedo,
                absorbedShare,
                emissivity,
                netRadiationShare,
                factor,
                oceanHeatShare,
                heatCapacity);
    }

    /** Years in which a small departure from this temperature shrinks by the factor e. */
    public double relaxationTime(double temperature) {
        return heatCapacity / restoringForce(temperature);
    }

    /**
     * T after some years of a steady forcing. With r = T/T_eq, ln|(1 + r)/(1 − r)| + 2 atan r grows by 1 in each
     * relaxation time, so no step size is needed, however small the heat capacity.
     */
    public double after(double years, double initial, double forcing) {
        double equilibrium = equilibrium(forcing);
        double initialGap = initial / equilibrium - 1;
        double elapsed = years / relaxationTime(equilibrium);
        if (initialGap == 0 || elapsed == 0) {
            return initial;
        }
        double start = Math.log(Math.abs(initialGap));
        DoubleUnaryOperator ratio = logGap -> 1 + Math.copySign(Math.exp(logGap), initialGap);
        DoubleUnaryOperator clock =
                logGap -> Math.log1p(ratio.applyAsDouble(logGap)) - logGap + 2 * Math.atan(ratio.applyAsDouble(logGap));
        double target = clock.applyAsDouble(start) + elapsed;
        // A gap of e⁻⁵⁰ is lost in rounding.
        return clock.applyAsDouble(-50) <= target
                ? equilibrium
                : equilibrium
                        * ratio.applyAsDouble(
                                Roots.between(logGap -> clock.applyAsDouble(logGap) - target, -50, start));
    }

    private double heating(double forcing) {
        return solarConstant * (1 - albedo) * absorbedShare / 4 + forcingGain() * forcing;
    }

    private double radiation(double temperature) {
        double square = temperature * temperature;
        return emissivity * STEFAN_BOLTZMANN * netRadiationShare * square * square;
    }
}
