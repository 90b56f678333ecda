package org.pigou.econometrics.regression;

import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** The settings of Conley's standard errors, which let the errors of nearby places be correlated. */
public record Conley(
        @Parameter(
                required = true,
                sourceNames = {"lat"},
                mentions = Mentions.COLUMN,
                meaning = "The column of latitudes, in degrees from −90 to 90")
        String latitude,

        @Parameter(
                required = true,
                sourceNames = {"lon"},
                mentions = Mentions.COLUMN,
                meaning = "The column of longitudes, in degrees from −180 to 360")
        String longitude,

        @Parameter(
                required = true,
                symbol = "c",
                unit = "km",
                above = 0,
                meaning = "The distance beyond which errors are taken to be uncorrelated")
        double cutoff,

        @Parameter(
                meaning =
                        "How distance is measured: on a flat map scaled to the two places' latitude (triangular), or along the globe (spherical)")
        Distance distance,

        @Parameter(
                symbol = "k",
                meaning =
                        "The weight of a pair within the cutoff: 1 (uniform), or falling from 1 to 0 with distance (bartlett)")
        Kernel kernel,

        @Parameter(
                optional = true,
                symbol = "L",
                min = 0,
                max = 10_000,
                meaning =
                        "The longest lag of correlation within a unit. If it is given, places are correlated only at the same time")
        @Nullable
        Integer lag) {

    public enum Distance implements Choice {
        TRIANGULAR,
        SPHERICAL
    }

    public enum Kernel implements Choice {
        UNIFORM,
        BARTLETT
    }

    public Conley() {
        this(
                /* latitude= */ "",
                /* longitude= */ "",
                /* cutoff= */ 1,
                Distance.TRIANGULAR,
                Kernel.UNIFORM,
                /* lag= */ null);
    }

    Grouping latitudes() {
        return Grouping.column("conley", latitude);
    }

    Grouping longitudes() {
        return Grouping.column("conley", longitude);
    }

    /** The kernel k(d), at a distance d in km. */
    double weight(double kilometres) {
        return kilometres > cutoff ? 0 : kernel == Kernel.UNIFORM ? 1 : 1 - kilometres / cutoff;
    }
}
