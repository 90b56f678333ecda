package org.pigou.economy.socialcost;

import static java.util.Objects.requireNonNull;

import org.pigou.model.Monitor;

/** The world's warming on 1 January, in K, without a pulse and with one. */
interface PulseClimate {
    /** The chosen climate, which has a row for each year of emission. */
    static PulseClimate of(Sources sources, Monitor monitor) {
        ClimateChoice choice = requireNonNull(sources.parameters().climate());
        if (choice.allGases() != null) {
            return new AllGasesClimate(choice.allGases(), sources);
        }
        return choice.carbon() == null
                ? new GivenClimate(requireNonNull(choice.paths()), sources)
                : new CarbonOnlyClimate(choice.carbon(), sources, monitor);
    }

    int firstYear();

    /** Δ, the years from one row to the next. */
    default int yearsPerRow() {
        return 1;
    }

    /** The unit of the warming, with its baseline. */
    String unit();

    /** T, the warming without a pulse, by row. */
    double[] warming(Timeline timeline);

    /** T′, the warming with a pulse in this year, by row. */
    double[] warmingWithPulse(int year, Timeline timeline);
}
