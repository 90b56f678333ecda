package org.pigou.climate.gases;

import org.jspecify.annotations.Nullable;
import org.pigou.climate.emissions.ScenarioParameters;
import org.pigou.climate.series.Samples;
import org.pigou.climate.series.TableInput;
import org.pigou.parameter.DatasetInput;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;

/** The emissions, and the climates that they are run in. */
public record ClimateParameters(
        @Group("Emissions") ScenarioParameters scenario,

        @Parameter(
                unit = "W/m²",
                optional = true,
                meaning = "A table of the forcings Solar and Volcanic from 1750; by default an outline of them")
        @Nullable
        TableInput naturalForcing,

        @Parameter(
                optional = true,
                meaning = "FaIR's calibrated parameters, with a row for each member; by default one built-in member")
        @Nullable
        CalibrationInput calibration,

        @Parameter(
                min = 0,
                max = Integer.MAX_VALUE,
                optional = true,
                meaning = "Label of the one row of the calibration to run; by default all are run")
        @Nullable
        Integer member,

        @Parameter(
                unit = "K",
                above = 0,
                max = 100,
                optional = true,
                meaning = "Warming in equilibrium for doubled CO₂, in a run of one member; by default the member's own")
        @Nullable
        Double climateSensitivity,

        @Parameter(
                unit = "K",
                min = -5,
                max = 5,
                optional = true,
                meaning =
                        "Shifts all warming, so that the median member's mean over 1995-2014 is this. AR6 takes 0.85; by default there is no shift")
        @Nullable
        Double recentWarming) {

    public static final ClimateParameters DEFAULT =
            new ClimateParameters(ScenarioParameters.DEFAULT, null, null, null, null, null);

    public record CalibrationInput(
            @Parameter(required = true, meaning = "The parameter file of fair-calibrate 1.4.1, as published")
            DatasetInput dataset) {
        public CalibrationInput() {
            this(DatasetInput.NONE);
        }
    }

    /** The same climate for a model that has its own endYear, and its own sample of each series. */
    public ClimateParameters until(int endYear, Samples samples) {
        return new ClimateParameters(
                scenario.until(endYear, samples),
                naturalForcing,
                calibration,
                member,
                climateSensitivity,
                recentWarming);
    }
}
