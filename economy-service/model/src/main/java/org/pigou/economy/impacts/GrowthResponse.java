package org.pigou.economy.impacts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * How far warming has moved the logarithm of a country's income, to first order. With φ = 1 this is the arithmetic of
 * Burke, Hsiang and Miguel (2015); φ is ours.
 *
 * @param poor null if poor countries respond like the others
 * @param poorBelow in dollars a head
 * @param persistence φ
 * @param cap in °C
 */
record GrowthResponse(Effect effect, @Nullable Effect poor, double poorBelow, double persistence, double cap) {
    static GrowthResponse of(ResponseParameters parameters, Countries countries) {
        return new GrowthResponse(
                parameters.effect(),
                parameters.poorEffect().orElse(null),
                requireNonNullElse(parameters.poorBelow(), countries.medianIncome),
                parameters.persistence(),
                requireNonNullElse(parameters.temperatureCap(), countries.hottestObserved));
    }

    boolean isPoor(double income) {
        return poor != null && income <= poorBelow;
    }

    /** xₜ = φ xₜ₋₁ + h(Tₜ) − h(T̄), where h is flat beyond the cap. Last year's income decides which h. */
    double next(double last, double temperature, double usualTemperature, double lastIncome) {
        Effect h = isPoor(lastIncome) ? requireNonNull(poor) : effect;
        return persistence * last + (h.at(Math.min(temperature, cap)) - h.at(Math.min(usualTemperature, cap)));
    }
}
