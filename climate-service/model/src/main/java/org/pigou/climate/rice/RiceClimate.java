package org.pigou.climate.rice;

import java.util.Optional;
import org.pigou.climate.carbon.ReservoirExchange;
import org.pigou.climate.forcing.LogarithmicForcing;
import org.pigou.climate.thermal.TwoLayers;
import org.pigou.parameter.Allowed;

/**
 * The climate of RICE-99, by decade from 2005. Source: von Below (2011), eqs. A.14 to A.16, and tables 4A.1 and 4A.2.
 *
 * <p>A state is an array of five numbers: the carbon in the air, the upper ocean and the deep ocean, in GtC, then the
 * temperatures of the surface and the deep ocean, in °C above 1900. A step allocates nothing.
 */
public final class RiceClimate {
    public static final int FIRST_YEAR = 2005;
    /** Years in a period. */
    public static final int YEARS = 10;

    /** The index in a state of the carbon in the air, M. */
    public static final int AIR = ReservoirExchange.AIR;
    /** The index in a state of the surface's temperature, T. */
    public static final int SURFACE = 3;
    /** The index in a state of the deep ocean's temperature, Tᴸ. */
    public static final int OCEAN = 4;
    /** The length of a state. */
    public static final int STATES = 5;

    /** The thesis's median climate sensitivity κ, in °C for doubled CO₂. */
    public static final double SENSITIVITY = 3.41;

    /** The surface's temperature in 2005, T₀, in °C above 1900. */
    public static final double INITIAL_TEMPERATURE = 0.71;

    /** Forcing by CO₂, η log₂(M / Mᴾᴵ) (eq. A.15). */
    public static final LogarithmicForcing CARBON_FORCING = new LogarithmicForcing(
            /* doubling= */ 4.1, // η, W/m²
            /* reference= */ 596.4); // Mᴾᴵ, GtC

    // The carbon cycle (eq. A.14): shares that move in a decade, and the stocks of 2005.
    private static final ReservoirExchange EXCHANGE = new ReservoirExchange(
            /* airToUpper= */ 0.33384, // ϕ₁₂
            /* upperToAir= */ 0.27607, // ϕ₂₁
            /* upperToDeep= */ 0.11496, // ϕ₂₃
            /* deepToUpper= */ 0.00422); // ϕ₃₂
    private static final double INITIAL_AIR_CARBON = 811; // M₀, GtC
    private static final double INITIAL_UPPER_CARBON = 820; // M₀ᵁ, GtC
    private static final double INITIAL_DEEP_CARBON = 19_230; // M₀ᴸ, GtC

    // Forcing by everything but CO₂, O (eq. A.15), in W/m².
    private static final double INITIAL_OTHER_FORCING = -0.1965;
    private static final double OTHER_FORCING_RISE = 0.13465; // A decade
    private static final double FINAL_OTHER_FORCING = 1.15;

    // Temperature (eq. A.16).
    private static final double INITIAL_OCEAN_TEMPERATURE = 0.06; // T₀ᴸ, °C above 1900
    private static final double HEAT_EXCHANGE = 0.44; // σ₂, W/m² per °C
    private static final double OCEAN_WARMING_SPEED = 0.02; // σ₃, share a decade

    // The thesis's s₁, s₂ and s₃, which tie the speed of warming σ₁ to the climate sensitivity (eq. A.16).
    private static final double S1 = 0.008229;
    private static final double S2 = 1.313;
    private static final double S3 = 0.08989;

    private final TwoLayers layers;
    /** The climate feedback η/κ, in W/m² per °C. */
    private final double feedback;

    private final boolean speedCapped;

    /** A climate that warms by so many °C, in equilibrium, when CO₂ doubles. */
    public RiceClimate(double sensitivity) {
        feedback = CARBON_FORCING.doubling() / sensitivity;
        // σ₁ = (1 − (1 − y)¹⁰) / λ + s₃, with λ = η/κ + σ₂ and y = s₁ κ λ / (κ − s₂). The thesis prints a sum for the
        // division by λ. Since y is the share of the adjustment made in a year, we cap it at 1.
        double damping = feedback + HEAT_EXCHANGE;
        double yearlyShare = sensitivity <= S2 ? 1 : Math.min(1, S1 * sensitivity * damping / (sensitivity - S2));
        double warmingSpeed = (1 - Math.pow(1 - yearlyShare, YEARS)) / damping + S3;
        speedCapped = yearlyShare == 1;
        layers = new TwoLayers(
                INITIAL_TEMPERATURE, INITIAL_OCEAN_TEMPERATURE, warmingSpeed, HEAT_EXCHANGE, OCEAN_WARMING_SPEED);
    }

    /** σ₁, the speed of warming that eq. A.16 gives at this sensitivity, in °C a decade per W/m². */
    public double warmingSpeed() {
        return layers.warmingSpeed();
    }

    /** A warning if the sensitivity is too low for eq. A.16. */
    public Optional<String> caveat() {
        return speedCapped
                ? Optional.of(
                        "climateSensitivity is too low for the rule that ties the speed of warming to it, so that speed is capped, at "
                                + Allowed.rounded(layers.warmingSpeed()) + " °C a decade per W/m².")
                : Optional.empty();
    }

    /** Forcing by everything but CO₂, in W/m². It rises until 2105, and then stays. */
    public static double otherForcing(int period) {
        return Math.min(INITIAL_OTHER_FORCING + OTHER_FORCING_RISE * period, FINAL_OTHER_FORCING);
    }

    /** Fills in the state of 2005. */
    public void start(double[] state) {
        state[AIR] = INITIAL_AIR_CARBON;
        state[ReservoirExchange.UPPER] = INITIAL_UPPER_CARBON;
        state[ReservoirExchange.DEEP] = INITIAL_DEEP_CARBON;
        state[SURFACE] = layers.initialTemperature();
        state[OCEAN] = layers.initialOceanTemperature();
    }

    /**
     * Fills in the next period's state from emissions in GtC a year, and returns this period's forcing. That forcing warms
     * the next period, as in DICE-99's code; eq. A.16 as printed has it warm its own.
     */
    public double advance(double[] state, double emissions, double otherForcing, double[] next) {
        double forcing = CARBON_FORCING.at(state[AIR]) + otherForcing;
        EXCHANGE.advance(state, next);
        next[AIR] += YEARS * emissions;
        next[SURFACE] = layers.nextSurface(state[SURFACE], state[OCEAN], forcing, feedback);
        next[OCEAN] = layers.nextOcean(state[SURFACE], state[OCEAN]);
        return forcing;
    }

    /**
     * The adjoint of {@link #advance}: turns the costates of the next period's state into those of this period's, in place.
     *
     * @param air this period's carbon in the air, in GtC
     */
    public void pullBack(double air, double[] costates) {
        double surface = costates[SURFACE];
        double ocean = costates[OCEAN];
        EXCHANGE.pullBack(costates[AIR], costates[ReservoirExchange.UPPER], costates[ReservoirExchange.DEEP], costates);
        costates[AIR] += surface * layers.warmingSpeed() * CARBON_FORCING.slope(air);
        costates[SURFACE] = layers.surfaceValue(surface, ocean, feedback);
        costates[OCEAN] = layers.oceanValue(surface, ocean);
    }

    /** The warming of each period, from rest, under a given total forcing in each. */
    public double[] warmingUnder(double[] forcing) {
        double[] lagged = new double[forcing.length];
        System.arraycopy(forcing, 0, lagged, 1, forcing.length - 1);
        return layers.warmingUnder(lagged, feedback);
    }
}
