package org.pigou.economy.discounting;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.pigou.model.Monitor;
import org.pigou.numerics.Roots;

/**
 * Extraction by owners who discount by b and face a constant tax ratio: E_t = ν / (τ̂ + m b⁻ᵗ), in GtC a decade
 * (eqs. 2.19 and 2.27). It is held in logarithms, since b⁻ᵗ overflows.
 *
 * @param logRent ln m; −∞ if fuel is left in the ground
 */
record Depletion(double energyShare, double taxRatio, double logFactor, double logRent, int periods) {
    /** With the rent that uses up the reserve, if any does. */
    static Depletion of(GolosovEconomy economy, double taxRatio, double discountFactor, int periods, Monitor monitor) {
        double logFactor = Math.log(discountFactor);
        DoubleFunction<Depletion> at =
                logRent -> new Depletion(economy.energyShare(), taxRatio, logFactor, logRent, periods);
        if (periods * economy.energyShare() <= economy.reserve() * taxRatio * (1 + 1e-12)) {
            return at.apply(Double.NEGATIVE_INFINITY);
        }
        double untaxed = Math.log(
                economy.energyShare() / economy.reserve() * Math.expm1(periods * logFactor) / Math.expm1(logFactor));
        return at.apply(
                taxRatio == 0
                        ? untaxed
                        : Roots.between(
                                logRent -> {
                                    monitor.checkpoint();
                                    return Math.log(at.apply(logRent).total() / economy.reserve());
                                },
                                Math.min(untaxed, Math.log(taxRatio)) + periods * logFactor - 40,
                                untaxed + 1));
    }

    boolean isScarce() {
        return logRent > Double.NEGATIVE_INFINITY;
    }

    /** ln(m b⁻ᵗ). */
    double logRent(int t) {
        return logRent - t * logFactor;
    }

    double extraction(int t) {
        return energyShare / (taxRatio + Math.exp(logRent(t)));
    }

    double logExtraction(int t) {
        return logRent(t) > 600 ? Math.log(energyShare) - logRent(t) : Math.log(extraction(t));
    }

    double[] path() {
        return IntStream.range(0, periods).mapToDouble(this::extraction).toArray();
    }

    double total() {
        return Arrays.stream(path()).sum();
    }
}
