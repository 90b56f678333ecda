package org.pigou.economy.rice;

import static org.pigou.draw.Prior.normal;
import static org.pigou.draw.Prior.truncated;

import java.util.Map;
import java.util.TreeMap;
import org.pigou.draw.Prior;

/**
 * The preset "thesis": the 48 independent distributions of von Below (2011), tables 4A.1 and 4A.3, grouped by the source
 * of uncertainty.
 */
final class ThesisPrior {
    // Roe and Baker's climate sensitivity, κ = 1.2 / (1 − f) with a normal feedback f (eq. A.16 and table 4A.1).
    private static final Map<String, Object> ROE_BAKER =
            Map.of("type", "roe-baker", "reference", 1.2, "feedbackMean", 0.65, "feedbackSd", 0.10);
    private static final double LOWEST_SENSITIVITY = 1.5;
    /** °C. The thesis cuts off the highest 1 % of the feedback f. */
    private static final double HIGHEST_SENSITIVITY = 10.22;

    // The rate of time preference ρ, a year (table 4A.1).
    private static final double TIME_PREFERENCE_MEAN = 0.015;
    private static final double TIME_PREFERENCE_SD = 0.0033;

    /** The biosphere's emissions in GtC a year: the shift x* plus a gamma variable γ* (table 4A.1, note 2). */
    private static final Map<String, Object> BIOSPHERE =
            Map.of("type", "gamma", "shape", 4.66, "scale", 0.7038, "shift", 0.2129);

    /** The probability below the low end of a population's 95 % interval. */
    private static final double LOWER_TAIL = 0.025;

    // Draws are kept within the ranges that the parameters allow.
    private static final double HIGHEST_TIME_PREFERENCE = 0.1;
    private static final double LOWEST_INTENSITY_LIMIT = 0.001;
    private static final double HIGHEST_LAND_USE_EMISSIONS = 20;

    /** The distributions by group, then by parameter. */
    private final Map<String, Map<String, Map<String, Object>>> groups = new TreeMap<>();

    private ThesisPrior() {}

    static Prior build() {
        ThesisPrior prior = new ThesisPrior();
        prior.addGlobal();
        for (Region region : Region.values()) {
            prior.addRegional(region);
        }
        return new Prior("thesis", "Von Below (2011), chapter 4.", prior.groups);
    }

    private void addGlobal() {
        add("climate-sensitivity", "climateSensitivity", truncated(ROE_BAKER, LOWEST_SENSITIVITY, HIGHEST_SENSITIVITY));
        add("productivity", "worldProductivityShock", normal(0, 1));
        add(
                "time-preference",
                "timePreference",
                truncated(normal(TIME_PREFERENCE_MEAN, TIME_PREFERENCE_SD), 0, HIGHEST_TIME_PREFERENCE));
        add("biosphere", "biosphereEmissions", new TreeMap<>(BIOSPHERE));
    }

    private void addRegional(Region region) {
        RegionalParameters central = region.defaults;
        add("productivity", region.parameter("ProductivityShock"), normal(0, 1));
        add(
                "carbon-intensity",
                region.parameter("IntensityGrowth"),
                normal(central.intensityGrowth(), figure("intensityGrowthSd", region)));
        add(
                "carbon-intensity",
                region.parameter("IntensityLimit"),
                truncated(
                        normal(figure("intensityLimitMean", region), figure("intensityLimitSd", region)),
                        LOWEST_INTENSITY_LIMIT,
                        1));
        add(
                "population",
                region.parameter("PopulationGrowth"),
                normal(central.populationGrowth(), figure("populationGrowthSd", region)));
        add(
                "population",
                region.parameter("PopulationLimit"),
                Prior.quantiles(
                        LOWER_TAIL,
                        figure("populationLimitLow", region),
                        central.populationLimit(),
                        figure("populationLimitHigh", region)));
        double landUseSd = figure("landUseEmissionsSd", region);
        if (landUseSd > 0) {
            add(
                    "land-use",
                    region.parameter("LandUseEmissions"),
                    truncated(normal(central.landUseEmissions(), landUseSd), 0, HIGHEST_LAND_USE_EMISSIONS));
        }
    }

    private void add(String group, String parameter, Map<String, Object> distribution) {
        groups.computeIfAbsent(group, name -> new TreeMap<>()).put(parameter, distribution);
    }

    private static double figure(String row, Region region) {
        return RegionalTable.value(row, region.name());
    }
}
