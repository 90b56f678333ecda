package org.pigou.economy.rice;

import static org.pigou.draw.Prior.normal;
import static org.pigou.draw.Prior.truncated;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.pigou.draw.Prior;

/** The 48 independent draws of von Below and Persson, in the groups behind their sources of uncertainty. */
final class ThesisPrior {
    private record Spreads(
            double populationGrowth,
            double lowPopulation,
            double highPopulation,
            double intensityGrowth,
            double intensityLimitMean,
            double intensityLimit,
            double landUse) {}

    /** Standard deviations, but for the 95 % interval of population and the untruncated mean of the intensity's limit. */
    private static final Map<Region, Spreads> SPREADS = Map.of(
            Region.USA, new Spreads(0.0051, 337.5, 1466.4, 0.0077, 0.3269, 0.1449, 0),
            Region.EUR, new Spreads(0.0242, 225.7, 730.4, 0.0098, 0.2373, 0.1754, 0),
            Region.OHI, new Spreads(0.0233, 158.0, 297.0, 0.0105, 0.1462, 0.1753, 0),
            Region.REE, new Spreads(0.0091, 204.0, 248.2, 0.0100, 0.1583, 0.0719, 0),
            Region.MI, new Spreads(0.0038, 431.5, 904.7, 0.0102, 0.2397, 1.6245, 0.058),
            Region.LMI, new Spreads(0.0055, 785.3, 1686.0, 0.0102, 0.2290, 1.6245, 0.05),
            Region.CHI, new Spreads(0.0290, 1108.1, 1876.6, 0.0240, 0.1381, 0.2328, 0.0083),
            Region.LI, new Spreads(0.0072, 4649.1, 17140.1, 0.0102, 0.2318, 1.6245, 0.15));

    private ThesisPrior() {}

    static Prior build() {
        Map<String, Map<String, Map<String, Object>>> groups = new TreeMap<>();
        Function<String, Map<String, Map<String, Object>>> group =
                name -> groups.computeIfAbsent(name, key -> new TreeMap<>());
        group.apply("climate-sensitivity")
                .put(
                        "climateSensitivity",
                        truncated(
                                Map.of("type", "roe-baker", "reference", 1.2, "feedbackMean", 0.65, "feedbackSd", 0.10),
                                1.5,
                                10.22));
        group.apply("productivity").put("worldProductivityShock", normal(0, 1));
        group.apply("time-preference").put("timePreference", truncated(normal(0.015, 0.0033), 0, 0.1));
        group.apply("biosphere")
                .put(
                        "biosphereEmissions",
                        new TreeMap<>(Map.of("type", "gamma", "shape", 4.66, "scale", 0.7038, "shift", 0.2129)));
        SPREADS.forEach((region, spreads) -> {
            RegionalParameters central = region.defaults;
            group.apply("productivity").put(region.parameter("ProductivityShock"), normal(0, 1));
            group.apply("carbon-intensity")
                    .put(
                            region.parameter("IntensityGrowth"),
                            normal(central.intensityGrowth(), spreads.intensityGrowth));
            group.apply("carbon-intensity")
                    .put(
                            region.parameter("IntensityLimit"),
                            truncated(normal(spreads.intensityLimitMean, spreads.intensityLimit), 0.001, 1));
            group.apply("population")
                    .put(
                            region.parameter("PopulationGrowth"),
                            normal(central.populationGrowth(), spreads.populationGrowth));
            group.apply("population")
                    .put(
                            region.parameter("PopulationLimit"),
                            Prior.quantiles(
                                    0.025, spreads.lowPopulation, central.populationLimit(), spreads.highPopulation));
            if (spreads.landUse > 0) {
                group.apply("land-use")
                        .put(
                                region.parameter("LandUseEmissions"),
                                truncated(normal(central.landUseEmissions(), spreads.landUse), 0, 20));
            }
        });
        return new Prior("thesis", "Von Below (2011), chapter 4.", groups);
    }
}
