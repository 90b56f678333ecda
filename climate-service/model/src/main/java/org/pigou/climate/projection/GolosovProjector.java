package org.pigou.climate.projection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pigou.climate.carbon.Carbon;
import org.pigou.climate.carbon.GolosovCycle;
import org.pigou.climate.forcing.LogarithmicForcing;
import org.pigou.model.Monitor;
import org.pigou.parameter.NoEffect;

/** Golosov's carbon cycle, a decade at a time. Its source has no temperature, so ours follows the forcing without delay. */
final class GolosovProjector implements Projector {
    private static final int DECADE = 10;

    private final GolosovCycle cycle;
    private final LogarithmicForcing carbonForcing;
    private final double sensitivity;

    GolosovProjector(ProjectionParameters parameters) {
        ProjectionParameters.SimpleCycle given = requireNonNull(parameters.cycle());
        cycle = new GolosovCycle(
                requireNonNull(given.permanentShare()), requireNonNull(given.retainedShare()), given.decayRate());
        carbonForcing = LogarithmicForcing.myhre(requireNonNull(parameters.preindustrialConcentration()));
        sensitivity = requireNonNull(parameters.climateSensitivity());
    }

    @Override
    public List<Row> project(Scenario scenario, Monitor monitor) {
        // The history is cut into decades counted back from the first year.
        int start = scenario.firstYear() + DECADE * Math.floorDiv(scenario.startYear() - scenario.firstYear(), DECADE);
        double[] emitted = new double[(scenario.endYear() - start) / DECADE];
        Arrays.setAll(
                emitted,
                t -> IntStream.range(0, DECADE)
                        .mapToDouble(i -> scenario.emissions(start + DECADE * t + i))
                        .sum());
        double[] excess = cycle.excess(emitted);
        List<Row> rows = new ArrayList<>();
        for (int t = 0; t <= emitted.length; t++) {
            int year = start + DECADE * t;
            double concentration = Carbon.requireSome(
                    carbonForcing.reference() + (t == 0 ? 0 : Carbon.PPM_PER_GIGATONNE_CO2 * excess[t - 1]), year);
            double forcing = carbonForcing.at(concentration)
                    + scenario.otherForcing(Math.max(year, scenario.startYear()), scenario.startYear());
            double emissions = t < emitted.length ? emitted[t] / DECADE : scenario.emissions(year);
            rows.add(new Row(year, emissions, concentration, forcing, sensitivity * forcing / doublingForcing()));
        }
        return rows;
    }

    @Override
    public void explainUnused(NoEffect noEffect) {
        cycle.explainUnused(noEffect);
    }

    @Override
    public double doublingForcing() {
        return carbonForcing.doubling();
    }

    @Override
    public double equilibriumSensitivity() {
        return sensitivity;
    }

    @Override
    public double transientResponse() {
        return sensitivity;
    }
}
