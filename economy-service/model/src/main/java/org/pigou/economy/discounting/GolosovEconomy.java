package org.pigou.economy.discounting;

import org.pigou.parameter.Parameter;

/**
 * The economy of Golosov, Hassler, Krusell and Tsyvinski, which the two-period and the many-period model share. Periods
 * are decades. Source: von Below (2011), chapter 2.
 */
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
                meaning =
                        "Damage from carbon: with S GtC in the air above the pre-industrial stock, the share exp(−γS) of output is left")
        double damageIntensity,

        @Parameter(symbol = "α", min = 0.01, max = 0.6, meaning = "Share of capital in output")
        double capitalShare,

        @Parameter(symbol = "ν", min = 0.001, max = 0.3, meaning = "Share of energy in output")
        double energyShare) {

    /** Years in a period. */
    static final int YEARS = 10;

    /** The calibration of section 2.4. */
    static final GolosovEconomy CALIBRATED = new GolosovEconomy(
            /* privateTimePreference= */ 0.015, // ρ
            /* socialTimePreference= */ 0.001, // ρ*, after Stern
            /* reserve= */ 400, // R₀, the reserves of oil
            /* damageIntensity= */ 2.379e-5, // γ
            /* capitalShare= */ 0.3, // α
            /* energyShare= */ 0.03); // ν

    /** The households' discount factor for a decade, β = (1 + ρ)⁻¹⁰. */
    double privateFactor() {
        return Math.pow(1 + privateTimePreference, -YEARS);
    }

    /** The planner's discount factor for a decade, β* = (1 + ρ*)⁻¹⁰. */
    double socialFactor() {
        return Math.pow(1 + socialTimePreference, -YEARS);
    }

    /** The tax on the return to capital, τᴷ = −(β* − β)/β, under which households save as the planner would. */
    double capitalTaxRate() {
        return 1 - socialFactor() / privateFactor();
    }
}
