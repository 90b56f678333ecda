package org.pigou.economy.dice;

import static org.pigou.draw.Prior.normal;
import static org.pigou.draw.Prior.truncated;

import java.util.Map;
import java.util.TreeMap;
import org.pigou.draw.Prior;

/**
 * The distributions that Nordhaus (2018) gives the parameters of DICE-2016R2. Intensity and damages are centred on each
 * vintage's own values, and each distribution is truncated to its parameter's range. His distribution of productivity
 * growth is left out: compounded over centuries, it leaves a fifth of the worlds without an optimum.
 */
final class NordhausPrior {
    // The logarithm of the climate sensitivity in °C is normal.
    private static final double LOG_SENSITIVITY_MEAN = 1.106;
    private static final double LOG_SENSITIVITY_SD = 0.2646;
    /** The standard deviation of the growth of carbon intensity, a year. */
    private static final double INTENSITY_GROWTH_SD = 0.0032;
    /** The standard deviation of the damage coefficient, as a share of its mean. */
    private static final double RELATIVE_DAMAGE_SD = 0.5;

    private NordhausPrior() {}

    static Prior of(DiceParameters parameters) {
        Listing listing = Listing.of(parameters.vintage());
        DiceParameters own = Calibration.defaults(
                parameters.vintage(),
                parameters.policy(),
                parameters.damages().damageFunction(),
                parameters.biosphere(),
                /* warmingSpeedBySensitivity= */ false);
        double damage = own.damages().damageCoefficient();
        Map<String, Object> sensitivity = Prior.lognormal(Math.exp(LOG_SENSITIVITY_MEAN), LOG_SENSITIVITY_SD);
        Map<String, Object> intensityGrowth = normal(
                own.emissions().intensityGrowth(),
                INTENSITY_GROWTH_SD * listing.conventions().intensityGrowthYears());
        Map<String, Object> damageCoefficient = normal(damage, RELATIVE_DAMAGE_SD * damage);

        Map<String, Map<String, Map<String, Object>>> groups = new TreeMap<>();
        groups.put(
                "climate-sensitivity",
                Map.of("climateSensitivity", truncated(sensitivity, /* min= */ 0.5, /* max= */ 20)));
        groups.put(
                "carbon-intensity",
                Map.of("intensityGrowth", truncated(intensityGrowth, /* min= */ -0.2, /* max= */ 0)));
        groups.put("damages", Map.of("damageCoefficient", truncated(damageCoefficient, /* min= */ 0, /* max= */ 0.05)));
        if (!listing.carbonCyclePrior().isEmpty()) {
            groups.put("carbon-cycle", listing.carbonCyclePrior());
        }
        return new Prior(
                "nordhaus-2018",
                "Nordhaus (2018), Projections and uncertainties about climate change in an era of minimal climate policies, as MimiDICE2016R2 records it.",
                groups);
    }
}
