package org.pigou.economy.socialcost;

import org.pigou.climate.gases.Pulse;
import org.pigou.climate.projection.CarbonClimate;
import org.pigou.climate.projection.ProjectionParameters;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.parameter.Allowed;

/** A climate of the model projection, which knows no gas but CO₂. */
final class CarbonOnlyClimate implements PulseClimate {
    private static final double TONNES_PER_GIGATONNE = 1e9;

    private final CarbonClimate climate;
    private final Timeline own;
    private final double gigatonnes;

    CarbonOnlyClimate(ProjectionParameters projection, Sources sources, Monitor monitor) {
        CostParameters parameters = sources.parameters();
        String name = "climate " + Allowed.quote(projection.climate().id());
        if (parameters.gas() != Pulse.Gas.CO2) {
            throw ModelException.invalid(
                    "gas",
                    "gas " + Allowed.quote(parameters.gas().id()) + " is not in " + name
                            + ", which has only CO₂. Choose climate \"all-gases\" or \"given\".");
        }
        gigatonnes = parameters.tonnes() / TONNES_PER_GIGATONNE;
        climate = new CarbonClimate(projection, parameters.endYear(), sources.samples(), monitor);
        own = new Timeline(climate.firstYear(), climate.yearsPerRow(), climate.temperatures().length);
        for (int year : parameters.years()) {
            if (year < own.firstYear() || year >= own.lastYear() || own.year(own.row(year)) != year) {
                throw ModelException.invalid(
                        "years",
                        "years has " + year + ", but each must be a row of " + name
                                + " before its last. With these emissions and this endYear, its rows run from "
                                + own.firstYear() + " to " + own.lastYear()
                                + (own.step() > 1 ? ", every " + own.step() + " years." : "."));
            }
        }
        climate.warn(sources.noEffect(), sources.warnings());
    }

    @Override
    public int firstYear() {
        return own.firstYear();
    }

    @Override
    public int yearsPerRow() {
        return own.step();
    }

    @Override
    public String unit() {
        return climate.temperatureUnit();
    }

    @Override
    public double[] warming(Timeline timeline) {
        return inRowsOf(timeline, climate.temperatures());
    }

    @Override
    public double[] warmingWithPulse(int year, Timeline timeline) {
        return inRowsOf(timeline, climate.temperaturesWithPulse(year, gigatonnes));
    }

    private double[] inRowsOf(Timeline timeline, double[] temperatures) {
        return timeline.byYear(year -> temperatures[own.row(year)]);
    }
}
