package org.pigou.economy.socialcost;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Given;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.SeriesInput;

/** The world's economy. */
public record EconomyParameters(
        @Parameter(
                meaning =
                        "The outline of gdp and population, in 2020 US$: the mean of 14 RFF-SP paths (rff), or GIVE's extension of SSP2")
        @Nullable
        Outline economy,

        @Parameter(
                symbol = "Y",
                unit = "dollars/yr",
                optional = true,
                meaning =
                        "The world's output before damages, with a unit such as billion US$2005/yr; by default the outline's")
        @Nullable
        SeriesInput gdp,

        @Parameter(
                symbol = "L",
                unit = "million",
                optional = true,
                meaning = "The world's people, with a unit; by default the outline's")
        @Nullable
        SeriesInput population,

        @Parameter(
                symbol = "C",
                unit = "dollars/yr",
                optional = true,
                meaning =
                        "The world's consumption after damages, with a unit; by default all of gdp that damages leave")
        @Nullable
        SeriesInput consumption,

        @Parameter(
                symbol = "δ",
                unit = "a year",
                min = -0.1,
                max = 0.1,
                meaning = "Added to the growth rate of gdp and consumption, from the first year of each")
        double growthShift) {

    /** In trillions of 2020 US$ at purchasing power parity, and in millions of people. Source: Rennert et al. (2022). */
    public enum Outline implements Choice {
        /** The mean of the 14 RFF-SP paths in MimiGIVE's repository, out of 10,000. That of income a head is geometric. */
        RFF(
                /* gdp= */ List.of(149, 320, 805, 1130, 1410, 2760),
                /* population= */ List.of(7750, 9670, 10_900, 10_700, 9740, 7950)),
        SSP2(
                /* gdp= */ List.of(132, 300, 700, 1430, 2770, 5060),
                /* population= */ List.of(7730, 9320, 9210, 8510, 8330, 8330));

        @SuppressWarnings("ImmutableEnumChecker") // Nothing changes it.
        final SeriesInput gdp;

        @SuppressWarnings("ImmutableEnumChecker") // The same.
        final SeriesInput population;

        Outline(List<Integer> gdp, List<Integer> population) {
            List<Integer> years = List.of(2020, 2050, 2100, 2150, 2200, 2300);
            this.gdp = SeriesInput.inline(years, gdp, "trillion 2020 US$/yr");
            this.population = SeriesInput.inline(years, population, "million");
        }
    }

    static EconomyParameters defaults(Given given) {
        boolean needsGdp = !(given.has("marginalDamages") && given.has("consumption"));
        boolean usesOutline = !given.has("population") || (needsGdp && !given.has("gdp"));
        given.explain("where series replace all of its outline", "economy");
        return new EconomyParameters(usesOutline ? Outline.RFF : null, null, null, null, /* growthShift= */ 0);
    }
}
