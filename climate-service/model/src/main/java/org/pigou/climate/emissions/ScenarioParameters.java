package org.pigou.climate.emissions;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.projection.ProjectionParameters.AfterLastYear;
import org.pigou.climate.series.Samples;
import org.pigou.climate.series.TableInput;
import org.pigou.model.ModelException;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.SeriesInput;

/** Where each species's emissions come from, and how they are joined to the history. */
public record ScenarioParameters(
        @Parameter(optional = true, meaning = "A scenario's emissions, as a scenario database publishes them") @Nullable
        TableInput emissions,

        @Parameter(
                optional = true,
                meaning = "Emissions of single species, by id, such as ch4. They replace those of emissions")
        @Nullable
        Map<Species, SeriesInput> series,

        @Parameter(
                optional = true,
                meaning =
                        "The built-in scenario that supplies the history, and the species not given; by default the nearest in CO₂, or else ssp245")
        @Nullable
        Outline outline,

        @Parameter(optional = true, meaning = "A table of all 51 species from 1750, to serve in place of the outline")
        @Nullable
        TableInput background,

        @Parameter(
                symbol = "j",
                min = Scenario.FIRST_YEAR,
                max = 2100,
                meaning = "Year in which the species given take over from the history")
        int joinYear,

        @Parameter(
                meaning =
                        "Whether the species given are corrected to meet the history, by a correction that fades (fade), or run as they are (none)")
        Harmonisation harmonisation,

        @Parameter(
                min = Scenario.EARLIEST_END,
                max = Scenario.LATEST_YEAR,
                optional = true,
                meaning =
                        "Last year to report; by default the earliest end of any emissions, or 2100 on an outline alone")
        @Nullable
        Integer endYear,

        @Parameter(
                meaning =
                        "What to do with a species that ends before endYear: refuse the run, hold its last value, or return to its emissions of 1750 (zero)")
        AfterLastYear afterLastYear) {

    public static final ScenarioParameters DEFAULT = new ScenarioParameters(
            null, null, null, null, /* joinYear= */ 2022, Harmonisation.FADE, null, AfterLastYear.REFUSE);

    public enum Harmonisation implements Choice {
        FADE,
        NONE
    }

    /** The same scenario up to this year, or to the earliest at which a run may end, with one sample of each series. */
    public ScenarioParameters until(int year, Samples samples) {
        if (year > Scenario.LATEST_YEAR) {
            throw ModelException.invalid(
                    "endYear", "endYear must be at most " + Scenario.LATEST_YEAR + " with climate \"all-gases\".");
        }
        Map<Species, SeriesInput> sampled = new EnumMap<>(Species.class);
        if (series != null) {
            series.forEach((species, input) -> sampled.put(species, samples.select("series." + species.id(), input)));
        }
        return new ScenarioParameters(
                emissions,
                sampled,
                outline,
                background,
                joinYear,
                harmonisation,
                Math.max(year, Scenario.EARLIEST_END),
                afterLastYear);
    }
}
