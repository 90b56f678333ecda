package org.pigou.economy.rice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.pigou.numerics.QuickMath;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.NoEffect;

/** The warnings of a solved world. */
final class Caveats {
    /** A share so small that it changes no result. */
    private static final double NEGLIGIBLE = 1e-8;

    private final World world;
    private final List<String> warnings = new ArrayList<>();
    private final NoEffect noEffect;

    private Caveats(World world) {
        this.world = world;
        noEffect = new NoEffect(new Rice(), world.parameters, warnings::add);
    }

    static List<String> of(World world) {
        Caveats caveats = new Caveats(world);
        caveats.negativeInvestment();
        world.climate.caveat().ifPresent(caveats.warnings::add);
        Arrays.stream(world.trends).forEach(caveats::directions);
        caveats.switchedOff();
        return caveats.warnings;
    }

    private void negativeInvestment() {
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

    private void directions(Trends trends) {
        Region region = trends.region;
        RegionalParameters own = trends.own;
        RegionalParameters usual = region.defaults;
        double limit = own.populationLimit() / own.initialPopulation();
        // In three regions the chapter's own growth of population points away from its limit, which is no user's doing.
        boolean chaptersOwn = usual.populationGrowth() * (usual.populationLimit() - usual.initialPopulation()) < 0
                && usual.populationGrowth() * (limit - 1) < 0;
        if (chaptersOwn && Math.abs(own.populationGrowth()) == Math.abs(usual.populationGrowth())) {
            noEffect.when(
                    own.populationGrowth() != usual.populationGrowth(),
                    "only its size counts, and the limit sets the direction",
                    region.parameter("PopulationGrowth"));
        } else {
            direction(region, "Population", own.populationGrowth(), limit, false);
        }
        direction(region, "Intensity", own.intensityGrowth(), own.intensityLimit(), false);
        direction(
                region,
                "Productivity",
                trends.productivityGrowth,
                trends.productivityLimit,
                trends.productivityGrowth != own.productivityGrowth());
    }

    /** The limit is relative to 2005. */
    private void direction(Region region, String trend, double growth, double limit, boolean shocked) {
        // The limit is approached as exp(−|g / ln x| t).
        boolean atOnce = Math.abs(growth) > -Math.log(NEGLIGIBLE) * Math.abs(QuickMath.log(limit));
        if (growth * (limit - 1) > 0 && !atOnce) {
            return;
        }
        String growthName = region.parameter(trend + "Growth");
        String limitName = region.parameter(trend + "Limit");
        if (growth == 0 || limit == 1) {
            noEffect.when(growth == 0, growthName + " is 0", limitName)
                    .when(limit == 1, limitName + " is the level of 2005", growthName);
        } else if (growth * (limit - 1) > 0) {
            warnings.add(growthName + " reaches " + limitName
                    + " within the first decade, so any faster rate gives the same.");
        } else {
            warnings.add(growthName + (shocked ? ", with the shocks, is " : " is ") + Allowed.rounded(growth) + ", but "
                    + limitName + " lies the other way. The limit sets the direction, so " + Allowed.rounded(-growth)
                    + " is used.");
        }
    }

    private void switchedOff() {
        RiceParameters parameters = world.parameters;
        List<RegionalParameters> regions = parameters.regions();
        noEffect.when(
                        regions.stream()
                                .allMatch(own -> own.productivityShock() == parameters.worldProductivityShock()),
                        "every region's own shock equals the world's",
                        "worldProductivityWeight")
                .when(
                        parameters.worldProductivityWeight() == 0,
                        "worldProductivityWeight is 0",
                        "worldProductivityShock")
                .when(
                        parameters.extraction().extractionCostRise() == 0,
                        "extractionCostRise is 0",
                        "extractionCostExponent",
                        "carbonResource")
                .when(
                        regions.stream().allMatch(own -> own.landUseEmissions() == 0),
                        "no region emits from land use",
                        "landUseDecline");
        if (parameters.worldProductivityWeight() == 1) {
            Arrays.stream(Region.values())
                    .forEach(region ->
                            noEffect.when(true, "worldProductivityWeight is 1", region.parameter("ProductivityShock")));
        }
        if (world.trends[0].durability < NEGLIGIBLE) {
            warnings.add("With this depreciation no capital outlasts a decade, so any higher one gives the same.");
        }
    }
}
