package org.pigou.economy.rice;

import java.util.List;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;

/** The parameters of RICE, in the symbols of von Below (2011), chapter 4. */
public record RiceParameters(
        @Parameter(
                meaning =
                        "What emitters pay for carbon: its scarcity rent (baseline), or its social cost too (optimal)")
        Policy policy,

        @Parameter(symbol = "κ", unit = "°C", min = 1, max = 20, meaning = "Warming in equilibrium for doubled CO₂")
        double climateSensitivity,

        @Parameter(symbol = "ρ", unit = "a year", min = 0, max = 0.1, meaning = "Pure rate of time preference")
        double timePreference,

        @Parameter(
                symbol = "TBE",
                unit = "GtC/yr",
                min = 0,
                max = 20,
                meaning = "Carbon that the land biosphere releases, the same in every year")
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
                meaning =
                        "Weight of the world's productivity shock against each region's own; tuned to the thesis's spread of output")
        double worldProductivityWeight,

        @Parameter(symbol = "α", min = 0.1, max = 0.5, meaning = "Elasticity of output with respect to capital")
        double capitalShare,

        @Parameter(symbol = "δ_K", unit = "a year", min = 0.02, max = 1, meaning = "Depreciation of capital")
        double depreciation,

        @Parameter(symbol = "δ_LU", unit = "a decade", min = 0, max = 1, meaning = "Decline of emissions from land use")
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

    /** The defaults. An uncertain parameter is at the median of its distribution in {@link ThesisPrior}. */
    static RiceParameters central(Policy policy) {
        return new RiceParameters(
                policy,
                RiceClimate.SENSITIVITY,
                /* timePreference= */ 0.015, // ρ, table 4A.1
                /* biosphereEmissions= */ 3.26, // TBE, the median of x* + γ* in table 4A.1
                /* worldProductivityShock= */ 0,
                /* worldProductivityWeight= */ 0.4, // Not printed: tuned to the thesis's spread of output
                /* capitalShare= */ 0.3, // α, table 4A.2
                /* depreciation= */ 0.1, // δ_K, table 4A.2
                /* landUseDecline= */ 0.1, // δ_LU, table 4A.2
                /* reportUntil= */ 2205,
                new Extraction(
                        /* extractionCost= */ 137, // ξ₁, table 4A.1
                        /* extractionCostRise= */ 700, // ξ₂, table 4A.2
                        /* extractionCostExponent= */ 4, // ξ₃, table 4A.2
                        /* carbonResource= */ 6000), // CMAX, table 4A.2
                Region.USA.defaults,
                Region.EUR.defaults,
                Region.OHI.defaults,
                Region.REE.defaults,
                Region.MI.defaults,
                Region.LMI.defaults,
                Region.CHI.defaults,
                Region.LI.defaults);
    }

    /** The factor by which utility is discounted over a decade, b = (1 + ρ)⁻¹⁰ (eq. A.2). */
    double discountFactor() {
        return Math.pow(1 + timePreference, -RiceClimate.YEARS);
    }

    /** The regions' parameters, in the order of {@link Region}. */
    List<RegionalParameters> regions() {
        return List.of(usa, eur, ohi, ree, mi, lmi, chi, li);
    }
}
