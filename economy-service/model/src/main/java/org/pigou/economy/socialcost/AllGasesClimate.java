package org.pigou.economy.socialcost;

import org.pigou.climate.emissions.Scenario;
import org.pigou.climate.gases.ClimateParameters;
import org.pigou.climate.gases.GasClimate;
import org.pigou.climate.gases.Pulse;
import org.pigou.climate.gases.PulseExperiment;

/** One member of the climate of all-gases. */
final class AllGasesClimate implements PulseClimate {
    private final CostParameters parameters;
    private final PulseExperiment experiment;

    AllGasesClimate(ClimateParameters own, Sources sources) {
        parameters = sources.parameters();
        GasClimate climate =
                new GasClimate(own.until(parameters.endYear(), sources.samples()), sources.memo(), sources.warnings());
        climate.explainUnused(sources.noEffect());
        experiment = climate.experiment();
        experiment.warn(sources.warnings());
        if (parameters.gas() == Pulse.Gas.CH4) {
            sources.warn(
                    "On the climate all-gases, methane costs about twice what the US EPA (2023) gives. This newer FaIR keeps methane in the air for longer than the version 1.6.2 that EPA ran.");
        }
    }

    @Override
    public int firstYear() {
        return Scenario.FIRST_YEAR;
    }

    @Override
    public String unit() {
        return "K above 1850-1900";
    }

    @Override
    public double[] warming(Timeline timeline) {
        return timeline.byYear(experiment::warming);
    }

    @Override
    public double[] warmingWithPulse(int year, Timeline timeline) {
        experiment.emit(new Pulse(parameters.gas(), year, parameters.megatonnes()));
        return timeline.byYear(t -> experiment.warming(t) + experiment.temperatureResponse(t));
    }
}
