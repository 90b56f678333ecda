package org.pigou.economy.growth;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.balance.RadiationBalance;
import org.pigou.economy.welfare.IsoelasticUtility;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;

/** The parameters of Greiner's economy. Time is in years, and CO₂ is 1 before industry. */
public record GrowthParameters(
        @Parameter(meaning = "A market under given taxes, or a planner")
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

        @Parameter(symbol = "a", min = 1e-6, max = 0.1, meaning = "How polluting capital is: E = (a K / A)^γ")
        double pollutionIndex,

        @Parameter(symbol = "γ", min = 0.2, max = 30, meaning = "Elasticity of emissions to abatement")
        double emissionElasticity,

        @Parameter(symbol = "a₁", unit = "per K²", min = 0, max = 1, meaning = "Scale of the damage to utility")
        double utilityDamageScale,

        @Parameter(symbol = "φ", min = 0, max = 1, meaning = "Its exponent")
        double utilityDamageExponent,

        @Parameter(symbol = "a₂", unit = "per K²", min = 0, max = 1, meaning = "Scale of the damage to output")
        double outputDamageScale,

        @Parameter(symbol = "ϕ", min = 0, max = 1, meaning = "Its exponent")
        double outputDamageExponent,

        @Parameter(symbol = "β₂", min = 0.01, max = 1, meaning = "Share of emissions that enters the air")
        double airborneShare,

        @Parameter(symbol = "μ", unit = "a year", min = 0.001, max = 1, meaning = "Decay of the CO₂ in the air")
        double decayRate,

        @Group("Radiation") RadiationBalance balance,
        @Group("Transition") Start start) {

    public enum Regime implements Choice {
        COMPETITIVE,
        SOCIAL_OPTIMUM
    }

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

    /** T₀, which does no damage. The paper rounds its pre-industrial 288.401 K to 288.4, and its figures need that. */
    double normalTemperature() {
        return Math.round(10 * balance.equilibrium(0)) / 10.0;
    }

    /** ln M and T in year 0. */
    double[] initialClimate() {
        return new double[] {
            Math.log(start.initialConcentration()),
            Objects.requireNonNullElse(start.initialTemperature(), normalTemperature() + 1.2)
        };
    }

    /** D₁, eq. 25. */
    DamageFactor utilityHarm() {
        return new DamageFactor(utilityDamageScale, utilityDamageExponent, normalTemperature());
    }

    /** D₂, eq. 26. */
    DamageFactor outputHarm() {
        return new DamageFactor(outputDamageScale, outputDamageExponent, normalTemperature());
    }

    /** ρ − n. */
    double netDiscountRate() {
        return timePreference - populationGrowth;
    }

    /** E, when firms abate until a further unit saves as much tax as it costs (eq. 19). */
    double emissions(double taxRatio) {
        return Math.pow(pollutionIndex / (emissionElasticity * taxRatio), emissionResponse());
    }

    /** −d ln E / d ln(τ_E/LK). */
    double emissionResponse() {
        return emissionElasticity / (1 + emissionElasticity);
    }

    /** A/K, from eq. 16. */
    double abatementRatio(double taxRatio) {
        return emissionElasticity * taxRatio * emissions(taxRatio);
    }

    /** K̇/K + C/K, from the resource constraint (eq. 27). */
    double resources(double temperature, double taxRatio) {
        return productivity * outputHarm().kept(temperature)
                - abatementRatio(taxRatio)
                - depreciation
                - populationGrowth;
    }

    /** The paper's W*: welfare if the economy jumps to a balanced path. NaN where the integral has no bound. */
    double balancedWelfare(double temperature, double growth) {
        double rate = effectiveDiscountRate(growth);
        double enjoyed = start.initialConsumption() * utilityHarm().kept(temperature);
        return rate > 0
                ? (new IsoelasticUtility(marginalUtilityElasticity).of(enjoyed) + growth / netDiscountRate()) / rate
                : Double.NaN;
    }

    /** ρ − n − (1 − σ) g. */
    double effectiveDiscountRate(double growth) {
        return netDiscountRate() - (1 - marginalUtilityElasticity) * growth;
    }
}
