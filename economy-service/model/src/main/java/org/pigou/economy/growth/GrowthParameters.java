package org.pigou.economy.growth;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.balance.RadiationBalance;
import org.pigou.economy.welfare.IsoelasticUtility;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;

/**
 * The parameters of Greiner's economy, with the equations that the market and the planner share. Time is in years, and CO₂
 * is 1 before industry. Capital K, consumption C and abatement A are per head.
 */
public record GrowthParameters(
        @Parameter(meaning = "Who decides: a market under given taxes (competitive), or a planner (social-optimum)")
        Regime regime,

        @Group("Taxes") @Nullable Taxes taxes,

        @Parameter(
                symbol = "σ",
                min = 0.1,
                max = 10,
                meaning = "Elasticity of marginal utility; 1 in the social optimum")
        double marginalUtilityElasticity,

        @Parameter(symbol = "ρ", unit = "a year", min = 0, max = 0.2, meaning = "Pure rate of time preference")
        double timePreference,

        @Parameter(symbol = "n", unit = "a year", min = -0.05, max = 0.1, meaning = "Growth of population")
        double populationGrowth,

        @Parameter(symbol = "δ", unit = "a year", min = 0, max = 0.3, meaning = "Depreciation of capital")
        double depreciation,

        @Parameter(
                symbol = "α",
                min = 0.05,
                max = 1,
                meaning = "The share of the return to capital that its owner gets; the rest spills over")
        double capitalShare,

        @Parameter(symbol = "B", unit = "a year", min = 0.01, max = 2, meaning = "Output for each unit of capital")
        double productivity,

        @Parameter(
                symbol = "a",
                min = 1e-6,
                max = 0.1,
                meaning =
                        "How polluting capital is: emissions are (a K / A)^γ, with capital K and spending on abatement A")
        double pollutionIndex,

        @Parameter(symbol = "γ", min = 0.2, max = 30, meaning = "Elasticity of emissions to abatement")
        double emissionElasticity,

        @Parameter(
                symbol = "a₁",
                unit = "per K²",
                min = 0,
                max = 1,
                meaning = "Scale of the damage to utility: consumption counts by the factor (a₁ × warming² + 1)^−φ")
        double utilityDamageScale,

        @Parameter(symbol = "φ", min = 0, max = 1, meaning = "Exponent of the damage to utility")
        double utilityDamageExponent,

        @Parameter(
                symbol = "a₂",
                unit = "per K²",
                min = 0,
                max = 1,
                meaning = "Scale of the damage to output: the share (a₂ × warming² + 1)^−ϕ is left")
        double outputDamageScale,

        @Parameter(symbol = "ϕ", min = 0, max = 1, meaning = "Exponent of the damage to output")
        double outputDamageExponent,

        @Parameter(symbol = "β₂", min = 0.01, max = 1, meaning = "Share of emissions that enters the air")
        double airborneShare,

        @Parameter(symbol = "μ", unit = "a year", min = 0.001, max = 1, meaning = "Decay of the CO₂ in the air")
        double decayRate,

        @Group("Radiation") RadiationBalance balance,
        @Group("Transition") Start start) {

    /** K above pre-industrial: about today's warming. The paper has no transition, so this is our choice. */
    private static final double DEFAULT_INITIAL_WARMING = 1.2;

    public enum Regime implements Choice {
        COMPETITIVE,
        SOCIAL_OPTIMUM
    }

    /** The market's constant taxes. */
    public record Taxes(
            @Parameter(
                    symbol = "τ_E/LK",
                    min = 1e-8,
                    max = 1000,
                    meaning = "The tax on emissions over aggregate capital")
            double emissionTaxRatio,

            @Parameter(symbol = "τ", min = -19, max = 0.99, meaning = "The tax on output; negative for a subsidy")
            double outputTaxRate,

            @Parameter(meaning = "Whether taxes come back as a lump sum; the paper's eq. 23 has them leave the economy")
            boolean taxesRebated) {}

    /** Where the transition to the balanced path starts, and how many years of it are reported. */
    public record Start(
            @Parameter(symbol = "C(0)", min = 1e-3, max = 1e6, meaning = "Consumption a head in year 0")
            double initialConsumption,

            @Parameter(
                    symbol = "T(0)",
                    unit = "K",
                    min = 1,
                    max = 1000,
                    optional = true,
                    meaning = "Temperature in year 0; by default 1.2 K above pre-industrial")
            @Nullable
            Double initialTemperature,

            @Parameter(symbol = "M(0)", unit = "pre-industrial = 1", min = 0.5, max = 10, meaning = "CO₂ in year 0")
            double initialConcentration,

            @Parameter(min = 0, max = 1000, meaning = "The last year of the path")
            int years) {}

    /** Tₒ, at which there is no damage. The paper rounds its 288.401 K to 288.4, and its figures need that rounding. */
    double preindustrialTemperature() {
        return Math.round(10 * balance.equilibrium(0)) / 10.0;
    }

    /** ln M and T in year 0. */
    double[] initialClimate() {
        return new double[] {
            Math.log(start.initialConcentration()),
            Objects.requireNonNullElse(start.initialTemperature(), preindustrialTemperature() + DEFAULT_INITIAL_WARMING)
        };
    }

    /** The damage to utility, D₁ (eq. 25). */
    DamageFactor utilityDamage() {
        return new DamageFactor(utilityDamageScale, utilityDamageExponent, preindustrialTemperature());
    }

    /** The damage to output, D₂ (eq. 26). */
    DamageFactor outputDamage() {
        return new DamageFactor(outputDamageScale, outputDamageExponent, preindustrialTemperature());
    }

    /** Time preference less the growth of population, ρ − n: the rate at which utility a head is discounted (eq. 13). */
    double netDiscountRate() {
        return timePreference - populationGrowth;
    }

    /** Emissions E, when firms abate until a further unit saves as much tax as it costs (eq. 19). */
    double emissions(double taxRatio) {
        return Math.pow(pollutionIndex / (emissionElasticity * taxRatio), emissionTaxElasticity());
    }

    /** The elasticity with which emissions fall as the tax ratio rises, γ/(1 + γ) (eq. 19). */
    double emissionTaxElasticity() {
        return emissionElasticity / (1 + emissionElasticity);
    }

    /** Spending on abatement over capital, A/K (from eq. 16). */
    double abatementRatio(double taxRatio) {
        return emissionElasticity * taxRatio * emissions(taxRatio);
    }

    /** What is left for consumption and net investment, over capital: K̇/K + C/K = B D₂ − A/K − δ − n (eq. 27). */
    double netOutputRatio(double temperature, double taxRatio) {
        return productivity * outputDamage().value(temperature)
                - abatementRatio(taxRatio)
                - depreciation
                - populationGrowth;
    }

    /** The paper's W*: welfare if the economy jumps to a balanced path. NaN where the integral has no bound. */
    double balancedWelfare(double temperature, double growth) {
        double rate = effectiveDiscountRate(growth);
        double effectiveConsumption =
                start.initialConsumption() * utilityDamage().value(temperature);
        return rate > 0
                ? (new IsoelasticUtility(marginalUtilityElasticity).of(effectiveConsumption)
                                + growth / netDiscountRate())
                        / rate
                : Double.NaN;
    }

    /** ρ − n − (1 − σ) g: the rate at which discounted utility shrinks when consumption grows at the rate g. */
    double effectiveDiscountRate(double growth) {
        return netDiscountRate() - (1 - marginalUtilityElasticity) * growth;
    }
}
