package org.pigou.climate.projection;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pigou.climate.series.Samples;
import org.pigou.model.Monitor;
import org.pigou.parameter.Given;
import org.pigou.parameter.NoEffect;

/** A projection that has run, for other models to call: its warming, and that with more CO₂ in one year. */
public final class CarbonClimate {
    // In ppm and K. A path beyond either is far from what any preset was calibrated to, and gets a warning.
    private static final double MAX_CALIBRATED_CONCENTRATION = 2000;
    private static final double MAX_CALIBRATED_WARMING = 10;

    final Projector projector;

    /** From the first year of the emissions, without the history. */
    final List<Projector.Row> rows;

    private final ProjectionParameters parameters;
    private final Scenario scenario;
    private final List<Projector.Row> simulated;

    /** Runs up to this endYear, in place of the parameters' own, on one sample of each series. */
    public CarbonClimate(ProjectionParameters parameters, int endYear, Samples samples, Monitor monitor) {
        this(parameters, new Scenario(parameters, endYear, samples::select), monitor);
    }

    CarbonClimate(ProjectionParameters parameters, Scenario scenario, Monitor monitor) {
        this.parameters = parameters;
        this.scenario = scenario;
        projector = parameters.climate().projector(parameters);
        simulated = projector.project(scenario, monitor);
        rows = reported(simulated);
    }

    /** The defaults of a projection, but with an outline of emissions that goes on past 2100. */
    public static ProjectionParameters defaults(Preset climate, Given given) {
        return climate.defaults(given, EmissionsOutline.EXTENDED);
    }

    /** The distribution of climateSensitivity over the members of FaIR's calibration, as a request would give it. */
    public static Map<String, Object> sensitivityPrior() {
        return CalibrationPrior.sensitivity();
    }

    public int firstYear() {
        return rows.get(0).year();
    }

    /** The years from one row to the next. It is 1 if there is only one row. */
    public int yearsPerRow() {
        return rows.size() < 2 ? 1 : rows.get(1).year() - firstYear();
    }

    public String temperatureUnit() {
        boolean carbonAlone =
                !scenario.hasOtherForcing() && !parameters.climate().hasOwnStart();
        return projector.temperatureUnit() + (carbonAlone ? ", from CO₂ alone" : "");
    }

    /** The warming on 1 January, by row. */
    public double[] temperatures() {
        return temperaturesOf(rows);
    }

    /** The same with so many more GtCO₂ in all, emitted at a steady rate during the row of this year. */
    public double[] temperaturesWithPulse(int year, double gigatonnes) {
        Scenario more = new Scenario(scenario, year, gigatonnes / yearsPerRow());
        // A projector of its own, whose warnings would only repeat those of the run without the pulse.
        return temperaturesOf(
                reported(parameters.climate().projector(parameters).project(more, Monitor.NONE)));
    }

    /** Warns of input that was converted, assumed or not used, and of a path far from the calibration. */
    public void warn(NoEffect noEffect, Consumer<String> warnings) {
        scenario.warnOfUnusedAndAssumed(simulated, noEffect);
        projector.explainUnused(noEffect);
        scenario.warnings.stream().distinct().forEach(warnings);
        projector.warnings().forEach(warnings);
        rows.stream()
                .filter(row -> row.concentration() > MAX_CALIBRATED_CONCENTRATION
                        || Math.abs(row.temperature()) > MAX_CALIBRATED_WARMING)
                .findFirst()
                .ifPresent(row -> warnings.accept("From " + row.year()
                        + " the path passes 2,000 ppm or 10 K, far from the model's calibration."));
    }

    private List<Projector.Row> reported(List<Projector.Row> all) {
        return all.stream().filter(row -> row.year() >= scenario.firstYear()).toList();
    }

    private static double[] temperaturesOf(List<Projector.Row> rows) {
        return rows.stream().mapToDouble(Projector.Row::temperature).toArray();
    }
}
