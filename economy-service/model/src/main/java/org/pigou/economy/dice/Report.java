package org.pigou.economy.dice;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pigou.climate.dice.ReservoirClimate;
import org.pigou.climate.dice.Vintage;
import org.pigou.control.OptimalControl;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;

/** DICE's outputs: their names and units, and how each is read off a solved path. */
final class Report {

    private static final String DEGREES = "°C";
    private static final String PRICE = "US$/tCO₂";
    private static final String MONEY_FLOW = "trillion US$/yr";

    private static final Output WELFARE = new Output(
            "welfare",
            "",
            "W, the utility of all periods discounted to the first; compares runs only within one vintage and one set of preferences");
    private static final Output SOCIAL_COST = new Output(
            "socialCostOfCarbon",
            PRICE,
            "Consumption lost for one more tonne of CO₂ in the period; in DICE-2023, that of 2020 is 0.85 times that of 2025");
    private static final Output FIRST_SOCIAL_COST = new Output(
            SOCIAL_COST.name(),
            PRICE,
            "Consumption lost for one more tonne of CO₂ in the vintage's first year. DICE-2023: for 2020, taken as 0.85 times that of 2025, as in the published runs, in 2019 US$. DICE-2016R: for 2015, in 2010 US$. DICE-2013R: for 2010, in 2005 US$. DICE-2007: for 2005, in 2005 US$");
    private static final Output PEAK = new Output(
            "peakTemperature",
            DEGREES,
            "The highest temperature of any period: above that of 1765 in DICE-2023, and of 1900 in the other vintages");
    private static final Output RESIDUAL =
            new Output("optimalityResidual", "", "The largest error in the conditions of an optimum; at most 1e-6");

    private static final List<Reading<Period>> COLUMNS = List.of(
            Reading.number("carbonPrice", PRICE, "Marginal cost of abatement (p)", period -> period.carbonPrice()),
            Reading.number("controlRate", "share of emissions", "Emissions avoided (μ)", period -> period.controlRate),
            Reading.number(
                    "temperature", DEGREES, "Warming of the surface (T)", period -> period.climate.temperature()),
            Reading.number(
                    "emissions", "GtCO₂/yr", "Emissions from industry and land use (E)", period -> period.emissions),
            Reading.number(
                    "concentration",
                    "ppm",
                    "CO₂ in the air",
                    period -> period.climate.atmosphericCarbon() / Vintage.CARBON_PER_PPM),
            Reading.number(
                    "atmosphericCarbon", "GtC", "Carbon in the air (M)", period -> period.climate.atmosphericCarbon()),
            Reading.number("forcing", "W/m²", "All forcing (F)", period -> period.climate.forcing()),
            Reading.number(
                    "otherForcing",
                    "W/m²",
                    "Forcing from other causes than CO₂ (f, and G in 2023)",
                    period -> period.otherForcing),
            Reading.number(
                    "industrialEmissions",
                    "GtCO₂/yr",
                    "Emissions from industry (I)",
                    period -> period.industrialEmissions),
            Reading.number(
                    "cumulativeEmissions",
                    "GtC",
                    "Emissions before the period (X); in 2013R and 2016R, industrial only",
                    period -> period.cumulativeEmissions),
            Reading.number("savingRate", "share of output", "Output invested (s)", period -> period.savingRate()),
            Reading.number("population", "million", "People (L)", period -> period.trends.population()),
            Reading.number("capital", "trillion US$", "Capital (K)", period -> period.capital),
            Reading.number(
                    "grossOutput", MONEY_FLOW, "Output before damages and abatement (Q)", period -> period.grossOutput),
            Reading.number("output", MONEY_FLOW, "Output after damages and abatement (Y)", period -> period.output),
            Reading.number("consumption", MONEY_FLOW, "Consumption (C)", period -> period.consumption),
            Reading.number("damageFraction", "share of gross output", "Damages (D)", period -> period.damageFraction),
            Reading.number(
                    "abatementFraction",
                    "share of gross output",
                    "Cost of abatement (Λ)",
                    period -> period.abatementFraction));

    static final List<Output> SUMMARY = List.of(
            FIRST_SOCIAL_COST, PEAK, WELFARE, RESIDUAL, RobustReport.INFORMATION, RobustReport.INFORMED_WELFARE);
    static final List<Output> PATH = Stream.of(
                    Stream.of(Output.YEAR, SOCIAL_COST),
                    COLUMNS.stream().map(Reading::output),
                    ReservoirClimate.BIOSPHERE_OUTPUTS.stream())
            .flatMap(outputs -> outputs)
            .toList();

    private final DiceParameters parameters;
    private final Conventions conventions;
    private final List<Period> periods;

    private Report(DiceParameters parameters, List<Period> periods) {
        this.parameters = parameters;
        this.periods = periods;
        conventions = Listing.of(parameters.vintage()).conventions();
    }

    static Result of(DiceParameters parameters, OptimalControl.Solution<Period> solution) {
        return of(parameters, solution, List.of());
    }

    /** The Hotelling run is the optimum without damages from which the 2007 baseline took its first control rates. */
    static Result of(DiceParameters parameters, OptimalControl.Solution<Period> solution, List<Period> hotellingRun) {
        List<Period> periods = solution.path().stages();
        return new Report(parameters, periods)
                .result(solution.residual(), Caveats.of(parameters, periods, hotellingRun));
    }

    private Result result(double residual, List<String> warnings) {
        double[] socialCost = values(Period::socialCostOfCarbon);
        socialCost[0] = Listing.of(parameters.vintage()).firstSocialCost(socialCost);
        Table path = new Table(periods.size())
                .add(
                        Output.YEAR,
                        periods.stream().mapToInt(period -> period.year).toArray())
                .add(inVintage(SOCIAL_COST), socialCost);
        COLUMNS.forEach(column -> column.as(inVintage(column.output())).addTo(path, periods));
        for (Output detail : periods.get(0).climate.details().keySet()) {
            path.add(
                    detail,
                    values(period -> requireNonNull(period.climate.details().get(detail))));
        }
        Result.Builder result = Result.builder()
                .summary(inVintage(FIRST_SOCIAL_COST), socialCost[0])
                .summary(
                        inVintage(PEAK),
                        Arrays.stream(path.numbers("temperature")).max().orElseThrow())
                .summary(
                        WELFARE,
                        conventions.welfareShift()
                                + Arrays.stream(values(Period::welfare)).sum())
                .summary(RESIDUAL, residual)
                .table("path", path);
        warnings.forEach(result::warn);
        return result.build();
    }

    private double[] values(ToDoubleFunction<Period> value) {
        return periods.stream().mapToDouble(value).toArray();
    }

    /** The output with a unit that names the vintage's year of dollars, or its reference year of temperature. */
    private Output inVintage(Output output) {
        String unit = output.unit()
                .replace("US$", conventions.dollarYear() + " US$")
                .replace(DEGREES, parameters.vintage().temperatureUnit());
        return output.withUnit(unit);
    }
}
