package org.pigou.economy.rice;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.Schedule;

/** The parameters of RICE, in the symbols of von Below (2011), chapter 4. */
public record RiceParameters(
        @Parameter(
                meaning =
                        "The tax that emitters pay on top of carbon's scarcity rent: none (baseline), the world's social cost (optimal), one given for each region (prescribed), or the damage to the region itself or its coalition (coalition)")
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
                        "Weight of the world's productivity shock against a region's own, where the region gives no weight itself; tuned to the thesis's spread of output")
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
        @Group(value = "Low income", prefix = "li") RegionalParameters li,

        @Parameter(
                minItems = 0,
                maxItems = 8,
                meaning =
                        "The regions that tax carbon together, under the policy coalition, of USA, EUR, OHI, REE, MI, LMI, CHI and LI; each of the others acts for itself")
        @Nullable
        List<Region> coalition,

        @Parameter(
                min = 2005,
                max = 2395,
                optional = true,
                meaning =
                        "A year whose industrial emissions the summary also gives, so that an ensemble keeps them for each draw: 2005, 2015, …")
        @Nullable
        Integer emissionsYear) {

    /** The default of w, which the thesis does not print. It is tuned to the thesis's spread of output. */
    static final double WORLD_PRODUCTIVITY_WEIGHT = 0.4;

    /** With no coalition. */
    public RiceParameters(
            Policy policy,
            double climateSensitivity,
            double timePreference,
            double biosphereEmissions,
            double worldProductivityShock,
            double worldProductivityWeight,
            double capitalShare,
            double depreciation,
            double landUseDecline,
            int reportUntil,
            Extraction extraction,
            RegionalParameters usa,
            RegionalParameters eur,
            RegionalParameters ohi,
            RegionalParameters ree,
            RegionalParameters mi,
            RegionalParameters lmi,
            RegionalParameters chi,
            RegionalParameters li) {
        this(
                policy,
                climateSensitivity,
                timePreference,
                biosphereEmissions,
                worldProductivityShock,
                worldProductivityWeight,
                capitalShare,
                depreciation,
                landUseDecline,
                reportUntil,
                extraction,
                usa,
                eur,
                ohi,
                ree,
                mi,
                lmi,
                chi,
                li,
                /* coalition= */ null,
                /* emissionsYear= */ null);
    }

    public enum Policy implements Choice {
        BASELINE,
        OPTIMAL,
        PRESCRIBED,
        COALITION
    }

    /** The defaults. An uncertain parameter is at the median of its distribution in {@link ThesisPrior}. */
    static RiceParameters central(Policy policy) {
        Function<Region, RegionalParameters> regional = region -> policy == Policy.PRESCRIBED
                ? RegionalTable.defaults(region.name(), new Schedule(List.of(0.0)))
                : region.defaults;
        return new RiceParameters(
                policy,
                RiceClimate.SENSITIVITY,
                /* timePreference= */ 0.015, // ρ, table 4A.1
                /* biosphereEmissions= */ 3.26, // TBE, the median of x* + γ* in table 4A.1
                /* worldProductivityShock= */ 0,
                WORLD_PRODUCTIVITY_WEIGHT,
                /* capitalShare= */ 0.3, // α, table 4A.2
                /* depreciation= */ 0.1, // δ_K, table 4A.2
                /* landUseDecline= */ 0.1, // δ_LU, table 4A.2
                /* reportUntil= */ 2205,
                new Extraction(
                        /* extractionCost= */ 137, // ξ₁, table 4A.1
                        /* extractionCostRise= */ 700, // ξ₂, table 4A.2
                        /* extractionCostExponent= */ 4, // ξ₃, table 4A.2
                        /* carbonResource= */ 6000), // CMAX, table 4A.2
                regional.apply(Region.USA),
                regional.apply(Region.EUR),
                regional.apply(Region.OHI),
                regional.apply(Region.REE),
                regional.apply(Region.MI),
                regional.apply(Region.LMI),
                regional.apply(Region.CHI),
                regional.apply(Region.LI),
                policy == Policy.COALITION ? List.of() : null,
                /* emissionsYear= */ null);
    }

    /** The factor by which utility is discounted over a decade, b = (1 + ρ)⁻¹⁰ (eq. A.2). */
    double discountFactor() {
        return Math.pow(1 + timePreference, -RiceClimate.YEARS);
    }

    /** w: the weight of the world's productivity shock in this region's. */
    double worldProductivityWeight(RegionalParameters region) {
        Double own = region.worldProductivityWeight();
        return own == null ? worldProductivityWeight : own;
    }

    /** The regions' parameters, in the order of {@link Region}. */
    List<RegionalParameters> regions() {
        return List.of(usa, eur, ohi, ree, mi, lmi, chi, li);
    }
}
