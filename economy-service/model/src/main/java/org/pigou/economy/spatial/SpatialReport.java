package org.pigou.economy.spatial;

import static org.pigou.economy.spatial.SpatialParameters.YEARS;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;

/**
 * The summary and the tables, read from the plan and from the two solutions that it is compared with.
 *
 * @param market the market's equilibrium under the plan's taxes
 * @param instantDiffusionPlan the plan of someone who ignores heat transport, by taking it to be instant
 */
record SpatialReport(Plan plan, WorldEconomy market, Plan instantDiffusionPlan) {
    private static final String PRICE = "2005 US$/tC";
    private static final String MONEY = "trillion 2005 US$/yr";
    /** Trillions of dollars per GtC are thousands of dollars a tonne. */
    private static final double TO_DOLLARS_A_TONNE = 1000;

    private record Decade(SpatialReport report, Plan plan, WorldEconomy economy, int t, double carbon) {
        double sum(ToDoubleFunction<Band> value) {
            return economy.bands.stream().mapToDouble(value).sum();
        }

        double output() {
            return sum(band -> economy.output(band, t));
        }

        /** A value's yearly growth over this decade; NaN in the last decade, or where the value is 0. */
        double yearlyGrowth(IntToDoubleFunction value) {
            return t + 1 < economy.periods && value.applyAsDouble(t) > 0 && value.applyAsDouble(t + 1) > 0
                    ? Math.pow(value.applyAsDouble(t + 1) / value.applyAsDouble(t), 1.0 / YEARS) - 1
                    : Double.NaN;
        }
    }

    private record Row(SpatialReport report, Plan plan, WorldEconomy economy, Band band, int t) {}

    static final List<Reading<SpatialReport>> SUMMARY = List.of(
            Reading.number(
                    "carbonTax",
                    PRICE,
                    "The tax on a tonne of carbon, not of CO₂, in 2005, at the world's average consumption, in 2005 US$",
                    report -> TO_DOLLARS_A_TONNE * report.plan.averageTax(0)),
            Reading.number(
                    "fuelPrice",
                    PRICE,
                    "The world price of fuel in 2005, in 2005 US$",
                    report -> TO_DOLLARS_A_TONNE * report.plan.worldPrice(0)),
            Reading.number(
                    "taxBias",
                    PRICE,
                    "The largest error in a band's unit tax in 2005 from ignoring heat transport, in 2005 US$",
                    report -> report.plan.economy.bands.stream()
                            .mapToDouble(band -> report.taxBias(band, 0))
                            .max()
                            .orElseThrow()),
            Reading.number(
                    "outputBias",
                    "share of output",
                    "The largest error of any decade in potential world output from ignoring heat transport, as a share of the true one",
                    report -> IntStream.range(0, report.market.periods)
                            .mapToDouble(report::outputBias)
                            .max()
                            .orElseThrow()),
            Reading.number(
                    "equilibriumGap",
                    "",
                    "The largest relative difference in fuel use between the plan and a market under its taxes",
                    SpatialReport::equilibriumGap),
            Reading.residual(report -> report.plan.residual));

    private static final List<Reading<Decade>> PATH = List.of(
            Reading.whole(Output.YEAR, d -> year(d.t)),
            Reading.number("output", MONEY, "Output after damages", Decade::output),
            Reading.number("consumption", MONEY, "Consumption", d -> d.economy.sum(budget -> budget.consumption(d.t))),
            Reading.number(
                    "capital", "trillion 2005 US$", "Capital", d -> d.economy.sum(budget -> budget.capital(d.t))),
            Reading.number("emissions", "GtC/yr", "Fuel burnt", d -> d.sum(band -> d.economy.fuel(band, d.t))),
            Reading.number("carbon", "GtC", "Carbon in the air", Decade::carbon),
            Reading.number(
                    "warming",
                    "°C above pre-industrial",
                    "Warming, weighted by output",
                    d -> d.sum(band -> d.economy.output(band, d.t) * d.economy.warming(band, d.t)) / d.output()),
            Reading.number(
                    "damage",
                    "share of output",
                    "Output lost to warming",
                    d -> 1
                            - d.output()
                                    / d.sum(band -> d.economy.output(band, d.t) / (1 - d.economy.damage(band, d.t)))),
            Reading.number(
                    "fuelPrice", PRICE, "The world price of fuel", d -> TO_DOLLARS_A_TONNE * d.plan.worldPrice(d.t)),
            Reading.number(
                    "carbonTax",
                    PRICE,
                    "The carbon tax at the world's average consumption",
                    d -> TO_DOLLARS_A_TONNE * d.plan.averageTax(d.t)),
            Reading.number(
                    "profitTax",
                    "share of profits",
                    "The tax on fuel's owners that could replace the carbon tax",
                    d -> d.plan.profitTax(d.t)),
            Reading.numberIfAny(
                    "interestRate",
                    "a year",
                    "The world's interest rate, which is the growth of the price of fuel",
                    d -> d.yearlyGrowth(d.plan::worldPrice)),
            Reading.numberIfAny(
                    "taxGrowth", "a year", "Growth of the carbon tax", d -> d.yearlyGrowth(d.plan::averageTax)),
            Reading.number(
                    "outputBias",
                    "share of output",
                    "The error in potential world output from ignoring heat transport, |J(∞) − J(D)| / J(D)",
                    d -> d.report.outputBias(d.t)));

    private static final List<Reading<Row>> BANDS = List.of(
            Reading.whole(Output.YEAR, row -> year(row.t)),
            Reading.number("latitude", "degrees", "The band's middle", row -> row.band.latitude()),
            Reading.number(
                    "temperature",
                    "°C",
                    "The band's mean temperature",
                    row -> row.economy.climate.temperature(row.band.index(), row.economy.laggedLogCarbon[row.t])),
            Reading.number(
                    "warming",
                    "°C above pre-industrial",
                    "The band's warming",
                    row -> row.economy.warming(row.band, row.t)),
            Reading.number(
                    "damage", "share of output", "Output lost to warming", row -> row.economy.damage(row.band, row.t)),
            Reading.number("output", MONEY, "Output after damages", row -> row.economy.output(row.band, row.t)),
            Reading.number(
                    "consumptionPerPerson",
                    "2005 US$/yr",
                    "Consumption a head",
                    row -> 1e6 * Math.exp(row.economy.budget(row.band).logConsumptionPerPerson(row.t))),
            Reading.number("emissions", "GtC/yr", "Fuel burnt", row -> row.economy.fuel(row.band, row.t)),
            Reading.number(
                    "welfareWeight",
                    "",
                    "The weight of the band's utility in the planner's objective",
                    row -> row.plan.welfareWeight(row.band, row.t)),
            Reading.number(
                    "carbonTax",
                    PRICE,
                    "The part of the user's price that pays for damages",
                    row -> TO_DOLLARS_A_TONNE * row.plan.carbonTax(row.band, row.t)),
            Reading.number(
                    "scarcityRent",
                    PRICE,
                    "The part of the user's price that pays for using up the reserve",
                    row -> TO_DOLLARS_A_TONNE * row.plan.scarcityRent(row.band, row.t)),
            Reading.number(
                    "unitTax",
                    PRICE,
                    "carbonTax plus scarcityRent, less the world price of fuel; negative for a subsidy",
                    row -> TO_DOLLARS_A_TONNE * row.plan.unitTax(row.band, row.t)),
            Reading.number(
                    "profitTax",
                    "share of profits",
                    "The carbon tax as a share of the user's price",
                    row -> row.plan.profitTax(row.t)),
            Reading.number(
                    "taxBias",
                    PRICE,
                    "The error in the unit tax from ignoring heat transport",
                    row -> row.report.taxBias(row.band, row.t)));

    static Map<String, List<Output>> tables() {
        return new TreeMap<>(Map.of("path", Reading.outputs(PATH), "bands", Reading.outputs(BANDS)));
    }

    Result.Builder result() {
        WorldEconomy economy = plan.economy;
        double[] carbon = economy.climate.carbon(economy.fuel());
        return Result.builder()
                .summary(this, SUMMARY)
                .table(
                        "path",
                        Table.of(
                                IntStream.range(0, economy.periods)
                                        .mapToObj(t -> new Decade(this, plan, economy, t, carbon[t]))
                                        .toList(),
                                PATH))
                .table("bands", Table.of(rows().toList(), BANDS));
    }

    private Stream<Row> rows() {
        return IntStream.range(0, market.periods)
                .boxed()
                .flatMap(t -> market.bands.stream().map(band -> new Row(this, plan, plan.economy, band, t)));
    }

    /** The error in a band's unit tax from ignoring heat transport, in US$/tC (eq. 80). */
    private double taxBias(Band band, int t) {
        return TO_DOLLARS_A_TONNE * Math.abs(plan.unitTax(band, t) - instantDiffusionPlan.unitTax(band, t));
    }

    private double outputBias(int t) {
        return Math.abs(Math.expm1(
                instantDiffusionPlan.economy.logPotentialProductivity(t) - plan.economy.logPotentialProductivity(t)));
    }

    private double equilibriumGap() {
        return rows().mapToDouble(row -> Math.abs(market.fuel(row.band, row.t) / row.economy.fuel(row.band, row.t) - 1))
                .max()
                .orElseThrow();
    }

    private static int year(int period) {
        return SpatialParameters.FIRST_YEAR + YEARS * period;
    }
}
