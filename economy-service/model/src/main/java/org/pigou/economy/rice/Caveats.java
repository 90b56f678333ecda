package org.pigou.economy.rice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pigou.numerics.QuickMath;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.NoEffect;

/** RICE's warnings: of results that may surprise, and of parameters that were changed to no effect. */
final class Caveats {
    /** A share so small that it changes no result. */
    private static final double NEGLIGIBLE = 1e-8;

    /** The names of a trend's two parameters. */
    private record Trend(String growth, String limit) {
        static Map<Region, Trend> byRegion(String trend) {
            return Arrays.stream(Region.values())
                    .collect(Collectors.toUnmodifiableMap(
                            region -> region,
                            region ->
                                    new Trend(region.parameter(trend + "Growth"), region.parameter(trend + "Limit"))));
        }
    }

    // Most draws of the thesis preset warn of some trend, so the names are put together only once.
    private static final Map<Region, Trend> POPULATION = Trend.byRegion("Population");
    private static final Map<Region, Trend> INTENSITY = Trend.byRegion("Intensity");
    private static final Map<Region, Trend> PRODUCTIVITY = Trend.byRegion("Productivity");

    private final World world;
    private final List<String> warnings = new ArrayList<>();
    private final NoEffect noEffect;

    private Caveats(World world) {
        this.world = world;
        noEffect = new NoEffect(new Rice(), world.parameters, warnings::add);
    }

    static List<String> of(World world) {
        Caveats caveats = new Caveats(world);
        caveats.checkInvestment();
        world.climate.caveat().ifPresent(caveats.warnings::add);
        for (Trends trends : world.trends) {
            caveats.checkTrends(trends);
        }
        caveats.checkShocks();
        caveats.checkUnusedParameters();
        return caveats.warnings;
    }

    private void checkInvestment() {
        Set<Region> warned = EnumSet.noneOf(Region.class);
        for (RegionalDecade[] decade : world.decades) {
            for (RegionalDecade region : decade) {
                if (region.period < World.PERIODS - 1 && region.savingRate() < 0 && warned.add(region.region)) {
                    warnings.add("Investment in " + region.region + " is negative in " + World.year(region.period)
                            + ": the region consumes its capital.");
                }
            }
        }
    }

    private void checkTrends(Trends trends) {
        Region region = trends.region;
        RegionalParameters given = trends.parameters;
        RegionalParameters defaults = region.defaults;
        double limit = given.populationLimit() / given.initialPopulation();
        // In EUR, OHI and CHI the thesis's own growth of population points away from its limit. That deserves no
        // warning.
        boolean opposedInThesis =
                defaults.populationGrowth() * (defaults.populationLimit() - defaults.initialPopulation()) < 0
                        && defaults.populationGrowth() * (limit - 1) < 0;
        if (opposedInThesis && Math.abs(given.populationGrowth()) == Math.abs(defaults.populationGrowth())) {
            noEffect.when(
                    given.populationGrowth() != defaults.populationGrowth(),
                    "only its size counts, and the limit sets the direction",
                    region.parameter("PopulationGrowth"));
        } else {
            checkTrend(region, POPULATION, given.populationGrowth(), limit, false);
        }
        checkTrend(region, INTENSITY, given.intensityGrowth(), given.intensityLimit(), false);
        checkTrend(
                region,
                PRODUCTIVITY,
                trends.productivityGrowth,
                trends.productivityLimit,
                trends.productivityGrowth != given.productivityGrowth());
    }

    /** Warns if a growth rate and its limit, relative to 2005, disagree in direction, or if one leaves the other no effect. */
    private void checkTrend(Region region, Map<Region, Trend> trend, double growth, double limit, boolean shocked) {
        // With growth g and limit x, the gap to the limit shrinks by the factor exp(−|g / ln x|) in a decade.
        boolean atOnce = Math.abs(growth) > -Math.log(NEGLIGIBLE) * Math.abs(QuickMath.log(limit));
        if (growth * (limit - 1) > 0 && !atOnce) {
            return;
        }
        String growthName = requireNonNull(trend.get(region)).growth();
        String limitName = requireNonNull(trend.get(region)).limit();
        if (growth == 0 || limit == 1) {
            noEffect.when(growth == 0, growthName + " is 0", limitName)
                    .when(limit == 1, limitName + " is the level of 2005", growthName);
        } else if (growth * (limit - 1) > 0) {
            warnings.add(growthName + " reaches " + limitName
                    + " within the first decade, so any faster rate gives the same.");
        } else {
            // Joining takes the JIT compiler a second less than concatenating.
            warnings.add(String.join(
                    "",
                    growthName,
                    shocked ? ", with the shocks, is " : " is ",
                    Allowed.rounded(growth),
                    ", but ",
                    limitName,
                    " lies the other way. The limit sets the direction, so ",
                    Allowed.rounded(-growth),
                    " is used."));
        }
    }

    private void checkShocks() {
        RiceParameters parameters = world.parameters;
        boolean sharedWeightUsed = false;
        boolean sharedWeightCounts = false;
        boolean worldShockCounts = false;
        for (Trends trends : world.trends) {
            boolean ownWeight = trends.parameters.worldProductivityWeight() != null;
            boolean shocksDiffer = trends.parameters.productivityShock() != parameters.worldProductivityShock();
            double weight = parameters.worldProductivityWeight(trends.parameters);
            if (ownWeight && !shocksDiffer) {
                noEffect.when(
                        true,
                        "the region's own shock equals the world's",
                        trends.region.parameter("WorldProductivityWeight"));
            }
            if (weight == 1) {
                String name =
                        ownWeight ? trends.region.parameter("WorldProductivityWeight") : "worldProductivityWeight";
                noEffect.when(true, name + " is 1", trends.region.parameter("ProductivityShock"));
            }
            if (trends.region.risk.isAtFloor(trends.shock)) {
                warnings.add(trends.region.parameter("ProductivityShock")
                        + " and worldProductivityShock put the limit of " + trends.region
                        + "'s productivity at the floor of its distribution, so a lower shock cannot lower it.");
            }
            sharedWeightUsed |= !ownWeight;
            sharedWeightCounts |= !ownWeight && shocksDiffer;
            worldShockCounts |= weight > 0;
        }
        // Comparing first spares each draw of an ensemble with regional weights the slower search for changed
        // parameters.
        if (parameters.worldProductivityWeight() != RiceParameters.WORLD_PRODUCTIVITY_WEIGHT) {
            noEffect.when(!sharedWeightUsed, "every region has its own weight", "worldProductivityWeight")
                    .when(
                            !sharedWeightCounts,
                            "in every region that takes it, the own shock equals the world's",
                            "worldProductivityWeight");
        }
        noEffect.when(!worldShockCounts, "its weight is 0 in every region", "worldProductivityShock");
    }

    private void checkUnusedParameters() {
        RiceParameters parameters = world.parameters;
        List<RegionalParameters> regions = parameters.regions();
        noEffect.when(
                        parameters.extraction().extractionCostRise() == 0,
                        "extractionCostRise is 0",
                        "extractionCostExponent",
                        "carbonResource")
                .when(
                        regions.stream().allMatch(given -> given.landUseEmissions() == 0),
                        "no region emits from land use",
                        "landUseDecline");
        if (world.trends[0].undepreciatedShare < NEGLIGIBLE) {
            warnings.add("With this depreciation no capital outlasts a decade, so any higher one gives the same.");
        }
    }
}
