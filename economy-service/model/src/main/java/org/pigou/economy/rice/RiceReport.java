package org.pigou.economy.rice;

import static org.pigou.economy.rice.World.PERIOD_OF_2105;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.numerics.QuickMath;

/** RICE's summary and its tables by decade, read from a solved {@link World}. */
final class RiceReport {
    private static final String MONEY = "trillion 2005 US$/yr";

    private static final String CARBON = "GtC/yr";
    private static final String WARMING = "°C above 1900";
    private static final double GTC_PER_PPM = 2.13;

    static final Output EMISSIONS_IN_YEAR =
            new Output("emissionsInYear", CARBON, "Industrial emissions in emissionsYear, if that is given");

    private record Decade(World world, int t) {
        double sum(ToDoubleFunction<RegionalDecade> value) {
            double sum = 0;
            for (RegionalDecade region : world.decades[t]) {
                sum += value.applyAsDouble(region);
            }
            return sum;
        }

        double output() {
            return sum(region -> region.netOutput);
        }

        double socialCost() {
            return sum(region -> region.socialCost);
        }

        /** The regions' taxes, weighted by their emissions. Counting from the first region's keeps a uniform tax exact. */
        double carbonTax() {
            double first = world.decades[t][0].carbonTax;
            return first + sum(region -> (region.carbonTax - first) * region.emissions()) / world.emissions[t];
        }

        double concentration() {
            return world.climateState[t][RiceClimate.AIR] / GTC_PER_PPM;
        }
    }

    static final List<Reading<World>> SUMMARY = List.of(
            Reading.number(
                    "warming2105",
                    WARMING,
                    "Temperature in 2105, above that of 1900",
                    world -> world.temperature(PERIOD_OF_2105)),
            Reading.number(
                    "concentration2105",
                    "ppm",
                    "CO₂ in 2105",
                    world -> new Decade(world, PERIOD_OF_2105).concentration()),
            Reading.number(
                    "output2105",
                    MONEY,
                    "World output in 2105, after damages and the cost of energy, in 2005 US$",
                    world -> new Decade(world, PERIOD_OF_2105).output()),
            Reading.number(
                    "peakEmissions",
                    CARBON,
                    "The highest industrial emissions of all 40 decades, 2005 to 2395",
                    world -> world.emissions[peak(world)]),
            Reading.whole(
                    new Output("peakEmissionsYear", "", "The year of peakEmissions"), world -> World.year(peak(world))),
            Reading.number(
                    price(
                            "socialCostOfCarbon",
                            "Damage from a tonne of carbon, not of CO₂, emitted in 2005, in 2005 US$"),
                    world -> new Decade(world, 0).socialCost()),
            Reading.number(
                    "welfare",
                    "",
                    "The sum of the regions' utility, discounted to 2005",
                    world -> IntStream.range(0, World.REGIONS)
                            .mapToDouble(world::welfare)
                            .sum()),
            Reading.residual(world -> world.residual));

    private static final List<Reading<Decade>> PATH = List.of(
            Reading.whole(Output.YEAR, d -> World.year(d.t)),
            Reading.number("temperature", WARMING, "Surface temperature", d -> d.world.temperature(d.t)),
            Reading.number(
                    "oceanTemperature",
                    WARMING,
                    "Temperature of the deep ocean",
                    d -> d.world.climateState[d.t][RiceClimate.OCEAN]),
            Reading.number("concentration", "ppm", "CO₂ in the air", Decade::concentration),
            Reading.number("forcing", "W/m²", "Radiative forcing from all sources", d -> d.world.forcing[d.t]),
            Reading.number("otherForcing", "W/m²", "Forcing by everything but CO₂", d -> RiceClimate.otherForcing(d.t)),
            Reading.number("emissions", CARBON, "Industrial emissions", d -> d.world.emissions[d.t]),
            Reading.number(
                    "totalEmissions",
                    CARBON,
                    "Emissions from industry, land use and the biosphere",
                    d -> d.world.emissions[d.t] + d.world.otherEmissions[d.t]),
            Reading.number(
                    "cumulativeEmissions",
                    "GtC",
                    "Carbon extracted from 2005 to the decade's end",
                    d -> d.world.extracted[d.t]),
            Reading.number("output", MONEY, "Output less damages and the cost of energy", Decade::output),
            Reading.number("consumption", MONEY, "Consumption", d -> d.sum(region -> region.consumption)),
            Reading.number("population", "million", "Population", d -> d.sum(region -> region.population)),
            Reading.number(
                    "damageFraction",
                    "share of output",
                    "Output lost to warming",
                    d -> 1 - d.output() / d.sum(region -> region.netOutput / region.damageFactor)),
            Reading.number(price("extractionCost", "Cost of extracting carbon"), d -> d.world.extractionCost[d.t]),
            Reading.number(
                    price("scarcityRent", "What a tonne extracted adds to later costs"),
                    d -> d.world.scarcityRent[d.t]),
            Reading.number(price("socialCostOfCarbon", "Damage from a tonne emitted"), Decade::socialCost),
            Reading.number(
                    price("carbonTax", "The tax that emitters pay: the regions' taxes, weighted by their emissions"),
                    Decade::carbonTax));

    private static final List<Reading<RegionalDecade>> REGIONS = List.of(
            Reading.whole(Output.YEAR, row -> World.year(row.period)),
            Reading.text("region", "The region's code", row -> row.region.name()),
            Reading.number("population", "million", "Population", row -> row.population),
            Reading.number(
                    "productivity",
                    "times 2005's",
                    "Total factor productivity",
                    row -> QuickMath.exp(row.logProductivityGain)),
            Reading.number("carbonIntensity", "times 2005's", "Carbon per unit of energy", row -> row.intensity),
            Reading.number("output", MONEY, "Output less damages and the cost of energy", row -> row.netOutput),
            Reading.number("capital", "trillion 2005 US$", "Capital", row -> row.capital),
            Reading.number("savingRate", "share of output", "Investment over output", row -> row.savingRate()),
            Reading.number("emissions", CARBON, "Industrial emissions", row -> row.emissions()),
            Reading.number("damageFraction", "share of output", "Output lost to warming", row -> 1 - row.damageFactor),
            Reading.number(
                    price("socialCostOfCarbon", "Damage to this region from a tonne emitted anywhere"),
                    row -> row.socialCost),
            Reading.number(price("carbonTax", "The tax that the region's emitters pay"), row -> row.carbonTax));

    private RiceReport() {}

    private static Output price(String name, String meaning) {
        return new Output(name, "US$/tC", meaning, "2005 US$/tC");
    }

    static Map<String, List<Output>> tables() {
        return new TreeMap<>(Map.of(
                "path",
                Reading.outputs(PATH),
                "regions",
                Reading.outputs(REGIONS),
                "welfare",
                Incidence.welfareColumns()));
    }

    static void add(World world, Result.Builder result) {
        List<Decade> decades = new ArrayList<>();
        List<RegionalDecade> rows = new ArrayList<>();
        for (int t = 0; World.year(t) <= world.parameters.reportUntil(); t++) {
            decades.add(new Decade(world, t));
            rows.addAll(Arrays.asList(world.decades[t]));
        }
        result.summary(world, SUMMARY)
                .table("path", Table.onDemand(decades, PATH))
                .table("regions", Table.onDemand(rows, REGIONS));
        Integer emissionsYear = world.parameters.emissionsYear();
        if (emissionsYear != null) {
            result.summary(
                    EMISSIONS_IN_YEAR, world.emissions[(emissionsYear - RiceClimate.FIRST_YEAR) / RiceClimate.YEARS]);
        }
        Caveats.of(world).forEach(result::warn);
    }

    private static int peak(World world) {
        return new ArrayRealVector(world.emissions, false).getMaxIndex();
    }
}
