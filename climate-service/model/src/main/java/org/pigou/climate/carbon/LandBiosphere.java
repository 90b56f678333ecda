package org.pigou.climate.carbon;

import org.pigou.parameter.Parameter;

/**
 * A land biosphere that grows with CO₂ and shrinks with warming. Flows are in GtC a year, relative to the first
 * period. Source: von Below (2011), Essays in Climate and Labour Economics, regressions 3.5 and 3.6.
 */
public record LandBiosphere(
        @Parameter(
                symbol = "κ",
                min = 0,
                max = 1.5,
                meaning =
                        "Scale on the response of the land's plant growth and respiration to CO₂ and warming; 1 takes von Below's regressions as printed")
        double biosphereResponse,

        @Parameter(symbol = "λ", min = 1, max = 3, meaning = "Warming over land for each degree of global warming")
        double landWarmingRatio,

        @Parameter(
                symbol = "Z₀",
                unit = "GtC/yr",
                min = -2,
                max = 5,
                meaning = "Net uptake of carbon by the land in the first period")
        double initialLandUptake) {

    /** About all the carbon on land, GtC. */
    public static final double LAND_CARBON = 2300;

    // The regressions' slopes, in GtC a year for each GtC in the air, each GtC gained by the land, and each °C over
    // land.
    private static final double PRODUCTION_PER_CARBON = 0.0666;
    private static final double PRODUCTION_PER_CARBON_SQUARED = -0.0000137;
    private static final double PRODUCTION_PER_STOCK = 0.0142;
    private static final double PRODUCTION_PER_DEGREE = -3.213;
    private static final double RESPIRATION_PER_STOCK = 0.0389;
    private static final double RESPIRATION_PER_DEGREE = 2.431;

    /**
     * The GtC in the air at which the regression's parabola peaks. Beyond it more CO₂ would cut production, and the
     * optimisation could run away, so we hold fertilisation at that peak. The rule is ours.
     */
    private static final double VERTEX = -PRODUCTION_PER_CARBON / (2 * PRODUCTION_PER_CARBON_SQUARED);

    /** The rise in net primary production (3.5), with the air's carbon and the stock gained in GtC, and warming in °C. */
    public double productionChange(double air, double initialAir, double stock, double warming) {
        return biosphereResponse
                * (fertilisation(air)
                        - fertilisation(initialAir)
                        + PRODUCTION_PER_STOCK * stock
                        + PRODUCTION_PER_DEGREE * landWarmingRatio * warming);
    }

    /** The rise in respiration (3.6). */
    public double respirationChange(double stock, double warming) {
        return biosphereResponse
                * (RESPIRATION_PER_STOCK * stock + RESPIRATION_PER_DEGREE * landWarmingRatio * warming);
    }

    /** The net uptake Z: its initial value, plus the rise in production, less that in respiration. */
    public double uptake(double air, double initialAir, double stock, double warming) {
        return initialLandUptake
                + productionChange(air, initialAir, stock, warming)
                - respirationChange(stock, warming);
    }

    /** ∂Z/∂M, the derivative of net uptake by the carbon in the air. */
    public double uptakePerCarbon(double air) {
        return biosphereResponse * (PRODUCTION_PER_CARBON + 2 * PRODUCTION_PER_CARBON_SQUARED * Math.min(air, VERTEX));
    }

    /** Whether more carbon in the air, in GtC, no longer changes production. */
    public boolean isSaturated(double air) {
        return air > VERTEX;
    }

    /** ∂Z/∂B, the derivative of net uptake by the carbon that the land has gained. */
    public double uptakePerStock() {
        return biosphereResponse * (PRODUCTION_PER_STOCK - RESPIRATION_PER_STOCK);
    }

    /** ∂Z/∂T, the derivative of net uptake by global warming. */
    public double uptakePerDegree() {
        return biosphereResponse * landWarmingRatio * (PRODUCTION_PER_DEGREE - RESPIRATION_PER_DEGREE);
    }

    private static double fertilisation(double air) {
        double held = Math.min(air, VERTEX);
        return (PRODUCTION_PER_CARBON + PRODUCTION_PER_CARBON_SQUARED * held) * held;
    }
}
