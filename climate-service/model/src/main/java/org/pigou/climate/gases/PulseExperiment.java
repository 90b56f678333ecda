package org.pigou.climate.gases;

import static java.util.Objects.requireNonNull;
import static org.pigou.climate.emissions.Scenario.FIRST_YEAR;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.pigou.climate.gases.Pulse.Gas;

/**
 * One member's run without a pulse, and its response to the pulse last emitted: the run with it, less the run without.
 * Each value is that of 1 January, in a year from 1750 to the end. Emitting a pulse allocates nothing.
 */
public final class PulseExperiment {
    private static final Gas[] GASES = Gas.values();

    private final Simulation simulation;
    private final double[][] warming;
    private final Path without;
    private final Path with;
    private final Extrapolation extrapolation = new Extrapolation();
    private Gas emitted = Gas.CO2;

    private static final class Path {
        final Map<Gas, double[]> concentrations = new EnumMap<>(Gas.class);
        final double[] forcing;
        final double[] temperature;

        Path(int years) {
            for (Gas gas : GASES) {
                concentrations.put(gas, new double[years]);
            }
            forcing = new double[years];
            temperature = new double[years];
        }

        double[] concentration(Gas gas) {
            return requireNonNull(concentrations.get(gas));
        }

        void record(Simulation simulation) {
            int row = simulation.year() - FIRST_YEAR;
            for (Gas gas : GASES) {
                concentration(gas)[row] = simulation.concentration(gas, 0);
            }
            forcing[row] = simulation.forcings.of(Agent.TOTAL)[0];
            temperature[row] = simulation.temperature[0];
        }
    }

    PulseExperiment(GasClimate climate) {
        simulation = new Simulation(climate.drivers, climate.members);
        without = new Path(climate.drivers.years());
        with = new Path(climate.drivers.years());
        warming = climate.run(simulation, state -> {
            without.record(state);
            with.record(state);
            extrapolation.record(state);
        });
    }

    /** Runs with this pulse, in place of the last one. */
    public void emit(Pulse pulse) {
        simulation.restart(pulse);
        emitted = pulse.gas();
        while (simulation.advance()) {
            with.record(simulation);
        }
    }

    /** Warns if the run without a pulse leaves the range that FaIR was calibrated on. */
    public void warn(Consumer<String> warnings) {
        extrapolation.warn(warnings);
    }

    /** Without any pulse, in K above 1850-1900. */
    public double warming(int year) {
        return warming[year - FIRST_YEAR][0];
    }

    /** Of the pulse's gas: in ppm of CO₂, or ppb of the others. */
    public double concentrationResponse(int year) {
        return with.concentration(emitted)[year - FIRST_YEAR] - without.concentration(emitted)[year - FIRST_YEAR];
    }

    /** Of all agents, in W/m². */
    public double forcingResponse(int year) {
        return with.forcing[year - FIRST_YEAR] - without.forcing[year - FIRST_YEAR];
    }

    /** In K. */
    public double temperatureResponse(int year) {
        return with.temperature[year - FIRST_YEAR] - without.temperature[year - FIRST_YEAR];
    }
}
