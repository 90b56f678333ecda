package org.pigou.economy.rice;

import java.util.List;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;

/** The parameters of RICE. */
public record RiceParameters(
        @Parameter(meaning = "Whether carbon pays for its damages, or only for its scarcity")
        Policy policy,

        @Parameter(symbol = "κ", unit = "°C", min = 1, max = 20, meaning = "Warming in equilibrium for doubled CO₂")
        double climateSensitivity,

        @Parameter(symbol = "ρ", unit = "a year", min = 0, max = 0.1, meaning = "Pure rate of time preference")
        double timePreference,

        @Parameter(unit = "GtC/yr", min = 0, max = 20, meaning = "Carbon that the biosphere releases")
        double biosphereEmissions,

        @Parameter(
                unit = "standard deviations",
                min = -8,
                max = 8,
                meaning = "The shock to productivity that all regions share")
        double worldProductivityShock,

        @Parameter(
                symbol = "w",
                min = 0,
                max = 1,
                meaning = "Its weight against each region's own; tuned to the chapter")
        double worldProductivityWeight,

        @Parameter(symbol = "α", min = 0.1, max = 0.5, meaning = "Share of capital in output")
        double capitalShare,

        @Parameter(symbol = "δ", unit = "a year", min = 0.02, max = 1, meaning = "Depreciation of capital")
        double depreciation,

        @Parameter(unit = "a decade", min = 0, max = 1, meaning = "Decline of emissions from land use")
        double landUseDecline,

        @Parameter(
                min = 2005,
                max = 2395,
                meaning = "The tables' last year: 2005, 2015, …; all 40 decades are always solved")
        int reportUntil,

        @Group("Extraction") Extraction extraction,
        @Group(value = "USA", prefix = "usa") RegionalParameters usa,
        @Group(value = "OECD Europe", prefix = "eur") RegionalParameters eur,
        @Group(value = "Other high income", prefix = "ohi") RegionalParameters ohi,

        @Group(value = "Russia and Eastern Europe", prefix = "ree")
        RegionalParameters ree,

        @Group(value = "Middle income", prefix = "mi") RegionalParameters mi,

        @Group(value = "Lower middle income", prefix = "lmi")
        RegionalParameters lmi,

        @Group(value = "China", prefix = "chi") RegionalParameters chi,
        @Group(value = "Low income", prefix = "li") RegionalParameters li) {

    public enum Policy implements Choice {
        BASELINE,
        OPTIMAL
    }

    /** The medians of the chapter's distributions. */
    static RiceParameters central(Policy policy) {
        return new RiceParameters(
                policy,
                RiceClimate.SENSITIVITY,
                0.015,
                3.26,
                0,
                0.4,
                0.3,
                0.1,
                0.1,
                2205,
                new Extraction(137, 700, 4, 6000),
                Region.USA.defaults,
                Region.EUR.defaults,
                Region.OHI.defaults,
                Region.REE.defaults,
                Region.MI.defaults,
                Region.LMI.defaults,
                Region.CHI.defaults,
                Region.LI.defaults);
    }

    /** b. */
    double discountFactor() {
        return Math.pow(1 + timePreference, -RiceClimate.YEARS);
    }

    /** In the order of {@link Region}. */
    List<RegionalParameters> regions() {
        return List.of(usa, eur, ohi, ree, mi, lmi, chi, li);
    }
}
