package org.pigou.economy.discounting;

import org.pigou.parameter.Parameter;

/** The parameters that both horizons share. Periods are decades. Source: von Below (2011), chapter 2. */
public record GolosovEconomy(
        @Parameter(
                symbol = "ρ",
                unit = "a year",
                min = 1e-5,
                max = 0.1,
                meaning =
                        "Households' rate of time preference; at 0, carbon that stays for ever would do infinite damage")
        double privateTimePreference,

        @Parameter(
                symbol = "ρ*",
                unit = "a year",
                min = 1e-5,
                max = 0.1,
                meaning = "The planner's rate of time preference")
        double socialTimePreference,

        @Parameter(symbol = "R₀", unit = "GtC", min = 0.001, max = 1e6, meaning = "Fossil fuel in the ground")
        double reserve,

        @Parameter(
                symbol = "γ",
                unit = "per GtC",
                min = 0,
                max = 0.001,
                meaning = "Output lost to carbon in the air: exp(−γS) is left")
        double damageIntensity,

        @Parameter(symbol = "α", min = 0.01, max = 0.6, meaning = "Share of capital in output")
        double capitalShare,

        @Parameter(symbol = "ν", min = 0.001, max = 0.3, meaning = "Share of energy in output")
        double energyShare) {

    static final int YEARS = 10;
    static final GolosovEconomy CALIBRATED = new GolosovEconomy(0.015, 0.001, 400, 2.379e-5, 0.3, 0.03);

    /** β. */
    double privateFactor() {
        return Math.pow(1 + privateTimePreference, -YEARS);
    }

    /** β*. */
    double socialFactor() {
        return Math.pow(1 + socialTimePreference, -YEARS);
    }

    /** τ_K = −(β* − β)/β, which makes households save as the planner would. */
    double capitalTaxRate() {
        return 1 - socialFactor() / privateFactor();
    }
}
