package org.pigou.climate.dice;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.carbon.LandBiosphere;
import org.pigou.climate.carbon.Reservoirs;
import org.pigou.climate.period.PeriodClimate;
import org.pigou.climate.thermal.TwoLayers;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Group;
import org.pigou.parameter.NoEffect;
import org.pigou.parameter.Parameter;

/** The parameters of a DICE vintage's climate, from which its parts are assembled. */
public record DiceClimate(
        @Parameter(
                symbol = "S",
                unit = "°C",
                min = 0.5,
                max = 20,
                meaning =
                        "Warming in equilibrium for doubled CO₂; in DICE-2023 the true one is this times doublingForcing / 3.93")
        double climateSensitivity,

        @Parameter(symbol = "F₂", unit = "W/m²", min = 3, max = 4.5, meaning = "Forcing from doubled CO₂")
        double doublingForcing,

        @Parameter(
                symbol = "f₀",
                unit = "W/m²",
                min = -1,
                max = 2,
                meaning = "Forcing from other causes than CO₂ in the first period")
        double initialOtherForcing,

        @Parameter(
                symbol = "f₁",
                unit = "W/m²",
                min = -1,
                max = 2,
                meaning = "Forcing from other causes than CO₂ from about 2100 on")
        double finalOtherForcing,

        @Group("Thermal response") @Nullable TwoLayers layers,
        @Group("Carbon cycle") @Nullable Reservoirs reservoirs,
        @Group("Land biosphere") @Nullable LandBiosphere land) {

    /**
     * With a land biosphere, the upper reservoir is the upper ocean alone. The equilibria and flows are our fit to the
     * HILDA ocean after a doubling of CO₂; the initial stocks follow from excess carbon growing 2 % a year up to 2005.
     */
    private static final Reservoirs OCEAN_ALONE = new Reservoirs(808.9, 463.5, 1043.8, 386.7, 998.5, 0.258, 0.169);

    public static DiceClimate defaults(Vintage vintage, Biosphere biosphere) {
        if (biosphere != Biosphere.NONE && vintage != Vintage.V2007) {
            throw ModelException.invalid(
                    "biosphere",
                    "biosphere \"" + biosphere.id() + "\" needs vintage \"2007\", not \"" + vintage.id()
                            + "\": change the vintage, or leave biosphere out.");
        }
        return switch (vintage) {
            case V2007 ->
                new DiceClimate(
                        3,
                        3.8,
                        -0.06,
                        0.3,
                        new TwoLayers(0.7307, 0.0068, 0.22, 0.3, 0.05),
                        biosphere == Biosphere.NONE
                                ? new Reservoirs(808.9, 1255, 18365, 1143.894, 18340, 0.189288, 0.05)
                                : OCEAN_ALONE,
                        biosphere.defaults());
            case V2013R ->
                new DiceClimate(
                        2.9,
                        3.8,
                        0.25,
                        0.7,
                        new TwoLayers(0.8, 0.0068, 0.098, 0.088, 0.025),
                        new Reservoirs(830.4, 1527, 10010, 1350, 10000, 0.088, 0.0025),
                        null);
            case V2016R ->
                new DiceClimate(
                        3.1,
                        3.6813,
                        0.5,
                        1,
                        new TwoLayers(0.85, 0.0068, 0.1005, 0.088, 0.025),
                        new Reservoirs(851, 460, 1740, 360, 1720, 0.12, 0.007),
                        null);
            case V2023 ->
                new DiceClimate(
                        PoolClimate.LISTED_SENSITIVITY, PoolClimate.LISTED_FORCING, -0.054, 0.265, null, null, null);
        };
    }

    /** f, in W/m². */
    public double otherForcing(Vintage vintage, int period) {
        return initialOtherForcing + (finalOtherForcing - initialOtherForcing) * vintage.ramp(period);
    }

    /** The climate of an economy that ends after the vintage's number of periods. */
    public PeriodClimate assemble(Vintage vintage) {
        return assemble(vintage, vintage.periods());
    }

    public PeriodClimate assembleEndless(Vintage vintage) {
        return assemble(vintage, Integer.MAX_VALUE);
    }

    /** The warming of each period, from rest, under a given total forcing in each. */
    public double[] warmingUnder(double[] forcing) {
        if (layers == null) {
            return new PoolClimate(this).warmingUnder(forcing);
        }
        return layers.warmingUnder(forcing, doublingForcing / climateSensitivity);
    }

    /** The warming that a doubling of CO₂ reaches in the end. In 2023 the heat boxes fix the warming per W/m² instead. */
    public double equilibriumSensitivity() {
        return layers == null ? climateSensitivity * doublingForcing / PoolClimate.LISTED_FORCING : climateSensitivity;
    }

    /** A warning if that is not the sensitivity that was asked for. */
    public Optional<String> sensitivityCaveat() {
        return layers != null || doublingForcing == PoolClimate.LISTED_FORCING
                ? Optional.empty()
                : Optional.of("The true climate sensitivity is "
                        + String.format(Locale.ROOT, "%.2f", equilibriumSensitivity())
                        + " °C, not climateSensitivity's " + Allowed.rounded(climateSensitivity)
                        + ": in DICE-2023 it scales with doublingForcing / 3.93.");
    }

    /** Warns of the parameters that a 0 in another leaves without effect. */
    public void explainUnused(NoEffect noEffect) {
        if (layers != null) {
            noEffect.when(
                    layers.oceanHeatExchange() == 0,
                    "oceanHeatExchange is 0",
                    "initialOceanTemperature",
                    "oceanWarmingSpeed");
        }
        if (reservoirs != null) {
            noEffect.when(
                            reservoirs.upperTransfer() == 0,
                            "upperTransfer is 0",
                            "initialUpperCarbon",
                            "equilibriumUpperCarbon",
                            "deepTransfer",
                            "initialDeepCarbon",
                            "equilibriumDeepCarbon")
                    .when(
                            reservoirs.deepTransfer() == 0,
                            "deepTransfer is 0",
                            "initialDeepCarbon",
                            "equilibriumDeepCarbon");
        }
        if (land != null) {
            noEffect.when(land.biosphereResponse() == 0, "biosphereResponse is 0", "landWarmingRatio");
        }
    }

    private PeriodClimate assemble(Vintage vintage, int periods) {
        return vintage == Vintage.V2023 ? new PoolClimate(this) : new ReservoirClimate(vintage, periods, this);
    }
}
