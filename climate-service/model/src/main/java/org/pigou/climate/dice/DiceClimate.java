package org.pigou.climate.dice;

import static java.util.Objects.requireNonNull;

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

/**
 * The parameters of a DICE vintage's climate, from which its parts are assembled. DICE-2023 has neither layers nor
 * reservoirs, and only Bio-DICE has land.
 */
public record DiceClimate(
        @Parameter(
                symbol = "S",
                unit = "°C",
                min = 0.5,
                max = 20,
                sourceNames = "t2xco2",
                meaning =
                        "Warming in equilibrium for doubled CO₂; in DICE-2023 the true one is this times doublingForcing / 3.93")
        double climateSensitivity,

        @Parameter(
                symbol = "F₂",
                unit = "W/m²",
                min = 3,
                max = 4.5,
                sourceNames = "fco22x",
                meaning = "Radiative forcing from doubled CO₂")
        double doublingForcing,

        @Parameter(
                symbol = "f₀",
                unit = "W/m²",
                min = -1,
                max = 2,
                sourceNames = {"fex0", "F_Misc2020"},
                meaning =
                        "Radiative forcing from other causes than CO₂ in the first period; in DICE-2023, only the part that cannot be abated")
        double initialOtherForcing,

        @Parameter(
                symbol = "f₁",
                unit = "W/m²",
                min = -1,
                max = 2,
                sourceNames = {"fex1", "F_Misc2100"},
                meaning =
                        "Radiative forcing from other causes than CO₂ from about 2100 on; in DICE-2023, only the part that cannot be abated")
        double finalOtherForcing,

        @Group("Thermal response") @Nullable TwoLayers layers,
        @Group("Carbon cycle") @Nullable Reservoirs reservoirs,
        @Group("Land biosphere") @Nullable LandBiosphere land) {

    /** The vintage's own values, with Bio-DICE's carbon cycle if a biosphere is chosen. */
    public static DiceClimate defaults(Vintage vintage, Biosphere biosphere) {
        if (biosphere != Biosphere.NONE && !vintage.listing().admitsBiosphere()) {
            throw ModelException.invalid(
                    "biosphere",
                    "biosphere \"" + biosphere.id() + "\" needs vintage \"2007\", not \"" + vintage.id()
                            + "\": change the vintage, or leave biosphere out.");
        }
        return biosphere.addTo(vintage.listing().defaults());
    }

    DiceClimate withCarbonCycle(Reservoirs newReservoirs, LandBiosphere newLand) {
        return new DiceClimate(
                climateSensitivity,
                doublingForcing,
                initialOtherForcing,
                finalOtherForcing,
                layers,
                newReservoirs,
                newLand);
    }

    /** The same climate with another c₁. It must have layers. */
    public DiceClimate withWarmingSpeed(double warmingSpeed) {
        TwoLayers own = requireNonNull(layers);
        return new DiceClimate(
                climateSensitivity,
                doublingForcing,
                initialOtherForcing,
                finalOtherForcing,
                new TwoLayers(
                        own.initialTemperature(),
                        own.initialOceanTemperature(),
                        warmingSpeed,
                        own.oceanHeatExchange(),
                        own.oceanWarmingSpeed()),
                reservoirs,
                land);
    }

    /** Forcing from other causes than CO₂, f = f₀ + (f₁ − f₀) min(1, t/R), in W/m²: forcoth, or F_Misc in 2023. */
    public double otherForcing(Vintage vintage, int period) {
        return initialOtherForcing + (finalOtherForcing - initialOtherForcing) * vintage.ramp(period);
    }

    /** The climate of an economy that ends after the vintage's number of periods. */
    public PeriodClimate assemble(Vintage vintage) {
        return vintage.listing().assemble(vintage, this, vintage.periods());
    }

    /** The climate without a last period, for a projection of any length. */
    public PeriodClimate assembleEndless(Vintage vintage) {
        return vintage.listing().assemble(vintage, this, Integer.MAX_VALUE);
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
        return layers == null
                ? climateSensitivity * doublingForcing / Dice2023Climate.DOUBLING_FORCING
                : climateSensitivity;
    }

    /** A warning if {@link #equilibriumSensitivity} differs from the parameter climateSensitivity. */
    public Optional<String> sensitivityCaveat() {
        return layers != null || doublingForcing == Dice2023Climate.DOUBLING_FORCING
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
}
