package org.pigou.climate.gases;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.emissions.Outline;
import org.pigou.climate.emissions.Scenario;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.NoEffect;
import org.pigou.parameter.Parameter;

/** A scenario of all greenhouse gases and aerosols in; its warming, the range of that and its IPCC category out. */
public final class AllGases implements Model<AllGases.Settings> {
    private static final Output MEMBERS =
            new Output("members", "", "The number of members run. With several, each value is their median");
    private static final Output OUTLINE =
            new Output("outline", "", "The built-in scenario that served as the background; null if a table did");
    private static final Output MEMBER = new Output("member", "", "Its label in the calibration");

    public record Settings(
            @Group("Climate") ClimateParameters climate,

            @Parameter(optional = true, meaning = "More of one gas in one year, whose effect the table response gives")
            @Nullable
            Pulse pulse) {
        public Settings {
            pulse = pulse == null ? null : pulse.sized();
        }
    }

    @Override
    public About about() {
        Map<String, List<Output>> tables = new TreeMap<>(Yearbook.TABLES);
        tables.putAll(EmissionTables.TABLES);
        tables.put(
                "members",
                Stream.concat(Stream.of(MEMBER), Reading.outputs(Outcome.READINGS).stream())
                        .toList());
        tables.put("response", Response.columns());
        return new About(
                "all-gases",
                "Warming from all gases",
                "Turns a scenario of greenhouse gases and aerosols into warming, with its range and its IPCC category.",
                "FaIR 2.2 (Leach et al. 2021), with fair-calibrate 1.4.1 (Smith et al. 2024); harmonising and categories as in Kikstra et al. (2022).",
                Stream.of(
                                Reading.outputs(Outcome.READINGS),
                                Reading.outputs(Assessment.READINGS),
                                List.of(MEMBERS, OUTLINE))
                        .flatMap(List::stream)
                        .toList(),
                tables,
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of(
                                "outline",
                                "emissions",
                                "series",
                                "climateSensitivity",
                                "calibration",
                                "endYear",
                                "pulse"),
                        List.of(
                                Chart.path("warming", "Warming"),
                                agents(
                                        "gases",
                                        "Forcing by agent: greenhouse gases",
                                        Agent.CO2,
                                        Agent.CH4,
                                        Agent.N2O,
                                        Agent.HALOGENS,
                                        Agent.OZONE,
                                        Agent.WATER_VAPOUR),
                                agents(
                                        "otherAgents",
                                        "Forcing by agent: aerosols, land and nature",
                                        Agent.AEROSOL_RADIATION,
                                        Agent.AEROSOL_CLOUD,
                                        Agent.SNOW,
                                        Agent.CONTRAILS,
                                        Agent.LAND_USE,
                                        Agent.SOLAR,
                                        Agent.VOLCANIC),
                                Chart.path("forcing", "Radiative forcing"),
                                Chart.path("concentration", "CO₂ in the air"),
                                Chart.path("ch4Concentration", "Methane in the air"),
                                Chart.lines(
                                        "response",
                                        "Warming from the pulse",
                                        "response",
                                        Output.YEAR.name(),
                                        "temperature")))
                .under(Display.Question.WARMING, 1, "examples/all-gases/outline.json")
                .answering(
                        Answer.of("peakWarming", "Peak warming to 2100"),
                        Answer.of("category", "IPCC category"),
                        Answer.of("warming2100", "Warming in 2100"));
    }

    private static Chart agents(String name, String title, Agent... agents) {
        return Chart.lines(
                name,
                title,
                "forcing",
                Output.YEAR.name(),
                Arrays.stream(agents).map(agent -> agent.column).toArray(String[]::new));
    }

    @Override
    public Class<Settings> parameterType() {
        return Settings.class;
    }

    @Override
    public Settings defaults(Given given) {
        return new Settings(ClimateParameters.DEFAULT, null);
    }

    @Override
    public Result run(Settings settings, Monitor monitor) {
        Result.Builder result = Result.builder();
        GasClimate climate = new GasClimate(settings.climate(), result::warn);
        climate.explainUnused(new NoEffect(this, settings, result::warn));
        Calibration members = climate.members;

        Yearbook yearbook = new Yearbook(climate.drivers, members.size());
        Extrapolation extrapolation = new Extrapolation();
        Optional<Response> response = Optional.ofNullable(settings.pulse()).map(pulse -> new Response(climate, pulse));
        double[][] warming = climate.run(simulation -> {
            monitor.progress((double) (simulation.year() - Scenario.FIRST_YEAR) / climate.drivers.years());
            yearbook.record(simulation);
            extrapolation.record(simulation);
            response.ifPresent(table -> table.record(simulation));
        });
        yearbook.finish(warming);
        extrapolation.warn(result::warn);

        List<Outcome> outcomes = Outcome.ofEach(members, warming);
        Outcome.median(outcomes).summarise(result);
        result.summary(new Assessment(outcomes), Assessment.READINGS)
                .summary(MEMBERS, members.size())
                .summary(OUTLINE, climate.scenario.outline().map(Outline::id).orElse(null))
                .table("path", yearbook.path())
                .table("forcing", yearbook.forcing())
                .table("emissions", EmissionTables.emissions(climate.drivers))
                .table("sources", EmissionTables.sources(climate.scenario));
        if (members.size() > 1) {
            Table each = new Table(members.size()).add(MEMBER, members.labels());
            Outcome.READINGS.forEach(reading -> reading.addTo(each, outcomes));
            result.table("members", each).table("range", yearbook.range());
        }
        response.ifPresent(table -> result.table("response", table.table()));
        return result.build();
    }
}
