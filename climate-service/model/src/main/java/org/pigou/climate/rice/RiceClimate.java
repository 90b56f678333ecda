package org.pigou.climate.rice;

import java.util.Optional;
import org.pigou.climate.carbon.ReservoirExchange;
import org.pigou.climate.forcing.LogarithmicForcing;
import org.pigou.climate.thermal.TwoLayers;
import org.pigou.parameter.Allowed;

/**
 * The climate of RICE-99, by decade from 2005, as von Below (2011), chapter 4, modifies it. Its state is the three
 * reservoirs in GtC, then the surface and the deep ocean in °C above 1900. Nothing here allocates.
 */
public final class RiceClimate {
    public static final int FIRST_YEAR = 2005;
    public static final int YEARS = 10;
    public static final int AIR = ReservoirExchange.AIR;
    public static final int SURFACE = 3;
    public static final int OCEAN = 4;
    public static final int STATES = 5;
    /** °C, the chapter's median. */
    public static final double SENSITIVITY = 3.41;

    public static final double INITIAL_TEMPERATURE = 0.71;
    public static final LogarithmicForcing CARBON_FORCING = new LogarithmicForcing(4.1, 596.4);

    private static final ReservoirExchange EXCHANGE = new ReservoirExchange(0.33384, 0.27607, 0.11496, 0.00422);
    private static final double HEAT_EXCHANGE = 0.44;

    private final TwoLayers layers;
    private final double feedback;
    private final boolean speedCapped;

    public RiceClimate(double sensitivity) {
        feedback = CARBON_FORCING.doubling() / sensitivity;
        double damping = feedback + HEAT_EXCHANGE;
        // σ₁, which ties the speed of warming to the sensitivity (eq. A.16). The cap on the yearly share is ours.
        double yearly =
                sensitivity <= 1.313 ? 1 : Math.min(1, 0.008229 * sensitivity * damping / (sensitivity - 1.313));
        double warmingSpeed = (1 - Math.pow(1 - yearly, YEARS)) / damping + 0.08989;
        speedCapped = yearly == 1;
        layers = new TwoLayers(INITIAL_TEMPERATURE, 0.06, warmingSpeed, HEAT_EXCHANGE, 0.02);
    }

    /** A warning if the sensitivity is too low for eq. A.16. */
    public Optional<String> caveat() {
        return speedCapped
                ? Optional.of(
                        "climateSensitivity is too low for the rule that ties the speed of warming to it, so that speed is capped, at "
                                + Allowed.rounded(layers.warmingSpeed()) + " °C a decade per W/m².")
                : Optional.empty();
    }

    /** W/m². */
    public static double otherForcing(int period) {
        return Math.min(-0.1965 + 0.13465 * period, 1.15);
    }

    public void start(double[] state) {
        state[AIR] = 811;
        state[ReservoirExchange.UPPER] = 820;
        state[ReservoirExchange.DEEP] = 19230;
        state[SURFACE] = layers.initialTemperature();
        state[OCEAN] = layers.initialOceanTemperature();
    }

    /** Fills in the next period's state from emissions in GtC a year, and returns this period's forcing, which warms the next. */
    public double advance(double[] state, double emissions, double otherForcing, double[] next) {
        double forcing = CARBON_FORCING.at(state[AIR]) + otherForcing;
        EXCHANGE.advance(state, next);
        next[AIR] += YEARS * emissions;
        next[SURFACE] = layers.nextSurface(state[SURFACE], state[OCEAN], forcing, feedback);
        next[OCEAN] = layers.nextOcean(state[SURFACE], state[OCEAN]);
        return forcing;
    }

    /** Turns the values of the next period's state into those of this period's, in place. */
    public void pullBack(double air, double[] values) {
        double surface = values[SURFACE];
        double ocean = values[OCEAN];
        EXCHANGE.pullBack(values[AIR], values[ReservoirExchange.UPPER], values[ReservoirExchange.DEEP], values);
        values[AIR] += surface * layers.warmingSpeed() * CARBON_FORCING.slope(air);
        values[SURFACE] = layers.surfaceValue(surface, ocean, feedback);
        values[OCEAN] = layers.oceanValue(surface, ocean);
    }

    /** The warming of each period, from rest, under a given total forcing in each. */
    public double[] warmingUnder(double[] forcing) {
        double[] lagged = new double[forcing.length];
        System.arraycopy(forcing, 0, lagged, 1, forcing.length - 1);
        return layers.warmingUnder(lagged, feedback);
    }
}
