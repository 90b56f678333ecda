package org.pigou.climate.projection;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.climate.projection.Projector.Row;
import org.pigou.draw.Prior;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.FollowUp;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Given;
import org.pigou.parameter.NoEffect;

/** Emissions in, concentration and temperature out, under any of the climates that Pigou knows. */
public final class Projection implements Model<ProjectionParameters> {
    private static final String DEGREES = "K";
    private static final Reading<Row> TEMPERATURE =
            Reading.number("temperature", DEGREES, "Warming on 1 January", Row::temperature);
    private static final List<Reading<Row>> COLUMNS_BEFORE_TEMPERATURE = List.of(
            Reading.whole(Output.YEAR, Row::year),
            Reading.number("emissions", "GtCO₂/yr", "Emissions during the year or period", Row::emissions),
            Reading.number("concentration", "ppm", "CO₂ in the air on 1 January", Row::concentration),
            Reading.number("forcing", "W/m²", "All forcing on 1 January", Row::forcing));

    private static final String ABOVE_REFERENCE =
            ", above the pre-industrial temperature; under a DICE or RICE climate, above that of 1900, or of 1765 for DICE-2023";
    private static final Reading<List<Row>> PEAK = Reading.number(
            "peakTemperature",
            DEGREES,
            "The highest warming of any row" + ABOVE_REFERENCE,
            rows -> hottest(rows).temperature());
    private static final Reading<List<Row>> FINAL = Reading.number(
            "finalTemperature",
            DEGREES,
            "Warming on 1 January of the last row's year, by default 2100" + ABOVE_REFERENCE,
            rows -> rows.get(rows.size() - 1).temperature());

    private static final List<Reading<List<Row>>> PATH_SUMMARY = List.of(
            PEAK,
            Reading.whole(
                    new Output("peakTemperatureYear", "", "The first year of that peak"),
                    rows -> hottest(rows).year()),
            FINAL,
            Reading.number(
                    "peakConcentration",
                    "ppm",
                    "The highest concentration",
                    rows -> rows.stream().mapToDouble(Row::concentration).max().orElseThrow()),
            Reading.number(
                    "cumulativeEmissions",
                    "GtCO₂",
                    "Emissions from the first row up to the start of the last",
                    rows -> IntStream.range(1, rows.size())
                            .mapToDouble(i -> rows.get(i - 1).emissions()
                                    * (rows.get(i).year() - rows.get(i - 1).year()))
                            .sum()));

    private static final List<Reading<Projector>> CLIMATE_SUMMARY = List.of(
            Reading.number(
                    "doublingForcing",
                    "W/m²",
                    "Forcing from twice the pre-industrial concentration",
                    Projector::doublingForcing),
            Reading.number(
                    "equilibriumSensitivity",
                    DEGREES,
                    "Warming that a held doubling of CO₂ reaches, above a climate at rest",
                    Projector::equilibriumSensitivity),
            Reading.number(
                    "transientResponse",
                    DEGREES,
                    "Warming above a climate at rest when the forcing has risen steadily to that of a doubling over 70 years",
                    Projector::transientResponse));

    @Override
    public About about() {
        return new About(
                "projection",
                "Climate projection",
                "Turns emissions of CO₂ into concentration, forcing and temperature, under FaIR or the climate of an economic model.",
                "FaIR 2.2 (Leach et al. 2021; Cummins et al. 2020); Nordhaus's DICE and RICE-99; Golosov et al., as in von Below (2011); Greiner.",
                Stream.concat(Reading.outputs(PATH_SUMMARY).stream(), Reading.outputs(CLIMATE_SUMMARY).stream())
                        .toList(),
                Map.of(
                        "path",
                        Stream.concat(
                                        Reading.outputs(COLUMNS_BEFORE_TEMPERATURE).stream(),
                                        Stream.of(TEMPERATURE.output()))
                                .toList()),
                Arrays.stream(Preset.values())
                        .map(preset -> new About.Preset(preset.id(), preset.title(), Map.of("climate", preset.id())))
                        .toList());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("emissions", "climate", "climateSensitivity", "endYear", "afterLastYear"),
                        List.of(
                                Chart.path("temperature", "Warming"),
                                Chart.path("concentration", "CO₂ in the air"),
                                Chart.path("emissions", "Emissions"),
                                Chart.path("forcing", "Radiative forcing")))
                .under(Display.Question.WARMING, 2, "examples/projection/ssp245.json")
                .answering(
                        Answer.of("peakTemperature", "Peak warming").inYear("peakTemperatureYear"),
                        Answer.of("peakConcentration", "Peak concentration of CO₂"))
                .feeding(
                        FollowUp.withRun("Project this warming onto countries", "impacts", "warming"),
                        FollowUp.withRun("See the warming by latitude", "latitude-energy-balance", "concentration"));
    }

    @Override
    public Class<ProjectionParameters> parameterType() {
        return ProjectionParameters.class;
    }

    @Override
    public ProjectionParameters defaults(Given given) {
        return given.choice("climate", Preset.FAIR).defaults(given, EmissionsOutline.SERIES);
    }

    @Override
    public String fullUnit(String name, String declared, ProjectionParameters parameters) {
        return switch (name) {
            case "initialTemperature", "initialOceanTemperature" -> "°C above 1900";
            case "decayRate" -> parameters.climate() == Preset.ONE_BOX ? "a year" : "a decade";
            default -> declared;
        };
    }

    @Override
    public List<Prior> priors(ProjectionParameters parameters) {
        return List.of(CalibrationPrior.of(parameters.climate()));
    }

    @Override
    public Result run(ProjectionParameters parameters, Monitor monitor) {
        CarbonClimate climate = new CarbonClimate(
                parameters, new Scenario(parameters, parameters.endYear(), (name, series) -> series), monitor);
        List<Row> rows = climate.rows;
        Table path = Table.of(rows, COLUMNS_BEFORE_TEMPERATURE);
        String temperatureUnit = climate.temperatureUnit();
        TEMPERATURE.as(TEMPERATURE.output().withUnit(temperatureUnit)).addTo(path, rows);
        Result.Builder result = Result.builder()
                .summary(rows, PATH_SUMMARY)
                .unit(PEAK.output().withFullUnit(temperatureUnit))
                .unit(FINAL.output().withFullUnit(temperatureUnit))
                .summary(climate.projector, CLIMATE_SUMMARY)
                .table("path", path);
        climate.warn(new NoEffect(this, parameters, result::warn), result::warn);
        return result.build();
    }

    /** The parameter climateSensitivity, refused outside the range in which a climate's equations by period are stable. */
    static double sensitivityWithin(ProjectionParameters parameters, double min, double max) {
        double sensitivity = requireNonNull(parameters.climateSensitivity());
        if (sensitivity < min || sensitivity > max) {
            throw ModelException.invalid(
                    "climateSensitivity",
                    "climateSensitivity must be from " + Allowed.quote(min) + " to " + Allowed.quote(max)
                            + " with climate \"" + parameters.climate().id() + "\".");
        }
        return sensitivity;
    }

    private static Row hottest(List<Row> rows) {
        return rows.stream()
                .reduce((best, row) -> row.temperature() > best.temperature() ? row : best)
                .orElseThrow();
    }
}
