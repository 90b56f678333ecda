package org.pigou.economy.socialcost;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;

/** The summary and the tables of a social cost. */
final class CostReport {
    private static final double MILLION = 1e6;
    private static final double TRILLION = 1e12;

    /** Stands for the currency of the inputs, which each result names. */
    private static final String MONEY = "dollars";

    private static final Output EMITTED = new Output(Output.YEAR.name(), "", "The year of emission");
    private static final Output REGION = new Output("region", "", "The country's code");
    private static final Output COST = new Output(
            "socialCost",
            MONEY + "/t",
            "The damage from a tonne of the gas, discounted to the year of emission, in the currency of the inputs: on the outlines, 2020 US$");
    private static final Output UTILITY = new Output(
            "marginalUtility",
            "",
            "What one of those dollars is worth: consumption in thousands a head, to the power −η");
    private static final Output EQUIVALENT = new Output(
                    "certaintyEquivalent",
                    COST.unit(),
                    "In one run, the same. In an ensemble, each draw is weighted by its marginalUtility, as EPA does")
            .weightedBy(UTILITY);

    private static final Output LAST_DECADE =
            new Output("lastDecadeShare", "share", "Of the discounted damages, the part in the last ten years");
    private static final Output GAS = new Output("gas", "", "The gas that the cost is for");
    private static final Output EMISSION_YEAR =
            new Output("emissionYear", "", "The first of years, which the summary is for");
    private static final Output DISCOUNTING =
            new Output("discounting", "", "EPA's pair, or constant, or ramsey for another pair");
    private static final Output RATE =
            new Output("timePreference", "a year", "The ρ that was used; under constant discounting, its rate");
    private static final Output ELASTICITY = new Output("marginalUtilityElasticity", "", "The η that was used");

    private static final Output WARMING =
            new Output("warming", "K", "Without the pulse, on 1 January; null with marginalDamages");
    private static final Output PULSE_WARMING = new Output("pulseWarming", "K", "What the whole pulse adds to it");
    private static final Output POPULATION = new Output("population", "million", "The world's people");
    private static final Output GDP =
            new Output("gdp", "trillion " + MONEY + "/yr", "Output before damages; null if it is unknown");
    private static final Output DAMAGE_FRACTION =
            new Output("damageFraction", "share of output", "Lost to warming, without the pulse");
    private static final Output CONSUMPTION =
            new Output("consumptionPerCapita", MONEY + "/yr", "After damages, without the pulse");
    private static final Output DAMAGE =
            new Output("marginalDamage", MONEY + "/t/yr", "The year's damage from a tonne");
    private static final Output FACTOR = new Output(
            "discountFactor", "", "A dollar of this year in dollars of the year of emission, by the world's growth");
    private static final Output PRESENT_VALUE =
            new Output("presentValue", COST.unit(), "The row's part of the social cost");

    static final List<Output> SUMMARY =
            List.of(COST, EQUIVALENT, UTILITY, LAST_DECADE, GAS, EMISSION_YEAR, DISCOUNTING, RATE, ELASTICITY);
    static final Map<String, List<Output>> TABLES = new TreeMap<>(Map.of(
            "costs", List.of(EMITTED, COST, EQUIVALENT, UTILITY),
            "regions", List.of(EMITTED, REGION, COST, EQUIVALENT, UTILITY),
            "path",
                    List.of(
                            Output.YEAR,
                            WARMING,
                            PULSE_WARMING,
                            POPULATION,
                            GDP,
                            DAMAGE_FRACTION,
                            CONSUMPTION,
                            DAMAGE,
                            FACTOR,
                            PRESENT_VALUE)));

    private record Row(int year, String region, Cost.Part part) {}

    private final CostParameters parameters;
    private final World world;
    private final CostUnits units;
    private final List<Row> costs = new ArrayList<>();
    private final List<Row> regions = new ArrayList<>();
    private @Nullable Cost first;

    CostReport(CostParameters parameters, World world, CostUnits units) {
        this.parameters = parameters;
        this.world = world;
        this.units = units;
    }

    /** Takes the years of emission in order, and keeps the path of only the first. */
    void add(Cost cost) {
        first = requireNonNullElse(first, cost);
        costs.add(new Row(cost.year(), "", cost.total()));
        List<String> codes = world.countries();
        for (int i = 0; i < codes.size(); i++) {
            regions.add(new Row(cost.year(), codes.get(i), cost.countries().get(i)));
        }
    }

    Cost first() {
        return requireNonNull(first);
    }

    void write(Result.Builder result) {
        Reading<Row> year = Reading.whole(EMITTED, Row::year);
        List<Reading<Row>> values = List.of(
                Reading.number(COST.withUnit(units.cost), row -> row.part().socialCost()),
                Reading.number(
                        EQUIVALENT.withUnit(units.cost), row -> row.part().socialCost()),
                Reading.number(UTILITY, row -> row.part().marginalUtility()));
        DiscountParameters discounting = parameters.discounting();
        result.summary(costs.get(0), values)
                .summary(LAST_DECADE, first().lastDecadeShare())
                .summary(GAS, parameters.gas().id())
                .summary(EMISSION_YEAR, first().year())
                .summary(DISCOUNTING, discounting.name())
                .summary(RATE, discounting.rate())
                .summary(ELASTICITY, discounting.elasticity())
                .table("costs", Table.of(costs, Reading.join(List.of(year), values)))
                .table("path", path(first()));
        if (!regions.isEmpty()) {
            result.table(
                    "regions",
                    Table.of(
                            regions,
                            Reading.join(
                                    List.of(year, Reading.text(REGION.name(), REGION.meaning(), Row::region)),
                                    values)));
        }
    }

    private Table path(Cost cost) {
        World.Baseline baseline = world.baseline();
        Timeline timeline = baseline.timeline();
        Table path = new Table(timeline.rows())
                .add(
                        Output.YEAR,
                        IntStream.range(0, timeline.rows()).map(timeline::year).toArray());
        addIfKnown(path, WARMING.withUnit(world.warmingUnit()), baseline.warming(), 1);
        addIfKnown(path, PULSE_WARMING, cost.harm().warming(), 1);
        addIfKnown(path, POPULATION, baseline.population(), MILLION);
        addIfKnown(path, GDP.withUnit("trillion " + units.currency + "/yr"), baseline.output(), TRILLION);
        return path.add(DAMAGE_FRACTION, baseline.damageFraction())
                .add(CONSUMPTION.withUnit(units.currency + "/yr"), baseline.consumptionPerCapita())
                .add(DAMAGE.withUnit(units.damage), timeline.byRow(cost::marginalDamage))
                .add(FACTOR, cost.discountFactors())
                .add(PRESENT_VALUE.withUnit(units.cost), cost.presentValues());
    }

    private static void addIfKnown(Table table, Output output, double @Nullable [] values, double unit) {
        double[] column = new double[table.rows()];
        Arrays.setAll(column, row -> values == null ? Double.NaN : values[row] / unit);
        if (values == null) {
            table.addWithGaps(output, column);
        } else {
            table.add(output, column);
        }
    }
}
