package org.pigou.economy.socialcost;

import java.util.Map;
import java.util.TreeMap;
import org.pigou.climate.projection.CarbonClimate;
import org.pigou.draw.Prior;

/**
 * The main uncertainties of EPA's social cost, in distributions that need no upload. It leaves out the spread of emissions
 * and of population. A group is absent where the run has no such parameter.
 */
final class EpaOutline {
    /** The standard error of Howard and Sterner's (2017) coefficient, over the coefficient. */
    private static final double RELATIVE_SD_OF_DAMAGES = 0.307;

    /** A year: that of the mean growth to 2050, and to 2100, over the 14 RFF-SP paths of the outline rff. */
    private static final double SD_OF_GROWTH = 0.008;

    private EpaOutline() {}

    static Prior of(CostParameters parameters) {
        Map<String, Map<String, Map<String, Object>>> groups = new TreeMap<>();
        ClimateChoice climate = parameters.climate();
        if (climate != null && climate.climate() != ClimateChoice.Kind.GIVEN) {
            groups.put("climate-sensitivity", Map.of("climateSensitivity", CarbonClimate.sensitivityPrior()));
        }
        DamageParameters damages = parameters.damages();
        if (damages != null && damages.damageCoefficient() != null) {
            double own = damages.damageFunction().coefficient;
            Map<String, Object> coefficient = new TreeMap<>(Prior.normal(own, RELATIVE_SD_OF_DAMAGES * own));
            coefficient.put("min", 0.0);
            groups.put("damages", Map.of("damageCoefficient", coefficient));
        }
        if (parameters.economy() != null) {
            groups.put("growth", Map.of("growthShift", Prior.normal(0, SD_OF_GROWTH)));
        }
        return new Prior(
                "epa-outline",
                "An outline of the US EPA's (2023) uncertainties, from Smith et al. (2024), Howard and Sterner (2017) and Rennert et al. (2022).",
                groups);
    }
}
