package org.pigou.economy.spatial;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.latitude.HeatTransport;
import org.pigou.climate.latitude.LatitudeDamage;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;

/** The parameters of the economy by latitude. The paper calibrates none of its economy; {@link SpatialTax#defaults} gives each source. */
public record SpatialParameters(
        @Parameter(meaning = "Whether capital and consumption flow freely between bands")
        boolean transfers,

        @Parameter(
                symbol = "v",
                meaning =
                        "Without transfers: whether all utility counts alike, so that a dollar counts for more in a poor band (equal), or a dollar counts the same everywhere (negishi)")
        @Nullable
        Weights welfareWeights,

        @Parameter(symbol = "ρ", unit = "a year", min = 0, max = 0.05, meaning = "Pure rate of time preference")
        double timePreference,

        @Parameter(symbol = "η", min = 0.5, max = 3, meaning = "Elasticity of marginal utility")
        double marginalUtilityElasticity,

        @Parameter(symbol = "R₀", unit = "GtC", min = 10, max = 10_000, meaning = "Fossil fuel in the ground")
        double reserve,

        @Parameter(
                min = 5,
                max = 60,
                meaning = "Decades in the horizon. Nothing counts after it, so the last few run down capital and fuel")
        int periods,

        @Group("Production") Production production,
        @Group("Bands") Bands bands,
        @Group("Carbon") CarbonStock carbon,
        @Group("Radiation and transport") HeatTransport transport,

        @Parameter(
                symbol = "k",
                min = -1,
                max = 2,
                meaning =
                        "How much more CO₂ heats the poles: its forcing varies as 1 + k (3x² − 1)/2, where x is the sine of latitude")
        double polarForcing,

        @Group("Damages") LatitudeDamage damage,

        @Parameter(
                symbol = "θ_C",
                unit = "per °C²",
                min = 0,
                max = 0.05,
                meaning =
                        "Coefficient of squared warming in the direct damage to utility, at the equator, as a share of 2005's output a head")
        double utilityDamageCoefficient,

        @Parameter(
                meaning =
                        "Whether fuel bears the planner's taxes (optimal), or none (laissez-faire), which needs transfers")
        Policy policy) {

    static final int FIRST_YEAR = 2005;
    static final int YEARS = 10;

    /** The optimal policy, with damage to output alone. */
    public SpatialParameters(
            boolean transfers,
            @Nullable Weights welfareWeights,
            double timePreference,
            double marginalUtilityElasticity,
            double reserve,
            int periods,
            Production production,
            Bands bands,
            CarbonStock carbon,
            HeatTransport transport,
            double polarForcing,
            LatitudeDamage damage) {
        this(
                transfers,
                welfareWeights,
                timePreference,
                marginalUtilityElasticity,
                reserve,
                periods,
                production,
                bands,
                carbon,
                transport,
                polarForcing,
                damage,
                /* utilityDamageCoefficient= */ 0,
                Policy.OPTIMAL);
    }

    public enum Policy implements Choice {
        OPTIMAL,
        LAISSEZ_FAIRE
    }

    public enum Weights implements Choice {
        EQUAL,
        NEGISHI
    }

    /** Output is Y = A Ω K^α_K L^α_L q^α_q, from productivity, the damage factor, capital, labour and fuel (eq. 19). */
    public record Production(
            @Parameter(symbol = "α_K", min = 0.1, max = 0.5, meaning = "Share of capital in output")
            double capitalShare,

            @Parameter(symbol = "α_q", min = 0.01, max = 0.1, meaning = "Share of fuel in output")
            double energyShare,

            @Parameter(symbol = "δ", unit = "a year", min = 0.02, max = 1, meaning = "Depreciation of capital")
            double depreciation,

            @Parameter(
                    symbol = "a",
                    unit = "a year",
                    min = 0,
                    max = 0.02,
                    meaning = "Growth of total factor productivity")
            double productivityGrowth,

            @Parameter(symbol = "n", unit = "a year", min = -0.005, max = 0.01, meaning = "Growth of population")
            double populationGrowth,

            @Parameter(unit = "trillion 2005 US$/yr", min = 10, max = 500, meaning = "World output in 2005")
            double initialOutput,

            @Parameter(unit = "trillion 2005 US$", min = 10, max = 2000, meaning = "World capital in 2005")
            double initialCapital,

            @Parameter(unit = "million", min = 1000, max = 20_000, meaning = "World population in 2005")
            double initialPopulation,

            @Parameter(
                    unit = "GtC/yr",
                    min = 1,
                    max = 30,
                    meaning = "World use of fuel in 2005, for calibrating productivity; the model then chooses its own")
            double initialFuelUse) {

        /** Population in period t, relative to 2005. */
        double populationFactor(int t) {
            return Math.exp(populationGrowth * YEARS * t);
        }

        /** The share of labour in output, α_L. */
        double labourShare() {
            return 1 - capitalShare - energyShare;
        }
    }

    public record Bands(
            @Parameter(
                    unit = "degrees",
                    min = -90,
                    max = 90,
                    minItems = 2,
                    maxItems = 91,
                    meaning = "Latitudes that bound the bands, from south to north")
            List<Double> bandEdges,

            @Parameter(
                    unit = "%",
                    min = 1e-6,
                    max = 100,
                    maxItems = 90,
                    meaning = "Each band's share of population; scaled to sum to 100")
            List<Double> populationShares,

            @Parameter(
                    unit = "%",
                    min = 1e-6,
                    max = 100,
                    maxItems = 90,
                    meaning = "Each band's share of output and capital in 2005; scaled to sum to 100")
            List<Double> outputShares) {

        /** Each country's population and PPP output in 2014 (World Bank), spread over its cities by their size. */
        static final Bands EARTH = new Bands(
                /* bandEdges= */ List.of(
                        -60.0, -40.0, -30.0, -20.0, -10.0, 0.0, 10.0, 20.0, 30.0, 40.0, 50.0, 60.0, 80.0),
                /* populationShares= */ List.of(
                        0.06, 1.29, 2.86, 2.46, 6.88, 8.13, 15.50, 22.50, 23.36, 11.54, 5.19, 0.24),
                /* outputShares= */ List.of(
                        0.12, 2.08, 2.70, 1.17, 3.53, 3.68, 7.23, 15.89, 30.53, 20.67, 11.78, 0.61));

        int count() {
            return bandEdges.size() - 1;
        }
    }

    /** The carbon M in the air: dM/dt = β q − m (M − M₀), with fuel q and the pre-industrial stock M₀ (after eq. 3). */
    public record CarbonStock(
            @Parameter(
                    symbol = "M(0)",
                    unit = "GtC",
                    min = HeatTransport.PREINDUSTRIAL_CARBON,
                    max = 2000,
                    meaning = "Carbon in the air in 2005")
            double initialCarbon,

            @Parameter(symbol = "β", min = 0, max = 1, meaning = "Share of emissions that enters the air")
            double airborneShare,

            @Parameter(
                    symbol = "m",
                    unit = "a year",
                    min = 0,
                    max = 1,
                    meaning = "Decay of the carbon in the air above its pre-industrial stock")
            double decayRate) {}

    /** ln of the factor by which utility is discounted from period t. */
    double logDiscount(int t) {
        return -YEARS * t * Math.log1p(timePreference);
    }
}
