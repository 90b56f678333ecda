package org.pigou.climate.balance;

import java.util.function.DoubleUnaryOperator;
import org.pigou.climate.forcing.LogarithmicForcing;
import org.pigou.numerics.Roots;
import org.pigou.parameter.Parameter;

/**
 * The Earth as one radiating body: c_h dT/dt = Q (1 − α₁) α₂ / 4 − ε σ_T q T⁴ + β₁ (1 − ξ) F. The temperature T is in
 * kelvin, the time t in years, and the forcing F in W/m². Source: Greiner, eqs. 1 to 5.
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

        @Parameter(
                symbol = "α₂",
                min = 0.01,
                max = 1,
                meaning = "Share of the unreflected sunlight that the surface absorbs")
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

        @Parameter(
                symbol = "c_h",
                unit = "W·yr/m²/K",
                above = 0,
                max = 1e9,
                meaning = "Heat capacity of the Earth's surface, which sets how fast it warms")
        double heatCapacity) {

    /** The values of the paper's section 2. */
    public static final RadiationBalance GREINER = new RadiationBalance(
            /* solarConstant= */ 1367.5, // Q
            /* albedo= */ 0.3, // α₁
            /* absorbedShare= */ 0.3, // α₂
            /* emissivity= */ 0.95, // ε
            /* netRadiationShare= */ 21.0 / 109, // Of 109 parts that the surface radiates, 88 come back
            /* feedbackFactor= */ 1.1, // β₁
            /* oceanHeatShare= */ 0.3, // ξ
            /* heatCapacity= */ 6.67973); // c_h, printed as 2.10652 × 10⁸ J/m²/K

    /** The forcing of CO₂, F = 6.3 ln(M/M₀), from its ratio to the pre-industrial level (eq. 4). */
    public static final LogarithmicForcing CARBON_FORCING =
            new LogarithmicForcing(/* doubling= */ 6.3 * Math.log(2), /* reference= */ 1);

    /** σ_T, in W/m²/K⁴. */
    private static final double STEFAN_BOLTZMANN = 5.67e-8;

    /** A relative gap to the equilibrium of e⁻⁵⁰ is lost in rounding. */
    private static final double LOG_NEGLIGIBLE_GAP = -50;

    /** Heat gained less heat lost, c_h dT/dt, in W/m² (eq. 5). */
    public double imbalance(double temperature, double forcing) {
        return heating(forcing) - radiation(temperature);
    }

    /** The Planck feedback: how much more the surface radiates for a further degree, in W/m²/K. */
    public double restoringForce(double temperature) {
        return 4 * radiation(temperature) / temperature;
    }

    /** The heating for each W/m² of forcing, β₁ (1 − ξ). */
    public double forcingGain() {
        return feedbackFactor * (1 - oceanHeatShare);
    }

    /** The temperature at which the imbalance is zero; NaN if the forcing is so negative that nothing heats the surface. */
    public double equilibrium(double forcing) {
        return heating(forcing) > 0 ? Math.sqrt(Math.sqrt(heating(forcing) / radiation(1))) : Double.NaN;
    }

    /** The climate sensitivity: warming in equilibrium for doubled CO₂, in K. */
    public double sensitivity() {
        return equilibrium(CARBON_FORCING.doubling()) - equilibrium(0);
    }

    /** This balance, with the feedback factor β₁ that gives this warming for doubled CO₂. */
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
     * The temperature after some years of a steady forcing, from the closed-form solution of eq. 5. With r the ratio of T to
     * its equilibrium, ln|(1 + r)/(1 − r)| + 2 atan r grows by 1 in each relaxation time. So no step size is needed, however
     * small the heat capacity.
     */
    public double after(double years, double initial, double forcing) {
        double equilibrium = equilibrium(forcing);
        double initialGap = initial / equilibrium - 1;
        double elapsed = years / relaxationTime(equilibrium);
        if (initialGap == 0 || elapsed == 0) {
            return initial;
        }
        double initialLogGap = Math.log(Math.abs(initialGap));
        DoubleUnaryOperator ratio = logGap -> 1 + Math.copySign(Math.exp(logGap), initialGap);
        DoubleUnaryOperator scaledTime =
                logGap -> Math.log1p(ratio.applyAsDouble(logGap)) - logGap + 2 * Math.atan(ratio.applyAsDouble(logGap));
        double target = scaledTime.applyAsDouble(initialLogGap) + elapsed;
        return scaledTime.applyAsDouble(LOG_NEGLIGIBLE_GAP) <= target
                ? equilibrium
                : equilibrium
                        * ratio.applyAsDouble(Roots.between(
                                logGap -> scaledTime.applyAsDouble(logGap) - target,
                                LOG_NEGLIGIBLE_GAP,
                                initialLogGap));
    }

    private double heating(double forcing) {
        return solarConstant * (1 - albedo) * absorbedShare / 4 + forcingGain() * forcing;
    }

    private double radiation(double temperature) {
        double square = temperature * temperature;
        return emissivity * STEFAN_BOLTZMANN * netRadiationShare * square * square;
    }
}
