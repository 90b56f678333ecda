package org.pigou.climate.projection;

import java.util.ArrayList;
import java.util.List;
import org.pigou.climate.carbon.Carbon;
import org.pigou.climate.dice.Vintage;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.model.Monitor;

/** The climate of RICE-99, by the same code that the economy runs. */
final class RiceProjector implements Projector {
    private final double sensitivity;
    private final RiceClimate climate;

    RiceProjector(ProjectionParameters parameters) {
        sensitivity = Projection.sensitivityWithin(parameters, /* min= */ 1, /* max= */ 20);
        climate = new RiceClimate(sensitivity);
    }

    @Override
    public List<Row> project(Scenario scenario, Monitor monitor) {
        int periods = scenario.periodsFrom(RiceClimate.FIRST_YEAR, RiceClimate.YEARS);
        double[][] states = new double[periods + 1][RiceClimate.STATES];
        climate.start(states[0]);
        List<Row> rows = new ArrayList<>();
        for (int t = 0; t < periods; t++) {
            int year = RiceClimate.FIRST_YEAR + RiceClimate.YEARS * t;
            double concentration = Carbon.requireSome(states[t][RiceClimate.AIR] / Vintage.CARBON_PER_PPM, year);
            double other = scenario.hasOtherForcing()
                    ? scenario.otherForcing(year, RiceClimate.FIRST_YEAR)
                    : RiceClimate.otherForcing(t);
            double forcing =
                    climate.advance(states[t], scenario.emissions(year) / Carbon.CO2_PER_CARBON, other, states[t + 1]);
            rows.add(new Row(year, scenario.emissions(year), concentration, forcing, states[t][RiceClimate.SURFACE]));
        }
        return rows;
    }

    @Override
    public double doublingForcing() {
        return RiceClimate.CARBON_FORCING.doubling();
    }

    @Override
    public double equilibriumSensitivity() {
        return sensitivity;
    }

    @Override
    public double transientResponse() {
        return transientResponse(RiceClimate.YEARS, climate::warmingUnder);
    }

    @Override
    public List<String> warnings() {
        return climate.caveat().stream().toList();
    }

    @Override
    public String temperatureUnit() {
        return "K above 1900";
    }
}
