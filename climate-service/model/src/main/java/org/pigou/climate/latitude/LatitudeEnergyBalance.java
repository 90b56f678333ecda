package org.pigou.climate.latitude;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pigou.climate.carbon.OneBox;
import org.pigou.climate.latitude.LatitudeParameters.Branch;
import org.pigou.climate.latitude.LatitudeReport.Field;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Result;
import org.pigou.model.Table;
import org.pigou.parameter.Given;
import org.pigou.parameter.NoEffect;

/** North's energy balance by latitude, as Brock, Engström and Xepapadeas use it. */
public final class LatitudeEnergyBalance implements Model<LatitudeParameters> {
    /** The table bandPath divides a long path into about so many intervals. */
    private static final int BAND_PATH_INTERVALS = 20;

    /** Below this weight, the CO₂ that lies behind a forcing could overflow. */
    private static final double LEAST_FORCING_WEIGHT = 0.1;

    @Override
    public About about() {
        Map<String, List<Output>> tables = new LinkedHashMap<>();
        tables.put("latitudes", Reading.outputs(LatitudeReport.LATITUDES));
        tables.put("bands", Reading.outputs(LatitudeReport.BANDS));
        tables.put("modes", Reading.outputs(LatitudeReport.MODES));
        tables.put("equilibria", Reading.outputs(LatitudeReport.EQUILIBRIA));
        tables.put("branch", Reading.outputs(LatitudeReport.BRANCH));
        tables.put("folds", Reading.outputs(LatitudeReport.FOLDS));
        tables.put("path", Reading.outputs(LatitudeReport.PATH));
        tables.put("bandPath", Reading.outputs(LatitudeReport.BAND_PATH));
        return new About(
                "latitude-energy-balance",
                "The energy balance by latitude",
                "Sunlight, radiation and the diffusion of heat set the temperature from the equator to the poles, and ice can give it several equilibria.",
                "North, Cahalan and Coakley (1981), as used by Brock, Engström and Xepapadeas (2012).",
                Reading.outputs(LatitudeReport.SUMMARY),
                tables,
                List.of());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of("concentrationRatio", "insolation", "diffusion", "coalbedo"),
                        List.of(
                                Chart.lines(
                                        "temperature-by-latitude",
                                        "Temperature by latitude",
                                        "latitudes",
                                        "latitude",
                                        "temperature"),
                                Chart.lines(
                                        "damage-by-latitude",
                                        "Damage by latitude",
                                        "latitudes",
                                        "latitude",
                                        "damageFraction"),
                                Chart.lines(
                                        "temperature",
                                        "Temperature",
                                        "path",
                                        "year",
                                        "globalMeanTemperature",
                                        "equatorTemperature",
                                        "poleTemperature"),
                                Chart.points(
                                                "ice-line-by-insolation",
                                                "Equilibria with an ice line",
                                                "branch",
                                                "insolation",
                                                "iceLineLatitude")
                                        .linesBy("stable"),
                                Chart.points(
                                                "ice-line-by-concentration",
                                                "Equilibria with an ice line",
                                                "branch",
                                                "concentrationRatio",
                                                "iceLineLatitude")
                                        .linesBy("stable")))
                .under(Display.Question.WARMING, 4, "examples/latitude-energy-balance/figure-1.json")
                .answering(
                        Answer.of("globalMeanTemperature", "Global mean temperature"),
                        Answer.of("iceLineLatitude", "Latitude of the ice line"));
    }

    @Override
    public Class<LatitudeParameters> parameterType() {
        return LatitudeParameters.class;
    }

    @Override
    public LatitudeParameters defaults(Given given) {
        Branch branch = given.choice("branch", Branch.NONE);

        boolean emitting = given.has("emissions");
        return new LatitudeParameters(
                /* concentrationRatio= */ 1,
                HeatTransport.NORTH,
                ModalBalance.PRESENT_MEAN,
                ModalBalance.PRESENT_CONTRAST,
                branch,
                /* bandEdges= */ List.of(0.0, 15.0, 30.0, 45.0, 60.0, 75.0, 90.0),
                LatitudeDamage.PUBLISHED,
                new LatitudeParameters.InTime(
                        /* years= */ null,
                        /* concentrationGrowth= */ null,
                        /* concentration= */ null,
                        /* emissions= */ null,
                        emitting ? OneBox.LASTING.airborneShare() : null,
                        emitting ? OneBox.LASTING.decayRate() : null));
    }

    @Override
    public Result run(LatitudeParameters parameters, Monitor monitor) {
        Result.Builder result = Result.builder();
        Optional<Transient> path = Transient.of(parameters, result::warn);
        check(parameters, path.isPresent());
        ModalBalance balance = new ModalBalance(parameters.transport(), parameters.polarForcing());
        ModalBalance.Drivers drivers = balance.drivers(parameters.concentrationRatio());
        double[] initial = ModalBalance.profile(
                parameters.initialMeanTemperature(),
                parameters.initialContrast(),
                parameters.transport().modes());
        double[] benchmark =
                balance.settle(initial, balance.drivers(parameters.anomaly().benchmarkRatio()), monitor);
        LatitudeReport report = new LatitudeReport(balance, benchmark, parameters.anomaly(), parameters.damage());
        Field settled = report.new Field(0, balance.settle(initial, drivers, monitor), drivers);
        result.summary(settled, LatitudeReport.SUMMARY)
                .table("latitudes", report.latitudes(settled))
                .table("bands", Table.of(LatitudeReport.bands(settled, parameters.bandEdges()), LatitudeReport.BANDS))
                .table("modes", report.modes(settled));

        if (parameters.transport().coalbedo() != HeatTransport.Coalbedo.FIXED) {
            List<Field> equilibria = Equilibria.beside(settled, balance, report, monitor);
            result.table("equilibria", Table.of(equilibria, LatitudeReport.EQUILIBRIA));
            if (equilibria.size() > 1) {
                result.warn("There are " + equilibria.size()
                        + " equilibria. The summary is of the one reached from the initial state.");
            }
        }
        if (parameters.branch() != Branch.NONE) {
            IceLineBranch branch =
                    new IceLineBranch(balance, drivers, parameters.branch() == Branch.INSOLATION, monitor);
            result.table(
                            "branch",
                            Table.of(
                                    branch.points().stream()
                                            .map(point -> report.new Field(point))
                                            .toList(),
                                    LatitudeReport.BRANCH))
                    .table(
                            "folds",
                            Table.of(
                                    branch.folds().stream()
                                            .map(point -> report.new Field(point))
                                            .toList(),
                                    LatitudeReport.FOLDS));
        }
        if (path.isPresent()) {
            List<Field> years = path.get().simulate(balance, report, initial, monitor);
            int bandStep = Math.max(1, years.size() / BAND_PATH_INTERVALS);
            List<LatitudeReport.Band> bands = IntStream.range(0, years.size())
                    .filter(t -> t % bandStep == 0 || t == years.size() - 1)
                    .mapToObj(t -> LatitudeReport.bands(years.get(t), parameters.bandEdges()))
                    .flatMap(List::stream)
                    .toList();
            result.table("path", Table.of(years, LatitudeReport.PATH))
                    .table("bandPath", Table.of(bands, LatitudeReport.BAND_PATH));
        }
        warnOfUnused(parameters, path, result);
        return result.build();
    }

    private void warnOfUnused(LatitudeParameters parameters, Optional<Transient> path, Result.Builder result) {
        HeatTransport transport = parameters.transport();
        LatitudeParameters.InTime inTime = parameters.path();
        boolean atBenchmark =
                parameters.concentrationRatio() == parameters.anomaly().benchmarkRatio() && path.isEmpty();
        NoEffect noEffect = new NoEffect(this, parameters, result::warn)
                .when(path.isEmpty(), "it matters only in time. For a path, give years", "heatCapacity")
                .when(
                        transport.forcingWeight() == 0,
                        "forcingWeight is 0",
                        "concentrationRatio",
                        "benchmarkRatio",
                        "polarForcing")
                .when(
                        (atBenchmark || transport.forcingWeight() == 0)
                                && !parameters.anomaly().hasPriorWarming(),
                        "nothing warms. Give another concentrationRatio, with a forcingWeight above 0",
                        "damageCoefficient",
                        "polarRelief")
                .when(parameters.damage().damageCoefficient() == 0, "damageCoefficient is 0", "polarRelief")
                .when(
                        Objects.equals(inTime.airborneShare(), 0.0) && parameters.concentrationRatio() == 1,
                        "airborneShare is 0",
                        "decayRate");
        if (path.map(Transient::fromEquilibrium).orElse(true)) {
            for (String name : List.of("initialMeanTemperature", "initialContrast")) {
                noEffect.when(
                        transport.coalbedo() == HeatTransport.Coalbedo.FIXED,
                        "the fixed co-albedo has one equilibrium, and no path starts from the initial state",
                        name);
                if (transport.coalbedo() != HeatTransport.Coalbedo.FIXED && noEffect.isChanged(name)) {
                    result.warn(
                            name
                                    + " only decides which equilibrium is reached, since no path starts from the initial state.");
                }
            }
        }
    }

    private static void check(LatitudeParameters parameters, boolean inTime) {
        Legendre.requireBands(parameters.bandEdges());
        if (parameters.transport().forcingWeight() < LEAST_FORCING_WEIGHT
                && (inTime || parameters.branch() != Branch.NONE)) {
            throw ModelException.invalid(
                    "forcingWeight",
                    "forcingWeight must be at least " + LEAST_FORCING_WEIGHT
                            + " for a branch or a path, which report the CO₂ behind each forcing.");
        }
    }
}
