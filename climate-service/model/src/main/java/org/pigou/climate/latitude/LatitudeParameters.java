package org.pigou.climate.latitude;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.SeriesInput;

/** The parameters of the energy balance by latitude. */
public record LatitudeParameters(
        @Parameter(
                symbol = "M/M₀",
                min = 1e-6,
                max = 1e6,
                meaning =
                        "CO₂ relative to its pre-industrial level; in a path that grows or has emissions, at its start")
        double concentrationRatio,

        @Group("Radiation and transport") HeatTransport transport,

        @Parameter(
                symbol = "T₀(0)",
                unit = "°C",
                min = -100,
                max = 100,
                meaning = "Global mean temperature of the initial state, which decides among several equilibria")
        double initialMeanTemperature,

        @Parameter(
                unit = "°C",
                min = 0,
                max = 200,
                meaning = "How much warmer the equator is than the poles in the initial state")
        double initialContrast,

        @Parameter(meaning = "Trace every equilibrium with an ice line, against insolation or against CO₂")
        Branch branch,

        @Parameter(
                unit = "degrees",
                min = -90,
                max = 90,
                minItems = 2,
                maxItems = 91,
                meaning = "Latitudes that bound the bands, from south to north")
        List<Double> bandEdges,

        @Group("Damages") LatitudeDamage damage,
        @Group("Path in time") InTime path,

        @Parameter(
                symbol = "k",
                min = -1,
                max = 2,
                meaning =
                        "How much more CO₂ heats the poles: its forcing varies as 1 + k (3x² − 1)/2, where x is the sine of latitude")
        double polarForcing,

        @Group("Warming") Anomaly anomaly) {

    /** With the same forcing at every latitude, and warming measured from pre-industrial CO₂. */
    public LatitudeParameters(
            double concentrationRatio,
            HeatTransport transport,
            double initialMeanTemperature,
            double initialContrast,
            Branch branch,
            List<Double> bandEdges,
            LatitudeDamage damage,
            InTime path) {
        this(
                concentrationRatio,
                transport,
                initialMeanTemperature,
                initialContrast,
                branch,
                bandEdges,
                damage,
                path,
                /* polarForcing= */ 0,
                Anomaly.SINCE_PREINDUSTRIAL);
    }

    public enum Branch implements Choice {
        NONE,
        INSOLATION,
        CONCENTRATION
    }

    /** A path is run if any of years, concentrationGrowth, concentration and emissions is given. */
    public record InTime(
            @Parameter(
                    min = 1,
                    max = Transient.MAX_YEARS,
                    optional = true,
                    meaning = "Length of a path from the initial state; a series brings its own")
            @Nullable
            Integer years,

            @Parameter(
                    symbol = "g",
                    unit = "a year",
                    min = -0.05,
                    max = 0.05,
                    optional = true,
                    meaning = "Growth rate of CO₂ in a path, M = M(0) exp(g t); the paper's is 0.01026")
            @Nullable
            Double concentrationGrowth,

            @Parameter(unit = "ppm", optional = true, meaning = "CO₂ in the air, by year") @Nullable
            SeriesInput concentration,

            @Parameter(optional = true, meaning = "CO₂ emitted, by year") @Nullable
            SeriesInput emissions,

            @Parameter(symbol = "β", min = 0, max = 1, meaning = "Share of emissions that enters the air") @Nullable
            Double airborneShare,

            @Parameter(
                    symbol = "m",
                    unit = "a year",
                    min = 0,
                    max = 1,
                    meaning = "Decay of the carbon in the air above its pre-industrial stock")
            @Nullable
            Double decayRate) {}
}
